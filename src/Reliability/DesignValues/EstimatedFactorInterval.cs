using System.Collections.Concurrent;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.RootFinding;
using SteelCal.Statistics.Numerics;

namespace SteelCal.Reliability.DesignValues;

/// <summary>
/// A 95 % interval for the design value of θ·R, where the mean m and the standard deviation s of ln θ come from n tests. The true
/// parameters are σ = s·√((n − 1)/χ²) and μ = m − Z·σ/√n, with χ² and Z unknown: the generalised pivot. For a fixed R it is the exact
/// interval of the noncentral t.
/// </summary>
internal static class EstimatedFactorInterval
{
    // The trapezoid rule over the normal score of χ², whose integrand is about 0.5 wide.
    private const double Step = 0.4, Tail = 0.025;
    private const int NodesOnEachSide = 9;

    private static readonly double[] Scores = [.. Enumerable.Range(-NodesOnEachSide, 2 * NodesOnEachSide + 1).Select(node => node * Step)];
    private static readonly double[] Weights =
        [.. Scores.Select(score => StandardNormal.Density(score) / Scores.Sum(StandardNormal.Density))];
    private static readonly ConcurrentDictionary<int, double[]> SpreadsByCount = new();

    /// <param name="estimate">θ as measured.</param>
    /// <param name="tests">The number of tests behind it.</param>
    /// <param name="sampled">The design value with that θ. The interval holds it, and its sampling error.</param>
    /// <param name="designValue">The design value for a lognormal θ that is known.</param>
    public static SampledValue Of(ModelFactor estimate, int tests, SampledValue sampled, Func<ModelFactor, double> designValue)
    {
        var s = estimate.LogSd;
        var samplingError = Math.Log(sampled.High / sampled.Low) / (2 * StandardNormal.TwoSided95);
        var sigmas = Array.ConvertAll(SpreadsByCount.GetOrAdd(tests, Spreads), spread => s * spread);
        var errors = Array.ConvertAll(sigmas, sigma => Math.Max(1e-9, double.Hypot(sigma / Math.Sqrt(tests), samplingError)));
        var centres = Array.ConvertAll(sigmas, sigma => Math.Log(designValue(ModelFactor.FromLogs(estimate.LogMedian, sigma))));

        // A scatter too wide to give a design value lies below every level.
        double Below(double level)
        {
            var sum = 0.0;
            for (var node = 0; node < Weights.Length; node++)
                sum += Weights[node] * (double.IsFinite(centres[node]) ? StandardNormal.Cdf((level - centres[node]) / errors[node]) : 1);
            return sum;
        }

        var (low, high) = (double.PositiveInfinity, double.NegativeInfinity);
        for (var node = 0; node < centres.Length; node++)
        {
            if (double.IsFinite(centres[node]))
                (low, high) = (Math.Min(low, centres[node] - (8 * errors[node])), Math.Max(high, centres[node] + (8 * errors[node])));
        }

        // As a normal score it is nearly linear in the level.
        double Quantile(double probability)
        {
            var score = StandardNormal.Quantile(probability);
            double Excess(double level) => StandardNormal.FiniteQuantile(Below(level)) - score;
            return low < high && Brent.TryFindRoot(Excess, low, high, 1e-8, 100, out var root) ? Math.Exp(root) : double.NaN;
        }

        return new(sampled.Value, Math.Min(sampled.Low, Quantile(Tail)), Math.Max(sampled.High, Quantile(1 - Tail)));
    }

    private static double[] Spreads(int tests) =>
        [.. Scores.Select(score => Math.Sqrt((tests - 1) / ChiSquared.InvCDF(tests - 1, StandardNormal.Cdf(score))))];
}
