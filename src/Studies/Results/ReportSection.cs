namespace SteelCal.Studies.Results;

/// <summary>A headed part of a report: its paragraphs (plain text), then its figures, then its tables.</summary>
internal sealed record ReportSection(string Heading)
{
    /// <summary>Whether it is the answer on one screen, beneath which the page folds all else away.</summary>
    public bool IsFirstScreen { get; init; }

    /// <summary>What its paragraphs answer, if they are answers. Each is then one sentence.</summary>
    public string? Question { get; init; }

    /// <summary>The meaning of each term in its question, its paragraphs and its tables' notes.</summary>
    public IReadOnlyList<(string Term, string Meaning)> Terms { get; init; } = [];

    public IReadOnlyList<string> Paragraphs { get; init; } = [];

    public IReadOnlyList<Figure> Figures { get; init; } = [];

    public IReadOnlyList<ResultTable> Tables { get; init; } = [];

    /// <summary>Long tables of evidence, such as one row a specimen: written as files, and folded away in the HTML page.</summary>
    public IReadOnlyList<ResultTable> Details { get; init; } = [];
}
