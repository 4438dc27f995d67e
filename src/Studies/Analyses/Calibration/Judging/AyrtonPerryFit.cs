using SteelCal.Models.Rules;
using SteelCal.Models.Standards.EN1993;
using SteelCal.Reliability.CurveFitting;
using SteelCal.Statistics.Results;

namespace SteelCal.Studies.Analyses.Calibration.Judging;

/// <summary>A χ that a curve should give at one slenderness and grade.</summary>
internal readonly record struct CurvePoint(double Slenderness, double Chi, double FyMpa);

/// <summary>
/// Fits the Ayrton-Perry curve to design values. For a given second parameter the best α is a closed form (never above) or a search on a
/// line (least squares), so the second parameter is scanned over its whole range, and no start can lead to a false minimum.
/// </summary>
internal static class AyrtonPerryFit
{
    private const double HighestAlpha = 5, HighestLambda0 = 1, WidestExponent = 3, ReferenceFyMpa = 235;
    private const int ScanSteps = 100;

    // The scan only chooses where to look closely.
    private const double Rough = 1e-4, Close = 1e-8;

    /// <summary>α, with λ0 = 0.2.</summary>
    public static FittedCurve Alpha(IReadOnlyList<CurvePoint> points, FitCriterion criterion) =>
        TooFew(points, 1) ?? Best(points, criterion, BucklingCurve.Lambda0, 0, Close, alpha => [alpha]);

    /// <summary>α and λ0, with λ0 from 0 to 1.</summary>
    public static FittedCurve AlphaAndPlateau(IReadOnlyList<CurvePoint> points, FitCriterion criterion) =>
        TooFew(points, 2) ?? Scan(0, HighestLambda0, criterion, (lambda0, within) =>
            Best(points, criterion, lambda0, 0, within, alpha => [alpha, lambda0]));

    /// <summary>a and p of α = a·(235/fy)^p, with λ0 = 0.2.</summary>
    public static FittedCurve AlphaByGrade(IReadOnlyList<CurvePoint> points, FitCriterion criterion) =>
        TooFew(points, 2) ?? Scan(-WidestExponent, WidestExponent, criterion, (p, within) =>
            Best(points, criterion, BucklingCurve.Lambda0, p, within, a => [a, p]));

    private static FittedCurve? TooFew(IReadOnlyList<CurvePoint> points, int parameters) =>
        points.Count(point => double.IsFinite(CurveAlpha.At(point.Slenderness, point.Chi))) < parameters
            ? FittedCurve.Impossible($"it needs at least {Plural.Of(parameters, "design value")} for which there is an α")
            : null;

    private static double Cost(IReadOnlyList<double> gaps, FitCriterion criterion) =>
        gaps.Count == 0 ? 1e100 : gaps.Sum(gap => criterion == FitCriterion.LeastSquares ? gap * gap : gap);

    private static FittedCurve Best(
        IReadOnlyList<CurvePoint> given, FitCriterion criterion, double lambda0, double exponent, double within,
        Func<double, double[]> parameters)
    {
        CurvePoint[] points = [.. given];
        var scales = Array.ConvertAll(points, point => Math.Pow(ReferenceFyMpa / point.FyMpa, exponent));
        double Gap(int i, double alpha) => points[i].Chi - AyrtonPerry.Chi(points[i].Slenderness, alpha * scales[i], lambda0);
        double Squares(double alpha)
        {
            var sum = 0.0;
            for (var i = 0; i < points.Length; i++)
            {
                var gap = Gap(i, alpha);
                sum += gap * gap;
            }

            return sum;
        }

        var best = criterion == FitCriterion.NeverAbove
            ? points.Select((point, i) => CurveAlpha.NeededAt(point.Slenderness, point.Chi, lambda0) / scales[i]).Max()
            : Least(Squares, 0, HighestAlpha / scales.Min(), within);
        return double.IsFinite(best)
            ? new FittedCurve(parameters(best), [.. points.Select((_, i) => Gap(i, best))], null)
            : FittedCurve.Impossible("a design value on the plateau is below 1, so no α keeps the curve under it");
    }

    private static FittedCurve Scan(double low, double high, FitCriterion criterion, Func<double, double, FittedCurve> fitAt)
    {
        var step = (high - low) / ScanSteps;
        double CostAt(double value) => Cost(fitAt(value, Close).Gaps, criterion);
        var coarse = Enumerable.Range(0, ScanSteps + 1).Select(index => low + (index * step))
            .MinBy(value => Cost(fitAt(value, Rough).Gaps, criterion));
        var fine = Least(CostAt, Math.Max(low, coarse - step), Math.Min(high, coarse + step), Close);
        var best = CostAt(fine) < CostAt(coarse) ? fine : coarse;
        return fitAt(best, Close) with { AtBound = best < low + 1e-6 || best > high - 1e-6 };
    }

    // Golden section. MathNet's widens its bounds where the minimum lies on one, and λ0 and α must stay within theirs.
    private static double Least(Func<double, double> cost, double low, double high, double within)
    {
        var inner = high - ((high - low) / MathNet.Numerics.Constants.GoldenRatio);
        var atInner = cost(inner);
        while (Math.Abs(high - low) > within)
        {
            var trial = high - ((high - inner) / MathNet.Numerics.Constants.GoldenRatio);
            var atTrial = cost(trial);
            if (atTrial < atInner)
                (low, inner, atInner) = (inner, trial, atTrial);
            else
                (low, high) = (trial, low);
        }

        return inner;
    }
}
