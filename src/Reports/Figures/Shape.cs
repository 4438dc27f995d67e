using SkiaSharp;

namespace SteelCal.Reports.Figures;

/// <summary>Something drawn in one colour.</summary>
/// <param name="Colour">It may be translucent.</param>
/// <param name="Thickness">Of its line; 0 fills it.</param>
internal abstract record Shape(SKColor Colour, float Thickness)
{
    /// <summary>Nothing of it shows outside this.</summary>
    public SKRect? Clip { get; init; }

    public bool IsFilled => Thickness == 0;
}

/// <summary>Lines through points, or the areas within them.</summary>
internal sealed record Outlines(IReadOnlyList<SKPoint[]> Runs, SKColor Colour, float Thickness = 0) : Shape(Colour, Thickness);

/// <summary>One marker at many places.</summary>
internal sealed record Markers(Marker Marker, IReadOnlyList<SKPoint> Centres, SKColor Colour) : Shape(Colour, Marker.Thickness);
