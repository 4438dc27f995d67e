namespace SteelCal.Studies.Execution;

internal static class InParallel
{
    /// <summary>Items are dealt one at a time: in chunks, one thread would be left with a long tail.</summary>
    public static void ForEach<TItem>(IReadOnlyList<TItem> items, RunOptions options, Action<TItem> action) =>
        ParallelLoop.Run(items.Count, index => action(items[index]), options);

    /// <summary>Two jobs at once, if there is more than one thread.</summary>
    public static (TFirst, TSecond) Both<TFirst, TSecond>(Func<TFirst> first, Func<TSecond> second, RunOptions options)
        where TFirst : class
        where TSecond : class
    {
        var results = Map<Func<object>, object>([first, second], job => job(), options with { Progress = null });
        return ((TFirst)results[0], (TSecond)results[1]);
    }

    /// <summary>The results in the order of the items, whichever thread found each.</summary>
    public static TResult[] Map<TItem, TResult>(IReadOnlyList<TItem> items, Func<TItem, TResult> compute, RunOptions options)
    {
        var (results, finished) = (new TResult[items.Count], 0);
        void Compute(int index)
        {
            results[index] = compute(items[index]);
            options.Progress?.Report((double)Interlocked.Increment(ref finished) / items.Count);
        }

        ParallelLoop.Run(items.Count, Compute, options);
        return results;
    }
}
