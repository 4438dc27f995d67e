using System.Collections.Concurrent;
using SteelCal.Models.Caveats;
using SteelCal.Reliability.Approximation;
using SteelCal.Reliability.DesignValues;
using SteelCal.Reliability.PartialFactors;
using SteelCal.Statistics.Numerics;
using SteelCal.Studies.Analyses.Calibration.Simulation;
using SteelCal.Studies.Analyses.Calibration.Theta;
using static System.FormattableString;

namespace SteelCal.Studies.Analyses.Calibration.Judging;

/// <summary>
/// The design value of one point under one setting of the model uncertainty, and each rule set against it. NaN is no value.
/// </summary>
internal sealed class DesignValue
{
    // Kept only where θ comes from tests, to ask what other tests would have given.
    private readonly Func<ModelFactor, double>? chiWith;
    private readonly bool hasTwoDesignPoints;

    private DesignValue(PointResult point, int setting)
    {
        var (samples, searches, histogram) = (point.Samples, point.Searches.ByUncertainty[setting], point.Samples.Histogram);
        Simulation = point.Simulation;
        Uncertainty = Simulation.Calibration.Uncertainties[setting];
        Theta = Uncertainty.For(Simulation.Case);
        var (factor, probability) = (Theta.Factor, StandardNormal.Cdf(-Simulation.Calibration.Target.ResistanceBeta));
        var quantiles = point.Quantiles.ByUncertainty[setting];
        Frame = CurveFrame.Of(Simulation);
        Mean = samples.Mean > 0 ? samples.Mean * factor.Mean : double.NaN;
        Cov = factor.IsRandom ? Math.Sqrt(((1 + (samples.Cov * samples.Cov)) * (1 + (factor.Cov * factor.Cov))) - 1) : samples.Cov;
        (Chi, ChiOverTheta, ChiCharacteristic) = (quantiles.Design, quantiles.OverTheta, quantiles.Characteristic);
        ChiNominal = point.Searches.Nominal.ResistanceKn / Simulation.Point.Column.SquashLoadKn;
        Form = searches.DesignPoint;
        Rules = [.. searches.Indices.Select((form, rule) => RuleCheck.Of(point, rule, form, quantiles.Indices[rule]))];
        (Analyses, OfModel, Shortfall, OfCheck) = (samples.Count, ModelCaveats.Of(point), samples.Shortfall, point.CheckCaveat);
        hasTwoDesignPoints = point.Searches.DesignPoints.Count > 1;
        Failures = FailuresOf(samples, Form.Problem ?? point.Searches.DesignPoints[0].Problem, double.IsNaN(Chi.Value));
        if (Theta.Tests.Count == 0 || double.IsNaN(Chi.Value))
            return;
        var known = new ConcurrentDictionary<ModelFactor, double> { [factor] = Chi.Value };
        chiWith = other => known.GetOrAdd(other, law => histogram.Level(probability, law));
    }

    public PointSimulation Simulation { get; }

    public Uncertainty Uncertainty { get; }

    public ThetaLaw Theta { get; }

    public CurveFrame Frame { get; }

    public double Mean { get; }

    public double Cov { get; }

    /// <summary>The Φ(−αR·β) quantile of θ·χ, with its sampling interval.</summary>
    public SampledValue Chi { get; }

    /// <summary>The same, in an interval that also holds the statistical uncertainty of a θ from tests; NaN for any other θ.</summary>
    public SampledValue ChiOverTheta { get; }

    /// <summary>The solver's χ of the nominal column, with no θ.</summary>
    public double ChiNominal { get; }

    /// <summary>The 5 % quantile of θ·χ.</summary>
    public double ChiCharacteristic { get; }

    /// <summary>The design value by inverse FORM.</summary>
    public FormResult Form { get; }

    public IReadOnlyList<RuleCheck> Rules { get; }

    public long Analyses { get; }

    /// <summary>What the solver said of the samples.</summary>
    public ModelCaveats OfModel { get; }

    /// <summary>That the precision asked for was not reached.</summary>
    public Caveat? Shortfall { get; }

    /// <summary>That a second solver disagrees at the design point, or could not check it.</summary>
    public Caveat? OfCheck { get; }

    public CaveatList Failures { get; }

    public CaveatList Caveats => field ??= CaveatList.Of([
        Simulation.Case.CaveatUnder(Simulation.Calibration.Solver),
        .. ModelCaveats.Over(OfModel),
        Shortfall,
        OfCheck,
        hasTwoDesignPoints ? Approximation("there are two design points and FORM counts one, so trust the sampled figures") : null,
        Form.Value > Chi.High * 1.02 || Form.Value < Chi.Low * 0.98
            ? Approximation("inverse FORM is over 2 % from the sampled design value, so trust the sampled figures")
            : null,
        TestedRange.OfGrade(Theta, Simulation.Case),
        TestedRange.OfSlenderness(Theta, Slenderness),
    ]);

    public double Slenderness => Simulation.Point.Slenderness;

    /// <summary>The allowed γM required over γM adopted.</summary>
    public double AcceptanceLimit => Simulation.Calibration.AcceptanceLimit ?? AnnexD.AcceptanceLimit(Cov);

    /// <summary>The design value with the interval that people see: the widest that is known.</summary>
    public SampledValue ChiAsShown => double.IsNaN(ChiOverTheta.Value) ? Chi : ChiOverTheta;

    public List<string> VariableNames => field ??=
    [
        .. Simulation.Point.Column.Law.Variables.Select(variable => variable.Name),
        .. Theta.Factor.IsRandom ? [RandomColumn.ModelVariable] : Array.Empty<string>(),
    ];

    private double[] Importance => field ??= Form.Importance;

    /// <summary>One for each setting of the model uncertainty.</summary>
    public static IReadOnlyList<DesignValue> Of(PointResult point) =>
        [.. point.Simulation.Calibration.Uncertainties.Select((_, setting) => new DesignValue(point, setting))];

    /// <summary>The γM with which a rule's χ gives a design value.</summary>
    public static SampledValue GammaM(double chiOfRule, SampledValue design) =>
        new(chiOfRule / design.Value, chiOfRule / design.High, chiOfRule / design.Low);

    public SampledValue GammaM(RuleCheck check) => GammaM(check.Chi, Chi);

    /// <summary>The design value if the tests had given another θ.</summary>
    public double ChiWith(ModelFactor factor) => chiWith?.Invoke(factor) ?? double.NaN;

    /// <summary>Null where it is not a variable here, or inverse FORM did not converge.</summary>
    public double? ImportanceOf(string name) =>
        VariableNames.IndexOf(name) is >= 0 and var at && at < Importance.Length ? Importance[at] : null;

    private static Caveat Approximation(string text) => Caveat.Information(CaveatKind.Approximation, "chi_design_form", text);

    private static CaveatList FailuresOf(PointSamples samples, string? searchProblem, bool unresolved)
    {
        string?[] failures =
        [
            samples.Unsolved == 0 ? null : Invariant($"{samples.Unsolved} of {samples.Count} samples have no resistance, ")
                + $"and count as below the design value (the first: {samples.FirstUnsolved})",
            searchProblem is null ? null : $"inverse FORM did not converge: {searchProblem}",
            unresolved ? "too few samples lie near the design value to give it: raise samples" : null,
        ];
        return CaveatList.Of(failures.OfType<string>().Select(text => Caveat.Voids(CaveatKind.Failed, "chi_design", text)));
    }
}
