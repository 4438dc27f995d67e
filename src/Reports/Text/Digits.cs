using System.Globalization;
using System.Text;

namespace SteelCal.Reports.Text;

/// <summary>Rounded numbers as .NET writes them, several times as fast: a long report holds a million. Zero has no sign.</summary>
internal static class Digits
{
    // Nearer to a half than this, the product's own rounding could decide, so .NET does.
    private const double NearHalf = 1e-5, Largest = 1e9;

    private static ReadOnlySpan<double> Powers => [1, 10, 100, 1e3, 1e4, 1e5, 1e6];

    /// <summary>By a .NET format, such as <c>0.000</c>.</summary>
    public static string Rounded(double number, string format)
    {
        Span<char> text = stackalloc char[16];
        var decimals = format is "0" ? 0 : format is ['0', '.', _, ..] && !format.AsSpan(2).ContainsAnyExcept('0') ? format.Length - 2 : -1;
        return Write(number, decimals, text) is >= 0 and var start
            ? new string(text[start..])
            : WithoutSignOfZero(number.ToString(format, CultureInfo.InvariantCulture));
    }

    /// <summary>With at most so many decimals, and no zeros at their end.</summary>
    public static StringBuilder AppendRounded(this StringBuilder output, double number, int decimals = 2)
    {
        Span<char> text = stackalloc char[16];
        if (Write(number, decimals, text) is not (>= 0 and var start))
            return output.Append(Rounded(number, "0." + new string('#', decimals)));
        return output.Append(decimals == 0 ? text[start..] : text[start..].TrimEnd('0').TrimEnd('.'));
    }

    /// <summary>Whether it is only digits and points, which no format needs to escape.</summary>
    public static bool IsPlain(string text)
    {
        foreach (var sign in text)
        {
            if (sign is not ('.' or (>= '0' and <= '9')))
                return false;
        }

        return true;
    }

    // Fills the end of the text, and gives where the number starts; −1 if it is left to .NET.
    private static int Write(double number, int decimals, Span<char> text)
    {
        if (decimals < 0 || decimals >= Powers.Length)
            return -1;
        var scaled = Math.Abs(number) * Powers[decimals];
        if (!(scaled < Largest) || Math.Abs(scaled - Math.Floor(scaled) - 0.5) < NearHalf)
            return -1;
        var (units, at) = ((uint)(scaled + 0.5), text.Length);
        for (var (left, place) = (units, 0); left > 0 || place <= decimals; left /= 10, place++)
        {
            if (place == decimals && place > 0)
                text[--at] = '.';
            text[--at] = (char)('0' + (left % 10));
        }

        if (number < 0 && units > 0)
            text[--at] = '-';
        return at;
    }

    private static string WithoutSignOfZero(string number) =>
        number.StartsWith('-') && !number.AsSpan().ContainsAnyInRange('1', '9') ? number[1..] : number;
}
