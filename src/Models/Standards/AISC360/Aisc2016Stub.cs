using SteelCal.Models.Rules;
using SteelCal.Models.Stubs;

namespace SteelCal.Models.Standards.AISC360;

/// <summary>AISC 360-16, E7: Pn = Fcr·Ae, with Ae at the stress Fcr.</summary>
internal sealed class Aisc2016Stub() : AmericanStubRule(
    "aisc-16-stub",
    "AISC 360-16 effective area",
    "AISC 360-16, E7 and table B4.1a, as in Liu, equations 2 to 5",
    $"RHS, box, and CHS below D/t = 0.45·E/Fy; {Aisc.Grades}")
{
    public const string TooThin = "AISC 360 covers round tubes only below D/t = 0.45·E/Fy";

    internal override bool IsAisc => true;

    protected override SectionClass Class(in Stub stub) => AiscSection.Classify(stub.Column);

    protected override Reduction Reduce(in Stub stub, double memberSlenderness)
    {
        var fcrOverFy = Aisc.Chi(memberSlenderness);
        var effectiveMm2 = AiscSection.EffectiveAreaMm2(stub.Column, stub.Section, fcrOverFy);
        return double.IsNaN(effectiveMm2)
            ? Reduction.None(TooThin)
            : new(fcrOverFy * effectiveMm2 / stub.AreaMm2, Aisc.BeyondScope(stub.Column));
    }
}
