using System.Globalization;
using SteelCal.Reports.Text;
using SteelCal.Studies;

namespace SteelCal.Reports.Tables;

/// <summary>The text of a cell: exact for programs, rounded for people.</summary>
internal static class Cells
{
    public static bool IsNumber(object? cell) => cell is double or long or int;

    public static bool IsEmpty(object? cell) => cell is null || (cell is double number && !double.IsFinite(number));

    /// <summary>Whether a column holds numbers and nothing else, and so is aligned on the right.</summary>
    public static bool IsNumeric(ResultTable table, int column) =>
        TypeOf(table, column) is var type && (type == typeof(double) || type == typeof(long));

    /// <summary>The type that holds every cell of a column. An empty one is of numbers if its heading has a format.</summary>
    public static Type TypeOf(ResultTable table, int column)
    {
        var (any, counts, numbers, flags) = (false, true, true, true);
        for (var row = 0; row < table.Rows.Count && (numbers || flags); row++)
        {
            if (table.Rows[row][column] is { } cell)
                (any, counts, numbers, flags) = (true, counts && cell is long or int, numbers && IsNumber(cell), flags && cell is bool);
        }

        return !any ? table.Headings[column].Format is null ? typeof(string) : typeof(double)
            : counts ? typeof(long)
            : numbers ? typeof(double)
            : flags ? typeof(bool)
            : typeof(string);
    }

    /// <summary>The shortest text that reads back as the same value.</summary>
    public static string Exact(object? cell) => cell switch
    {
        _ when IsEmpty(cell) => "",
        bool flag => flag ? "true" : "false",
        _ => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "",
    };

    /// <summary>Writes <see cref="Exact"/>.</summary>
    public static void WriteExact(object? cell, TextWriter output)
    {
        Span<char> digits = stackalloc char[ShortestDigits.Longest];
        if (cell is double number && double.IsFinite(number))
            output.Write(ShortestDigits.Of(number, digits));
        else
            output.Write(Exact(cell));
    }

    /// <summary>One line, rounded as the heading asks.</summary>
    public static string Rounded(object? cell, Heading heading) => cell switch
    {
        _ when IsEmpty(cell) => "",
        bool flag => flag ? "yes" : "no",
        double number => Digits.Rounded(number, heading.Format ?? "G12"),
        string text when heading.Wording?.Words is { } words => PlainText.OneLine(words(text)),
        _ => PlainText.OneLine(Exact(cell)),
    };

    /// <summary>The label with its unit, still with its <c>_{subscripts}</c>.</summary>
    public static string Caption(Heading heading) => heading.Unit is { Length: > 0 } unit ? $"{heading.Label} ({unit})" : heading.Label;
}
