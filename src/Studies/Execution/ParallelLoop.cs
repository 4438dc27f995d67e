using System.Runtime.ExceptionServices;

namespace SteelCal.Studies.Execution;

/// <summary>
/// A loop that shares its limit on threads with all the loops inside it. .NET's own gives each loop a limit for itself, and a
/// scheduler with one limit would stall the libraries that wait for tasks of their own.
/// </summary>
internal sealed class ParallelLoop
{
    [ThreadStatic]
    private static SemaphoreSlim? spareOfOuterLoop;

    private readonly int count, threads;
    private readonly Action<int> action;
    private readonly RunOptions options;
    private readonly SemaphoreSlim spare;
    private readonly TaskCompletionSource finished = new();
    private readonly Lock gate = new();
    private (int Index, ExceptionDispatchInfo Error)? failure;
    private int next, working = 1, called;

    private ParallelLoop(int count, Action<int> action, RunOptions options)
    {
        // As in .NET's own loops, −1 leaves the number to the machine.
        threads = options.Threads == -1 ? Environment.ProcessorCount : options.Threads;
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(threads);
        (this.count, this.action, this.options, spare) = (count, action, options, spareOfOuterLoop ?? new(threads - 1));
    }

    /// <summary>Indices are dealt one at a time, in order. If several fail, the error is that of the first.</summary>
    public static void Run(int count, Action<int> action, RunOptions options)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        var loop = new ParallelLoop(count, action, options);
        loop.Work();
        loop.finished.Task.Wait(CancellationToken.None);
        loop.failure?.Error.Throw();
    }

    private void Work()
    {
        var outer = spareOfOuterLoop;
        spareOfOuterLoop = spare;
        while (Take() is { } index)
        {
            try
            {
                options.Cancellation.ThrowIfCancellationRequested();
                action(index);
            }
            catch (Exception error)
            {
                lock (gate)
                    failure = failure?.Index < index ? failure : (index, ExceptionDispatchInfo.Capture(error));
            }
        }

        spareOfOuterLoop = outer;

        // The caller gives up its place while it waits, and the last to finish leaves its own to the caller.
        lock (gate)
        {
            if (--working == 0)
                finished.SetResult();
            else
                spare.Release();
        }
    }

    // Calls for help at every index, since another loop may have freed a place.
    private int? Take()
    {
        lock (gate)
        {
            if (failure is not null || next == count)
                return null;
            for (; next + 1 + called < count && working + called < threads && spare.Wait(0); called++)
                ThreadPool.QueueUserWorkItem(static loop => loop.Help(), this, preferLocal: false);
            return next++;
        }
    }

    // Nobody waits for a helper that has not begun.
    private void Help()
    {
        lock (gate)
        {
            called--;
            if (working == 0)
            {
                spare.Release();
                return;
            }

            working++;
        }

        Work();
    }
}
