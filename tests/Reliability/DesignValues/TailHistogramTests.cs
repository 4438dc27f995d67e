using MathNet.Numerics.Distributions;
using SteelCal.Reliability.DesignValues;
using SteelCal.Statistics.Sampling;

namespace SteelCal.Reliability.Tests;

public class TailHistogramTests
{
    private const double Beta = 3.04, LogSd = 0.05;
    private static readonly double Tail = Normal.CDF(0, 1, -Beta);

    [Fact]
    public void Intervals_cover_the_quantile_of_a_lognormal_response_about_95_times_in_100()
    {
        var covered = Enumerable.Range(0, 300).Count(seed =>
            Sampled(seed, u => Math.Exp(LogSd * u), -Beta).Quantile(Tail, ModelFactor.None) is { } found
            && found.Low <= Math.Exp(-Beta * LogSd) && Math.Exp(-Beta * LogSd) <= found.High);
        Assert.InRange(covered, 273, 297);
    }

    [Fact]
    public void A_second_design_point_is_not_missed()
    {
        // R = exp(−s|u|) falls on both sides, and only one is sampled around.
        var found = Sampled(1, u => Math.Exp(-LogSd * Math.Abs(u)), -Beta, plain: 400_000).Quantile(Tail, ModelFactor.None)!.Value;
        Assert.InRange(Math.Exp(LogSd * Normal.InvCDF(0, 1, Tail / 2)), found.Low, found.High);
        Assert.True(found.High < Math.Exp(-LogSd * Beta));
    }

    [Fact]
    public void A_factor_from_few_tests_gives_the_design_value_of_EN_1990_D7()
    {
        // With no scatter of its own, the quantile is exp(m − kd,n·s); Wang and Gardner print kd,n = 4.33 for n = 11.
        var factor = new ModelFactor(1, 0.06, Tests: 11);
        var found = Sampled(1, _ => 1, 0, width: 1e-6).Quantile(0.001, factor)!.Value;
        Assert.Equal(4.33, (factor.LogMedian - Math.Log(found.Value)) / Math.Sqrt(Math.Log(1 + (0.06 * 0.06))), 0.005);
        Assert.Equal(found.Value, factor.At(Normal.InvCDF(0, 1, 0.001)), 1e-5);
    }

    [Theory]
    [InlineData(0.0005)]
    [InlineData(0.002)]
    [InlineData(0.2)]
    [InlineData(0.95)]
    public void A_rare_weak_mode_far_from_lognormal_gives_the_level_of_the_mixture(double probability)
    {
        // Closed form: θR is a mixture of two lognormal laws, one for each value of R.
        var (histogram, factor) = (new TailHistogram(1e-7), new ModelFactor(1, 0.1));
        histogram.Add(0.5, 0.001, centred: false);
        histogram.Add(1, 0.999, centred: false);
        var level = histogram.Level(probability, factor);
        double Below(double response) => LogNormal.CDF(factor.LogMedian, factor.LogSd, level / response);
        Assert.Equal(1, ((0.001 * Below(0.5)) + (0.999 * Below(1))) / probability, 1e-5);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.1)]
    public void Samples_without_a_response_count_as_lowest_and_leave_no_level_among_them(double cov)
    {
        // Closed form: one per cent lies below every level, and the rest is θ itself.
        var (histogram, factor) = (new TailHistogram(1e-7), new ModelFactor(1.2, cov));
        histogram.Add(double.NaN, 0.01, centred: false);
        histogram.Add(1, 0.99, centred: false);
        Assert.Equal(double.NaN, histogram.Level(0.005, factor));
        Assert.Equal(factor.At(Normal.InvCDF(0, 1, 0.04 / 0.99)), histogram.Level(0.05, factor), 1e-6);
    }

    [Fact]
    public void Too_thin_a_tail_gives_no_number()
    {
        var histogram = Sampled(1, u => Math.Exp(LogSd * u), 0);
        Assert.Null(histogram.Quantile(1e-5, ModelFactor.None));
        Assert.Null(histogram.Probability(0.5, ModelFactor.None));
        Assert.Null(histogram.Probability(2, ModelFactor.None));
    }

    private static TailHistogram Sampled(
        int seed, Func<double, double> response, double centre, int plain = 1000, double width = LogSd / 48)
    {
        const int Centred = 1000;
        var (histogram, normals) = (new TailHistogram(width), new double[plain + Centred]);
        new RandomStream(seed).Normals(0, 0, normals);
        foreach (var (index, normal) in normals.Index())
        {
            var u = normal + (index < plain ? 0 : centre);
            histogram.Add(response(u), 1 / (plain + (Centred * TailHistogram.DensityRatio(u * centre, centre * centre))), index >= plain);
        }

        return histogram;
    }
}
