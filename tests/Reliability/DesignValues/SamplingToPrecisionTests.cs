using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.RootFinding;
using SteelCal.Reliability.DesignValues;
using SteelCal.Statistics.Sampling;

namespace SteelCal.Reliability.Tests;

public class SamplingToPrecisionTests
{
    private const double Beta = 3.04, LogSd = 0.05, Precision = 0.005;

    private static readonly double Tail = Normal.CDF(0, 1, -Beta);

    // ln R = s·(u₁ − c·(u₂² + u₃²)). The sum of squares is exponential with a mean of 2, so the exact law is one integral.
    [Theory]
    [InlineData(0)]
    [InlineData(0.08)]
    public void Over_300_seeds_the_interval_is_as_narrow_as_asked_and_covers_92_to_98_in_100(double curvature)
    {
        double Below(double level) =>
            Integrate.OnClosedInterval(q => Math.Exp(-q / 2) / 2 * Normal.CDF(0, 1, level + (curvature * q)), 0, 120);
        var runs = Enumerable.Range(1, 300)
            .Select(seed => new SamplingToPrecision(new RandomStream(seed), [[-Beta, 0, 0]], LogSd, (u, _, responses) =>
        {
            for (int i = 0, n = responses.Length; i < n; i++)
                responses[i] = Math.Exp(LogSd * (u[i] - (curvature * ((u[n + i] * u[n + i]) + (u[(2 * n) + i] * u[(2 * n) + i])))));
        }).Run(new(Beta, Precision, 0, 1 << 18, 1 << 18)).Histogram).ToList();

        foreach (var probability in (double[])[Tail, 0.05])
        {
            var exact = Math.Exp(LogSd * Brent.FindRoot(level => Below(level) - probability, -6, 0));
            var found = runs.ConvertAll(run => run.Quantile(probability, ModelFactor.None)!.Value);
            Assert.InRange(found.Max(value => value.RelativeHalfWidth), 0, Precision);
            Assert.InRange(found.Count(value => value.Low <= exact && exact <= value.High), 276, 294);
        }
    }

    [Theory]
    [InlineData(2)]
    [InlineData(9)]
    [InlineData(400)]
    public void The_table_of_Students_law_is_that_of_MathNet(int freedom)
    {
        foreach (var u in (double[])[-6.013, -3.04, -0.777, 0.01, 2.5])
        {
            var (table, probability) = (StudentTable.Of(freedom), Normal.CDF(0, 1, u));
            Assert.Equal(1, StudentT.CDF(0, 1, freedom, table.At(u)) / probability, 1e-6);
            Assert.Equal(1, table.Cdf(table.At(u)) / probability, 1e-6);
        }
    }
}
