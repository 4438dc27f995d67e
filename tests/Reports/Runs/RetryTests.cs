using SteelCal.Models;
using SteelCal.Studies;

namespace SteelCal.Reports.Tests;

/// <summary>A slow solver can fail for a reason that passes, such as a time-out, so its failures are not reused as results.</summary>
public sealed class RetryTests : IDisposable
{
    private const string Box = "shape = 'box', fabrication = 'welded', h_mm = 140, b_mm = 140, t_mm = 10, fy_mpa = 460";

    private const string Check = $$"""
        [[calibration]]
        model = "ec3"
        slenderness = 1.0
        samples = 2000
        check_solver = "slow"
        column = { {{Box}} }
        variables.bow_ratio = { distribution = "lognormal", mean = 0.001, cov = 0.3 }
        """;

    private const string Parametric = $$"""
        [[assessment]]
        model = "ec3"
        tests = "none"
        parametric = [{ model = "slow", slenderness = [0.5, 0.8, 1.1, 1.4], {{Box}} }]
        """;

    private const string Assessed = """
        [[assessment]]
        model = "slow"
        tests = "tests.csv"
        """;

    private const string AssessedWithSet = $$"""
        {{Assessed}}
        parametric = [{ slenderness = [0.5, 0.8, 1.1], {{Box}} }]
        """;

    private const string Tests = """
        id,shape,fabrication,h_mm,b_mm,t_mm,fy_mpa,fy_nominal_mpa,length_mm,load_kn
        A,box,welded,140,140,10,500,460,2000,2300
        B,box,welded,140,140,10,500,460,2500,2100
        C,box,welded,140,140,10,500,460,3500,1700
        D,box,welded,140,140,10,500,460,5000,1100
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(Check)]
    [InlineData(Parametric)]
    [InlineData(Assessed)]
    [InlineData(AssessedWithSet)]
    public void A_failed_analysis_is_tried_again_and_a_finished_one_is_not(string text)
    {
        scratch.Write("tests.csv", Tests);
        var study = scratch.Write("study.toml", text);
        var folder = Path.Combine(Path.GetDirectoryName(study)!, "report");
        (int Analyses, bool NamesTheFailure) Run(bool timesOut)
        {
            var solver = new SlowSolver(timesOut);
            var page = File.ReadAllText(StudyRun.RunLoaded(Study.Load(study, solver), folder, new() { Threads = 1 }).Page);
            return (solver.Analyses, page.Contains("ran out of time", StringComparison.Ordinal));
        }

        Assert.True(Run(timesOut: true).NamesTheFailure);
        var second = Run(timesOut: false);
        Assert.False(second.NamesTheFailure);
        Assert.True(second.Analyses > 0);
        Assert.Equal((0, false), Run(timesOut: false));
    }

    [Fact]
    public void A_slow_model_is_judged_against_a_parametric_set()
    {
        scratch.Write("tests.csv", Tests);
        var study = scratch.Write("study.toml", AssessedWithSet);
        var folder = Path.Combine(Path.GetDirectoryName(study)!, "report");
        var report = StudyRun.RunLoaded(Study.Load(study, new SlowSolver(timesOut: false)), folder, new() { Threads = 1 }).Report;
        var table = report.Tables.First(table => table.Name.EndsWith("assessment", StringComparison.Ordinal));
        Assert.Equal([4L, 7L], [table[0, "n"], table[1, "n"]]);
    }

    // b is the mean of result over prediction, so halving the one or the other halves or doubles it.
    [Theory]
    [InlineData(Assessed, 2)]
    [InlineData(AssessedWithSet, 2)]
    [InlineData(Parametric, 0.5)]
    public void An_assessment_is_not_reused_when_a_programs_solver_has_another_identity(string text, double ratio)
    {
        scratch.Write("tests.csv", Tests);
        double MeanCorrection(double share) => (double)StudyRun
            .RunLoaded(Study.Load(scratch.Write("study.toml", text), new SlowSolver(false, share)), scratch.PathOf("report"), new())
            .Report.Tables.First(table => table.Name.EndsWith("assessment", StringComparison.Ordinal))[0, "b"]!;
        Assert.Equal(MeanCorrection(0.8) * ratio, MeanCorrection(0.4), 1e-9);
    }

    private sealed class SlowSolver(bool timesOut, double share = 0.8) : SimulatedModel("slow", "a share of the squash load")
    {
        public int Analyses { get; private set; }

        public override bool CoversLocalBuckling => true;

        public override string Identity => $"slow {share}";

        public override double CostSeconds => 20;

        public override void Predict(ReadOnlySpan<Column> columns, Span<Prediction> predictions)
        {
            Analyses += columns.Length;
            for (var index = 0; index < columns.Length; index++)
            {
                predictions[index] = timesOut && columns[index].LengthMm is > 3000 and < 4500
                    ? new(Outcome.Failed, double.NaN, double.NaN, double.NaN, "it ran out of time")
                    : new(Outcome.Ok, share * Models.Sections.Section.Of(columns[index]).SquashLoadKn, 1, share, null);
            }
        }
    }
}
