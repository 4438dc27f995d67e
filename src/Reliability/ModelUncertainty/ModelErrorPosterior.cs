using System.Runtime.CompilerServices;
using SteelCal.Statistics.Numerics;

namespace SteelCal.Reliability.ModelUncertainty;

/// <summary>Differences between series may belong to the members or to the rigs, and tests cannot tell which.</summary>
internal enum SeriesReading
{
    /// <summary>They act on built members too, so the scatter of ln θ is ω = √(σ² + τ²).</summary>
    Real,

    /// <summary>They are made by the rigs, so ω = σ.</summary>
    Rigs,
}

/// <summary>
/// What tests say of a model's error, by a hierarchical model: y = a + d + e, with a ~ N(μ, τ²) for each series, the gain d from its
/// rig's restraint, and e ~ N(0, σ² + v + noise²) for each test. The posterior of (μ, σ, τ) is held on <see cref="ErrorGrid"/>.
/// docs/reference/calibration.md gives the method, and docs/validation/verdict.md its record on known truth.
/// </summary>
internal sealed class ModelErrorPosterior
{
    // For tests that are drawn from the posterior itself, a node this unlikely stays so.
    private const double NegligibleWeight = 1e-7, NegligibleLikelihood = 1e-6;

    private const double QuantileTolerance = 1e-7;

    private readonly Row[] rows;

    private ModelErrorPosterior(IEnumerable<(int Between, int Within, int FirstBias, double[] Weights)> found, ModelErrorPriors priors)
    {
        Priors = priors;
        rows = [.. found.Select(row => new Row(row.Between, row.Within, row.FirstBias, row.Weights))];
        var total = rows.Sum(row => row.Total);
        foreach (var row in rows)
            row.DivideBy(total);
    }

    public ModelErrorPriors Priors { get; }

    /// <summary>The posterior mean of μ.</summary>
    public double MeanBias => rows.Sum(row => row.Weights.Select((weight, index) => weight * ErrorGrid.Bias(row.FirstBias + index)).Sum());

    /// <summary>The posterior mean of σ.</summary>
    public double MeanWithin => rows.Sum(row => row.Total * ErrorGrid.Scatter(row.Within));

    /// <summary>The posterior mean of τ.</summary>
    public double MeanBetween => rows.Sum(row => row.Total * ErrorGrid.Scatter(row.Between));

    /// <summary>The weight at either end of μ, and at the widest σ or τ. Much of it means that the grid is too small.</summary>
    public double WeightOnEdge => rows.Sum(row => Math.Max(row.Within, row.Between) == ErrorGrid.Scatters - 1
        ? row.Total
        : row.WeightAt(0) + row.WeightAt(ErrorGrid.Biases - 1));

    /// <summary>The posterior median of ω, with the differences between series taken as real.</summary>
    public double MedianScatter
    {
        get
        {
            var ordered = rows.OrderBy(row => row.Scatter(SeriesReading.Real)).ToList();
            var (index, below) = (0, ordered[0].Total);
            while (below < 0.5)
                below += ordered[++index].Total;
            return ordered[index].Scatter(SeriesReading.Real);
        }
    }

    /// <summary>The result does not depend on the order of the tests.</summary>
    public static ModelErrorPosterior Of(IEnumerable<TestResidual> tests, ModelErrorPriors priors)
    {
        var logs = LogPrior(priors);
        var ordered = tests.OrderBy(test => test.Series, StringComparer.OrdinalIgnoreCase).ThenBy(test => test.LogRatio)
            .ThenBy(test => test.InputVariance);
        foreach (var series in ordered.GroupBy(test => test.Series, StringComparer.OrdinalIgnoreCase))
        {
            for (var within = 0; within < ErrorGrid.Scatters; within++)
            {
                var likelihood = new SeriesLikelihood([.. series], within, priors, negligible: 1e-140);
                for (var between = 0; between < ErrorGrid.Scatters; between++)
                    AddLogMarginal(logs[between, within], likelihood, between);
            }
        }

        var highest = logs.Cast<double[]>().Max(row => row.Max());
        var found = new List<(int, int, int, double[])>();
        for (var between = 0; between < ErrorGrid.Scatters; between++)
        {
            for (var within = 0; within < ErrorGrid.Scatters; within++)
                found.Add((between, within, 0, Array.ConvertAll(logs[between, within], log => Math.Exp(log - highest))));
        }

        return new(found, priors);
    }

    /// <summary>After one more series that was drawn from this posterior. Nodes of negligible weight are dropped, for speed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ModelErrorPosterior After(IReadOnlyList<TestResidual> series)
    {
        var likelihoods = new SeriesLikelihood?[ErrorGrid.Scatters];
        var found = new List<(int, int, int, double[])>();
        foreach (var row in rows)
        {
            var (first, count) = row.NodesAbove(NegligibleWeight);
            if (count == 0)
                continue;
            var likelihood = likelihoods[row.Within] ??= new(series, row.Within, Priors, NegligibleLikelihood);
            var (scale, weights) = (Math.Exp(likelihood.LogScale), new double[count]);
            for (var index = 0; index < count; index++)
                weights[index] = row.WeightAt(first + index) * scale * likelihood.Marginal(first + index, row.Between);
            found.Add((row.Between, row.Within, first, weights));
        }

        return new(found, Priors);
    }

    /// <summary>P(exp(−μ)·factor(ω) ≤ level).</summary>
    public double Probability(Func<double, double> factor, SeriesReading reading, double level) =>
        Math.Min(1, WeightBelow(LogFactors(factor, reading), Math.Log(level)));

    /// <summary>The least value of exp(−μ)·factor(ω) whose cumulative weight reaches the probability.</summary>
    public double Quantile(Func<double, double> factor, SeriesReading reading, double probability)
    {
        var logFactors = LogFactors(factor, reading);
        var low = logFactors.Min() - ErrorGrid.Bias(ErrorGrid.Biases);
        var high = logFactors.Max() + ErrorGrid.Bias(ErrorGrid.Biases);

        // The cumulative weight is a step function, which only bisection can search.
        while (high - low > QuantileTolerance)
        {
            var middle = (low + high) / 2;
            if (WeightBelow(logFactors, middle) >= probability)
                high = middle;
            else
                low = middle;
        }

        return Math.Exp(high);
    }

    /// <summary>Draws (μ, σ, τ) from two uniform numbers.</summary>
    public (double Bias, double Within, double Between) Draw(double forScatters, double forBias)
    {
        var index = 0;
        while (index < rows.Length - 1 && forScatters >= rows[index].Total)
            forScatters -= rows[index++].Total;
        var row = rows[index];
        var bias = row.FirstBias;
        while (row.WeightFrom(bias + 1) > forBias * row.Total)
            bias++;
        return (ErrorGrid.Bias(bias), ErrorGrid.Scatter(row.Within), ErrorGrid.Scatter(row.Between));
    }

    private static double[,][] LogPrior(ModelErrorPriors priors)
    {
        static double LogNormal(double value, double sd) => -0.5 * value * value / (sd * sd);
        var logs = new double[ErrorGrid.Scatters, ErrorGrid.Scatters][];
        for (var between = 0; between < ErrorGrid.Scatters; between++)
        {
            for (var within = 0; within < ErrorGrid.Scatters; within++)
            {
                var ofScatters =
                    LogNormal(ErrorGrid.Scatter(between), priors.BetweenSd) + LogNormal(ErrorGrid.Scatter(within), priors.WithinSd);
                logs[between, within] = new double[ErrorGrid.Biases];
                for (var bias = 0; bias < ErrorGrid.Biases; bias++)
                    logs[between, within][bias] = ofScatters + LogNormal(ErrorGrid.Bias(bias), priors.BiasSd);
            }
        }

        return logs;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddLogMarginal(double[] logs, SeriesLikelihood likelihood, int between)
    {
        for (var bias = 0; bias < logs.Length; bias++)
            logs[bias] += likelihood.LogScale + Math.Log(likelihood.Marginal(bias, between));
    }

    private double[] LogFactors(Func<double, double> factor, SeriesReading reading) =>
        Array.ConvertAll(rows, row => Math.Log(factor(row.Scatter(reading))));

    // ln factor − μ ≤ ln level holds from one node of μ upwards.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double WeightBelow(double[] logFactors, double logLevel)
    {
        var sum = 0.0;
        for (var index = 0; index < rows.Length; index++)
            sum += rows[index].WeightFrom((int)Math.Ceiling((logFactors[index] - logLevel - ErrorGrid.Bias(0)) / ErrorGrid.Step));
        return sum;
    }

    /// <summary>The weights over consecutive nodes of μ, at one τ and one σ.</summary>
    private sealed class Row
    {
        // The sum of the weights from each node upwards, and then 0.
        private readonly double[] tails;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public Row(int between, int within, int firstBias, double[] weights)
        {
            (Between, Within, FirstBias, Weights) = (between, within, firstBias, weights);
            tails = new double[weights.Length + 1];
            for (var index = weights.Length - 1; index >= 0; index--)
                tails[index] = tails[index + 1] + weights[index];
        }

        public int Between { get; }

        public int Within { get; }

        public int FirstBias { get; }

        public double[] Weights { get; }

        public double Total => tails[0];

        public double Scatter(SeriesReading reading)
        {
            var (sigma, tau) = (ErrorGrid.Scatter(Within), ErrorGrid.Scatter(Between));
            return reading == SeriesReading.Real ? Math.Sqrt((sigma * sigma) + (tau * tau)) : sigma;
        }

        public double WeightAt(int bias) => bias >= FirstBias && bias < FirstBias + Weights.Length ? Weights[bias - FirstBias] : 0;

        public double WeightFrom(int bias) => tails[Math.Clamp(bias - FirstBias, 0, Weights.Length)];

        /// <summary>From the first to the last node of μ with more than this weight.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public (int First, int Count) NodesAbove(double least)
        {
            var (first, end) = (0, Weights.Length);
            while (first < end && Weights[first] <= least)
                first++;
            while (end > first && Weights[end - 1] <= least)
                end--;
            return (FirstBias + first, end - first);
        }

        public void DivideBy(double total)
        {
            Lanes.Affine(Weights, 0, 1 / total);
            Lanes.Affine(tails, 0, 1 / total);
        }
    }
}
