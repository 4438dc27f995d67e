using SteelCal.Studies.Execution;

namespace SteelCal.Studies.Tests;

public class ParallelLoopTests
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Loops_within_loops_do_each_job_once_and_share_one_limit(int threads)
    {
        var (options, done, gate, busy, most) = (new RunOptions { Threads = threads }, new int[4 * 4 * 4], new Lock(), 0, 0);
        void Job(int index)
        {
            lock (gate)
                most = Math.Max(most, ++busy);
            Thread.Sleep(2);
            lock (gate)
                (busy, done[index]) = (busy - 1, done[index] + 1);
        }

        void Four(Action<int> action) => ParallelLoop.Run(4, action, options);
        Four(outer => Four(middle => Four(inner => Job((16 * outer) + (4 * middle) + inner))));

        Assert.All(done, times => Assert.Equal(1, times));
        Assert.InRange(most, 1, threads);
    }

    [Fact]
    public void An_inner_loop_gets_the_thread_that_the_outer_one_does_not_need()
    {
        var options = new RunOptions { Threads = 2 };
        using var both = new Barrier(2);
        ParallelLoop.Run(1, _ => ParallelLoop.Run(2, _ => Assert.True(both.SignalAndWait(Patience)), options), options);
        Assert.Equal(1, both.CurrentPhaseNumber);
    }

    [Fact]
    public void The_error_is_that_of_the_first_index_even_if_a_later_one_fails_sooner()
    {
        using var laterBegan = new ManualResetEventSlim();
        void Fail(int index)
        {
            if (index == 0 && laterBegan.Wait(Patience))
                Thread.Sleep(20);
            laterBegan.Set();
            throw new InputException("job", $"{index}");
        }

        Assert.EndsWith("0", Assert.Throws<InputException>(() => ParallelLoop.Run(100, Fail, new() { Threads = 2 })).Message);
    }

    [Fact]
    public void Cancelling_begins_no_further_job()
    {
        using var stop = new CancellationTokenSource();
        var begun = 0;
        void Cancel(int index)
        {
            Interlocked.Increment(ref begun);
            stop.Cancel();
        }

        Assert.Throws<OperationCanceledException>(() => ParallelLoop.Run(100, Cancel, new() { Threads = 2, Cancellation = stop.Token }));
        Assert.InRange(begun, 1, 2);
    }
}
