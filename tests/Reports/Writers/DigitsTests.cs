using System.Globalization;
using System.Text;
using CsCheck;
using SteelCal.Reports.Text;

namespace SteelCal.Reports.Tests;

/// <summary>The expected text is .NET's own, less the sign of a zero.</summary>
public class DigitsTests
{
    // Any size, and numbers at or beside a half of the last place.
    private static readonly Gen<double> Numbers = Gen.OneOf(
        Gen.Double,
        Gen.Double[-3, 3],
        Gen.Select(Gen.Int[-2_000_000, 2_000_000], Gen.Int[1, 7], Gen.Int[-2, 2], (units, places, ulps) =>
            BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(((10.0 * units) + 5) / Math.Pow(10, places)) + ulps)));

    [Fact]
    public void Rounded_numbers_are_those_of_dotnet() => Gen.Select(Numbers, Gen.Int[0, 8]).Sample(
        (number, decimals) =>
        {
            var format = ("0." + new string('0', decimals)).TrimEnd('.');
            Assert.Equal(Expected(number, format), Digits.Rounded(number, format));
            Assert.Equal(Expected(number, format.Replace(".", ".#")), Digits.Rounded(number, format.Replace(".", ".#")));
            Assert.Equal(
                Expected(number, "0." + new string('#', decimals)), new StringBuilder().AppendRounded(number, decimals).ToString());
        },
        seed: "0N0XIzNsQ0O2", iter: 20_000, threads: 1);

    private static string Expected(double number, string format) =>
        number.ToString(format, CultureInfo.InvariantCulture) is var text && text.All(sign => "-0.".Contains(sign))
            ? text.TrimStart('-')
            : text;
}
