using SteelCal.Studies.Results;

namespace SteelCal.Studies.Execution;

/// <summary>What a terminal shows of a report: the words and tables of its first section, its summary and its failures.</summary>
internal static class StoredAnswer
{
    private enum CellKind : byte
    {
        Empty,
        Text,
        Number,
        Count,
        Flag,
    }

    public static byte[] BytesOf(Report report)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        writer.Write(report.Title);
        writer.Write(report.Sections[0].Heading);
        writer.WriteOptional(report.Sections[0].Question, writer.Write);
        writer.WriteList(report.Sections[0].Paragraphs, writer.Write);
        writer.WriteList(report.Sections[0].Tables, table => Write(writer, table));
        Write(writer, report.Summary);
        writer.WriteList(report.Failures, writer.Write);
        return bytes.ToArray();
    }

    public static Report From(byte[] bytes)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes));
        var title = reader.ReadString();
        var section = new ReportSection(reader.ReadString())
        {
            Question = reader.ReadOptional(reader.ReadString),
            Paragraphs = reader.ReadList(reader.ReadString),
            Tables = reader.ReadList(() => ReadTable(reader)),
        };
        return new(title, [section]) { Summary = ReadTable(reader), Failures = reader.ReadList(reader.ReadString) };
    }

    private static void Write(BinaryWriter writer, ResultTable table)
    {
        writer.Write(table.Name);
        writer.Write(table.Title);
        writer.WriteList(table.Headings, heading =>
        {
            writer.Write(heading.Key);
            writer.Write(heading.Label);
            foreach (var text in (string?[])[heading.Unit, heading.Format, heading.ShownAs])
                writer.WriteOptional(text, writer.Write);
            writer.Write(heading.IsHiddenIfEmpty);
            var column = table.IndexOf(heading.Key);
            writer.WriteOptional(heading.Wording, wording => Write(writer, wording, table.Rows.Select(row => row[column])));
        });
        writer.WriteList(table.Rows, row => writer.WriteList(row, cell => WriteCell(writer, cell)));
        writer.WriteList(table.Notes, writer.Write);
        writer.WriteList(table.Failures, writer.Write);
    }

    private static ResultTable ReadTable(BinaryReader reader)
    {
        string? Optional() => reader.ReadOptional(reader.ReadString);
        return new(
            reader.ReadString(),
            reader.ReadString(),
            reader.ReadList(() => new Heading(reader.ReadString(), reader.ReadString(), Optional(), Optional())
            {
                ShownAs = Optional(),
                IsHiddenIfEmpty = reader.ReadBoolean(),
                Wording = reader.ReadOptional(() => ReadWording(reader)),
            }),
            reader.ReadList(() => reader.ReadList(() => ReadCell(reader))))
        {
            Notes = reader.ReadList(reader.ReadString),
            Failures = reader.ReadList(reader.ReadString),
        };
    }

    private static void Write(BinaryWriter writer, CellWording wording, IEnumerable<object?> cells) =>
        writer.WriteList([.. cells.OfType<string>().Distinct()], cell =>
        {
            writer.Write(cell);
            writer.Write(wording.Words?.Invoke(cell) ?? cell);
            writer.WriteList(wording.PartsOf(cell), writer.Write);
        });

    private static CellWording ReadWording(BinaryReader reader)
    {
        var words = new Dictionary<string, string>();
        var wording = new CellWording { Words = cell => words.GetValueOrDefault(cell, cell) };
        for (var left = reader.ReadInt32(); left > 0; left--)
        {
            var cell = reader.ReadString();
            words[cell] = reader.ReadString();
            wording.Remember(cell, reader.ReadList(reader.ReadString));
        }

        return wording;
    }

    private static void WriteCell(BinaryWriter writer, object? cell)
    {
        switch (cell)
        {
            case null:
                writer.Write((byte)CellKind.Empty);
                break;
            case double number:
                writer.Write((byte)CellKind.Number);
                writer.Write(number);
                break;
            case long or int:
                writer.Write((byte)CellKind.Count);
                writer.Write(Convert.ToInt64(cell, null));
                break;
            case bool flag:
                writer.Write((byte)CellKind.Flag);
                writer.Write(flag);
                break;
            default:
                writer.Write((byte)CellKind.Text);
                writer.Write((string)cell);
                break;
        }
    }

    private static object? ReadCell(BinaryReader reader) => (CellKind)reader.ReadByte() switch
    {
        CellKind.Text => reader.ReadString(),
        CellKind.Number => reader.ReadDouble(),
        CellKind.Count => reader.ReadInt64(),
        CellKind.Flag => reader.ReadBoolean(),
        _ => null,
    };
}
