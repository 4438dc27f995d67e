using SteelCal.Models;
using SteelCal.Models.Columns;
using SteelCal.Models.Fibre;
using SteelCal.Reliability.ModelUncertainty;
using SteelCal.Statistics.Numerics;
using SteelCal.Studies.Execution;

namespace SteelCal.Studies.Analyses.Calibration.Theta;

/// <summary>The columns that stand for one test.</summary>
/// <param name="Centre">With its measured values, and the usual value of the rest.</param>
/// <param name="Unmeasured">With each input that it did not measure, at the two outer points of <see cref="ThreePointRule"/>.</param>
/// <param name="Restrained">With the end springs of each level of <see cref="RigRestraint"/>; none where its ends are known.</param>
internal sealed record TestColumns(Column Centre, IReadOnlyList<(Column Below, Column Above)> Unmeasured, IReadOnlyList<Column> Restrained)
{
    // The 49 measured bows of the database's welded columns have a median of L/2560, and 0.60 as the deviation of their logarithm.
    public const double MedianBowRatio = 1.0 / 2000, LogSdOfBow = 0.7;

    // In EI/L. Each further level doubles it, up to 3.2, which raises the Euler load by 93 %.
    private const double WeakestSpring = 0.05;

    /// <summary>The column alone, as EN 1990 takes a test.</summary>
    public static TestColumns Plain(Column column) => new(column, [], []);

    /// <param name="test">As it was measured.</param>
    /// <param name="modelling">Of the simulated case of its kind; null where there is none.</param>
    public static TestColumns InFull(Column test, CaseModelling? modelling)
    {
        var lacksBow = test.Has(Field.LengthMm) && !test.Has(Field.BowMm) && !test.Has(Field.BowRatio);
        var bowRatio = Math.CopySign(MedianBowRatio, test.Or(Field.EccentricityMm, 0));
        var bowed = lacksBow ? test with { BowRatio = bowRatio } : test;
        var centre = modelling?.Apply(bowed).Column ?? bowed;

        List<(Column, Column)> unmeasured = [.. modelling?.Unmeasured(bowed, ThreePointRule.Reach) ?? []];
        if (lacksBow)
        {
            var spread = Math.Exp(LogSdOfBow * ThreePointRule.Reach);
            unmeasured.Add((centre with { BowRatio = bowRatio / spread }, centre with { BowRatio = bowRatio * spread }));
        }

        List<Column> restrained = [];
        if (test.Has(Field.LengthMm) && test.LengthFactor == 1 && !(test[Field.EndStiffness] > 0))
        {
            restrained.Add(centre);
            for (var level = 1; level < RigRestraint.Levels; level++)
                restrained.Add(centre with { EndStiffness = WeakestSpring * Math.Pow(2, level - 1) });
        }

        return new(centre, unmeasured, restrained);
    }

    /// <summary>Those that the calibration's model analyses.</summary>
    public IEnumerable<Column> ForModel => Unmeasured.SelectMany(pair => (Column[])[pair.Below, pair.Above]).Prepend(Centre);
}

/// <summary>
/// Analyses tests by a model, each column once. Only the fibre column has end springs, so it gives the gain from restraint, as a ratio,
/// for every model.
/// </summary>
internal sealed class TestAnalyses(ResistanceModel model)
{
    private const int ColumnsInBlock = 256;
    private const double QuickSeconds = 1e-4;

    private readonly Dictionary<Column, Prediction> byModel = [];
    private readonly Dictionary<Column, Prediction> byFibre = [];

    /// <summary>Must come before any question about these tests.</summary>
    public void Analyse(IReadOnlyList<TestColumns> tests)
    {
        Analyse(model, tests.SelectMany(test => test.ForModel), byModel);
        Analyse(FibreModel.Default, tests.SelectMany(test => test.Restrained), byFibre);
    }

    public Prediction AtCentre(TestColumns test) => byModel[test.Centre];

    /// <summary>Why one of its columns has no usable load; null where all have.</summary>
    public string? Problem(TestColumns test) =>
        test.ForModel.Select(column => byModel[column].Caveats.VoidReason).FirstOrDefault(reason => reason is not null);

    public TestResidual Residual(TestColumns test, string series, double loadKn)
    {
        var centre = LogLoad(byModel, test.Centre);
        var (shift, variance) = (0.0, 0.0);
        foreach (var (below, above) in test.Unmeasured)
        {
            var change = ThreePointRule.Moments(LogLoad(byModel, below) - centre, 0, LogLoad(byModel, above) - centre);
            shift += change.Mean;
            variance += change.Variance;
        }

        // A stiffer spring never lowers the load. A level that the fibre column cannot analyse keeps the gain of the one before.
        var gains = new double[RigRestraint.Levels];
        for (var level = 1; level < test.Restrained.Count; level++)
        {
            var gain = LogLoad(byFibre, test.Restrained[level]) - LogLoad(byFibre, test.Restrained[0]);
            gains[level] = gain > gains[level - 1] ? gain : gains[level - 1];
        }

        return new(series, Math.Log(loadKn) - centre - shift, variance, gains);
    }

    private static double LogLoad(Dictionary<Column, Prediction> known, Column column) => Math.Log(known[column].ResistanceKn);

    private static void Analyse(ResistanceModel by, IEnumerable<Column> columns, Dictionary<Column, Prediction> known)
    {
        Prediction[] Predict(Column[] block)
        {
            var predictions = new Prediction[block.Length];
            by.Predict(block, predictions);
            return predictions;
        }

        var size = by is SimulatedModel { CostSeconds: > QuickSeconds } ? 1 : ColumnsInBlock;
        var blocks = columns.Distinct().Where(column => !known.ContainsKey(column)).Chunk(size).ToList();
        foreach (var (block, predictions) in blocks.Zip(InParallel.Map(blocks, Predict, new())))
        {
            foreach (var (column, prediction) in block.Zip(predictions))
                known[column] = prediction;
        }
    }
}
