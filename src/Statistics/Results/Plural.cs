namespace SteelCal.Statistics.Results;

internal static class Plural
{
    /// <summary>"1 row", "1,200 rows".</summary>
    public static string Of(long count, string noun) => FormattableString.Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");
}
