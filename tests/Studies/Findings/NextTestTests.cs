using SteelCal.Benchmarks;
using SteelCal.Models;
using SteelCal.Models.Sections;
using static System.FormattableString;

namespace SteelCal.Studies.Tests;

public class NextTestTests
{
    // Its tests reach λ̄ = 0.9 only, and they put the probability at 0.99.
    private static readonly string Stocky = Repository.File("tests/Cases/verdict/unsafe-untested-range-2.csv");

    [Fact]
    public void The_programme_fills_the_bands_without_tests_and_its_lengths_give_their_slenderness()
    {
        var programme = Run(1).Table("test-programme");
        var tube = new Column { Shape = Shape.Rhs, HMm = 100, BMm = 100, TMm = 6, RiMm = 9, FyMpa = 460 * 1.15 };

        Assert.Equal(3, programme.Count(row => row.Real("slenderness") > 1.4 && row["fills_band"] is true));
        Assert.All(programme, row =>
        {
            Assert.Equal(("h 100, b 100, t 6", 460.0), (row["section"], row["grade_mpa"]));
            Assert.Equal(Section.Of(tube with { LengthMm = row.Real("length_mm") }).Slenderness, row.Real("slenderness"), 0.005);
        });
    }

    // With γM = 1.5 only the untested bands withhold the verdict, so one laboratory is sure to settle it.
    [Fact]
    public void One_laboratory_settles_a_family_that_only_lacks_a_band()
    {
        var rows = Run(1.5).Table("next-tests");
        Assert.Equal([(1L, 6L), (2L, 12L), (3L, 18L), (5L, 30L)], rows.Select(row => (row["laboratories"], row["tests"])));
        Assert.All(rows, row => Assert.Equal((1.0, 1.0), (row["chance_to_settle"], row["chance_to_support"])));
    }

    [Fact]
    public void More_laboratories_help_more_and_the_threads_change_nothing()
    {
        var rows = Run(0.97).Table("next-tests");
        Assert.True(rows[^1].Real("chance_to_settle") > rows[0].Real("chance_to_settle") + 0.1);
        Assert.Equal(rows, Run(0.97, new() { Threads = 1 }).Table("next-tests"));
    }

    [Fact]
    public void A_decided_family_needs_none() => Assert.DoesNotContain(Run(0.8).Tables, table => table.Name == "next-tests");

    private static Report Run(double adopted, RunOptions? options = null) => Example.Load(
        KnownTruth.All[0].Study.Replace("gamma_m = 1", Invariant($"gamma_m = {adopted}"))
            .Replace("\"database\"", $"'{Stocky}'")).Run(options);
}
