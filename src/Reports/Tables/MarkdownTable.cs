using SteelCal.Reports.Text;
using SteelCal.Studies;

namespace SteelCal.Reports.Tables;

/// <summary>A pipe table, as GitHub and Pandoc read it.</summary>
internal static class MarkdownTable
{
    public static void Write(ResultTable table, IEnumerable<IReadOnlyList<object?>> moreRows, TextWriter output)
    {
        var headings = table.Headings;
        Line(headings.Select(heading => MarkdownText.WithSubscripts(Cells.Caption(heading))));
        Line(headings.Select((_, column) => Cells.IsNumeric(table, column) ? "---:" : ":---"));
        var texts = headings.Select(heading => new ColumnText(text => MarkdownText.Escape(Cells.Rounded(text, heading)))).ToArray();
        var cells = new string[headings.Count];
        foreach (var row in table.Rows.Concat(moreRows))
        {
            for (var column = 0; column < cells.Length; column++)
            {
                cells[column] = row[column] is string text
                    ? texts[column].Of(text)
                    : MarkdownText.Escape(Cells.Rounded(row[column], headings[column]));
            }

            Line(cells);
        }

        void Line(IEnumerable<string> line)
        {
            output.Write("| ");
            output.Write(string.Join(" | ", line));
            output.Write(" |\n");
        }
    }
}
