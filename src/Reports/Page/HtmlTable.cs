using System.Text.Encodings.Web;
using SteelCal.Reports.Tables;
using SteelCal.Reports.Text;
using SteelCal.Statistics.Results;
using SteelCal.Studies;

namespace SteelCal.Reports.Page;

/// <summary>A table of the page. The first rows are HTML; the rest are data that the script sorts, filters and shows.</summary>
internal sealed class HtmlTable
{
    private const int MostRowsAsHtml = 400;
    private const int FirstRowsOfLongTable = 100;
    private const int MostCells = 1_000_000;
    private const int MostFootnotes = 80;
    private const int RowsMeasured = 5000;

    // In characters.
    private const int LongText = 40;
    private const int ScreenWidth = 120;
    private const int PortraitWidth = 160;

    private static readonly (string Type, string Name)[] Files =
        [("csv", "CSV"), ("json", "JSON"), ("md", "Markdown"), ("tex", "LaTeX"), ("parquet", "Parquet")];

    private readonly ResultTable table;
    private readonly TextWriter html;
    private readonly ColumnText<object?>[] rounding;
    private readonly Footnotes? footnotes;
    private readonly List<string[]> rows = [];
    private readonly int held;
    private readonly int shown;

    private HtmlTable(ResultTable table, TextWriter html)
    {
        (this.table, this.html) = (table, html);
        rounding = [.. table.Headings.Select(heading => new ColumnText<object?>(cell => Cells.Rounded(cell, heading)))];
        held = Math.Min(table.Rows.Count, MostCells / Math.Max(1, table.Headings.Count));
        shown = table.Rows.Count <= MostRowsAsHtml ? table.Rows.Count : Math.Min(held, FirstRowsOfLongTable);

        // Remarks stay in their rows where there is room for them.
        var first = table.Rows.Take(Math.Min(held, RowsMeasured)).Select(Rounded);
        var moved = new Footnotes(table);
        if (table.Headings.Any(Footnotes.IsRemark) && (Width(Lengths(first.Take(1))) > ScreenWidth || Width(Lengths(first)) > ScreenWidth))
        {
            rows = [.. table.Rows.Take(held).Select(moved.Shorten).TakeWhile(_ => moved.Texts.Count <= MostFootnotes)];
            footnotes = moved.Texts.Count is > 0 and <= MostFootnotes ? moved : null;
        }

        if (footnotes is null)
            rows = [.. table.Rows.Take(held).Select(Rounded)];
    }

    public static void Write(ResultTable table, int number, bool folded, TextWriter html, Glossary? terms = null)
    {
        var title = $"<b>Table {number}.</b> {Markup.Html(table.Title)}";
        var size = Plural.Of(table.Rows.Count, "row");
        html.Write(folded
            ? $"<details class=\"table\" id=\"table-{table.Name}\">\n<summary>{title} ({size})</summary>\n"
            : $"<div class=\"table\" id=\"table-{table.Name}\">\n<p class=\"caption\">{title}</p>\n");
        var writer = new HtmlTable(table.AsRead(), html);
        writer.WriteRows();
        writer.WriteFurtherRows();
        writer.WriteFoot(terms);
        html.Write(folded ? "</details>\n" : "</div>\n");
    }

    private string[] Rounded(IReadOnlyList<object?> row)
    {
        var cells = new string[rounding.Length];
        for (var column = 0; column < cells.Length; column++)
            cells[column] = rounding[column].Of(row[column]);
        return cells;
    }

    private int[] Lengths(IEnumerable<string[]> some)
    {
        var lengths = new int[table.Headings.Count];
        foreach (var row in some)
        {
            for (var column = 0; column < lengths.Length; column++)
                lengths[column] = Math.Max(lengths[column], row[column].Length);
        }

        return lengths;
    }

    private int Width(int[] lengths) =>
        table.Headings.Zip(lengths, (heading, length) => 2 + Math.Max(Math.Min(length, LongText), HeadingWidth(heading))).Sum();

    /// <summary>Room for its longest word, and for all of it in three lines.</summary>
    private static int HeadingWidth(Heading heading) => Math.Max(
        Label.Plain(Cells.Caption(heading)).Split(' ').Max(word => word.Length), Math.Min(Label.Plain(heading.Label).Length * 2 / 5, 20));

    private string ClassOf(int column, int length) => Cells.IsNumeric(table, column) ? ""
        : $" class=\"text{(length > LongText ? " prose" : "")}"
            + $"{(footnotes is not null && Footnotes.IsRemark(table.Headings[column]) ? " marks" : "")}\"";

    private void WriteRows()
    {
        if (held < table.Rows.Count)
        {
            html.Write($"<p class=\"partial\">This page holds, sorts and filters only the first {TableRemark.Number(held)} of ");
            html.Write($"{Plural.Of(table.Rows.Count, "row")}. The files hold all.</p>\n");
        }

        // The style sheet scales a table to the paper by its width in characters.
        var lengths = Lengths(rows.Take(RowsMeasured));
        var (width, classes) = (Width(lengths), lengths.Select((length, column) => ClassOf(column, length)).ToList());
        html.Write($"<div class=\"scroll{(width > PortraitWidth ? " wide" : "")}\" tabindex=\"0\">");
        html.Write($"<table style=\"--characters:{width}\">\n<thead><tr>");
        foreach (var (heading, kind) in table.Headings.Zip(classes))
        {
            var unit = heading.Unit is { Length: > 0 } ? $" <small>({Markup.Html(heading.Unit)})</small>" : "";
            var room = heading.Label.Length > 20 ? $" style=\"min-width:{HeadingWidth(heading) + 2}ch\"" : "";
            var label = heading.Meaning is { } meaning ? Glossary.Term(heading.Label, meaning) : Markup.Html(heading.Label);
            html.Write($"<th scope=\"col\"{kind}{room} title=\"{Markup.Escape(heading.Key)}\">{label}{unit}</th>");
        }

        html.Write("</tr></thead>\n<tbody>\n");
        foreach (var row in rows.Take(shown))
            html.Write($"<tr>{string.Concat(row.Zip(classes, (text, kind) => $"<td{kind}>{Markup.Escape(text)}</td>"))}</tr>\n");
        html.Write("</tbody></table></div>\n");
    }

    // One string a row, with tabs between its cells, which hold none. No "<" is left that could end the element.
    private void WriteFurtherRows()
    {
        if (shown == held)
            return;
        html.Write("<script type=\"application/json\">[");
        var texts = table.Headings.Select(_ => new ColumnText<string>(text =>
            JavaScriptEncoder.UnsafeRelaxedJsonEscaping.Encode(text).Replace("<", "\\u003c", StringComparison.Ordinal))).ToArray();
        for (var row = shown; row < held; row++)
        {
            html.Write(row == shown ? "\"" : ",\n\"");
            for (var column = 0; column < texts.Length; column++)
            {
                html.Write(column == 0 ? "" : "\\t");
                html.Write(rows[row][column] is var text && Digits.IsPlain(text) ? text : texts[column].Of(text));
            }

            html.Write('"');
        }

        html.Write("]</script>\n");
    }

    private void WriteFoot(Glossary? terms)
    {
        var count = (shown < table.Rows.Count ? $"Showing {shown} of " : "") + Plural.Of(table.Rows.Count, "row");
        var links = Files.Select(file => HtmlPage.Link($"tables/{table.Name}.{file.Type}", file.Name));
        html.Write($"<p class=\"foot\"><span class=\"count\" aria-live=\"polite\">{count}</span> ");
        html.Write($"<span class=\"files\">{string.Join(' ', links)}</span></p>\n");
        html.Write(HtmlPage.List(table.Failures.Select(failure => $"Failed: {failure}"), "failures"));
        if (footnotes?.Texts.Select(text => $"<li>{Markup.Escape(text)}</li>\n") is { } items)
            html.Write($"<ol class=\"footnotes\">\n{string.Concat(items)}</ol>\n");
        html.Write(HtmlPage.List(table.Notes, "notes", terms));
    }
}
