using System.Text.RegularExpressions;
using SteelCal.Reports.Tables;
using SteelCal.Reports.Text;
using SteelCal.Studies;

namespace SteelCal.Reports.Files;

/// <summary>One table as a sheet: frozen headings with units, then exact numbers, shown rounded. No cell is a formula.</summary>
internal static partial class Worksheet
{
    private const int LongestText = 32_767;

    public static string ColumnName(int column) => (column >= 26 ? ColumnName(column / 26 - 1) : "") + (char)('A' + column % 26);

    public static void Write(ResultTable table, WorkbookStyles styles, bool isContents, TextWriter xml)
    {
        var names = table.Headings.Select((_, column) => ColumnName(column)).ToArray();
        var numberStyles = table.Headings.Select(heading => $"\" s=\"{styles.OfNumber(heading.Format)}\"><v>").ToArray();
        var extent = $"A1:{names.LastOrDefault("A")}{table.Rows.Count + 1}";
        xml.Write($"""<worksheet xmlns="{Workbook.Namespace}"><dimension ref="{extent}"/><sheetViews><sheetView workbookViewId="0">""");
        xml.Write("""<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews><cols>""");
        var widest = isContents ? 120 : 60;
        for (var column = 0; column < names.Length; column++)
            xml.Write($"""<col min="{column + 1}" max="{column + 1}" width="{Width(table, column, widest)}" customWidth="1"/>""");

        xml.Write("""</cols><sheetData><row r="1">""");
        foreach (var (name, heading) in names.Zip(table.Headings))
            xml.Write($"""<c r="{name}1" s="{WorkbookStyles.Heading}" t="inlineStr"><is>{RichText(Cells.Caption(heading))}</is></c>""");
        xml.Write("</row>");
        var texts = Array.ConvertAll(names, _ => new ColumnText<string>(text => TextCell(text, wraps: isContents)));
        for (var index = 0; index < table.Rows.Count; index++)
        {
            var (row, number) = (table.Rows[index], Cells.Exact(index + 2));
            xml.Write($"<row r=\"{number}\">");
            for (var column = 0; column < names.Length; column++)
            {
                if (Cells.IsEmpty(row[column]))
                    continue;
                xml.Write("<c r=\"");
                xml.Write(names[column]);
                xml.Write(number);
                if (row[column] is string text)
                    xml.Write(texts[column].Of(text));
                else
                    WriteValue(row[column], numberStyles[column], xml);
            }

            xml.Write("</row>");
        }

        xml.Write($"</sheetData>{(isContents ? Links(table) : $"<autoFilter ref=\"{extent}\"/>")}</worksheet>");
    }

    private static string TextCell(string text, bool wraps)
    {
        var style = wraps ? WorkbookStyles.Wrapped : CsvTable.LooksLikeFormula(text) ? WorkbookStyles.Quoted : 0;
        return $"\" s=\"{style}\" t=\"inlineStr\"><is>{Text(text)}</is></c>";
    }

    private static void WriteValue(object? cell, string numberStyle, TextWriter xml)
    {
        xml.Write(cell switch { bool => "\" t=\"b\"><v>", double => numberStyle, _ => "\"><v>" });
        Cells.WriteExact(cell is bool flag ? flag ? "1" : "0" : cell, xml);
        xml.Write("</v></c>");
    }

    // The heading needs room for the filter's button.
    private static int Width(ResultTable table, int column, int widest) => Math.Min(widest, table.Rows.Take(1000)
        .Select(row => PlainText.Width(Cells.Rounded(row[column], table.Headings[column])) + 2)
        .Append(PlainText.Width(Label.Plain(Cells.Caption(table.Headings[column]))) + 5).Append(9).Max());

    private static string Links(ResultTable contents) => contents.Rows.Count == 0 ? "" : "<hyperlinks>"
        + string.Concat(contents.Rows.Select((row, index) =>
            row[0] is string sheet ? $"""<hyperlink ref="A{index + 2}" location="'{sheet}'!A1"/>""" : ""))
        + "</hyperlinks>";

    private static string RichText(string label) => !Label.Runs(label).Any(run => run.IsSubscript) ? Text(label)
        : string.Concat(Label.Runs(label).Select(run =>
            $"<r><rPr><b/>{(run.IsSubscript ? "<vertAlign val=\"subscript\"/>" : "")}"
            + $"<sz val=\"11\"/><rFont val=\"Calibri\"/></rPr>{Text(run.Text)}</r>"));

    private static string Text(string text)
    {
        var escaped = Markup.Escape(text.Length > LongestText ? text[..(LongestText - 1)] + "…" : text);
        return $"<t xml:space=\"preserve\">{CharacterCode().Replace(escaped, "_x005F_")}</t>";
    }

    /// <summary>Excel would read <c>_x0041_</c> as A.</summary>
    [GeneratedRegex("_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex CharacterCode();
}
