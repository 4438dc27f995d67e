namespace SteelCal.Reports.Tables;

/// <summary>Converts the cells of one column. Many repeat the one above them, and are not worked on again.</summary>
internal sealed class ColumnText<TCell>(Func<TCell, string> convert)
    where TCell : class?
{
    private TCell? last;
    private string? converted;

    public string Of(TCell cell)
    {
        if (converted is null || !Equals(cell, last))
            (last, converted) = (cell, convert(cell));
        return converted;
    }
}
