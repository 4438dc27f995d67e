using SteelCal.Models.Standards.EN1993;

namespace SteelCal.Studies.Tests;

public class ComparisonTests
{
    private const string Basis = "basis = 'en1993-annex-e'\nmodel_uncertainty = { tests = 'database' }\n";

    private static readonly double[] Slenderness = [0.5, 1.0];

    // Expected: the two findings of a calibration that lists both grades and both rules, and the curves' own formula.
    [Fact]
    public void The_ratios_are_those_of_the_factors_needed_and_of_the_curves()
    {
        var report = Run("model = 'ec3-a0'\nreference = { rule = 'ec3-c', fy_mpa = 355 }");
        var both = Run("models = ['ec3-a0', 'ec3-c']", "[355, 690]").Table("findings");
        double Needs(string rule, double grade) =>
            both.Single(row => Equals((row["rule"], row["grade_mpa"]), ((object?)rule, (object?)grade))).Real("gamma_m");
        var row = Assert.Single(report.Table("comparison"));

        Assert.Equal(("tube", "ec3-a0", 690.0, "ec3-c, S355"), (row["group"], row["rule"], row["grade_mpa"], row["reference"]));
        Assert.Equal(Needs("ec3-a0", 690) / Needs("ec3-c", 355), row.Real("safety_ratio"), 1e-6);
        Assert.Equal(Slenderness.Average(at => BucklingCurve.A0.Chi(at) / BucklingCurve.C.Chi(at)), row.Real("resistance_ratio"), 1e-9);
        var figure = report.Sections.SelectMany(section => section.Figures).Single(one => one.Name == "resistance-against-reference");
        Assert.Equal(BucklingCurve.A0.Chi(1) / BucklingCurve.C.Chi(1), figure.Panels[0].Series[^1].Y[1], 1e-9);
    }

    [Fact]
    public void It_is_context_and_changes_no_verdict()
    {
        var (plain, compared) = (Run(""), Run("control = 355"));
        Assert.Equal(plain.Table("findings")[0], compared.Table("findings").Single(row => row["reference"] is null));
        Assert.Equal("S690", Assert.Single(compared.Table("overview"))["grade"]);
        Assert.DoesNotContain(plain.Tables, table => table.Name == "comparison");
    }

    [Fact]
    public void Control_is_short_for_that_grade_on_its_present_curve() => Assert.Equal(
        Run("reference = { rule = 'ec3', fy_mpa = 355 }").Table("comparison"), Run("control = 355", "[355, 690]").Table("comparison"));

    [Fact]
    public void Each_side_has_its_own_factor()
    {
        var row = Run("gamma_m = 1.1\nreference = { rule = 'ec3-a0', gamma_m = 1.0 }").Table("comparison")[0];
        Assert.All(["safety_ratio", "resistance_ratio"], key => Assert.Equal(1 / 1.1, row.Real(key), 1e-9));
    }

    [Theory]
    [InlineData("control = 355", "690\nfu_mpa = 770", "fu_mpa is given for S690")]
    [InlineData("control = 35", "690", "from 100 to 2000")]
    [InlineData("reference = 355", "690", "{ rule = \"ec3-c\", fy_mpa = 355 }")]
    [InlineData("reference = { rule = 'dsm' }", "690", "a design rule for members")]
    [InlineData("reference = { gamma_m = 1.0 }", "690", "needs a rule")]
    [InlineData("control = 355\nreference = { fy_mpa = 235 }", "690", "not both")]
    public void A_reference_that_cannot_be_right_is_refused(string keys, string grade, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Run(keys, grade)).Message);

    private static Report Run(string keys, string grades = "690") =>
        Example.Load(Example.Text(Basis + keys, Example.Column.Replace("690", grades), variables: "")).Run();
}
