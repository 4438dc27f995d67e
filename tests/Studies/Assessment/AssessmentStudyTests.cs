using System.Globalization;
using SteelCal.Models.Rules;
using SteelCal.Studies.Definitions.Bases;
using static SteelCal.Studies.Tests.AssessmentStudy;

namespace SteelCal.Studies.Tests;

/// <summary>Assessments as parts of whole study files.</summary>
public class AssessmentStudyTests
{
    [Fact]
    public void The_examples_of_the_manual_run()
    {
        var examples = File.ReadAllText(Repository.File("docs/reference/assessment.md"))
            .Split("```toml\n")[1..].Select(text => text.Split("```")[0])
            .ToList();
        using var scratch = new Scratch();

        var tables = Study.Load(scratch.Write("study.toml", examples[1])).Run().Tables.ToDictionary(table => table.Name);

        Assert.Equal(
            ["fy_mpa", "fy_mpa", "t_mm", "h_mm", "h_mm"],
            BasisFile.Find(scratch.Write("mill.toml", examples[0]), "").Variables.Select(v => v.Name));
        var first = RowOf(tables["assessment"], "group", "690");
        Assert.Equal([11L, 11L + 12], [tables["assessment"][first, "n"], tables["assessment"][first + 1, "n"]]);
        Assert.All(tables["fits-to-tests"].Rows, row => Assert.IsType<double>(row[tables["fits-to-tests"].IndexOf("value")]));
        Assert.Equal(8L, tables["property"][0, "n"]);
    }

    // The loads are exact, from the catalogue's curve with α = 0.4·(235/fy)^0.6.
    [Fact]
    public void A_typed_rule_recovers_alpha_as_a_function_of_fy()
    {
        using var scratch = new Scratch();
        var rows = from fy in new[] { 355.0, 460, 690 }
                   from length in new[] { 1500.0, 2500, 3500 }
                   let truth = AyrtonPerry.Default.WithParameters(
                       new Dictionary<string, double> { ["alpha"] = 0.4 * Math.Pow(235 / fy, 0.6) })
                   let load = truth.Predict(Tube with { FyMpa = fy, LengthMm = length }).ResistanceKn
                   select string.Create(CultureInfo.InvariantCulture, $"box,100,100,8,210000,{fy},{length},{load}");
        scratch.Write("tests.csv", string.Join('\n', rows.Prepend("shape,h_mm,b_mm,t_mm,e_mpa,fy_mpa,length_mm,load_kn")));
        var study = scratch.Write("study.toml", """
            [[rule]]
            name = "mine"
            parameters = { a = 0.3, p = 0.3 }
            [rule.steps]
            phi = "0.5 * (1 + a * (235 / fy_mpa)^p * (lambda - 0.2) + lambda^2)"
            chi = "min(1, 1 / (phi + sqrt(phi^2 - lambda^2)))"

            [[assessment]]
            tests = "tests.csv"
            model = "mine"
            [[assessment.fit]]
            model = "mine"
            """);

        var fits = Study.Load(study).Run().Tables.Single(table => table.Name == "fits-to-tests");

        Assert.Equal(0.4, Number(fits, 0, "value"), 1e-4);
        Assert.Equal(0.6, Number(fits, 1, "value"), 1e-4);
    }
}
