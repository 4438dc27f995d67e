using System.Text;
using System.Text.RegularExpressions;
using SteelCal.Reports.Text;

namespace SteelCal.Reports.Page;

/// <summary>Writes text as HTML in which each known term shows its meaning to the pointer.</summary>
internal sealed class Glossary(IReadOnlyList<(string Term, string Meaning)> terms)
{
    private readonly Regex? pattern = terms.Count == 0 ? null : WholeWords(terms.Select(entry => entry.Term));

    public static Glossary None { get; } = new([]);

    public static string Term(string term, string meaning) => $"<abbr title=\"{Markup.Escape(meaning)}\">{Markup.Html(term)}</abbr>";

    public string Html(string text)
    {
        var html = new StringBuilder();
        foreach (var (index, part) in (pattern?.Split(text) ?? [text]).Index())
            html.Append(index % 2 == 0 ? Markup.Html(part) : Term(part, terms.First(entry => entry.Term == part).Meaning));
        return html.ToString();
    }

    // Of two that start alike, the longer.
    private static Regex WholeWords(IEnumerable<string> words) =>
        new($@"(?<![\w{{])({string.Join('|', words.OrderByDescending(word => word.Length).Select(Regex.Escape))})(?![\w}}])");
}
