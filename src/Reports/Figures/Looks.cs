using SkiaSharp;
using SteelCal.Studies.Results;

namespace SteelCal.Reports.Figures;

/// <summary>How one series is drawn.</summary>
/// <param name="Style">Picks the colour and the marker.</param>
/// <param name="Dash">Picks the pattern of the line; 0 is solid.</param>
/// <param name="Open">The markers are outlines.</param>
/// <param name="MarksLine">A plain line carries a few markers, because its dashes cannot tell it from the others.</param>
internal sealed record Look(int Style, int Dash, bool Open, bool MarksLine)
{
    // Okabe and Ito's colours for colour-blind readers, with a darker blue and a brown for their yellow.
    private static readonly string[] Colours = ["#1F4E9E", "#D55E00", "#009E73", "#222222", "#CC79A7", "#E69F00", "#56B4E9", "#8C613C"];
    private static readonly float[][] Patterns = [[], [5, 3], [8, 2.5f, 1.5f, 2.5f], [1.5f, 2], [12, 3], [7, 2, 1.5f, 2, 1.5f, 2]];

    public static int DashCount => Patterns.Length;

    public SKColor Colour => SKColor.Parse(Colours[Style % Colours.Length]);

    public float[] Pattern => Patterns[Dash];
}

/// <summary>Gives the series of some panels looks that differ in marker or dashes as well as in colour.</summary>
internal sealed class Looks
{
    private readonly Dictionary<string, int> styleOfLabel = [];
    private readonly List<int> lineStyles;
    private readonly bool marksLines;

    public Looks(IEnumerable<Panel> panels)
    {
        var all = panels.SelectMany(panel => panel.Series).Where(HasStyle).ToList();
        var taken = all.Select(series => series.Style).OfType<int>().ToHashSet();
        var next = 0;
        foreach (var series in all.Where(series => series.Style is null && !styleOfLabel.ContainsKey(series.Label)))
        {
            while (!taken.Add(next))
                next++;
            styleOfLabel[series.Label] = next;
        }

        var lines = all.Where(series => series.Kind == SeriesKind.Line).ToLookup(series => series.Variant, StyleOf);
        lineStyles = [.. lines[false].Distinct()];
        var variants = lines[true].Distinct().Count();
        marksLines = variants == 0 ? lineStyles.Count > Look.DashCount : Math.Max(lineStyles.Count, variants) > 1;
    }

    public Look Of(Series series)
    {
        if (!HasStyle(series))
            return new Look(0, series.Variant ? 1 : 0, false, false);
        var (style, isLine) = (StyleOf(series), series.Kind == SeriesKind.Line);
        var dash = series.Variant ? 1 : isLine && !marksLines ? lineStyles.IndexOf(style) : 0;
        return new Look(style, dash, series.Variant, isLine && marksLines);
    }

    private static bool HasStyle(Series series) => series is { Kind: not SeriesKind.Guide, Shade: null };

    private int StyleOf(Series series) => series.Style is { } style ? style & int.MaxValue : styleOfLabel[series.Label];
}
