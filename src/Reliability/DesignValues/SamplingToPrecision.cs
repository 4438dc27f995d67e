using SteelCal.Statistics.Numerics;
using SteelCal.Statistics.Sampling;

namespace SteelCal.Reliability.DesignValues;

/// <summary>The response at standard normal points, which it may overwrite. Plain samples come in their order.</summary>
internal delegate void Sampled(Span<double> block, bool centred, Span<double> responses);

/// <summary>When sampling stops.</summary>
/// <param name="Beta">The design value is the Φ(−β) quantile.</param>
/// <param name="Precision">The relative half-width of its 95 % interval.</param>
/// <param name="FewestPlain">Plain samples that are wanted for their own sake.</param>
/// <param name="MostPlain">The plain samples are not doubled beyond this.</param>
/// <param name="MostCentred">Nor are all the others together.</param>
internal sealed record PrecisionGoal(double Beta, double Precision, long FewestPlain, long MostPlain, long MostCentred);

/// <summary>
/// Samples a response until its design value is as precise as asked. Each round doubles the plain samples or those around the design
/// points, whichever lowers the variance more for its cost. The goal must hold without a model factor, with each of a ladder of
/// them, for the mean and for the 5 % quantile, so the samples serve any θ and depend on none. That quantile lies between the two
/// kinds of samples, and gets its own where it needs more.
/// </summary>
/// <param name="stream">Scrambles the points.</param>
/// <param name="centres">The design points, the lowest first; the origin if there is none.</param>
/// <param name="logSd">Roughly the standard deviation of the response's logarithm.</param>
/// <param name="response">Is called on this thread.</param>
internal sealed class SamplingToPrecision(RandomStream stream, double[][] centres, double logSd, Sampled response)
{
    public const double BinsInStandardDeviation = 48;

    private const int FirstPlain = 8 * ReplicateSums.Count, FirstCentred = 4 * ReplicateSums.Count, FirstBetween = 8 * ReplicateSums.Count;
    private const int SamplesInBlock = 512;
    private const double Characteristic = 0.05;

    // The scatter of θ over that of the response. A wide θ stands for the mean, and for Student's heavy tails.
    private static readonly double[] Ladder = [0.7, 1.5, 4];

    private readonly Pool plain = new([PlainSet(stream, centres[0])], FirstPlain);

    // Two sets at each centre. The wider is for a response that is curved there, which would give the other a few huge weights.
    private readonly Pool centred = new(
    [
        .. centres.SelectMany((centre, index) => (SobolSet[])
        [
            new(stream.Substream(1 + (2 * index)), centre, centre),
            new(stream.Substream(2 + (2 * index)), centre, centre, width: 1 + (1.2 / Math.Sqrt(centre.Length))),
        ]),
    ], FirstCentred);

    private readonly Pool between = new(
    [
        .. centres.Select((centre, index) => new SobolSet(
            stream.Substream(1 + (2 * centres.Length) + index),
            centre.Times(Math.Min(1, -StandardNormal.Quantile(Characteristic) / centre.Norm())),
            centre)),
    ], FirstBetween);

    private Pool[] Pools => [plain, centred, between];

    /// <summary>The plain points of any run with this stream and first centre.</summary>
    public static SobolSet PlainSet(RandomStream stream, double[] centre) => new(stream.Substream(0), new double[centre.Length], centre);

    /// <summary>The law of the response, and whether the goal was met.</summary>
    public (TailHistogram Histogram, bool Reached) Run(PrecisionGoal goal)
    {
        var probability = StandardNormal.Cdf(-goal.Beta);
        (double Probability, ModelFactor Factor)[] quantiles =
        [
            (probability, ModelFactor.None), (Characteristic, ModelFactor.None),
            .. Ladder.Select(times => (probability, new ModelFactor(1, Math.Min(times * logSd, 1)))),
        ];
        while (plain.Count < Math.Max(goal.FewestPlain, 1) || (!MeanIsWithin(goal.Precision) && 2L * plain.Count <= goal.MostPlain))
            Double(plain);
        Double(centred);
        while (true)
        {
            var histogram = Histogram();
            var wanting = Array.FindIndex(quantiles, asked =>
                !(histogram.Quantile(asked.Probability, asked.Factor)?.RelativeHalfWidth <= goal.Precision));
            if (wanting < 0)
                return (histogram, MeanIsWithin(goal.Precision));

            var level = histogram.Level(quantiles[wanting].Probability, quantiles[wanting].Factor);
            var near = quantiles[wanting].Probability == Characteristic && Fits(between) ? between : centred;
            var (morePlain, moreNear) = (2L * plain.Count <= goal.MostPlain, Fits(near));

            // Samples without a response fill the whole tail, and more would not change that.
            if (!(morePlain || moreNear) || (double.IsNaN(level) && Pools.Any(pool => pool.Samples.Exists(one => !(one.Response > 0)))))
                return (histogram, false);
            var variance = double.IsNaN(level) ? default : histogram.Variance(level, quantiles[wanting].Factor);
            var plainPays = near.Count > 0 && variance.Plain / plain.Count > variance.Centred / near.Count;
            Double(morePlain && (!moreNear || plainPays) ? plain : near);
        }

        bool Fits(Pool pool) => (long)centred.Count + between.Count + pool.NextCount <= goal.MostCentred;
    }

    // Where a sample has no response there is no mean to be precise about, and that is reported as a failure.
    private bool MeanIsWithin(double precision)
    {
        var (sums, total) = (new double[ReplicateSums.Count], 0.0);
        for (var index = 0; index < plain.Count; index++)
        {
            sums[index % sums.Length] += plain.Samples[index].Response;
            total += plain.Samples[index].Response;
        }

        return !(ReplicateSums.ForStopping * ReplicateSums.TwoSided95 * Math.Sqrt(ReplicateSums.VarianceOfSum(sums)) > precision * total);
    }

    private void Double(Pool pool)
    {
        var (drawn, more, dimension) = (pool.Count / pool.Sets.Length, pool.NextCount / pool.Sets.Length, centres[0].Length);
        var count = Math.Min(more, SamplesInBlock);
        var (block, responses) = (new double[count * dimension], new double[count]);
        var (ofCentred, ofBetween) = (new double[count], new double[count]);
        foreach (var set in pool.Sets)
        {
            for (var first = drawn; first < drawn + more; first += count)
            {
                set.Fill(first, count, block);
                centred.DensityRatios(block, ofCentred);
                between.DensityRatios(block, ofBetween);
                response(block, pool != plain, responses);
                for (var index = 0; index < count; index++)
                    pool.Samples.Add(new(responses[index], ofCentred[index], ofBetween[index]));
            }
        }
    }

    // The weights depend on all the counts, so each round sums them afresh. They are scaled to add up to 1, or the error of their sum
    // would pass into the design value of a wide θ.
    private TailHistogram Histogram()
    {
        var (histogram, apart, total) = (new TailHistogram(logSd / BinsInStandardDeviation), new ReplicateSums.Builder(), 0.0);
        var (plainCount, centredCount, betweenCount) = (plain.Count, centred.Count, between.Count);
        double Weight(Sample sample) => 1 / (plainCount + (centredCount * sample.OfCentred) + (betweenCount * sample.OfBetween));
        foreach (var pool in Pools)
        {
            foreach (var sample in pool.Samples)
                total += Weight(sample);
        }

        foreach (var pool in Pools)
        {
            for (var index = 0; index < pool.Count; index++)
            {
                var weight = Weight(pool.Samples[index]) / total;
                apart.Add(histogram.Add(pool.Samples[index].Response, weight, pool != plain), index, pool != plain, weight);
            }
        }

        histogram.Replicates = apart.Build();
        return histogram;
    }

    /// <summary>A response, with the density of two of the pools over the standard normal one at its point.</summary>
    private readonly record struct Sample(double Response, double OfCentred, double OfBetween);

    /// <summary>Sets that are doubled together, each starting with so many points.</summary>
    private sealed class Pool(SobolSet[] sets, int fewest)
    {
        public SobolSet[] Sets => sets;

        public List<Sample> Samples { get; } = [];

        public int Count => Samples.Count;

        public int NextCount => Math.Max(Count, fewest * sets.Length);

        public void DensityRatios(ReadOnlySpan<double> block, Span<double> ratios)
        {
            ratios.Clear();
            foreach (var set in sets)
                set.AddDensityRatio(block, 1.0 / sets.Length, ratios);
        }
    }
}
