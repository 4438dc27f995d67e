namespace SteelCal.Reliability.ModelUncertainty;

/// <summary>One test beside a model.</summary>
/// <param name="Series">The tests of one series share a laboratory, a rig and a fabricator.</param>
/// <param name="LogRatio">y: ln of the test's load over the model's, with the inputs that were not measured averaged out.</param>
/// <param name="InputVariance">v: the variance of y that those inputs explain.</param>
/// <param name="RestraintGains">d: what each of <see cref="RigRestraint.Levels"/> would add to ln of the load; 0 for the first.</param>
internal sealed record TestResidual(string Series, double LogRatio, double InputVariance, IReadOnlyList<double> RestraintGains);
