namespace SteelCal.Reliability.ModelUncertainty;

/// <summary>What is believed of a model's error before any test is seen. The defaults are judgement. All are in terms of ln θ.</summary>
internal sealed record ModelErrorPriors
{
    /// <summary>The standard deviation of the normal prior of μ, the model's bias, about 0.</summary>
    public double BiasSd { get; init; } = 0.10;

    /// <summary>The scale of the half-normal prior of σ, the scatter within a series.</summary>
    public double WithinSd { get; init; } = 0.05;

    /// <summary>The scale of the half-normal prior of τ, the scatter between series.</summary>
    public double BetweenSd { get; init; } = 0.05;

    /// <summary>The probability that a rig restrains its specimens.</summary>
    public double RestrainedShare { get; init; } = 0.5;

    /// <summary>The error of measuring a load, which belongs to the tests and not to the members.</summary>
    public double NoiseSd { get; init; } = 0.01;
}
