using SteelCal.Reports.Text;
using SteelCal.Studies;

namespace SteelCal.Reports.Tables;

/// <summary>A pipe table, as GitHub and Pandoc read it.</summary>
internal static class MarkdownTable
{
    public static void Write(ResultTable table, IEnumerable<IReadOnlyList<object?>> moreRows, TextWriter output)
    {
        var headings = table.Headings;
        Line([.. headings.Select(heading => MarkdownText.WithSubscripts(Cells.Caption(heading)))]);
        Line([.. headings.Select((_, column) => Cells.IsNumeric(table, column) ? "---:" : ":---")]);
        var texts =
            headings.Select(heading => new ColumnText<object?>(cell => MarkdownText.Escape(Cells.Rounded(cell, heading)))).ToArray();
        var cells = new string[headings.Count];
        foreach (var row in table.Rows.Concat(moreRows))
        {
            for (var column = 0; column < cells.Length; column++)
                cells[column] = texts[column].Of(row[column]);
            Line(cells);
        }

        void Line(string[] line)
        {
            output.Write("| ");
            for (var column = 0; column < line.Length; column++)
            {
                output.Write(column == 0 ? "" : " | ");
                output.Write(line[column]);
            }

            output.Write(" |\n");
        }
    }
}
