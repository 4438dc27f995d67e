using System.Globalization;
using System.Runtime.CompilerServices;

namespace SteelCal.Reports.Text;

/// <summary>
/// The shortest text that reads back as the same number, as .NET writes it. Numbers without an exponent are found here by exact
/// whole-number arithmetic, several times as fast: a long report holds two million.
/// </summary>
internal static class ShortestDigits
{
    public const int Longest = 32;

    private const int FractionBits = 52, ExponentBias = 1023;
    private const ulong LeadingBit = 1UL << FractionBits;

    private static ReadOnlySpan<ulong> PowersOfFive =>
    [
        1, 5, 25, 125, 625, 3125, 15625, 78125, 390625, 1953125, 9765625, 48828125, 244140625, 1220703125, 6103515625, 30517578125,
        152587890625, 762939453125, 3814697265625, 19073486328125, 95367431640625, 476837158203125,
    ];

    /// <summary>Gives the part of a buffer of <see cref="Longest"/> characters that holds the text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static ReadOnlySpan<char> Of(double number, Span<char> buffer)
    {
        if (Math.Abs(number) is not (>= 1e-4 and < 1e15) || !TryFind(Math.Abs(number), out var units, out var decimals))
        {
            _ = number.TryFormat(buffer, out var length, default, CultureInfo.InvariantCulture);
            return buffer[..length];
        }

        var at = buffer.Length;
        for (var place = 0; units > 0 || place <= decimals; place++)
        {
            if (place == decimals && place > 0)
                buffer[--at] = '.';
            (units, var digit) = Math.DivRem(units, 10);
            buffer[--at] = (char)('0' + digit);
        }

        if (number < 0)
            buffer[--at] = '-';
        return buffer[at..];
    }

    // The text is that of units·10^−decimals. Where two texts are as short and as near, .NET chooses.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryFind(double number, out ulong units, out int decimals)
    {
        var bits = BitConverter.DoubleToUInt64Bits(number);
        var (significand, exponent) = ((bits & (LeadingBit - 1)) | LeadingBit, (int)(bits >> FractionBits) - ExponentBias);

        // With these decimals it has 17 or 18 digits: 1233/4096 is log₁₀2. It is counted in quarters of its last bit.
        decimals = 16 - ((exponent * 1233) >> 12);
        var (quarter, shift) = (PowersOfFive[decimals], FractionBits + 2 - exponent - decimals);
        var scaled = Math.BigMul(4 * significand, quarter);

        // What reads back as it lies above `under`, up to `most`. Below a power of two the bits are half as wide.
        var under = (ulong)((scaled - (significand == LeadingBit ? quarter : 2 * quarter)) >> shift);
        var most = (ulong)((scaled + (2 * quarter)) >> shift);
        var (twice, isExact) = ((ulong)(scaled >> (shift - 1)), (ulong)scaled << (65 - shift) == 0);
        for (; decimals > 0 && most / 10 > under / 10; decimals--)
            (under, most, twice, isExact) = (under / 10, most / 10, twice / 10, isExact && twice % 10 == 0);
        units = Math.Clamp((twice + 1) / 2, under + 1, most);
        return !(isExact && twice % 2 == 1);
    }
}
