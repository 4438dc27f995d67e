using SteelCal.Reports.Runs;

namespace SteelCal.Benchmarks;

/// <summary>
/// With one core a shard, a study takes as long as its slowest shard and then the merge. The processor time of each stage is measured
/// here; many cores are an estimate from those, without the queue or a slow shared disk.
/// </summary>
internal sealed class ShardsBenchmark : IBenchmark
{
    private const int Cores = 1000, Cases = 12;

    public string Name => "shards";

    public string Description => "The serial share of a long batch, and what many cores would give. [POINTS [SAMPLES=20000]]";

    public void Run(string[] arguments)
    {
        Workbench.Head(
            "Points", "Samples a point", "One core (s)", "Start of a shard (s)", "Merge (s)", "Serial share", "1,000 cores, estimated (s)",
            "Peak memory (MB)");
        (long, long)[] sizes = arguments.Length == 0
            ? [(24, 20_000), (1008, 20_000), (1008, 100_000)]
            : [(Workbench.Size(arguments, 0, 1008), Workbench.Size(arguments, 1, 20_000))];
        foreach (var (points, samples) in sizes)
            Measure(points / Cases, samples);
    }

    private static void Measure(long slendernesses, long samples)
    {
        using var bench = new Workbench();
        var study = bench.FirstStudy($"samples = {samples}", slendernesses);
        string[] one = ["--threads", "1"];

        // The first of many shards has the dearest part. Run again, it finds its parts stored, and only starts.
        string[] firstShard = ["run", study, "--out", bench.Out, "--shard", $"1/{Cores}", .. one];
        var (shard, start) = (bench.Run(firstShard).ProcessorSeconds, bench.Run(firstShard).ProcessorSeconds);
        Directory.Delete(OutputFolder.StateOf(bench.Out), recursive: true);
        var all = bench.Run("run", study, "--out", bench.Out, "--shard", "1/1");
        var merge = bench.Run(["merge", bench.Out, .. one]);
        var total = all.ProcessorSeconds + merge.ProcessorSeconds;

        Workbench.Row(
            $"{slendernesses * Cases:N0}", $"{samples:N0}", $"{total:0}", $"{start:0.0}", $"{merge.ProcessorSeconds:0.0}",
            $"{(start + merge.ProcessorSeconds) / total:0.0 %}",
            $"{Math.Max(shard, start + (all.ProcessorSeconds / Cores)) + merge.ProcessorSeconds:0}",
            $"{Math.Max(all.PeakMb, merge.PeakMb):0}");
    }
}
