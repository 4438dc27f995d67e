using System.Globalization;
using CsCheck;
using SteelCal.Reports.Text;

namespace SteelCal.Reports.Tests;

/// <summary>The expected text is .NET's own.</summary>
public class ShortestDigitsTests
{
    // Any bits; any bits in the range without an exponent; short decimals; and few bits, which give ties.
    private static readonly Gen<double> Numbers = Gen.OneOf(
        Gen.Long.Select(BitConverter.Int64BitsToDouble),
        Gen.Select(Gen.Long[1L << 52, (1L << 53) - 1], Gen.Int[-68, 0], (bits, power) => Math.ScaleB(bits, power)),
        Gen.Select(Gen.Int, Gen.Int[-6, 14], (units, places) => units / Math.Pow(10, places)),
        Gen.Select(Gen.Int, Gen.Int[-45, 20], (bits, power) => Math.ScaleB(bits, power)));

    [Fact]
    public void Numbers_are_written_as_dotnet_writes_them() => Numbers.Sample(Check, seed: "0N0XIzNsQ0O2", iter: 200_000, threads: 1);

    [Fact]
    public void So_are_the_powers_of_two_and_ten_and_their_neighbours()
    {
        foreach (var power in Enumerable.Range(-20, 75).SelectMany(exponent => new[] { Math.Pow(2, exponent), Math.Pow(10, exponent) }))
            Assert.All([power, -power, Math.BitDecrement(power), Math.BitIncrement(power), 0, -0.0], Check);
    }

    private static void Check(double number) => Assert.Equal(
        number.ToString(CultureInfo.InvariantCulture), ShortestDigits.Of(number, new char[ShortestDigits.Longest]).ToString());
}
