using SteelCal.Models;
using SteelCal.Models.Caveats;
using SteelCal.Models.Columns;
using SteelCal.Statistics.Results;
using SteelCal.Studies.Analyses.Calibration;
using SteelCal.Studies.Analyses.Calibration.Judging;
using SteelCal.Studies.Analyses.Calibration.Presenting;
using SteelCal.Studies.Analyses.Calibration.Theta;
using static System.FormattableString;
using static SteelCal.Studies.Findings.FindingWords;

namespace SteelCal.Studies.Findings;

/// <summary>The sentences that say why: where a simulation governs, and what the findings assume.</summary>
internal static class Causes
{
    private const double LeastHighStrengthMpa = 460, WeightyShare = 0.15, AboutAsMuch = 0.05;
    private const int MostPlaces = 2, MostDoubts = 2;

    /// <summary>Where the highest factor lies, what drives it there, and whether ordinary steel fares any better.</summary>
    public static string? Governing(IReadOnlyList<FamilyFinding> families)
    {
        var simulated = families.Where(family => family.Governing is not null).ToList();
        var places = simulated.Select(family => (Family: family, Verdict: family.Governing!.Simulated!))
            .OrderByDescending(at => at.Verdict.GammaM.Value)
            .GroupBy(at => (at.Verdict.Governing!.Slenderness, at.Verdict.Cause!.Variable)).Take(MostPlaces).ToList();
        if (places.Count == 0)
            return null;
        var incurable = places.SelectMany(place => place).Select(at => at.Verdict).Where(verdict => verdict.Acceptable is false)
            .Select(verdict => verdict.Cause!).ToList();
        string?[] parts =
        [
            $"The simulations need the most {string.Join(", and ", places.Select(place => Place([.. place])))}",
            incurable.Find(cause => cause.IsIncurable) is not null ? "no α can cure the plateau"
                : incurable.Count > 0 && incurable.TrueForAll(cause => cause.IsBelowEveryCurve) ? "no standard curve cures that"
                : null,
            Control(simulated),
        ];
        return $"{string.Join("; ", parts.OfType<string>())}.";
    }

    /// <summary>The doubts, the assumed inputs that matter, and all that is unverified.</summary>
    public static string? Assumptions(IReadOnlyList<FamilyFinding> families)
    {
        var findings = families.SelectMany(family => family.Judged).ToList();
        var caveats = findings.SelectMany(finding => finding.Caveats).Where(caveat => caveat.Weight != CaveatWeight.Information).ToList();
        var assumed = findings.Select(finding => finding.Simulated).OfType<Verdict>()
            .SelectMany(verdict => Pattern(verdict).Concat(WeightyImperfections(verdict)))
            .Concat(caveats.Where(caveat => caveat.Kind == CaveatKind.AssumedInput).Select(caveat => caveat.Subject))
            .Select(VariableWords.Noun).Distinct().ToList();
        var unverified = caveats.Where(caveat => caveat.Kind == CaveatKind.Unverified).Select(caveat => caveat.Subject)
            .Concat(findings.Exists(finding => finding.LimitIsUnverified) ? ["the acceptance limit"] : []).Distinct().ToList();
        var outside = caveats.Where(caveat => caveat.Kind == CaveatKind.OutsideScope).MinBy(caveat => caveat.Text.Length);
        var doubts = findings.SelectMany(finding => finding.Caveats.Where(caveat => IsDoubt(caveat, finding)))
            .DistinctBy(caveat => (caveat.Kind, caveat.Subject)).Select(caveat => caveat.Text).ToList();
        string?[] parts =
        [
            doubts.Count == 0 ? null : $"Beware: {string.Join("; ", doubts.Take(MostDoubts))}"
                + (doubts.Count > MostDoubts ? $" (and {Plural.Of(doubts.Count - MostDoubts, "more doubt")} below)" : ""),
            assumed.Count == 0 ? null : $"Assumed inputs that matter: {List(assumed, int.MaxValue)}",
            unverified.Count == 0 ? null : $"Unverified: {List(unverified, int.MaxValue)}",
            outside is null ? null : $"Partly outside the rule's scope: {outside.Text}",
        ];
        var clauses = parts.OfType<string>().Select((part, index) => index == 0 ? part : char.ToLowerInvariant(part[0]) + part[1..])
            .ToList();
        return clauses.Count == 0 ? null : $"{string.Join("; ", clauses)}.";
    }

    // What may make a number wrong, as against what the range over the choices already shows.
    private static bool IsDoubt(Caveat caveat, Finding finding) => caveat.Weight == CaveatWeight.Weakens && caveat.Kind switch
    {
        CaveatKind.DoubtfulInput or CaveatKind.DoubtfulResult or CaveatKind.CountedTwice or CaveatKind.StillRising or CaveatKind.Failed
            or CaveatKind.Approximation or CaveatKind.Eccentric or CaveatKind.Remark => true,
        CaveatKind.LeftOut => finding.Simulated is not null,
        _ => false,
    };

    // The published patterns of these sections differ enough to decide a verdict, so any one of them is an assumption.
    private static IEnumerable<string> Pattern(Verdict verdict) =>
        verdict.Result.Case.Nominal.Fabrication is Fabrication.Welded or Fabrication.Rolled ? ["residual"] : [];

    // No standard gives the statistics of an imperfection or of a residual stress, so where they count, they are the study's assumption.
    private static IEnumerable<string> WeightyImperfections(Verdict verdict) =>
        from point in verdict.Points
        from name in point.Value.VariableNames
        where Fields.Find(name)?.Role is Role.Imperfection or Role.Modelling or Role.Member
        let own = 1 - (point.Value.ImportanceOf(RandomColumn.ModelVariable) ?? 0)
        where point.Value.ImportanceOf(name) > WeightyShare * own
        select name;

    private static string Place(List<(FamilyFinding Family, Verdict Verdict)> alike)
    {
        var (family, verdict) = alike[0];
        var mean = family.JudgedSimulations.SelectMany(finding => finding.Simulated!.Points)
            .Average(point => point.Value.GammaM(point.Check).Value);
        var beyond =
            alike.TrueForAll(at => TestedRange.OfSlenderness(at.Verdict.Result.Theta, at.Verdict.Governing!.Slenderness) is not null);
        var where = verdict.Result.Calibration.IsStub
            ? ""
            : Invariant($"at λ̄ = {verdict.Governing!.Slenderness}{(beyond ? ", beyond the tests," : "")} ");
        return $"{where}for {List(alike.Select(at => at.Family.Label), 2)} "
            + Invariant($"({verdict.GammaM.Value:0.00} in {verdict.Result.Case.Grade}; mean {mean:0.00})")
            + (verdict.Cause!.Variable is { } variable ? $", driven by {VariableWords.Noun(variable)}" : "");
    }

    // Where high-strength steel fails, ordinary steel in the same simulation shows whether the strength is the cause.
    private static string? Control(List<FamilyFinding> families)
    {
        static double Stated(Finding finding) => finding.Range!.Stated.GammaM;
        var pairs = families.Select(family => family.Simulations.Where(finding => finding.Range is not null)
                .ToLookup(finding => finding.Simulated!.Result.Case.Nominal.GradeMpa >= LeastHighStrengthMpa))
            .Where(grades => grades.Count == 2)
            .Select(grades => (Ordinary: grades[false].MaxBy(Stated)!, High: grades[true].MaxBy(Stated)!))
            .Where(pair => Stated(pair.High) > pair.High.Range!.Limit).ToList();
        var alike = pairs.Count(pair => Stated(pair.Ordinary) > Math.Max(pair.Ordinary.Range!.Limit, Stated(pair.High) - AboutAsMuch));
        var steel = $"ordinary steel ({List(pairs.Select(pair => pair.Ordinary.Simulated!.Result.Case.Grade).Distinct())})";
        return pairs.Count == 0 ? null
            : alike == 0 ? Invariant($"{steel} needs less, {pairs.Max(pair => Stated(pair.Ordinary)):0.00} at most")
            : alike == pairs.Count ? $"{steel} fails alike, so that is no mark of high strength"
            : $"{steel} fails alike in {alike} of {pairs.Count} families";
    }
}
