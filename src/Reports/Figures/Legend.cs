using SkiaSharp;
using SteelCal.Studies.Results;

namespace SteelCal.Reports.Figures;

/// <summary>A key to the series, in aligned columns outside the axes, where it can hide no data.</summary>
internal sealed class Legend
{
    private const int MostEntries = 30;
    private const float AfterSwatch = 5;
    private const float ColumnGap = 16;

    private readonly List<(List<string> Lines, List<(Series Series, Look Look)> Parts)> entries;
    private readonly float[] columnWidths;
    private readonly float swatch;
    private readonly int rows;
    private readonly float rowHeight;

    public Legend(IEnumerable<(Series Series, Look Look)> all, float width)
    {
        var groups = all.Where(one => IsListed(one.Series)).GroupBy(one => (one.Series.Label, one.Look.Style, one.Look.Open)).ToList();
        swatch = groups.SelectMany(group => group).All(one => one.Series.Kind == SeriesKind.Points) ? 10 : 28;
        Unlisted = Math.Max(0, groups.Count - MostEntries);

        // A variant goes under its twin.
        var listed = groups.Take(MostEntries).GroupBy(group => group.Key.Style).ToList();
        entries = [.. listed.SelectMany(twins => twins).Select(group =>
            (Lettering.Fit(group.Key.Label, Lettering.Small, width - swatch - AfterSwatch, 2),
                group.DistinctBy(one => one.Series.Kind).ToList()))];
        var widths = entries.ConvertAll(entry =>
            swatch + AfterSwatch + ColumnGap + entry.Lines.Max(line => Lettering.Width(line, Lettering.Small)));
        var together = listed.Count > 1 && listed.All(twins => twins.Count() == 2) ? 2 : 1;
        do
        {
            rows += together;
            columnWidths = [.. widths.Chunk(rows).Select(column => column.Max())];
        }
        while (columnWidths.Length > 1 && columnWidths.Sum() - ColumnGap > width);

        rowHeight = 2 + 12 * entries.Select(entry => entry.Lines.Count).DefaultIfEmpty().Max();
    }

    public int Unlisted { get; }

    public float Height => entries.Count == 0 ? 0 : Math.Min(rows, entries.Count) * rowHeight + 6;

    public static bool IsListed(Series series) => series is { Kind: not SeriesKind.Guide, Label.Length: > 0, Shade: null };

    public void Draw(Drawing drawing, float centre, float top)
    {
        if (entries.Count == 0)
            return;
        var width = columnWidths.Sum() - ColumnGap;
        var left = Math.Max(4, Math.Min(centre - width / 2, drawing.Width - 4 - width));
        List<(Series, Look)> swatches = [];
        foreach (var (index, (lines, parts)) in entries.Index())
        {
            var (x, y) = (left + columnWidths.Take(index / rows).Sum(), top + 8 + index % rows * rowHeight);
            swatches.AddRange(parts.SelectMany(part => SwatchOf(part.Series, part.Look, x, -y)));
            drawing.Texts.AddRange(lines.Select((line, number) =>
                new Lettering(line, x + swatch + AfterSwatch, y + 12 * number, Lettering.Small)));
        }

        var frame = new Frame(SKRect.Create(left, top, width, Height), new Scale(left, left + width), new Scale(-top - Height, -top));
        var painter = new SeriesPainter(drawing, frame, SeriesPainter.UsualMarkerSize);
        painter.PaintLines(swatches);
        painter.PaintMarkers(swatches);
    }

    private IEnumerable<(Series, Look)> SwatchOf(Series series, Look look, double x, double y)
    {
        var line = new Series("", SeriesKind.Line, [x, x + swatch], [y, y]);
        if (series.Kind == SeriesKind.Bars || (series.Low is not null && series.Kind != SeriesKind.Points))
            yield return (line with { Y = [double.NaN, double.NaN], Low = [y - 4, y - 4], High = [y + 4, y + 4] }, look);
        if (series.Kind is SeriesKind.Line or SeriesKind.LinePoints)
            yield return (line, look with { MarksLine = false });
        if (series.Kind is SeriesKind.Points or SeriesKind.LinePoints || look.MarksLine)
            yield return (new Series("", SeriesKind.Points, [x + (series.Kind == SeriesKind.Points ? swatch - 5 : swatch / 2)], [y]), look);
    }
}
