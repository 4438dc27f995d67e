using System.Text.Json;
using SteelCal.Reports.Runs;
using SteelCal.Studies;
using SteelCal.Studies.Execution;

namespace SteelCal.Reports;

/// <summary>Puts a report into a folder that may hold an earlier report and the user's own files.</summary>
public static class ReportFolder
{
    private const string Page = "index.html";

    /// <summary>
    /// Writes the report and removes what is left of the one before. Each file appears whole or not at all, and <c>index.html</c>
    /// comes last. A file that steelcal did not write is never replaced or removed.
    /// </summary>
    /// <returns>The path of <c>index.html</c>.</returns>
    /// <exception cref="InputException">The folder is in use or cannot be written, or a file of the user's is in the way.</exception>
    public static string Publish(Report report, string folder, RunOptions? options = null)
    {
        Check(folder);
        using var output = OutputFolder.OpenAlone(folder);
        Replace(output, staging => ReportWriter.Write(report, staging, options), options);
        return PageIn(folder);
    }

    /// <summary>Refuses, before any long computation, a folder that plainly cannot take a report. It creates nothing.</summary>
    /// <exception cref="InputException">The path is a file, or holds a page that is not steelcal's or is in a newer format.</exception>
    public static void Check(string folder)
    {
        OutputFolder.CheckPath(folder);
        if (!Written(folder, [Page]).Contains(Page) && Path.Exists(Path.Combine(folder, Page)))
            throw InTheWay(folder, [Page]);
    }

    internal static string PageIn(string root) => Path.Combine(root, Page);

    /// <summary>The files of the report that the folder holds.</summary>
    internal static HashSet<string> FilesIn(string root) => Written(root, []);

    internal static void Replace(OutputFolder output, Action<string> write, RunOptions? options = null)
    {
        options ??= new();
        var staging = Path.Combine(output.State, Guid.NewGuid().ToString("N") + StoredFile.UnfinishedExtension);
        Directory.CreateDirectory(staging);
        try
        {
            write(staging);
            options.Cancellation.ThrowIfCancellationRequested();
            MoveIn(staging, output.Root, options);
        }
        finally
        {
            Directory.Delete(staging, recursive: true);
        }
    }

    private static void MoveIn(string staging, string root, RunOptions options)
    {
        var files = Directory.GetFiles(staging, "*", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(staging, file).Replace(Path.DirectorySeparatorChar, '/'))
            .ToList();
        var earlier = Written(root, files);
        if (files.Select(file => Obstacle(root, file, earlier)).OfType<string>().Distinct().ToList() is [_, ..] obstacles)
            throw InTheWay(root, obstacles);
        if (OperatingSystem.IsWindows())
            RefuseOpenFiles(root, earlier);

        // On the disk before they are renamed, so that a power cut cannot leave an empty file under a good name.
        InParallel.ForEach(files, options, file =>
        {
            using var handle = File.OpenHandle(Path.Combine(staging, file), FileMode.Open, FileAccess.Write);
            RandomAccess.FlushToDisk(handle);
        });

        // Both sets are on record while the folder changes, so that the next run can tidy up after a kill at any point.
        Record(root, earlier.Union(files));
        foreach (var file in files)
            Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(root, file))!);
        foreach (var file in earlier.Where(file => file == Page).Concat(earlier.Except(files)))
            Remove(root, file);
        foreach (var file in files.OrderBy(file => file == Page))
            File.Move(Path.Combine(staging, file), Path.Combine(root, file), overwrite: true);
        foreach (var parent in earlier.Except(files).SelectMany(Parents).Distinct().OrderByDescending(parent => parent.Length))
            RemoveIfEmpty(new DirectoryInfo(Path.Combine(root, parent)));
        Record(root, files);
    }

    private static string? Obstacle(string root, string file, HashSet<string> earlier)
    {
        var path = Path.Combine(root, file);
        var ours = earlier.Contains(file, OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase);
        return Directory.Exists(path) || (File.Exists(path) && !ours)
            ? file
            : Parents(file).FirstOrDefault(parent => File.Exists(Path.Combine(root, parent)));
    }

    private static IEnumerable<string> Parents(string file) =>
        Enumerable.Range(0, file.Length).Where(index => file[index] == '/').Select(index => file[..index]);

    // Windows cannot replace a file that Excel has open; finding that out half-way would leave two reports mixed.
    private static void RefuseOpenFiles(string root, IEnumerable<string> files)
    {
        foreach (var path in files.Select(file => Path.Combine(root, file)).Where(File.Exists))
        {
            try
            {
                File.OpenHandle(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None).Dispose();
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                throw new InputException(path, "is open in another program, or read-only. Close it and give the same command again.");
            }
        }
    }

    private static void Remove(string root, string file)
    {
        var path = Path.Combine(root, file);
        if (File.Exists(path))
            File.Delete(path);
    }

    private static void RemoveIfEmpty(DirectoryInfo folder)
    {
        if (folder is { Exists: true, LinkTarget: null } && !folder.EnumerateFileSystemInfos().Any())
            folder.Delete();
    }

    private static InputException InTheWay(string root, List<string> files) =>
        new(root, $"the report would replace {string.Join(", ", files.Order(StringComparer.Ordinal).Take(5))}"
            + $"{(files.Count > 5 ? $" and {files.Count - 5} more" : "")}, which steelcal has no record of writing. "
            + "Move what is in the way, or choose another folder.");

    private static string ListPath(string root) => Path.Combine(OutputFolder.StateOf(root), "report.json");

    // A damaged list still shows that the folder held a report, so the new report's names are taken to be the old one's.
    private static HashSet<string> Written(string root, IEnumerable<string> ifDamaged) =>
        File.Exists(ListPath(root))
            ? [.. StoredFile.ReadJson<FileList>(ListPath(root))?.Files.OfType<string>().Where(IsInside) ?? ifDamaged]
            : [];

    // A folder may come from someone else, so its list is not trusted to stay within it.
    private static bool IsInside(string file) =>
        file.IndexOfAny(['\\', ':', '\0']) < 0 && file.Split('/').All(part => part is not ("" or "." or ".."));

    private static void Record(string root, IEnumerable<string> files) =>
        StoredFile.WriteJson(ListPath(root), new FileList([.. files.Order(StringComparer.Ordinal)]));

    private sealed record FileList(IReadOnlyList<string?> Files) : IJsonRecord<FileList>
    {
        public static FileList Read(JsonElement json)
        {
            List<string?> files = [];
            foreach (var file in json.GetProperty("files").EnumerateArray())
                files.Add(file.GetString());
            return new(files);
        }

        public void WriteMembers(Utf8JsonWriter json)
        {
            json.WriteStartArray("files");
            foreach (var file in Files)
                json.WriteStringValue(file);
            json.WriteEndArray();
        }
    }
}
