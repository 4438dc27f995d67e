namespace SteelCal.Studies.Results;

/// <summary>One part of a study's report: sentences and a table for the answer, and the evidence for later.</summary>
internal sealed record StudyPart(ResultTable Answer, IReadOnlyList<string> Sentences, IReadOnlyList<ReportSection> Sections);
