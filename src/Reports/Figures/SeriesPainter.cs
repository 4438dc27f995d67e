using SkiaSharp;
using SteelCal.Studies.Results;

namespace SteelCal.Reports.Figures;

/// <summary>Turns series into shapes: areas at the back, then guides, lines and markers.</summary>
internal sealed class SeriesPainter(Drawing drawing, Frame frame, float markerSize)
{
    public const float UsualMarkerSize = 5;

    private static readonly SKColor GuideColour = SKColors.Gray;

    public void PaintLines(IReadOnlyList<(Series Series, Look Look)> all)
    {
        foreach (var (series, look) in all)
        {
            if (series.Kind == SeriesKind.Bars)
                Bars(series, look);
            if (series is { Low: { } low, High: { } high })
                Band(series, low, high, look);
        }

        foreach (var (series, look) in all.Where(one => one.Series.Kind == SeriesKind.Guide))
            Line(series, GuideColour, 0.7f, look.Pattern);
        foreach (var (series, look) in all.Where(one => one.Series.Kind is SeriesKind.Line or SeriesKind.LinePoints))
            Line(series, look.Colour, markerSize < 4 ? 0.8f : 1.25f, look.Pattern);
    }

    public void PaintMarkers(IReadOnlyList<(Series Series, Look Look)> all, double largestShade = 1)
    {
        foreach (var (series, look) in all.Where(one => one.Series.Kind is not (SeriesKind.Guide or SeriesKind.Bars)))
            Markers(series, look, largestShade);
    }

    /// <summary>The stretches of consecutive points that have no gap.</summary>
    public static IEnumerable<List<int>> Runs(Series series, IReadOnlyList<double> y)
    {
        List<int> run = [];
        for (var index = 0; index <= series.X.Count; index++)
        {
            if (index < series.X.Count && double.IsFinite(series.X[index]) && double.IsFinite(y[index]))
            {
                run.Add(index);
            }
            else if (run.Count > 0)
            {
                yield return run;
                run = [];
            }
        }
    }

    public static double HalfBarWidth(Series series) =>
        series.X.Zip(series.X.Skip(1), (left, right) => Math.Abs(right - left)).Where(gap => gap > 0).DefaultIfEmpty(1).Min() / 2;

    private SKPoint At(double x, double y) => frame.Pixel(x, y);

    private void Line(Series series, SKColor colour, float width, float[] pattern)
    {
        foreach (var run in Runs(series, series.Y).Where(run => run.Count > 1))
            Line([.. run.ConvertAll(index => At(series.X[index], series.Y[index]))], colour, width, pattern);
    }

    private void Line(SKPoint[] points, SKColor colour, float width, float[] pattern) =>
        drawing.Shapes.Add(new Outlines(Dashes.Of(points, pattern), colour, width) { Clip = frame.Area });

    private void Area(SKPoint[] outline, SKColor colour) => drawing.Shapes.Add(new Outlines([outline], colour) { Clip = frame.Area });

    private void Band(Series series, IReadOnlyList<double> low, IReadOnlyList<double> high, Look look)
    {
        foreach (var run in Runs(series, [.. low.Zip(high, (bottom, top) => top - bottom)]))
        {
            var (bottom, top) = (run.ConvertAll(i => At(series.X[i], low[i])), run.ConvertAll(i => At(series.X[i], high[i])));
            if (run.Count > 1 && series.Kind != SeriesKind.Points)
            {
                Area([.. bottom, .. Enumerable.Reverse(top)], look.Colour.WithAlpha(51));
                continue;
            }

            foreach (var (from, to) in bottom.Zip(top))
                Line([from, to], look.Colour, 0.8f, []);
        }
    }

    private void Bars(Series series, Look look)
    {
        var half = HalfBarWidth(series);
        foreach (var run in Runs(series, series.Y))
        {
            SKPoint[] outline = [.. run.SelectMany(index => Bar(series.X[index] - half, series.X[index] + half, series.Y[index]))];
            Area(outline, look.Colour.WithAlpha(look.Open ? (byte)20 : (byte)71));
            Line(outline, look.Colour, 0.5f, []);
        }

        SKPoint[] Bar(double left, double right, double top) => [At(left, 0), At(left, top), At(right, top), At(right, 0)];
    }

    private void Markers(Series series, Look look, double largestShade)
    {
        var marked = Runs(series, series.Y).SelectMany(run => series.Kind != SeriesKind.Line || run.Count == 1 ? run
            : look.MarksLine ? Enumerable.Range(0, 5).Select(fifth => run[(int)((fifth + 0.3 + 0.13 * (look.Style % 5)) / 5 * run.Count)])
            : []);

        // A marker that another of its series would hide adds only bytes. None is clipped, so that one on the edge is whole.
        var (grain, marker, usual) = (markerSize < 4 ? 1.5f : 0.25f, new Marker(look.Style, look.Open, markerSize), look.Colour);
        HashSet<long> taken = [];
        Dictionary<uint, List<SKPoint>> centresByColour = [];
        foreach (var index in marked.Where(index => frame.Holds(series.X[index], series.Y[index])))
        {
            var centre = At(series.X[index], series.Y[index]);
            if (!taken.Add(((long)(centre.X / grain) << 20) + (long)(centre.Y / grain)))
                continue;
            var colour = series.Shade is { } shade ? ShadeBar.Colour(shade[index] / largestShade) : usual;
            if (!centresByColour.TryGetValue((uint)colour, out var centres))
                drawing.Shapes.Add(new Markers(marker, centresByColour[(uint)colour] = centres = [], colour));
            centres.Add(centre);
        }
    }
}
