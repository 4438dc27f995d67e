namespace SteelCal.Cli.Tests;

public class AssessCommandTests
{
    // Recomputed independently from Wang and Gardner's specimens, with h always as the depth; the minor axis moves them by under 0.001.
    [Fact]
    public void The_published_groups_come_out()
    {
        var rows = Tool.Rows(
            "assess", "--model", "ec3-a0", "--basis", "wang-gardner-2017", "--where", "source=Wang & Gardner 2017",
            "--group-by", "fy_nominal_mpa");
        string[] keys = ["n", "kdn", "b", "v_delta", "v_r", "gamma_m"];

        Assert.Equal(["460", "690"], rows.Select(row => row.GetProperty("group").GetString()));
        Assert.Equal(
            [19, 3.704, 0.965, 0.039, 0.060, 1.167, 11, 4.328, 1.054, 0.053, 0.069, 1.136],
            rows.SelectMany(row => keys.Select(key => row.GetProperty(key).GetDouble())),
            (expected, actual) => Math.Abs(expected - actual) < 0.0015);
    }

    [Fact]
    public void A_table_of_re_and_rt_needs_only_its_CoVs()
    {
        using var scratch = new Scratch();
        var file = scratch.Write("pairs.csv", "re,rt\n105,100\n230,200\n290,300\n440,400\n");

        var rows = Tool.Rows("assess", file, "--cov", "fy=0.03", "t=0.04", "--bias", "fy=1.25", "--detail");

        Assert.Equal(
            [0.05, 80], [rows[0].GetProperty("v_rt").GetDouble(), rows[0].GetProperty("rn").GetDouble()], (a, b) => Math.Abs(a - b) < 1e-9);
        Assert.Contains("name no model", Tool.Refusal("assess", file, "--model", "ec3"));
    }

    [Fact]
    public void The_terminal_leads_with_the_outcome_that_the_findings_hold()
    {
        string[] command = ["assess", "--model", "ec3", "--where", "family=welded box", "--gamma-m", "1.15"];

        Assert.False(Tool.Rows([.. command, "--show", "findings"])[0].GetProperty("acceptable").GetBoolean());
        Assert.Contains("No by Annex D: it needs γM1 = 1.40", Tool.Run(command).Output.Split("kd,n")[0]);
    }

    [Fact]
    public void An_assessment_that_can_use_no_specimen_suggests_an_option_that_works()
    {
        string[] command = ["assess", "tests/Cases/tables/sheet-a-grade.xlsx", "--sheet", "S460", "--model", "ec3"];

        Assert.Contains("--set fabrication=hot-finished", Tool.Refusal(command));
        Assert.Equal(8, Tool.Rows([.. command, "--set", "fabrication=hot-finished"])[0].GetProperty("n").GetInt32());
    }

    [Theory]
    [InlineData("--model", "ec3a0", "'ec3-a0'")]
    [InlineData("--beta", "3,8", "decimal point")]
    [InlineData("--cov", "fy_mpa=5", "0.05 for 5 %")]
    public void Bad_options_are_refused(string option, string value, string message) =>
        Assert.Contains(message, Tool.Refusal("assess", option, value));
}
