using System.Globalization;
using SkiaSharp;
using SteelCal.Reports.Text;
using SteelCal.Studies.Results;

namespace SteelCal.Reports.Figures;

/// <summary>Draws one panel in its frame: axes, data, the labels of its guides, and its colour scale.</summary>
internal static class PanelPainter
{
    private const float TickLength = 3.5f;

    private static readonly SKColor GridColour = new(0xEF, 0xEF, 0xEF);

    public static void Draw(Drawing drawing, Panel panel, Frame frame, Looks looks)
    {
        var area = frame.Area;
        var widest = frame.X.Ticks(area.Width, 30).Select(tick => Lettering.Width(tick.Text, Lettering.Small)).DefaultIfEmpty().Max();
        var spacing = Math.Max(widest + 12, area.Width / 8);
        var xTicks = panel.LogX ? LogAxis.Ticks(frame.X, area.Width) : frame.X.Ticks(area.Width, spacing);
        var yTicks = frame.Y.Ticks(area.Height, panel.EqualScales ? spacing : Math.Max(20, area.Height / 10));
        var all = panel.Series.Select(series => AcrossFrame(series, frame)).ToList();
        var marked = all.Where(HasMarkers).Sum(series => series.X.Count);
        var largestShade = all.SelectMany(series => series.Shade ?? []).Select(Math.Abs).Where(shade => shade is > 1e-300 and < 1e300)
            .DefaultIfEmpty(1).Max();
        var markerSize = marked > 2000 ? 2.4f : marked > 400 ? 3.6f : area.Width < 220 ? 4.2f : SeriesPainter.UsualMarkerSize;
        var styled = all.ConvertAll(series => (series, looks.Of(series)));
        var painter = new SeriesPainter(drawing, frame, markerSize);
        drawing.Shapes.Add(new Outlines(AtTicks(frame, xTicks, yTicks, area.Top, area.Right), GridColour, 0.5f));
        painter.PaintLines(styled);
        drawing.Shapes.Add(new Outlines(
            [.. AtTicks(frame, xTicks, yTicks, area.Bottom + TickLength, area.Left - TickLength), Border(area)], SKColors.Black, 0.8f));
        painter.PaintMarkers(styled, largestShade);

        drawing.Texts.AddRange(xTicks.Select(tick =>
            new Lettering(tick.Text, frame.Pixel(tick.Value, 0).X, area.Bottom + 11, Lettering.Small, 0.5f)));
        drawing.Texts.AddRange(yTicks.Select(tick =>
            new Lettering(tick.Text, area.Left - 6, frame.Pixel(0, tick.Value).Y, Lettering.Small, 1)));
        GuideLabels.Draw(drawing, frame, all);
        if (HasShades(panel))
            ShadeBar.Draw(drawing, area.Right + GuideLabels.Margin(panel) + 8, area, largestShade, panel.ShadeLabel ?? "");
        if (!panel.Series.Any(HasData))
            drawing.Texts.Add(new Lettering("no values", area.MidX, area.MidY, Lettering.Normal, 0.5f) { Colour = SKColors.Gray });
        drawing.Hotspots.AddRange(all.Where(HasMarkers).SelectMany(series => Hotspots(series, frame)));
    }

    public static bool HasShades(Panel panel) => panel.Series.Any(series => series.Shade is not null);

    public static int PointsOutside(Panel panel, Frame frame) =>
        panel.Series.Where(HasMarkers).Sum(series => Finite(series).Count(index => !frame.Holds(series.X[index], series.Y[index])));

    private static bool HasData(Series series) => Finite(series).Any();

    private static bool HasMarkers(Series series) => series.Kind is SeriesKind.Points or SeriesKind.LinePoints;

    private static IEnumerable<int> Finite(Series series) => SeriesPainter.Runs(series, series.Y).SelectMany(run => run);

    private static IEnumerable<Hotspot> Hotspots(Series series, Frame frame) =>
        from index in Finite(series)
        where frame.Holds(series.X[index], series.Y[index]) && (series.Ids is not null || series.Kind == SeriesKind.LinePoints)
        let name = string.Join(" · ", new[] { series.Ids?[index], Text.Label.Plain(series.Label) }.Where(part => part is { Length: > 0 }))
        let text = string.Create(CultureInfo.InvariantCulture, $"{name} ({series.X[index]:G5}, {series.Y[index]:G5})")
        select new Hotspot(frame.Pixel(series.X[index], series.Y[index]), PlainText.OneLine(text), series.Ids is not null);

    /// <summary>A level or upright guide is a value to read against, so it runs from edge to edge.</summary>
    private static Series AcrossFrame(Series series, Frame frame) =>
        series is not { Kind: SeriesKind.Guide, X.Count: > 0, Low: null } ? series
        : series.Y.All(y => y == series.Y[0]) ? series with { X = [frame.X.Low, frame.X.High], Y = [series.Y[0], series.Y[0]] }
        : series.X.All(x => x == series.X[0]) ? series with { X = [series.X[0], series.X[0]], Y = [frame.Y.Low, frame.Y.High] }
        : series;

    /// <summary>A line from each tick's place on its axis: upright ones to this y, and level ones to this x.</summary>
    private static List<SKPoint[]> AtTicks(
        Frame frame, List<(double Value, string Text)> xTicks, List<(double Value, string Text)> yTicks, float toY, float toX)
    {
        List<SKPoint[]> lines = [];
        foreach (var (value, _) in xTicks)
            lines.Add([frame.Pixel(value, frame.Y.Low), frame.Pixel(value, frame.Y.Low) with { Y = toY }]);
        foreach (var (value, _) in yTicks)
            lines.Add([frame.Pixel(frame.X.Low, value), frame.Pixel(frame.X.Low, value) with { X = toX }]);
        return lines;
    }

    // It starts and ends within a side, so that every corner is joined.
    private static SKPoint[] Border(SKRect area) =>
    [
        new(area.MidX, area.Top), new(area.Right, area.Top), new(area.Right, area.Bottom), new(area.Left, area.Bottom),
        new(area.Left, area.Top), new(area.MidX + 1, area.Top),
    ];
}
