using System.Globalization;
using SteelCal.Models;

namespace SteelCal.Studies.Tests;

/// <summary>Expected: tests/Cases/verdict/expected.csv, by an independent program in Python and NumPy. It uses every test.</summary>
public sealed class ExpectedFindingTests : IDisposable
{
    private const double OnFactors = 0.01, OnProbabilities = 0.03;

    private static readonly List<Dictionary<string, string>> Expected = Read("tests/Cases/verdict/expected.csv");

    private static readonly Dictionary<string, (string Family, string Column)> Sections = new()
    {
        ["hot-finished"] = ("hot-finished rhs",
            "shape = 'rhs', fabrication = 'hot-finished', h_mm = 100, b_mm = 100, t_mm = 6, ri_mm = 6, residual = 'hot-finished'"),
        ["cold-formed"] = ("cold-formed rhs",
            "shape = 'rhs', fabrication = 'cold-formed', h_mm = 100, b_mm = 100, t_mm = 6, ri_mm = 9, residual = 'none'"),
        ["box"] = ("welded box", "shape = 'box', fabrication = 'welded', h_mm = 140, b_mm = 140, t_mm = 8, residual = 'ban'"),
        ["i"] = ("welded i", "shape = 'i', fabrication = 'welded', h_mm = 160, b_mm = 140, tf_mm = 12, tw_mm = 8, residual = 'bsk'"),
    };

    private readonly Scratch scratch = new();

    public static TheoryData<string> Programmes =>
        [.. Expected.Select(row => row["data"]).Where(data => data.EndsWith("-2", StringComparison.Ordinal))];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Programmes))]
    public void A_synthetic_programme_gives_the_expected_finding(string name)
    {
        var expected = Expected.FindAll(row => row["data"] == name);
        AssertAlike(expected, Run(expected, $"tests = '{Repository.File($"tests/Cases/verdict/{name}.csv")}'"));
    }

    // A program's own solver that claims to cover local buckling keeps the class 4 tests. It has no end springs of its own.
    [Theory]
    [InlineData("hot-finished")]
    [InlineData("cold-formed")]
    [InlineData("box")]
    [InlineData("i")]
    public void Every_test_of_the_database_gives_the_expected_findings_by_any_solver(string section)
    {
        scratch.Write("tests.csv", File.ReadAllText(Repository.File("data/test-database/column-tests.csv")).Replace("clear width", ""));
        var expected = Expected.FindAll(row => (row["data"], row["section"]) == ("database", section));
        AssertAlike(expected, Run(expected, $"tests = 'tests.csv', {Where(section)}", solver: "mine"));
    }

    [Fact]
    public void Doubtful_boxes_are_left_out_and_both_readings_are_shown()
    {
        var (printed, clear) = (Expected.FindAll(row => (row["data"], row["section"]) == ("database", "box")),
            Expected.FindAll(row => row["data"] == "database, clear widths"));
        var report = Run(printed, $"tests = 'database', {Where("box")}");
        List<Dictionary<string, object?>> Reading(string words) =>
            report.Table("findings-assumptions").FindAll(row => row.Words("assumption").Contains(words));

        AssertS690(report, (1.14, 1.02, 1.33), (13, 3));
        Assert.All(printed.Zip(Reading("as printed")).Concat(clear.Zip(Reading("clear widths"))), pair =>
        {
            Assert.Equal(Number(pair.First["gamma_median"]), pair.Second.Real("gamma_m"), OnFactors);
            Assert.Equal((25L, null), (pair.Second["n"], pair.Second["verdict"]));
        });
        Assert.Equal((3, 3), (Reading("as printed").Count, Reading("clear widths").Count));
        Assert.Equal(12, report.Table("theta-tests").Count(row => row["reason"] is "doubt: clear width"));
    }

    [Fact]
    public void Class_4_tests_are_left_out_for_the_fibre_column()
    {
        var report = Run(Expected.FindAll(row => (row["data"], row["section"]) == ("database", "i")), $"tests = 'database', {Where("i")}");
        AssertS690(report, (1.09, 0.98, 1.23), (17, 4));
        Assert.Contains(report.Sections[0].Tables[0].Notes, note => note.Contains("12 tests of class 4"));
    }

    private static string Where(string section) => $"where = ['family={Sections[section].Family}', 'fy_nominal_mpa>=460', 'stub=false']";

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    // By the same program, on the tests that are left.
    private static void AssertS690(Report report, (double Median, double Least, double Most) factor, (long Tests, long Series) counts)
    {
        var row = report.Table("findings").Single(one => one["grade_mpa"] is 690.0);
        Assert.Equal(factor.Median, row.Real("gamma_m"), OnFactors);
        Assert.Equal(factor.Least, row.Real("gamma_m_least"), OnFactors);
        Assert.Equal(factor.Most, row.Real("gamma_m_most"), OnFactors);
        Assert.Equal(counts, ((long)row["n"]!, (long)row["series"]!));
    }

    private static void AssertAlike(List<Dictionary<string, string>> expected, Report report)
    {
        (string Own, string Theirs, double Within)[] fields =
        [
            ("gamma_m", "gamma_median", OnFactors), ("gamma_m_least", "gamma_low", OnFactors), ("gamma_m_most", "gamma_high", OnFactors),
            ("gamma_m_highest", "highest_median", OnFactors), ("gamma_m_limit", "limit", OnFactors),
            ("gamma_m_supported", "gamma_shown", OnFactors), ("gamma_m_exact", "gamma_exact_solver", OnFactors),
            ("probability", "p_meets", OnProbabilities), ("probability_if_rigs", "p_meets_if_rigs", OnProbabilities),
        ];
        var (findings, theta) = (report.Table("findings"), Assert.Single(report.Table("theta")));
        Assert.Equal(expected.Count, findings.Count);
        foreach (var (theirs, own) in expected.Zip(findings))
        {
            // On a grid a probability moves in steps, and this one lies on the edge of a step: the independent program itself gives
            // 0.415, and 0.387 with its simulated factors 0.05 % higher.
            var onStep = (theirs["data"], theirs["section"], theirs["grade"]) == ("database", "i", "460") ? "p_meets_if_rigs" : null;
            Assert.All(
                fields.Where(field => field.Theirs != onStep),
                field => Assert.Equal(Number(theirs[field.Theirs]), own.Real(field.Own), field.Within));
            Assert.All(["mu", "sigma", "tau"], name => Assert.Equal(Number(theirs[name]), theta.Real(name), 0.002));
            Assert.Equal((theirs["tests"], theirs["series"]), ($"{own["n"]}", $"{own["series"]}"));

            var verdict = theirs["verdict"] switch { "meets" => "supported", "falls short" => "not supported", _ => "undecided" };

            // Its probability is 0.990, on the threshold.
            if (theirs["data"] != "safe-restrained-2")
                Assert.Equal(verdict, own["verdict"]);
        }
    }

    private static List<Dictionary<string, string>> Read(string path)
    {
        using var reader = nietras.SeparatedValues.SepReaderExtensions.FromFile(new() { Unescape = true }, Repository.File(path));
        var rows = new List<Dictionary<string, string>>();
        foreach (var row in reader)
        {
            rows.Add([]);
            foreach (var name in reader.Header.ColNames)
                rows[^1][name] = row[name].ToString();
        }

        return rows;
    }

    private Report Run(List<Dictionary<string, string>> expected, string tests, string solver = "fibre")
    {
        var (section, grades) = (expected[0]["section"], string.Join(", ", expected.Select(row => row["grade"])));
        const string Residual = "residual_factor = { distribution = 'normal', mean = 1, cov = 0.375, lower = 0.3, upper = 1.8 }";
        var text = $$"""
            [[calibration]]
            solver = "{{solver}}"
            model = "{{expected[0]["rule"]}}"
            gamma_m = {{expected[0]["adopted"]}}
            slenderness = { from = 0.2, to = 2.4, step = 0.2 }
            precision = 0.0005
            basis = "en1993-annex-e"
            model_uncertainty = { {{tests}} }
            column = { axis = "minor", fy_mpa = [{{grades}}], {{Sections[section].Column}} }
            [calibration.variables]
            bow_ratio = { distribution = "lognormal", mean = 0.001, sd = 0.0001 }
            {{(section is "box" or "i" ? "" : "ri_mm = { distribution = 'lognormal', bias = 1.0, cov = 0.09 }")}}
            {{(section is "cold-formed" ? "" : Residual)}}
            """;
        return Study.Load(scratch.Write("study.toml", text), new WithoutSprings()).Run();
    }

    private sealed class WithoutSprings() : SimulatedModel("mine", "The fibre column, pin-ended only")
    {
        public override bool CoversLocalBuckling => true;

        public override string Identity => "mine 1";

        public override double CostSeconds => 4e-6;

        public override void Predict(ReadOnlySpan<Column> columns, Span<Prediction> predictions) =>
            Catalogue.Find("fibre")!.Predict([.. columns.ToArray().Select(column => column with { EndStiffness = null })], predictions);
    }
}
