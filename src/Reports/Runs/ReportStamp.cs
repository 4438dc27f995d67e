using System.Security.Cryptography;
using System.Text.Json;
using SteelCal.Studies;
using SteelCal.Studies.Execution;

namespace SteelCal.Reports.Runs;

/// <summary>
/// What the report in a folder was written from, and what its files held. While all that stands, it need not be written again.
/// </summary>
/// <param name="Source">A hash of the study, its inputs, the seed, the build and the kind of processor.</param>
/// <param name="Files">The SHA-256 of each file.</param>
internal sealed record ReportStamp(string Source, IReadOnlyDictionary<string, string> Files) : IJsonRecord<ReportStamp>
{
    // Hashing a larger report, as one with millions of samples is, would cost a good part of what it can save.
    private const long MostBytes = 1 << 29;

    public static string SourceOf(string fingerprint) =>
        WorkItem.KeyOf(fingerprint, Build.Identity, Build.IdentityOf(typeof(ReportStamp)), Build.Processor);

    /// <summary>Whether the folder may hold a report that is up to date.</summary>
    public static bool IsIn(string root) => File.Exists(PathOf(root)) && File.Exists(ReportFolder.PageIn(root));

    /// <summary>The report's <see cref="StoredAnswer"/>; null if the report must be written again.</summary>
    public static byte[]? AnswerIfItHolds(string root, string source, RunOptions options) =>
        StoredFile.ReadJson<ReportStamp>(PathOf(root)) is { } stamp && stamp.Source == source
        && ReportFolder.FilesIn(root) is var files && files.SetEquals(stamp.Files.Keys)
        && HashesOf(root, [.. stamp.Files.Keys], options).SequenceEqual(stamp.Files.Values)
            ? OutputFolder.CheckpointsOf(root).Find(AnswerKey(source))
            : null;

    public static void Write(string root, string source, byte[] answer, RunOptions options)
    {
        var files = ReportFolder.FilesIn(root).Order(StringComparer.Ordinal).ToList();
        if (files.Sum(file => new FileInfo(Path.Combine(root, file)).Length) > MostBytes)
            return;
        OutputFolder.CheckpointsOf(root).Write(AnswerKey(source), answer);
        StoredFile.WriteJson(PathOf(root), new ReportStamp(source, files.Zip(HashesOf(root, files, options)).ToDictionary()));
    }

    public static ReportStamp Read(JsonElement json)
    {
        var files = new Dictionary<string, string>();
        foreach (var file in json.GetProperty("files").EnumerateObject())
            files[file.Name] = file.Value.GetString() ?? "";
        return new(json.Text("source"), files);
    }

    public void WriteMembers(Utf8JsonWriter json)
    {
        json.WriteString("source", Source);
        json.WriteStartObject("files");
        foreach (var (file, hash) in Files)
            json.WriteString(file, hash);
        json.WriteEndObject();
    }

    private static string AnswerKey(string source) => WorkItem.KeyOf("answer", source);

    private static string[] HashesOf(string root, List<string> files, RunOptions options) =>
        InParallel.Map(files, file => HashOf(Path.Combine(root, file)), options with { Progress = null });

    private static string PathOf(string root) => Path.Combine(OutputFolder.StateOf(root), "stamp.json");

    // A file that cannot be read matches no hash, not even its own of another time.
    private static string HashOf(string path)
    {
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            return Convert.ToHexStringLower(SHA256.HashData(file));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return Guid.NewGuid().ToString();
        }
    }
}
