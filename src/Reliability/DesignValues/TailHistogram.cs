using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MathNet.Numerics.RootFinding;
using SteelCal.Statistics.Numerics;

namespace SteelCal.Reliability.DesignValues;

/// <summary>A sampled value with its 95 % interval.</summary>
internal readonly record struct SampledValue(double Value, double Low, double High)
{
    public static SampledValue Missing { get; } = new(double.NaN, double.NaN, double.NaN);

    /// <summary>Half the interval, over the value.</summary>
    public double RelativeHalfWidth => (High - Low) / 2 / Value;
}

/// <summary>
/// The law of a positive response R, from plain samples and samples centred on a design point u*, in constant memory.
/// Both sets count, each sample with the weight w = φ(u) / (n₁·φ(u) + n₂·φ(u − u*)), so no weight exceeds 1/n₁ and a second
/// design point cannot be missed. Each further centre adds a term like the last. The weights are summed in bins of ln R.
/// A model factor θ needs no more samples: P(θR ≤ r) = Σ w·P(θ ≤ r/R).
/// </summary>
/// <param name="binWidth">The width of a bin in ln R; a small share of its standard deviation.</param>
internal sealed class TailHistogram(double binWidth)
{
    private const int FewestEffectiveSamples = 10, MostNewtonSteps = 6;
    private const double LastStepInScales = 1e-4;
    private const long NoResponse = long.MinValue;

    private readonly Lock gate = new();

    // The first while it is filled, and the second, which takes less memory, once it is asked.
    private Dictionary<long, Sums>? filling;
    private Bin[]? ordered = [];
    private long plainCount;
    private long centredCount;

    public double BinWidth => binWidth;

    /// <summary>For Sobol points, whose weights add up to 1; null where the samples are independent.</summary>
    public ReplicateSums? Replicates { get; set; }

    private Bin[] Ordered => ordered ?? Order();

    /// <summary>φ(u − u*)/φ(u), from u·u* and u*·u*.</summary>
    public static double DensityRatio(double alongCentre, double centreSquared) => Math.Exp(alongCentre - (centreSquared / 2));

    /// <summary>Reads what <see cref="Write"/> wrote, which leaves out the replicates.</summary>
    public static TailHistogram Read(BinaryReader reader, ReplicateSums? replicates = null)
    {
        var histogram = new TailHistogram(reader.ReadDouble())
        {
            Replicates = replicates,
            plainCount = reader.ReadInt64(),
            centredCount = reader.ReadInt64(),
        };
        histogram.ordered = new Bin[reader.ReadInt32()];
        reader.ReadExactly(MemoryMarshal.AsBytes(histogram.ordered.AsSpan()));
        return histogram;
    }

    public void Write(BinaryWriter writer)
    {
        writer.Write(binWidth);
        writer.Write(plainCount);
        writer.Write(centredCount);
        writer.Write(Ordered.Length);
        writer.Write(MemoryMarshal.AsBytes(Ordered.AsSpan()));
    }

    /// <summary>Returns its bin. A response that is NaN or not positive counts as below every level.</summary>
    public long Add(double response, double weight, bool centred)
    {
        var index = response > 0 ? (long)Math.Floor(Math.Log(response) / binWidth) : NoResponse;
        Add(index, centred ? new Sums(0, 0, weight, weight * weight) : new Sums(weight, weight * weight, 0, 0));
        _ = centred ? centredCount++ : plainCount++;
        return index;
    }

    /// <summary>Takes in another part of the same independent samples.</summary>
    public void Add(TailHistogram part)
    {
        foreach (var (index, sums) in part.Ordered)
            Add(index, sums);
        plainCount += part.plainCount;
        centredCount += part.centredCount;
    }

    /// <summary>P(θR ≤ level); null where too few samples fall on either side to say.</summary>
    public SampledValue? Probability(double level, ModelFactor factor)
    {
        var below = new Shares(Math.Log(level), factor, binWidth);
        var (probability, error) = (Sum(below), Error(below));
        return Resolved(probability, error) && Resolved(1 - probability, error)
            ? new SampledValue(probability, probability - (TwoSided95(factor) * error), probability + (TwoSided95(factor) * error))
            : null;
    }

    /// <summary>The level that θR falls below with this probability; null where too few samples lie there.</summary>
    public SampledValue? Quantile(double probability, ModelFactor factor)
    {
        if (LogQuantile(probability, factor) is not { } centre)
            return null;
        var error = Error(new(centre, factor, binWidth));
        return Resolved(probability, error)
            && LogQuantile(probability - (TwoSided95(factor) * error), factor) is { } low
            && LogQuantile(probability + (TwoSided95(factor) * error), factor) is { } high
            ? new SampledValue(Math.Exp(centre), Math.Exp(low), Math.Exp(high))
            : null;
    }

    /// <summary>The value of <see cref="Quantile"/> alone, at a third of its cost; NaN where there is none.</summary>
    public double Level(double probability, ModelFactor factor) => Math.Exp(LogQuantile(probability, factor) ?? double.NaN);

    /// <summary>The variance of P(θR ≤ level) that each set of samples brings.</summary>
    public (double Plain, double Centred) Variance(double level, ModelFactor factor) => Variance(new(Math.Log(level), factor, binWidth));

    private static bool Resolved(double probability, double error) =>
        probability > 0 && probability * probability >= FewestEffectiveSamples * error * error;

    private static double VarianceOfSum(double sum, double squares, long count) =>
        count < 2 ? 0 : Math.Max(0, squares - (sum * sum / count));

    private double TwoSided95(ModelFactor factor) =>
        Replicates is null ? StandardNormal.TwoSided95 : ReplicateSums.TwoSided95 * (factor.IsRandom ? 1 : ReplicateSums.ForStopping);

    private Bin[] Order()
    {
        lock (gate)
        {
            if (filling is not { } bins)
                return ordered!;
            long[] indices = [.. bins.Keys];
            Array.Sort(indices);
            filling = null;
            return ordered = Array.ConvertAll(indices, index => new Bin(index, bins[index]));
        }
    }

    private void Add(long index, Sums sums)
    {
        filling ??= ordered!.ToDictionary(filled => filled.Index, filled => filled.Sums);
        ref var bin = ref CollectionsMarshal.GetValueRefOrAddDefault(filling, index, out _);
        bin = bin.Plus(sums, 1, 1);
        ordered = null;
    }

    private double? LogQuantile(double probability, ModelFactor factor)
    {
        var alone = LogQuantileAlone(probability);
        if (!factor.IsRandom || Ordered is [] or [{ Index: NoResponse }])
            return alone + factor.LogMedian;

        // For two lognormal laws, the falls from the medians add as squares.
        var (score, below) = (StandardNormal.Quantile(probability), new Shares(0, factor, binWidth));
        var median = LogQuantileAlone(0.5) ?? double.NaN;
        var fall = double.Hypot(median - (alone ?? double.NaN), Math.Log(factor.At(score)) - factor.LogMedian);
        var level = median + factor.LogMedian + Math.CopySign(fall, score);

        // As a normal score the probability is nearly linear in the level. Newton's error is about the square of its last step.
        for (var steps = 0; steps < MostNewtonSteps && double.IsFinite(level); steps++)
        {
            var (sum, slope) = SumAndSlope(below with { LogLevel = level });
            var reached = StandardNormal.FiniteQuantile(sum);
            var step = (score - reached) * StandardNormal.Density(reached) / slope;
            level += step;
            if (Math.Abs(step) < LastStepInScales * factor.LogScale && Math.Abs(score - reached) < LastStepInScales)
                return level;
        }

        double Excess(double trial) => StandardNormal.FiniteQuantile(Sum(below with { LogLevel = trial })) - score;
        var low = (Ordered[Ordered[0].Index == NoResponse ? 1 : 0].Index * binWidth) + Math.Log(factor.At(score - 1));
        var high = ((Ordered[^1].Index + 1) * binWidth) + factor.LogMedian;
        return Excess(low) < 0 && Excess(high) > 0 && Brent.TryFindRoot(Excess, low, high, 1e-10, 200, out var root) ? root : null;
    }

    // Of R without θ. A bin's weight is spread evenly over its width.
    private double? LogQuantileAlone(double probability)
    {
        foreach (ref readonly var bin in Ordered.AsSpan())
        {
            var weight = bin.Sums.Plain + bin.Sums.Centred;
            if (weight > probability)
                return probability > 0 && bin.Index != NoResponse ? (bin.Index + (probability / weight)) * binWidth : null;
            probability -= weight;
        }

        return null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Sum(Shares below)
    {
        var (plain, centred) = (0.0, 0.0);
        foreach (ref readonly var bin in Ordered.AsSpan())
        {
            var share = below.Of(bin.Index);
            if (share == 0)
                break;
            (plain, centred) = (plain + (share * bin.Sums.Plain), centred + (share * bin.Sums.Centred));
        }

        return plain + centred;
    }

    // With its derivative by the level, for a random θ.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double Sum, double Slope) SumAndSlope(Shares below)
    {
        var (sum, slope) = (0.0, 0.0);
        foreach (ref readonly var bin in Ordered.AsSpan())
        {
            var (weight, (share, density)) = (bin.Sums.Plain + bin.Sums.Centred, below.WithSlope(bin.Index));
            (sum, slope) = (sum + (weight * share), slope + (weight * density));
        }

        return (sum, slope);
    }

    private double Error(Shares below) => Variance(below) is var (plain, centred) ? Math.Sqrt(plain + centred) : double.NaN;

    private (double Plain, double Centred) Variance(Shares below)
    {
        if (Replicates is not null && Sum(below) is var probability)
            return Replicates.Variance(index => below.Of(index) - probability);
        Sums total = default;
        foreach (ref readonly var bin in Ordered.AsSpan())
        {
            var share = below.Of(bin.Index);
            total = total.Plus(bin.Sums, share, below.IsRandom ? share * share : share);
        }

        return (VarianceOfSum(total.Plain, total.PlainSquares, plainCount),
            VarianceOfSum(total.Centred, total.CentredSquares, centredCount));
    }

    /// <summary>Stored as it lies in memory: five little-endian numbers of eight bytes.</summary>
    private readonly record struct Bin(long Index, Sums Sums);

    /// <summary>The share of each bin whose θR lies below a level.</summary>
    private readonly struct Shares(double logLevel, ModelFactor factor, double binWidth)
    {
        private readonly StudentTable? law = factor.IsRandom ? factor.Law : null;
        private readonly double logMedian = factor.LogMedian, perScale = 1 / factor.LogScale;

        public double LogLevel { get; init; } = logLevel;

        public bool IsRandom => law is not null;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double Of(long index) => index == NoResponse ? 1
            : law is null ? Math.Clamp(((LogLevel - logMedian) / binWidth) - index, 0, 1)
            : law.Cdf(Reduced(index));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public (double Share, double Slope) WithSlope(long index)
        {
            var (share, density) = index == NoResponse ? (1, 0) : law!.CdfAndDensity(Reduced(index));
            return (share, density * perScale);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private double Reduced(long index) => (LogLevel - ((index + 0.5) * binWidth) - logMedian) * perScale;
    }

    private readonly record struct Sums(double Plain, double PlainSquares, double Centred, double CentredSquares)
    {
        public Sums Plus(Sums other, double share, double shareOfSquares) => new(
            Plain + (share * other.Plain),
            PlainSquares + (shareOfSquares * other.PlainSquares),
            Centred + (share * other.Centred),
            CentredSquares + (shareOfSquares * other.CentredSquares));
    }
}
