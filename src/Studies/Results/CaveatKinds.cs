using SteelCal.Models.Caveats;

namespace SteelCal.Studies.Results;

/// <summary>Shortens caveats to their kinds, for tables that sum up others.</summary>
internal static class CaveatKinds
{
    /// <summary>The reason for a void result stays in full.</summary>
    public static CaveatList InShort(this CaveatList caveats) => CaveatList.Of(caveats.Select(caveat =>
        caveat.Weight == CaveatWeight.Voids ? caveat : caveat with { Subject = "", Text = Words(caveat.Kind) ?? caveat.Text }));

    // There is no arm for the rest, so that a new kind without words fails the build.
#pragma warning disable CS8524
    private static string? Words(CaveatKind kind) => kind switch
#pragma warning restore CS8524
    {
        CaveatKind.Failed => "an analysis failed or did not converge",
        CaveatKind.BadInput => "an input is missing or impossible",
        CaveatKind.LocalBuckling => "class 4 sections",
        CaveatKind.Eccentric => "the rule ignores an eccentricity",
        CaveatKind.OutsideScope => "used outside a rule's scope",
        CaveatKind.Unverified => "rests on unverified values",
        CaveatKind.AssumedInput => "an input is assumed",
        CaveatKind.IdleInput => "an input has no effect",
        CaveatKind.AdjustedInput => "an input was adjusted",
        CaveatKind.DoubtfulInput => "an input is doubtful",
        CaveatKind.CountedTwice => "an effect is counted twice",
        CaveatKind.StillRising => "the load was still rising where it was taken",
        CaveatKind.DoubtfulResult => "a model gives a doubtful value",
        CaveatKind.AboveEuler => "tests above their Euler load",
        CaveatKind.LeftOut => "some specimens or points are not used",
        CaveatKind.FewResults => "few results",
        CaveatKind.ErrorModel => "re/rt has a trend, or is not lognormal",
        CaveatKind.Borderline => "the interval spans the acceptance limit",
        CaveatKind.Kink => "close to a kink of the model",
        CaveatKind.Approximation => "rests on an approximation",
        CaveatKind.BeyondTests => "beyond the range of the tests",
        CaveatKind.Undefined or CaveatKind.Remark => null,
    };
}
