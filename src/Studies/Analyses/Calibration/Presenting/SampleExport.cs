using SteelCal.Studies.Analyses.Calibration.Simulation;
using SteelCal.Studies.Results;

namespace SteelCal.Studies.Analyses.Calibration.Presenting;

/// <summary>The kept samples of all points as one table, produced part by part. They are the plain ones, so each weighs the same.</summary>
internal static class SampleExport
{
    public static IReadOnlyList<SampleTable> Of(IReadOnlyList<PointSimulation> simulations, RunOptions options)
    {
        var kept = simulations.Where(simulation => simulation.Calibration.Samples.Kept > 0).ToList();
        var names = kept.SelectMany(simulation => simulation.Point.Column.Law.Variables).Select(variable => variable.Name).Distinct()
            .ToList();
        SampleField[] fields =
        [
            new("name", typeof(string)),
            new("case", typeof(string)),
            new("slenderness", typeof(double)),
            new("sample", typeof(long)),
            .. names.Concat(["peak_kn", "chi"]).Select(name => new SampleField(name, typeof(double))),
        ];
        var blocks = kept.SelectMany(simulation => simulation.KeptSamples(options), (simulation, part) => Block(simulation, names, part));
        return kept.Count == 0 ? [] : [new SampleTable("samples", fields, blocks)];
    }

    private static Array[] Block(
        PointSimulation simulation, List<string> names, (long First, double[] Variables, IReadOnlyList<double> Chi) part)
    {
        var (column, count) = (simulation.Point.Column, part.Chi.Count);
        var own = column.Law.Variables.Select(variable => variable.Name).ToList();
        double[] chi = [.. part.Chi], peaksKn = new double[count];
        var numbers = new long[count];
        for (var index = 0; index < count; index++)
            (numbers[index], peaksKn[index]) = (part.First + index, chi[index] * column.SquashLoadKn);
        T[] Same<T>(T value)
        {
            var same = new T[count];
            Array.Fill(same, value);
            return same;
        }

        return
        [
            Same(simulation.Calibration.Name),
            Same(simulation.Case.Label),
            Same(simulation.Point.Slenderness),
            numbers,
            .. names.Select(name =>
                own.IndexOf(name) is var row and >= 0 ? part.Variables[(row * count)..((row + 1) * count)] : Same(double.NaN)),
            peaksKn,
            chi,
        ];
    }
}
