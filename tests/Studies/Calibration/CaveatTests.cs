namespace SteelCal.Studies.Tests;

/// <summary>What qualifies a number must reach every table that holds it.</summary>
public class CaveatTests
{
    private const string Rule = """
        [[rule]]
        name = "mine"
        parameters = { a = 0.3 }
        [rule.steps]
        applies = "lambda < 1.2"
        phi = "0.5 * (1 + a * (lambda - 0.2) + lambda^2)"
        chi = "min(1, 1 / (phi + sqrt(phi^2 - lambda^2)))"

        """;

    private const string Strength = "[calibration.variables]\nfy_mpa = { distribution = \"lognormal\", bias = 1.1, cov = 0.035 }\n";

    [Theory]
    [InlineData("", "", "bow taken as L/1000")]
    [InlineData(
        "", "residual_factor = { distribution = \"lognormal\", mean = 1, cov = 0.2 }", "residual_factor is random but has no effect")]
    [InlineData("fy_corner_mpa = 800", "", "fy_corner_mpa stays at its nominal value while fy_mpa varies")]
    [InlineData("", "t_mm = { distribution = \"normal\", mean = 9, sd = 0.1 }", "the mean of t_mm is 1.50 times its nominal value")]
    [InlineData("tf_mm = 12", "", "tf_mm ignored")]
    public void A_caveat_of_the_simulation_is_in_every_table(string field, string variable, string caveat)
    {
        var loads = "\n[calibration.loads]\nload_ratios = 0.5\nwind.weight = 0\nsnow.weight = 0";
        var report = Example.Load(Example.Text(column: $"{Example.Column}{field}\n", variables: Strength + variable + loads)).Run();

        foreach (var name in new[] { "calibration", "calibration-answer", "calibration-fits", "loads", "loads-answer" })
            Assert.All(report.Tables.Single(table => table.Name == name).Records(), row => Assert.Contains(caveat, row.Words("note")));
        Assert.Contains("an input", report.Table("findings")[0].Words("note"));
    }

    [Fact]
    public void A_section_that_is_class_4_in_some_samples_says_so_in_the_answer()
    {
        var text = Example.Text(column: Example.Column.Replace("t_mm = 6", "t_mm = 3.7").Replace("ri_mm = 6", "ri_mm = 3.7"));
        var row = Assert.Single(Example.Load(text).Calibrate(CalibrationTable.Answer).Records());
        Assert.Matches(@"in up to \d\d % of the samples, class 4", row.Words("note"));
    }

    [Fact]
    public void A_verdict_on_part_of_the_slendernesses_says_so()
    {
        var notes = Example.Load(Rule + Example.Text("model = \"mine\"", slenderness: "[0.5, 1.0, 2.0]")).Run().Sections[0].Tables[0].Notes;
        Assert.Contains(notes, note => note.Contains("judged only at the 2 of 3 slendernesses"));
    }

    [Fact]
    public void The_curve_that_meets_the_target_owes_nothing_to_the_acceptance_limit()
    {
        var study = Example.Load(Example.Text("acceptance_limit = 1.3", slenderness: "[0.6, 1.0]"));
        var needed = study.Calibrate().Records().Max(row => row.Real("alpha"));
        var answer = Assert.Single(study.Calibrate(CalibrationTable.Answer).Records());
        Assert.Equal(Models.Standards.EN1993.BucklingCurve.All.First(curve => curve.Alpha >= needed).Name, answer["curve"]);
        Assert.Equal("a0", answer["curve_within_limit"]);
        Assert.NotEqual("a0", answer["curve"]);
    }

    [Fact]
    public void A_step_that_nothing_uses_is_refused()
    {
        var text = Rule + "resistance = \"chi * npl_kn / 1.1\"\n" + Example.Text();
        Assert.Contains("line 8: no later step uses 'resistance'", Assert.Throws<InputException>(() => Example.Load(text)).Message);
    }

    [Theory]
    [InlineData("chi = '1 / (1 + area_eff_mm2 * fy_mpa / 1000 / ncr_kn)'", "chi multiplies the gross area")]
    [InlineData("chi = '1 / lambda^2'", "chi above 1")]
    public void A_typed_rule_that_is_probably_mistyped_says_so(string step, string note)
    {
        var slender = Example.Text("model = 'mine'", Example.Column.Replace("t_mm = 6", "t_mm = 2.5"), slenderness: "0.8");
        var row = Assert.Single(Example.Load($"[[rule]]\nname = 'mine'\n[rule.steps]\n{step}\n{slender}").Calibrate().Records());
        Assert.Contains(note, row.Words("note"));
    }
}
