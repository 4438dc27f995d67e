using SteelCal.Models;
using SteelCal.Statistics.Results;
using static System.FormattableString;
using static SteelCal.Studies.Findings.FindingWords;

namespace SteelCal.Studies.Findings;

/// <summary>The sentences that say what the evidence supports.</summary>
internal static class Conclusions
{
    private const int LongestTitle = 24;

    /// <summary>The verdict of each family, and why some have none.</summary>
    public static string? Verdicts(IReadOnlyList<FamilyFinding> families, bool inFull = true)
    {
        var parts = families.Where(family => family.Verdict is not null)
            .GroupBy(family => (family.First.Rule, family.First.Adopted, family.First.Factor))
            .Select(rule => OfRule([.. rule], inFull)).ToList();
        if (Unjudged(families) is { } unjudged)
            parts.Add($"{(parts.Count == 0 ? "There" : "there")} is no verdict for {unjudged}");
        return parts.Count == 0 ? null : $"{string.Join("; ", parts)}.";
    }

    public static string? Stubs(IReadOnlyList<FamilyFinding> stubs) =>
        Verdicts(stubs, inFull: false) is { } verdicts ? $"Stubs stand apart: {verdicts}" : null;

    /// <summary>The factor and the curve that would be supported.</summary>
    public static string? Supported(IReadOnlyList<FamilyFinding> families)
    {
        var judged = families.Where(family => family.Verdict is not null).ToList();
        if (judged.Count == 0)
            return null;
        var (least, most) = (judged.MinBy(family => family.SupportedFactor)!, judged.MaxBy(family => family.SupportedFactor)!);
        var rule = judged.DistinctBy(family => family.First.Rule).Count() == 1 ? judged[0].First.Rule : "each rule";
        var factors = least.SupportedFactor == most.SupportedFactor
            ? Invariant($"{most.SupportedFactor:0.00} or more")
            : Invariant($"{least.SupportedFactor:0.00} ({least.Label}) to {most.SupportedFactor:0.00} ({most.Label})");
        return $"Within the acceptance limit, every defensible choice supports {rule} with {judged[0].First.Factor} = {factors}"
            + $"{Curves(judged)}.";
    }

    /// <summary>How the study's other rules fare on the same evidence.</summary>
    public static string? OtherRules(IReadOnlyList<FamilyFinding> families, IReadOnlyList<Finding> findings)
    {
        static object Evidence(Finding finding) => (finding.Name, finding.Group, finding.Simulated?.Result.Uncertainty.Name);
        var shown = families.SelectMany(family => family.All).Select(Evidence).ToHashSet();
        var others = findings
            .Where(finding => finding is { Range: not null, Tested: null or { IsFitted: false } } && shown.Contains(Evidence(finding)))
            .Where(finding => families.All(family => family.First.Rule != finding.Rule))
            .GroupBy(finding => finding.Rule, finding => finding.Range!.Verdict)
            .GroupBy(rule => rule.All(verdict => verdict == Support.Supported) ? "supported throughout"
                : rule.Contains(Support.Supported) ? "supported in part"
                : rule.Contains(Support.Undecided) ? "at best undecided"
                : "not supported")
            .OrderByDescending(alike => alike.Key, StringComparer.Ordinal)
            .Select(alike => $"{List(alike.Select(rule => rule.Key), 3)} {(alike.Count() == 1 ? "is" : "are")} {alike.Key}").ToList();
        return others.Count == 0 ? null : $"Of the other rules, {string.Join("; ", others)}.";
    }

    private static string OfRule(List<FamilyFinding> families, bool inFull)
    {
        static string WithCases(FamilyFinding family) =>
            family is { Verdict: Support.NotSupported, SupportedCases: { } some }
                ? $"{family.Label} as a whole ({some} simulated cases are supported)"
                : family.Label;
        var verdicts = families.GroupBy(family => family.Verdict!.Value).OrderBy(alike => alike.Key).Select(alike =>
        {
            var turnsOn = inFull ? List(alike.SelectMany(family => family.TurnsOn).Distinct(), 3) : "";
            return $"{alike.Key.Words()} for {List(alike.Select(WithCases))}{(turnsOn.Length == 0 ? "" : $" (it turns on {turnsOn})")}";
        });
        var first = families[0].First;
        return Invariant($"{(inFull ? Titled(first.Rule) : first.Rule)} with {first.Factor} = {first.Adopted:0.00} is ")
            + string.Join(", and ", verdicts);
    }

    private static string? Unjudged(IReadOnlyList<FamilyFinding> families)
    {
        var voids = families.Select(family => (Family: family, Findings: family.All.Except(family.Judged).ToList()))
            .Where(entry => entry.Findings.Count > 0).ToList();
        var names = voids.Select(entry => entry.Family.Judged.Count == 0 ? entry.Family.Label
            : entry.Findings[^1].Simulated is null ? $"the tests of {entry.Family.Label}"
            : $"{Plural.Of(entry.Findings.Count, "case")} of {entry.Family.Label}");
        var reasons = voids.SelectMany(entry => entry.Findings).Select(finding => finding.NoVerdict).Distinct().ToList();
        return reasons.Count == 0 ? null : $"{List(names, 3)}: {reasons[0]}{(reasons.Count > 1 ? " (among other reasons)" : "")}";
    }

    private static string? Curves(List<FamilyFinding> judged)
    {
        var curves = judged.Where(family => family.HasCurves).GroupBy(family => family.CurveWords).OrderBy(alike => alike.Key is null)
            .ToList();
        if (curves.Count == 0)
            return null;
        string Scope(IGrouping<string?, FamilyFinding> alike) =>
            alike.Count() == judged.Count ? ""
            : alike.Key is null && curves.Count > 1 ? " for the rest"
            : $" for {List(alike.Select(family => family.Label), 2)}";
        var named = curves.Select(alike => (alike.Key is null ? "no standard curve" : $"curve {alike.Key}") + Scope(alike));
        var adopted = judged.Select(family => family.First.Adopted).Distinct().ToList() is [var only]
            ? Invariant($"{only:0.00}")
            : "the adopted factor";
        var plateau = judged.Exists(family => family.SupportedCurve is not null && family.Judged.Any(finding => finding.FailsOnPlateau));
        return $"; with {adopted} it supports {List(named, 6)}{(plateau ? "; no α can cure the plateau" : "")}";
    }

    // A built-in rule's source opens with the name that engineers know it by.
    private static string Titled(string rule) =>
        Catalogue.Find(rule)?.Info.Source.Split([',', ';'])[0] is { Length: <= LongestTitle } source
            ? $"{source} ({rule})"
            : $"The rule {rule}";
}
