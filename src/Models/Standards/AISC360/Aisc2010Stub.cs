using SteelCal.Models.Rules;
using SteelCal.Models.Sections;
using SteelCal.Models.Stubs;

namespace SteelCal.Models.Standards.AISC360;

/// <summary>AISC 360-10, E7: Pn = 0.658^(Q·Fy/Fe)·Q·Fy·Ag, where Q = Ae/Ag at the stress f = Fy.</summary>
internal sealed class Aisc2010Stub() : AmericanStubRule(
    "aisc-10-stub",
    "AISC 360-10 with the factor Q",
    "AISC 360-10, E7.2 and table B4.1a, as in Lan, equation 3",
    $"RHS, box, and CHS below D/t = 0.45·E/Fy; {Aisc.Grades}")
{
    internal override bool IsAisc => true;

    protected override SectionClass Class(in Stub stub) => stub.IsRound
        ? AiscSection.Classify(stub.Column)
        : SectionClass.Of("b/t", stub.WidestWall.FlatMm / stub.ThicknessMm, 1.40 * Math.Sqrt(stub.EMpa / stub.FyMpa));

    protected override Reduction Reduce(in Stub stub, double memberSlenderness)
    {
        var (first, second) = stub.Walls;

        // E7-19 for round tubes became E7-7 of the 2016 edition unchanged.
        var effectiveMm2 = stub.IsRound
            ? AiscSection.EffectiveAreaMm2(stub.Column, stub.Section, 1)
            : stub.AreaMm2 - LostMm2(stub, first) - LostMm2(stub, second);
        var q = effectiveMm2 / stub.AreaMm2;
        return double.IsNaN(q)
            ? Reduction.None(Aisc2016Stub.TooThin)
            : new(q * Aisc.Chi(Math.Sqrt(q) * memberSlenderness), Aisc.BeyondScope(stub.Column));
    }

    // E7-18: be = 1.92·t·√(E/f)·[1 − 0.38·√(E/f)/(b/t)].
    private static double LostMm2(in Stub stub, in Wall wall)
    {
        var ratio = wall.FlatMm / stub.ThicknessMm * Math.Sqrt(stub.FyMpa / stub.EMpa);
        return stub.LostMm2(wall, wall.FlatMm, ratio <= 1.40 ? 1 : 1.92 / ratio * (1 - 0.38 / ratio));
    }
}
