using SteelCal.Models;
using SteelCal.Studies.Definitions.Bases;

namespace SteelCal.Studies.StudyFile;

/// <summary>
/// Reading a study takes one thread, and most of that time the runtime is compiling. Meanwhile a spare core gets the models ready.
/// </summary>
internal static class WarmUp
{
    /// <summary>Starts when it is first asked for. Nothing waits for it, or uses its results.</summary>
    public static Task Models { get; } = Environment.ProcessorCount == 1 ? Task.CompletedTask : Task.Run(static () =>
    {
        var column = new Column { Shape = Shape.Rhs, HMm = 100, BMm = 100, TMm = 6, FyMpa = 690, LengthMm = 2000 };
        _ = BasisFile.BuiltIn(Basis.DefaultName);
        foreach (var fabrication in (ReadOnlySpan<Fabrication>)[Fabrication.HotFinished, Fabrication.ColdFormed])
        {
            _ = Catalogue.Find("ec3")!.Predict(column with { Fabrication = fabrication });
            _ = Catalogue.Find("fibre")!.Predict(column with { Fabrication = fabrication });
        }
    });
}
