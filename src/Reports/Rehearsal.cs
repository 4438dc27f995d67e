using SteelCal.Studies;
using SteelCal.Studies.Results;

namespace SteelCal.Reports;

/// <summary>
/// Writes a small report to nowhere, on a second thread. Half of the writers' time is the runtime's compiling them, which so happens
/// while one thread reads the study, and not after all else.
/// </summary>
internal sealed class Rehearsal : IDisposable
{
    private readonly CancellationTokenSource stop = new();
    private readonly Task writing;

    public Rehearsal(RunOptions options) => writing = !options.CanCompileAhead
        ? Task.CompletedTask
        : Task.Run(() => ReportWriter.Write(new(Example), [], _ => Stream.Null, new() { Threads = 1, Cancellation = stop.Token }));

    /// <summary>Waits, so that the process never ends in the middle of native code. A fault will show in the real report.</summary>
    public void Dispose()
    {
        stop.Cancel();
        writing.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        stop.Dispose();
    }

    private static Report Example()
    {
        double[] x = [0, 1];
        var panel = new Panel("title", "λ̄", "γ_{M}",
        [
            new("a", SeriesKind.LinePoints, x, x) { Low = x, High = x, Variant = true },
            new("b", SeriesKind.Points, x, x) { Ids = ["1", "2"] },
            new("a long name", SeriesKind.Guide, x, x),
        ]);
        var table = new ResultTable(
            "table", "title", [new("a", "a"), new("b", "γ_{M}", "mm", "0.0"), new("c", "c"), new("d", "d")], [["λ̄ text", 0.5, 1L, true]]);
        return new("title", [new("heading") { Paragraphs = ["words"], Figures = [new("figure", "caption", [panel])], Tables = [table] }]);
    }
}
