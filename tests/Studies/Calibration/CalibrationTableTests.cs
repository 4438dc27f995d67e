namespace SteelCal.Studies.Tests;

public class CalibrationTableTests
{
    [Fact]
    public void An_eccentricity_that_is_only_random_voids_a_concentric_rule_too()
    {
        var variables = Example.Variables + "eccentricity_mm = { distribution = 'normal', mean = 20, sd = 1 }";
        Assert.Null(Example.Load(Example.Text("samples = 200", variables: variables, slenderness: "1.0"))
            .Calibrate(CalibrationTable.Answer)[0, "acceptable"]);
    }

    // χ is lognormal with a mean of 1.1 and a CoV of 0.05, and 1 at the nominal column.
    [Fact]
    public void The_nominal_and_the_characteristic_values_are_the_closed_forms()
    {
        var row = Example.Load(Example.Text("samples = 20000", variables: Example.KnownLaw, slenderness: "0.1")).Calibrate().Records()[0];
        var sigma = Math.Sqrt(Math.Log(1 + (0.05 * 0.05)));
        Assert.Equal(1.1 * Math.Exp((-1.6449 * sigma) - (sigma * sigma / 2)), row.Real("chi_characteristic"), 0.003);
        Assert.Equal(1, row.Real("chi_nominal"), 0.001);
    }

    // Expected: the Ayrton-Perry formula at each α, and the column solved alone with the bow at its mean.
    [Fact]
    public void Each_alpha_gives_its_chi_back()
    {
        var row = Example.Load(Example.Text(variables: Example.Variables.Replace("mean = 0.001", "mean = 0.002"), slenderness: "1.0"))
            .Calibrate().Records()[0];
        foreach (var level in new[] { "nominal", "characteristic" })
        {
            var phi = 0.5 * (2 + (0.8 * row.Real($"alpha_{level}")));
            Assert.Equal(row.Real($"chi_{level}"), 1 / (phi + Math.Sqrt((phi * phi) - 1)), 1e-9);
        }

        var column = new Models.Column
        {
            Shape = Models.Shape.Rhs,
            HMm = 100,
            BMm = 100,
            TMm = 6,
            RiMm = 6,
            FyMpa = 690,
            LengthMm = row.Real("length_mm"),
            BowRatio = 0.002,
        };
        Assert.Equal(Models.Catalogue.Find("fibre")!.Predict(column).Chi, row.Real("chi_nominal"), 1e-6);
    }

    [Fact]
    public void The_plateau_is_said_to_be_beyond_any_alpha()
    {
        var variables = "[calibration.variables]\nfy_mpa = { distribution = 'lognormal', bias = 1, cov = 0.08 }";
        var row = Example.Load(Example.Text("samples = 200", variables: variables, slenderness: "[0.2, 2]"))
            .Calibrate(CalibrationTable.Answer).Records()[0];
        Assert.Equal((0.2, "fy_mpa"), (row["slenderness"], row["governing_variable"]));
        Assert.StartsWith("no α can cure it", row.Words("cure"));
    }

    // Expected: the mean and the highest of the points' own rows. A wall of 2 mm is class 4.
    [Fact]
    public void A_batch_pools_by_curve_and_names_what_it_leaves_out()
    {
        var column = Example.Column.Replace("t_mm = 6", "t_mm = [2, 6, 8]").Replace("\"hot-finished\"", "['hot-finished', 'cold-formed']");
        var study = Example.Load(Example.Text("model = 'ec3'\nsamples = 200", column));
        var report = study.Run();
        var points = report.Table("calibration").Where(row =>
            row.Words("case").StartsWith("cold-formed", StringComparison.Ordinal) && !row.Words("case").Contains("t_mm 2")).ToList();
        var pooled = study.Calibrate(CalibrationTable.Pooled).Records();
        var curveC = Assert.Single(pooled, row => row["curve"] is "c");
        Assert.Equal(points.Average(row => row.Real("gamma_m")), curveC.Real("gamma_m_mean"), 1e-12);
        Assert.Equal(points.Max(row => row.Real("gamma_m")), curveC["gamma_m_max"]);
        Assert.Equal((4L, 2L), (pooled.Sum(row => (long)row["cases"]!), pooled.Sum(row => (long)row["cases_left_out"]!)));
        Assert.Contains(pooled, row => row["note"] is string note && note.Contains("cold-formed, t_mm 2"));
        Assert.Contains(report.Sections.SelectMany(section => section.Figures), figure => figure.Name == "gamma-m-envelope");
        var finding = Assert.Single(report.Summary.Records(), row => row["group"] is "tube, cold-formed rhs");
        Assert.Equal(curveC.Real("gamma_m_mean"), finding.Real("gamma_m"), 1e-12);
        Assert.Equal(curveC["gamma_m_max"], finding["gamma_m_highest"]);
        Assert.Contains("cold-formed, t_mm 2", finding.Words("note"));
    }
}
