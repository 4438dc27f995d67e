using SkiaSharp;

namespace SteelCal.Reports.Figures;

/// <summary>A point that the reader of the SVG or the page can ask about.</summary>
internal sealed record Hotspot(SKPoint At, string Text, bool IsSpecimen);

/// <summary>A figure laid out once, for both SVG and PNG, in hundredths of an inch.</summary>
internal sealed class Drawing(float width)
{
    public float Width => width;

    public float Height { get; set; }

    /// <summary>Everything but the text, from back to front.</summary>
    public List<Shape> Shapes { get; } = [];

    public List<Lettering> Texts { get; } = [];

    public List<Hotspot> Hotspots { get; } = [];

    public void AddLine(SKPoint from, SKPoint to, SKColor colour, float thickness) =>
        Shapes.Add(new Outlines([[from, to]], colour, thickness));

    public void AddBox(SKRect box, SKColor colour) => Shapes.Add(new Outlines(
        [[new(box.Left, box.Top), new(box.Right, box.Top), new(box.Right, box.Bottom), new(box.Left, box.Bottom)]], colour));
}
