using static SteelCal.Cli.Tests.RunFiles;

namespace SteelCal.Cli.Tests;

/// <summary>
/// The native build lacks whatever its compiler did not see used, and only running it shows that. The ordinary build, which all the
/// other tests check, gives the expected bytes.
/// </summary>
public sealed class NativeBuildTests : IDisposable
{
    private const string Variable = "STEELCAL_NATIVE";

    private readonly string native = Environment.GetEnvironmentVariable(Variable) ?? "";
    private readonly Scratch ofNative = new(), ofOrdinary = new();

    public NativeBuildTests() => Assert.SkipWhen(native.Length == 0, $"needs {Variable}: the path of a native build of this checkout");

    public void Dispose()
    {
        ofNative.Dispose();
        ofOrdinary.Dispose();
    }

    // A leading ~ is the checkout.
    [Theory]
    [InlineData("run load-check --out out")]
    [InlineData("calibrate own-rule --table fits")]
    [InlineData("assess ~docs/guide/my-tests.xlsx --sheet * --header Traglast=load_kn --set fabrication=hot-finished --model ec3")]
    [InlineData("predict ~tests/Studies/Tables/Samples/tests.parquet --model ec3 aisc fibre --format json")]
    [InlineData("tests ~tests/Studies/Tables/Samples/old.xls")]
    [InlineData("column ~data/reference/fibre-cases-2.csv --format csv")]
    [InlineData("column ~data/reference/local-cases.csv --solver local --skip-bad-rows --format csv")]
    [InlineData("strip ~data/reference/strip-cases.csv --id P05 --out out")]
    [InlineData("solve ~tests/Cases/problems/parallel-five.toml --format json")]
    [InlineData("describe ~data/reference/fibre-cases.csv --field fy_mpa --out out")]
    [InlineData("coupon coupon.csv --area-mm2 100 --out out")]
    [InlineData("southwell bow.csv --out out")]
    [InlineData("reproduce wang-gardner --out out")]
    [InlineData("init --example own-rule")]
    [InlineData("models")]
    public void A_command_prints_and_writes_the_same(string command)
    {
        foreach (var scratch in (Scratch[])[ofNative, ofOrdinary])
        {
            scratch.Write("bow.csv", "load_kn,deflection_mm\n0,0\n200,0.5\n500,2\n600,3\n800,8\n");
            scratch.Write("coupon.csv", "strain (%),load (kN)\n0.01,0\n0.06,10\n0.11,20\n0.19,36\n2.01,36\n10,50\n15,45\n");
        }

        string[] arguments = [.. command.Split(' ').Select(word => word is ['~', .. var path] ? Repository.File(path) : word)];
        Assert.Equal(Succeeds(Ordinary(arguments)).Output, Succeeds(Native(arguments)).Output);
        Assert.Equal(Report(ofOrdinary.Folder).Where(IsSeen), Report(ofNative.Folder).Where(IsSeen));

        static bool IsSeen(KeyValuePair<string, string> file) => !file.Key.Contains(".steelcal", StringComparison.Ordinal);
    }

    [Fact]
    public void Its_shards_of_the_main_study_merge_into_the_ordinary_report()
    {
        Succeeds(Ordinary("run", "hss-columns", "--out", "out"));
        Succeeds(Native("run", "hss-columns", "--out", "out", "--shard", "1/2"));
        Succeeds(Native("run", "hss-columns", "--out", "out", "--shard", "2/2"));
        Succeeds(Native("merge", "out"));
        Assert.Equal(Report(ofOrdinary.PathOf("out")), Report(ofNative.PathOf("out")));
    }

    [Fact]
    public void Slurm_jobs_call_it_without_dotnet()
    {
        var script = Succeeds(Native("submit", "hss-columns", "--shards", "2", "--print")).Output;
        Assert.Contains(native, script);
        Assert.DoesNotContain("steelcal.dll", script);
    }

    [Fact]
    public void The_ordinary_build_reuses_a_shell_analysis_that_it_stored()
    {
        var ccx = new FakeCalculix(ofNative, FakeCalculix.Peaked, "exit 0");
        string[] column =
        [
            "column", Repository.File("data/reference/shell-cases.csv"), "--solver", "shell", "--id", "S01", "--ccx", ccx.Path,
            "--store", ofNative.PathOf("store"), "--format", "csv",
        ];
        var (first, runs) = (Succeeds(Native(column)).Output, ccx.Runs);
        Assert.Equal([first, first], [Succeeds(Ordinary(column)).Output, Succeeds(Native(column)).Output]);
        Assert.Equal(runs, ccx.Runs);
    }

    [Fact]
    public void Formulas_that_were_saved_without_values_are_refused_and_not_taken_for_empty_cells()
    {
        var refused = Native("tests", Repository.File("tests/Studies/Tables/Samples/tests.xlsx"));
        Assert.Equal(2, refused.ExitCode);
        Assert.Contains("formulas without stored values; open it in a spreadsheet and save it", refused.Error);
    }

    private Finished Native(params string[] arguments) => Programs.Run(native, arguments, ofNative.Folder);

    // The native build has no wider vectors than AVX2's by default, and their width can change the last digits.
    private Finished Ordinary(params string[] arguments) =>
        Programs.Run(Tool.Host, [Tool.Assembly, .. arguments], ofOrdinary.Folder, new() { ["DOTNET_EnableAVX512"] = "0" });
}
