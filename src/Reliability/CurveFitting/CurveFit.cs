using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;
using SteelCal.Statistics.Results;

namespace SteelCal.Reliability.CurveFitting;

/// <summary>What a curve fitted to design values minimises. The gap is the design value less the curve.</summary>
internal enum FitCriterion
{
    /// <summary>The sum of the squared gaps.</summary>
    LeastSquares,

    /// <summary>The sum of the gaps, none of which may be negative (Poursadrollah 2021, equation 6-3).</summary>
    NeverAbove,
}

/// <summary>The parameters found, or the reason why there are none.</summary>
internal sealed record FittedCurve(IReadOnlyList<double> Parameters, IReadOnlyList<double> Gaps, string? Problem)
{
    /// <summary>A parameter ended at the edge of the range that was searched.</summary>
    public bool AtBound { get; init; }

    public static FittedCurve Impossible(string problem) => new([], [], problem);
}

/// <summary>Fits any parameters of a curve to design values, by the simplex method from several starts.</summary>
internal static class CurveFit
{
    private const double MostExcess = 1e-6;
    private const double Unusable = 1e100;

    /// <param name="gaps">The gaps for a set of parameters; NaN where the curve has no value.</param>
    /// <param name="start">The parameters to start from, which also set their scale.</param>
    /// <param name="criterion">What to minimise.</param>
    public static FittedCurve Fit(Func<double[], double[]> gaps, double[] start, FitCriterion criterion)
    {
        var points = gaps(start).Length;
        if (points < start.Length)
            return FittedCurve.Impossible($"{start.Length} parameters cannot be fitted to {Plural.Of(points, "design value")}");

        // A growing penalty on the excess keeps each stage smooth enough for the simplex.
        double[] penalties = criterion == FitCriterion.LeastSquares ? [0, 0] : [1e2, 1e4, 1e6, 1e8, 1e8];
        double Cost(double[] parameters, double penalty)
        {
            var cost = gaps(parameters).Sum(gap => penalty == 0 ? gap * gap : gap + (gap < 0 ? penalty * gap * gap : 0));
            return double.IsFinite(cost) ? cost : Unusable;
        }

        var found = Starts(start)
            .Select(first =>
                penalties.Aggregate((double[]?)first, (from, penalty) => from is null ? null : Minimise(at => Cost(at, penalty), from)))
            .OfType<double[]>()
            .MinBy(parameters => Cost(parameters, penalties[^1]));
        if (found is null || Cost(found, penalties[^1]) >= Unusable)
            return FittedCurve.Impossible("the fit did not converge");

        var left = gaps(found);
        if (criterion == FitCriterion.NeverAbove && left.Min() < -MostExcess)
            return FittedCurve.Impossible("no parameters were found that keep the curve at or below every design value");
        return Determined(gaps, found, left)
            ? new FittedCurve(found, left, null)
            : FittedCurve.Impossible("the design values do not determine the parameters: other values fit as well");
    }

    private static IEnumerable<double[]> Starts(double[] start) =>
        [start, [.. start.Select(value => value * 0.5)], [.. start.Select(value => value * 1.5)]];

    private static double Scale(double value) => value == 0 ? 0.1 : Math.Abs(value);

    private static double[]? Minimise(Func<double[], double> cost, double[] start)
    {
        try
        {
            // The simplex stops on a relative change in cost, which never comes where the least cost is zero.
            var objective = ObjectiveFunction.Value(point => cost(point.ToArray()) + 1e-3);
            var steps = CreateVector.Dense(start.Length, index => 0.1 * Math.Max(Scale(start[index]), 0.01));
            return NelderMeadSimplex.Minimum(objective, CreateVector.DenseOfArray(start), steps, 1e-12, 4000 * start.Length)
                .MinimizingPoint.ToArray();
        }
        catch (MaximumIterationsException)
        {
            return null;
        }
    }

    // Parameters that change nothing, or only in proportion to one another, leave the Jacobian short of rank.
    private static bool Determined(Func<double[], double[]> gaps, double[] found, double[] left)
    {
        var columns = found.Select((value, index) =>
        {
            var moved = (double[])found.Clone();
            moved[index] += 1e-6 * Math.Max(Scale(value), 0.01);
            return gaps(moved).Zip(left, (after, before) => after - before).ToArray();
        });
        var jacobian = CreateMatrix.DenseOfColumnArrays(columns);
        return jacobian.ColumnNorms(2).All(norm => norm > 1e-13) && jacobian.NormalizeColumns(2).Svd(false).S.Minimum() > 1e-5;
    }
}
