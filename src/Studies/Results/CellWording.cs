using System.Collections.Concurrent;
using SteelCal.Models.Caveats;

namespace SteelCal.Studies.Results;

/// <summary>How people read the text of one column, where that differs from what programs get.</summary>
internal sealed class CellWording
{
    // A long stream of distinct notes must not fill the memory. Those beyond are shown whole.
    private const int MostRemembered = 10_000;

    private readonly ConcurrentDictionary<string, IReadOnlyList<string>> partsByText = new();

    /// <summary>The words for a stored value that would puzzle a reader, such as "none".</summary>
    public Func<string, string>? Words { get; init; }

    /// <summary>The cell for these caveats, which are remembered so that each can be a footnote of its own.</summary>
    public string? Cell(CaveatList caveats)
    {
        if (caveats.Count > 1 && !partsByText.ContainsKey(caveats.Text!) && partsByText.Count < MostRemembered)
            Remember(caveats.Text!, [.. caveats.Select(caveat => caveat.Text).Distinct()]);
        return caveats.Text;
    }

    public void Remember(string cell, IReadOnlyList<string> parts) => partsByText[cell] = parts;

    public IReadOnlyList<string> PartsOf(string cell) => partsByText.GetValueOrDefault(cell) ?? [cell];
}
