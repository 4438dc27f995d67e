namespace SteelCal.Studies.Results;

/// <summary>One field of a <see cref="SampleTable"/>. Its type is string, long or double; NaN stands for no value.</summary>
internal sealed record SampleField(string Key, Type Type);

/// <summary>Some rows of a <see cref="SampleTable"/>.</summary>
/// <param name="Count">How many.</param>
/// <param name="Columns">For each field, an <see cref="ArraySegment{T}"/> of numbers, or else the one cell that all the rows share.</param>
internal sealed record SampleRows(int Count, IReadOnlyList<object?> Columns);

/// <summary>A table too long to hold in memory.</summary>
internal sealed record SampleTable(string Name, IReadOnlyList<SampleField> Fields, IEnumerable<SampleRows> Blocks);
