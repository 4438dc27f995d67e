using SteelCal.Statistics.Results;
using static System.FormattableString;

namespace SteelCal.Studies.Findings;

/// <summary>Words that the findings' tables and sentences share.</summary>
internal static class FindingWords
{
    public static string Words(this Support verdict) => verdict switch
    {
        Support.Supported => "supported",
        Support.NotSupported => "not supported",
        _ => "undecided",
    };

    /// <summary>In a few words, what an undecided verdict turns on.</summary>
    public static string Noun(this Alternative choice) => choice.Choice switch
    {
        Choice.AboveEuler => "the tests above Euler",
        Choice.Correction => "how b is found",
        Choice.Tail => "the tail approximation",
        Choice.Source => "one test series",
        Choice.Pattern => "the residual stress pattern",
        Choice.Modelling => "the modelling",
        Choice.Basis => "the basis",
        _ => choice.Label,
    };

    /// <summary>"1.40 (1.12–1.53)", or the one number where the choices do not move it.</summary>
    public static string Spread(double stated, double least, double most) =>
        Invariant($"{stated:0.00}")
            + (Invariant($"{least:0.00}") == Invariant($"{most:0.00}") ? "" : Invariant($" ({least:0.00}–{most:0.00})"));

    /// <summary>What more tests like the present ones would do; null where the verdict is supported, or rests on no tests.</summary>
    public static string? Settling(Finding finding, int? further) =>
        finding.Range is not { Verdict: not Support.Supported and var verdict } || finding.N == 0 ? null
        : further is { } count
            ? $"{Plural.Of(count, "more such test")} would {(verdict == Support.Undecided ? "settle it" : "make it supported")}"
        : $"no number of such tests would {(verdict == Support.Undecided ? "settle it" : "make it supported")}";

    /// <summary>"a, b and c"; beyond the most, the rest are counted.</summary>
    public static string List(IEnumerable<string> items, int most = 4)
    {
        var all = items.ToList();
        if (all.Count > most)
            all = [.. all.Take(most - 1), Invariant($"{all.Count - most + 1} more")];
        return all.Count < 2 ? string.Concat(all) : $"{string.Join(", ", all.SkipLast(1))} and {all[^1]}";
    }
}
