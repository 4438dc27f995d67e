using SteelCal.Models;

namespace SteelCal.Studies.Execution;

/// <summary>What the keys of a solver's stored results rest on: its identity, and the cost by which they were split into parts.</summary>
internal sealed record SolverVersion(string Identity, double CostSeconds)
{
    public static SolverVersion Of(SimulatedModel solver) => new(solver.Identity, solver.CostSeconds);
}

/// <summary>The solvers that computed a folder's shards. A merge looks for their results, whatever this build's solvers are.</summary>
/// <param name="Solvers">By name; null for the first release, which recorded none, and keyed and stored its samples in another way.</param>
internal sealed record Origin(IReadOnlyDictionary<string, SolverVersion>? Solvers)
{
    /// <summary>The commit of the first release. The built-in files that it carried are kept under this name.</summary>
    public const string FirstRelease = "64e4a68";

    /// <summary>The <see cref="Execution.Build.Identity"/> of the shards; null for this one.</summary>
    public string? Build { get; init; }

    public bool IsFirstRelease => Solvers is null;

    public SolverVersion VersionOf(SimulatedModel solver) => Solvers?.GetValueOrDefault(solver.Name) ?? SolverVersion.Of(solver);
}
