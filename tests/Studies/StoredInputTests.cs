using SteelCal.Reliability;

namespace SteelCal.Studies.Tests;

/// <summary>
/// The folder <c>format-1</c> holds a study, a basis and a problem. It is never rewritten: a new format gets a new folder.
/// </summary>
public class StoredInputTests
{
    [Fact]
    public void A_study_and_a_basis_of_format_1_run_whole()
    {
        var report = Study.Load(Repository.File("tests/Studies/format-1/study.toml")).Run();
        var rows = report.Tables.ToDictionary(table => table.Name, table => table.Records());
        Assert.Empty(report.Failures);
        Assert.Equal([19L, 19L, 11L, 11L], rows["assessment"].Select(row => row["n"]));
        Assert.Equal(763, Assert.Single(rows["property"]).Real("mean"), 0.01);

        // Grades × model uncertainties × rules × slendernesses; then grades × rules × combinations × slendernesses × loads.
        // Under LRFD, the rule of AISC has the live load alone.
        Assert.Equal(2 * 3 * 2 * 2, rows["calibration"].Count);
        Assert.Equal((2 * 2 * 2 * 2 * 2) - (2 * 2), rows["loads"].Count);
        Assert.Equal(2 * 2 * 2, rows["loads-answer"].Count);
        Assert.Contains(rows["calibration-fits"], row => row["fit"] is "typed" && row["value"] is double);
    }

    [Fact]
    public void A_problem_of_format_1_gives_its_closed_form()
    {
        var row = ProblemFile.Load(Repository.File("tests/Studies/format-1/problem.toml")).Solve(new() { Method = SolveMethod.Form });
        Assert.Equal(4 / Math.Sqrt(1 + 4 - (2 * 0.25 * 2)), (double)row[0, "beta"]!, 1e-6);
    }
}
