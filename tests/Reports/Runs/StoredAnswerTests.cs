using SteelCal.Studies;
using SteelCal.Studies.Execution;

namespace SteelCal.Reports.Tests;

/// <summary>The expected output is that of the whole report, as it was assembled.</summary>
public sealed class StoredAnswerTests : IDisposable
{
    // θ from tests gives words for stored values, intervals shown in place of others, and notes of several caveats.
    private static readonly string Study = SmallStudy.Text.Replace("0.4, 0.6, 0.8, 1.0, 1.2, 1.4, 1.6, ", "").Replace(
        "samples = 4000", """
        samples = 4000
        model_uncertainty = ["none", { tests = "database", where = ["family=hot-finished rhs", "stub=false"] }]
        """);

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void An_answer_that_is_read_back_prints_as_the_whole_report_does()
    {
        var (study, folder) = (scratch.Write("study.toml", Study), scratch.PathOf("out"));
        var whole = StudyRun.Run(study, folder);
        var again = StudyRun.RunForAnswer(study, folder, new());

        Assert.Contains("up to date", again.Notes[^1]);
        Assert.Equal(Printed(whole.Report), Printed(again.Report));
        Assert.Equal(whole.Report.Tables.Count, StudyRun.Run(study, folder).Report.Tables.Count);
    }

    [Fact]
    public void Without_its_stored_answer_a_report_is_written_again()
    {
        var (study, folder) = (scratch.Write("study.toml", Study), scratch.PathOf("out"));
        StudyRun.RunShard(study, new(1, 1), folder);
        var parts = Directory.GetFiles(folder, "*.result", SearchOption.AllDirectories);
        var first = StudyRun.RunForAnswer(study, folder, new());
        File.WriteAllText(Directory.GetFiles(folder, "*.result", SearchOption.AllDirectories).Except(parts).Single(), "torn");
        var again = StudyRun.RunForAnswer(study, folder, new());

        Assert.DoesNotContain(again.Notes, note => note.Contains("up to date"));
        Assert.Equal(Printed(first.Report), Printed(again.Report));
    }

    [Fact]
    public void A_failure_beneath_the_first_section_stays_in_the_answer()
    {
        var table = new ResultTable("t", "title", [new("a", "a")], [[1L]]);
        var report = new Report("title", [new("first") { Tables = [table] }, new("later") { Details = [table with { Failures = ["x"] }] }]);
        Assert.Equal(["x"], StoredAnswer.From(StoredAnswer.BytesOf(report)).Failures);
    }

    private static string Printed(Report report)
    {
        using var text = new StringWriter();
        TerminalAnswer.Write(report, text, 25);
        foreach (var format in Enum.GetValues<TableFormat>())
            TableWriter.Write(report.Summary, format, text);
        return string.Join('\n', [text.ToString(), .. report.Summary.Notes, .. report.Failures]);
    }
}
