using SteelCal.Reliability.DesignValues;
using SteelCal.Statistics.Numerics;
using SteelCal.Studies.Analyses.Calibration.Theta;
using SteelCal.Studies.Execution;

namespace SteelCal.Studies.Analyses.Calibration.Simulation;

/// <summary>What the samples of a point give under one setting of the model uncertainty. NaN is no value.</summary>
/// <param name="Design">The Φ(−αR·β) quantile of θ·χ, with its sampling interval.</param>
/// <param name="OverTheta">The same, in an interval that also holds the statistical uncertainty of a θ from tests.</param>
/// <param name="Characteristic">The 5 % quantile.</param>
/// <param name="Indices">The β of θ·R &lt; Rn/γM for each rule in order.</param>
internal sealed record FactorQuantiles(SampledValue Design, SampledValue OverTheta, double Characteristic, IReadOnlyList<double> Indices)
{
    private const double CharacteristicProbability = 0.05;

    private static readonly SampledValue Missing = new(double.NaN, double.NaN, double.NaN);

    /// <summary>The levels are each rule's χ over its γM; NaN where it does not apply.</summary>
    public static FactorQuantiles Of(TailHistogram histogram, ThetaLaw theta, double beta, IEnumerable<double> levels)
    {
        var (factor, probability) = (theta.Factor, StandardNormal.Cdf(-beta));
        var design = histogram.Quantile(probability, factor);
        double Index(double level) => !double.IsNaN(level) && histogram.Probability(level, factor) is { } failure
            ? -StandardNormal.Quantile(failure.Value)
            : double.NaN;
        return new(
            design ?? Missing,
            design is { } sampled && theta.Tests.Count > 0
                ? EstimatedFactorInterval.Of(factor, theta.Tests.Count, sampled, law => histogram.Level(probability, law))
                : Missing,
            histogram.Level(CharacteristicProbability, factor),
            [.. levels.Select(Index)]);
    }
}

/// <summary>Those of each of the calibration's model uncertainties, in their order.</summary>
internal sealed record PointQuantiles(IReadOnlyList<FactorQuantiles> ByUncertainty) : IStorable<PointQuantiles>
{
    public static PointQuantiles Read(BinaryReader reader)
    {
        SampledValue Sampled() => new(reader.ReadDouble(), reader.ReadDouble(), reader.ReadDouble());
        return new(reader.ReadList(() => new FactorQuantiles(Sampled(), Sampled(), reader.ReadDouble(), reader.ReadNumbers())));
    }

    public void Write(BinaryWriter writer) => writer.WriteList(ByUncertainty, quantiles =>
    {
        foreach (var (value, low, high) in (ReadOnlySpan<SampledValue>)[quantiles.Design, quantiles.OverTheta])
        {
            writer.Write(value);
            writer.Write(low);
            writer.Write(high);
        }

        writer.Write(quantiles.Characteristic);
        writer.WriteNumbers(quantiles.Indices);
    });
}
