using System.Text.RegularExpressions;

namespace SammsCycle.Supply.Importing;

/// <summary>The day for which a sheet's title says that it stands.</summary>
internal static partial class TitleDate
{
    public static DateOnly? Above(TableLayout table)
    {
        var titles = table.Sheet.Rows.TakeWhile(row => row.Number < table.HeadingRow);
        var text = titles.Select(row => AsOf().Match(string.Join(' ', row.Cells).Trim()))
            .FirstOrDefault(match => match.Success)?.Groups["date"].Value;
        var readings =
            from dates in text is null ? [] : PeriodText.Orders
            let period = PeriodText.Read(text!, dates)
            where period?.Length == PeriodLength.Day
            select period?.Day;
        return readings.Distinct().ToList() is [var only] ? only : null;
    }

    [GeneratedRegex(@"\b(as (of|at|on)|stand|au|al):? +(?<date>.+)$", RegexOptions.IgnoreCase)]
    private static partial Regex AsOf();
}
