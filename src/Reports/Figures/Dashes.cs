using SkiaSharp;

namespace SteelCal.Reports.Figures;

/// <summary>Cuts a line into its dashes, so that they lie alike in SVG and PNG.</summary>
internal static class Dashes
{
    /// <param name="line">The points that it passes through.</param>
    /// <param name="pattern">The lengths of a dash, a gap, a dash and so on; none for a solid line.</param>
    public static List<SKPoint[]> Of(SKPoint[] line, float[] pattern)
    {
        if (pattern.Length == 0)
            return [line];
        List<SKPoint[]> dashes = [];
        List<SKPoint> passed = [line[0]];
        var (piece, left) = (0, (double)pattern[0]);
        for (var index = 1; index < line.Length; index++)
        {
            var (from, to) = (line[index - 1], line[index]);
            var (length, along) = ((double)SKPoint.Distance(from, to), 0.0);
            while (along + left < length)
            {
                along += left;
                var cut = new SKPoint(float.Lerp(from.X, to.X, (float)(along / length)), float.Lerp(from.Y, to.Y, (float)(along / length)));
                if (piece % 2 == 0)
                    dashes.Add([.. passed, cut]);
                (passed, left) = ([cut], pattern[++piece % pattern.Length]);
            }

            left -= length - along;
            passed.Add(to);
        }

        return piece % 2 == 0 ? [.. dashes, [.. passed]] : dashes;
    }
}
