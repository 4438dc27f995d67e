using SteelCal.Models;
using SteelCal.Studies.Definitions.Bases;

namespace SteelCal.Studies.StudyFile;

/// <summary>
/// Reading a study takes one thread, and most of that time the runtime is compiling. Meanwhile a spare core gets the models ready.
/// </summary>
internal static class WarmUp
{
    private static readonly Lazy<Task> Models = new(() => Task.Run(Predict));

    /// <summary>Starts once. Nothing waits for it, or uses its results.</summary>
    public static void Start(RunOptions options) => _ = options.CanCompileAhead ? Models.Value : null;

    private static void Predict()
    {
        var column = new Column { Shape = Shape.Rhs, HMm = 100, BMm = 100, TMm = 6, FyMpa = 690, LengthMm = 2000 };
        _ = BasisFile.BuiltIn(Basis.DefaultName);
        foreach (var fabrication in (ReadOnlySpan<Fabrication>)[Fabrication.HotFinished, Fabrication.ColdFormed])
        {
            _ = Catalogue.Find("ec3")!.Predict(column with { Fabrication = fabrication });
            _ = Catalogue.Find("fibre")!.Predict(column with { Fabrication = fabrication });
        }
    }
}
