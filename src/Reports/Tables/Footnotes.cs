using SteelCal.Reports.Text;
using SteelCal.Studies;

namespace SteelCal.Reports.Tables;

/// <summary>Moves the long remarks of a table, which tend to repeat from row to row, into numbered lines below it.</summary>
internal sealed class Footnotes
{
    private const int LongRemark = 24;
    private const int MostNotes = 200;

    private readonly ColumnText<object?>[] texts;
    private readonly OrderedDictionary<string, int> numbers = [];

    public Footnotes(ResultTable table) =>
        texts = [.. table.Headings.Select(heading => new ColumnText<object?>(cell => Shorten(cell, heading)))];

    /// <summary>The footnotes so far, from number 1.</summary>
    public IReadOnlyCollection<string> Texts => numbers.Keys;

    public IEnumerable<string> Lines => numbers.Select(note => $"[{note.Value}] {note.Key}");

    public static bool IsRemark(Heading heading) =>
        heading.Key.AsSpan(heading.Key.LastIndexOf('_') + 1) is "note" or "notes" or "reason" or "cause";

    /// <summary>The rounded cells of a row, with a mark such as [1,4] for each long remark.</summary>
    public string[] Shorten(IReadOnlyList<object?> row)
    {
        var cells = new string[texts.Length];
        for (var column = 0; column < cells.Length; column++)
            cells[column] = texts[column].Of(row[column]);
        return cells;
    }

    // A note is a list of caveats, which rows combine in many ways, so each caveat is a footnote of its own.
    private string Shorten(object? cell, Heading heading) =>
        Cells.Rounded(cell, heading) is var text && text.Length > LongRemark && cell is string remark && IsRemark(heading)
            ? Mark(text, heading.Wording?.PartsOf(remark).Select(PlainText.OneLine).ToList() ?? [text])
            : text;

    private string Mark(string text, List<string> parts)
    {
        if (numbers.Count + parts.Count(part => !numbers.ContainsKey(part)) > MostNotes)
            return text;
        var marks = parts.Select(part => numbers.TryAdd(part, numbers.Count + 1) ? numbers.Count : numbers[part]);
        return $"[{string.Join(',', marks.Order())}]";
    }
}
