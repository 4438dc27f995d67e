using SteelCal.Statistics.Numerics;
using SteelCal.Statistics.Sampling;

namespace SteelCal.Reliability.ModelUncertainty;

/// <summary>Draws the results of series that have not been tested yet, from what the present tests say.</summary>
internal static class FurtherSeries
{
    /// <summary>y of each planned test in each further series. They all share one true μ, σ and τ, drawn from the posterior.</summary>
    /// <param name="posterior">Of the present tests.</param>
    /// <param name="planned">What each series tests: only v and d are read.</param>
    /// <param name="seriesCount">How many series.</param>
    /// <param name="stream">The random numbers of this one draw.</param>
    public static double[][] Draw(ModelErrorPosterior posterior, IReadOnlyList<TestResidual> planned, int seriesCount, RandomStream stream)
    {
        var next = 0;
        double Uniform() => stream.Uniform(next++);
        double Normal() => StandardNormal.Quantile(Uniform());

        var (bias, within, between) = posterior.Draw(Uniform(), Uniform());
        var noise = posterior.Priors.NoiseSd;
        var results = new double[seriesCount][];
        for (var series = 0; series < seriesCount; series++)
        {
            var mean = bias + (between * Normal());
            var rig = RigRestraint.DrawState(Uniform(), posterior.Priors);
            results[series] = new double[planned.Count];
            foreach (var (index, test) in planned.Index())
            {
                var sd = Math.Sqrt((within * within) + test.InputVariance + (noise * noise));
                results[series][index] = mean + test.RestraintGains[RigRestraint.DrawLevel(Uniform(), rig)] + (sd * Normal());
            }
        }

        return results;
    }
}
