using SkiaSharp;

namespace SteelCal.Reports.Figures;

/// <summary>The data area of a panel: where it is in the figure, and what its edges stand for.</summary>
internal sealed record Frame(SKRect Area, Scale X, Scale Y)
{
    // A point that is far outside is pulled to so many frames away, or the line to it would be cut into endless dashes.
    private const double Reach = 100;

    public SKPoint Pixel(double x, double y) => new(
        Area.Left + Area.Width * (float)Math.Clamp(X.Share(x), -Reach, 1 + Reach),
        Area.Bottom - Area.Height * (float)Math.Clamp(Y.Share(y), -Reach, 1 + Reach));

    public bool Holds(double x, double y) => X.Holds(x) && Y.Holds(y);

    /// <summary>Places about two units apart along the visible part of a line.</summary>
    public IEnumerable<SKPoint> Along(IEnumerable<SKPoint> line)
    {
        var visible = SKRect.Inflate(Area, 0.5f, 0.5f);
        SKPoint? last = null;
        foreach (var to in line)
        {
            var from = last ?? to;
            var steps = 1 + (int)Math.Min(SKPoint.Distance(from, to) / 2, 2000);
            for (var step = 1; step <= steps; step++)
            {
                var point = new SKPoint(float.Lerp(from.X, to.X, (float)step / steps), float.Lerp(from.Y, to.Y, (float)step / steps));
                if (visible.Contains(point))
                    yield return point;
            }

            last = to;
        }
    }
}
