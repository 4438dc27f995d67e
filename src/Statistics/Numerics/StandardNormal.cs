using MathNet.Numerics;

namespace SteelCal.Statistics.Numerics;

/// <summary>N(0, 1). Small probabilities keep their relative accuracy, so write 1 − Φ(u) as Φ(−u).</summary>
internal static class StandardNormal
{
    /// <summary>Φ⁻¹(0.975).</summary>
    public const double TwoSided95 = 1.959963984540054;

    public static double Density(double u) => Math.Exp(-0.5 * u * u) / Constants.Sqrt2Pi;

    public static double Cdf(double u) => double.IsNaN(u) ? u : 0.5 * SpecialFunctions.Erfc(-u / Constants.Sqrt2);

    public static double LogCdf(double u) => u > 0 ? Elementary.Log1P(-Cdf(-u)) : Math.Log(Cdf(u));

    public static double Quantile(double p) => p switch
    {
        > 0.5 and <= 1 => -Quantile(1 - p),
        0.5 => 0,
        >= 0 and < 0.5 => -Constants.Sqrt2 * SpecialFunctions.ErfcInv(2 * p),
        _ => double.NaN,
    };

    /// <summary>The quantile of a sum that may round to 0 or 1, for a root finder that needs a finite value there.</summary>
    public static double FiniteQuantile(double p) => Quantile(Math.Clamp(p, 1e-300, 1 - 1e-15));

    /// <summary>The quantile of a point given by both its tails, taken from the smaller.</summary>
    public static double Quantile(double below, double above) => below <= above ? Quantile(below) : -Quantile(above);
}
