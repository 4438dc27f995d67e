using SkiaSharp;

namespace SteelCal.Reports.Figures;

/// <summary>Markers of like visual weight, each of which comes filled and open.</summary>
/// <param name="Style">Picks the shape.</param>
/// <param name="Open">It is an outline.</param>
/// <param name="Size">The diameter of the circle, which the other shapes match.</param>
internal sealed record Marker(int Style, bool Open, float Size)
{
    // Corners, turn in degrees, outer radius, and radius of every second corner.
    private static readonly (int Corners, float Turn, float Outer, float Inner)[] Shapes =
    [
        (0, 0, 1, 1), (4, 45, 1.25f, 1.25f), (3, 0, 1.4f, 1.4f), (4, 0, 1.3f, 1.3f),
        (3, 180, 1.4f, 1.4f), (10, 0, 1.5f, 0.7f), (3, 90, 1.4f, 1.4f), (8, 45, 1.55f, 0.6f), (3, 270, 1.4f, 1.4f),
    ];

    public float Thickness => Open ? 0.9f : 0;

    /// <summary>From its centre; none for a circle.</summary>
    public SKPoint[] Corners()
    {
        var (count, turn, outer, inner) = Shapes[Style % Shapes.Length];
        var corners = new SKPoint[count];
        for (var corner = 0; corner < count; corner++)
        {
            var (sin, cos) = float.SinCosPi(turn / 180 + 2f * corner / count);
            var radius = Size / 2 * (corner % 2 == 0 ? outer : inner);
            corners[corner] = new SKPoint(radius * sin, -radius * cos);
        }

        return corners;
    }
}
