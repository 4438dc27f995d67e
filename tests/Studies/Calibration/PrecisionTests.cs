namespace SteelCal.Studies.Tests;

public class PrecisionTests
{
    private const string Uncertainties = "model_uncertainty = ['none', { cov = 0.1 }]\n";

    [Fact]
    public void Sampling_stops_at_the_precision_for_every_model_uncertainty_and_agrees_with_many_independent_samples()
    {
        var (rough, precise, counted) = (Rows("precision = 0.01"), Rows("precision = 0.001"), Rows("samples = 40000"));
        foreach (var (few, (row, many)) in rough.Zip(precise.Zip(counted)))
        {
            Assert.InRange(HalfWidth(few), 0, 0.01);
            Assert.InRange(HalfWidth(row), 0, 0.001);
            Assert.True((long)few["samples"]! < (long)row["samples"]!);
            foreach (var key in (string[])["chi_design", "chi_mean", "chi_characteristic"])
                Assert.Equal(1, row.Real(key) / many.Real(key), 0.002);
            Assert.Equal(1, row.Real("chi_cov") / many.Real("chi_cov"), 0.03);
        }
    }

    [Fact]
    public void Threads_and_storing_change_nothing_and_kept_samples_hold_the_inputs_of_their_loads()
    {
        var study = Example.Load(Text("precision = 0.005\nkeep_samples = 300"));
        var report = study.Run(new() { Threads = 2 });
        Assert.Equal(study.Calibrate(options: new() { Threads = 1 }).Rows, report.Tables.Single(table => table.Name == "calibration").Rows);

        var samples = Assert.Single(report.Samples);
        var block = Assert.Single(samples.Blocks);
        double Last(string key) => samples.Numbers(block, key)[299];
        var length = (double)study.DryRun()[0, "length_mm"]!;
        var column = new Models.Column { HMm = 100, BMm = 100, RiMm = 6, LengthMm = length, Residual = Models.Residual.None };
        var again = Models.Catalogue.Find("fibre")!.Predict(
            column with { FyMpa = Last("fy_mpa"), TMm = Last("t_mm"), BowRatio = Last("bow_ratio") });
        Assert.Equal(300, block.Count);
        Assert.Equal(again.ResistanceKn, Last("peak_kn"), 1e-6);
    }

    [Fact]
    public void A_count_beside_the_precision_is_a_limit_and_the_shortfall_is_named()
    {
        var row = Rows("precision = 0.0001\nsamples = 256")[0];
        Assert.InRange((long)row["samples"]!, 256, 512);
        Assert.Contains("the precision of 0.01 % was not reached", row.Words("note"));
    }

    [Fact]
    public void A_calibrations_own_count_or_precision_replaces_the_other_in_the_defaults()
    {
        long Samples(string defaults, string own) => (long)Example.Load($"[defaults]\n{defaults}\n{Text(own)}").Calibrate()[0, "samples"]!;
        Assert.Equal(2100, Samples("precision = 0.01", "samples = 100"));
        Assert.Equal(Rows("precision = 0.002")[0]["samples"], Samples("samples = 128", "precision = 0.002"));
    }

    [Fact]
    public void A_percentage_in_place_of_a_ratio_is_refused() =>
        Assert.Contains("0.002 for 0.2 %", Assert.Throws<InputException>(() => Example.Load(Text("precision = 0.2"))).Message);

    private static string Text(string keys) =>
        $"[[calibration]]\nmodel = 'ec3-a0'\nslenderness = 1\n{Uncertainties}{keys}\n{Example.Column}{Example.Variables}";

    private static List<Dictionary<string, object?>> Rows(string keys) => Example.Load(Text(keys)).Calibrate().Records();

    private static double HalfWidth(Dictionary<string, object?> row) =>
        (row.Real("chi_design_high") - row.Real("chi_design_low")) / 2 / row.Real("chi_design");
}
