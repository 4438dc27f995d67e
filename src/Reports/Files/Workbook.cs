using System.IO.Compression;
using SteelCal.Reports.Text;
using SteelCal.Studies;
using SteelCal.Studies.Results;

namespace SteelCal.Reports.Files;

/// <summary>
/// All the tables of a report as one xlsx workbook (ECMA-376), with a sheet of contents and notes first and a list of fields last.
/// It is streamed, because ClosedXML holds every cell in memory and gives other bytes on every run.
/// </summary>
internal static class Workbook
{
    public const string Namespace = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    private const string Relation = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string ContentType = "application/vnd.openxmlformats-officedocument.spreadsheetml";
    private const int ExcelRows = 1_048_576;

    public static void Write(Report report, Stream output, int rowsInSheet = ExcelRows - 1)
    {
        var names = new UniqueNames(longest: 31, "Contents", "Fields", "History");
        var data = report.Tables.SelectMany(table => table.Rows.Chunk(rowsInSheet).DefaultIfEmpty([])
            .Select(rows => table with { Name = names.Take(table.Name), Rows = rows })).ToList();
        List<ResultTable> sheets = [Contents(report.Title, data), .. data, Fields(data)];
        var styles = new WorkbookStyles();
        using var zip = new ZipArchive(output, ZipArchiveMode.Create, leaveOpen: true);

        Add("[Content_Types].xml", xml => xml.Write(
            """<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">"""
            + """<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>"""
            + """<Default Extension="xml" ContentType="application/xml"/>"""
            + Override("workbook", "sheet.main") + Override("styles", "styles")
            + string.Concat(sheets.Select((_, index) => Override(SheetPart(index), "worksheet"))) + "</Types>"));
        Add("_rels/.rels", xml => xml.Write(Relationships([("officeDocument", "xl/workbook")])));
        Add("xl/workbook.xml", xml => xml.Write(
            $"""<workbook xmlns="{Namespace}" xmlns:r="{Relation}"><bookViews><workbookView/></bookViews><sheets>"""
            + string.Concat(sheets.Select((sheet, index) =>
                $"""<sheet name="{sheet.Name}" sheetId="{index + 1}" r:id="rId{index + 1}"/>"""))
            + "</sheets></workbook>"));
        Add("xl/_rels/workbook.xml.rels", xml =>
            xml.Write(Relationships([.. sheets.Select((_, index) => ("worksheet", SheetPart(index))), ("styles", "styles")])));
        foreach (var (index, sheet) in sheets.Index())
            Add($"xl/{SheetPart(index)}.xml", xml => Worksheet.Write(sheet, styles, isContents: index == 0, xml));
        Add("xl/styles.xml", xml => xml.Write(styles.Xml()));

        void Add(string name, Action<TextWriter> write)
        {
            var entry = zip.CreateEntry(name, CompressionLevel.Fastest);
            entry.LastWriteTime = new DateTimeOffset(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);
            using var xml = new StreamWriter(entry.Open(), bufferSize: 1 << 15);
            xml.Write("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n");
            write(xml);
        }
    }

    private static string SheetPart(int index) => $"worksheets/sheet{index + 1}";

    private static string Override(string part, string type) =>
        $"""<Override PartName="/xl/{part}.xml" ContentType="{ContentType}.{type}+xml"/>""";

    private static string Relationships(IEnumerable<(string Type, string Part)> targets) =>
        """<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">"""
        + string.Concat(targets.Select((target, index) =>
            $"""<Relationship Id="rId{index + 1}" Type="{Relation}/{target.Type}" Target="{target.Part}.xml"/>"""))
        + "</Relationships>";

    private static ResultTable Contents(string title, List<ResultTable> sheets) => new(
        "Contents",
        title,
        [new("sheet", "Sheet"), new("rows", "Rows"), new("title", title)],
        [.. sheets.SelectMany(sheet => sheet.Remarks()
            .Select(remark => new object?[] { null, null, Label.Plain(remark) })
            .Prepend([sheet.Name, (long)sheet.Rows.Count, Label.Plain(sheet.Title)]))]);

    private static ResultTable Fields(List<ResultTable> sheets) => new TableBuilder<(string Sheet, int At, Heading Heading)>("Fields", "")
        .Text("sheet", "Sheet", field => field.Sheet)
        .Text("column", "Column", field => Worksheet.ColumnName(field.At))
        .Text("label", "Heading", field => Label.Plain(field.Heading.Label))
        .Text("unit", "Unit", field => field.Heading.Unit)
        .Text("key", "Name in CSV, JSON and Parquet", field => field.Heading.Key)
        .Build(sheets.SelectMany(sheet => sheet.Headings.Select((heading, column) => (sheet.Name, column, heading))));
}
