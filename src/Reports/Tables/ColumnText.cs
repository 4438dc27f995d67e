namespace SteelCal.Reports.Tables;

/// <summary>Converts the texts of one column. Most long cells repeat the one above them, and are not worked on again.</summary>
internal sealed class ColumnText(Func<string, string> convert)
{
    private string? last;
    private string converted = "";

    public string Of(string text)
    {
        if (text != last)
            (last, converted) = (text, convert(text));
        return converted;
    }
}
