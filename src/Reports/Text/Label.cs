using System.Text.RegularExpressions;

namespace SteelCal.Reports.Text;

internal sealed record TextRun(string Text, bool IsSubscript);

/// <summary>The one piece of markup in headings and axis labels: <c>γ_{M1}</c> has a subscript.</summary>
internal static partial class Label
{
    public static List<TextRun> Runs(string label)
    {
        var line = PlainText.OneLine(label);
        return HasMarkup(line)
            ? [.. Subscript().Split(line).Select((text, index) => new TextRun(text, index % 2 == 1)).Where(run => run.Text.Length > 0)]
            : line.Length > 0 ? [new(line, false)] : [];
    }

    public static string Plain(string label) =>
        HasMarkup(label) ? string.Concat(Runs(label).Select(run => run.Text)) : PlainText.OneLine(label);

    public static string Render(string label, Func<string, string> escape, string open, string close) =>
        string.Concat(Runs(label).Select(run => run.IsSubscript ? open + escape(run.Text) + close : escape(run.Text)));

    private static bool HasMarkup(string label) => label.Contains("_{", StringComparison.Ordinal);

    [GeneratedRegex(@"_\{([^{}]+)\}")]
    private static partial Regex Subscript();
}
