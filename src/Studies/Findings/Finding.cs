using SteelCal.Models;
using SteelCal.Models.Caveats;
using SteelCal.Models.Standards.EN1993;
using SteelCal.Statistics.Results;
using SteelCal.Studies.Analyses.Assessment.Evidence;
using SteelCal.Studies.Analyses.Calibration.Judging;

namespace SteelCal.Studies.Findings;

/// <summary>What one group of tests, or one simulated case, says of one rule. A number that cannot be had is NaN.</summary>
/// <param name="Name">The assessment's or the calibration's.</param>
/// <param name="Group">As tables store it.</param>
/// <param name="Rule">The model's name.</param>
/// <param name="Adopted">The factor that it is used with.</param>
internal sealed record Finding(string Name, string Group, string Rule, double Adopted)
{
    /// <summary>Fabrication and shape, where it has one of each.</summary>
    public required string? Family { get; init; }

    /// <summary>Null for a resistance that is not a column's.</summary>
    public required FailureMode? Failure { get; init; }

    /// <summary>Null where there is <see cref="NoVerdict"/>.</summary>
    public required FactorRange? Range { get; init; }

    /// <summary>Why it gets no verdict.</summary>
    public required string? NoVerdict { get; init; }

    /// <summary>The 95 % interval of the factor as stated.</summary>
    public required (double Low, double High) Interval { get; init; }

    /// <summary>The tests of the group, or those behind a simulation's θ.</summary>
    public required int N { get; init; }

    /// <summary>The lowest re/rt of those tests by the rule.</summary>
    public required double LowestRatio { get; init; }

    /// <summary>The share of their scatter that lies between series.</summary>
    public required double ShareBetweenSeries { get; init; }

    public required CaveatList Caveats { get; init; }

    /// <summary>The curves a0 to d on the same evidence, from the highest; none where they cannot be judged.</summary>
    public Func<IEnumerable<(BucklingCurve Curve, FactorRange Range)>> Curves { get; init; } = () => [];

    /// <summary>Whether a simulated point on the plateau, where the curves are all alike and are not judged, is beyond the limit.</summary>
    public bool FailsOnPlateau { get; init; }

    /// <summary>What it was drawn from, if from tests.</summary>
    public RuleEvidence? Tested { get; init; }

    /// <summary>What it was drawn from, if from a simulation: the case as stated.</summary>
    public Verdict? Simulated { get; init; }

    /// <summary>Whether the acceptance limit is the built-in one.</summary>
    public bool LimitIsUnverified => Tested?.LimitIsUnverified ?? Simulated?.Result.Calibration.AcceptanceLimit is null;

    /// <summary>A grade that a calibration holds only for comparison.</summary>
    public bool IsControl => Simulated?.Result is { } result && result.Calibration.ControlGradesMpa.Contains(result.Case.Nominal.GradeMpa);

    /// <summary>"25 tests", or "6 results" where some are numerical.</summary>
    public string Counted => Plural.Of(N, Tested is { HasFeResults: true } ? "result" : "test");

    public string Factor => Failure switch { FailureMode.Member => "γ_{M1}", FailureMode.Section => "γ_{M0}", _ => "γ_{M}" };
}
