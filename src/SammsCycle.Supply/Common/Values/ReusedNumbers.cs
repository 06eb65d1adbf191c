namespace SammsCycle.Supply.Common;

/// <summary>
/// A document number has only the last digit of its year, so its owner may rightly use it again after ten years. This
/// says which records are of a number's former use.
/// </summary>
/// <param name="Latest">The latest date that a new document may have, as the number YYYYDDD.</param>
internal readonly record struct ReusedNumbers(int Latest)
{
    /// <summary>No record is of a former use until it is this old.</summary>
    public const int LeastYears = 4;

    // Numbers are freed at a month's end, and a document may be dated some weeks ahead.
    private const int DaysAhead = 62;

    // In dates as YYYYDDD.
    private const int OneYear = 1000;
    private const int TenYears = 10 * OneYear;

    public static ReusedNumbers On(DateOnly today)
    {
        var latest = today.AddDays(DaysAhead);
        return new((latest.Year * OneYear) + latest.DayOfYear);
    }

    /// <summary>Whether a record of this day was made years before the date that its number now stands for.</summary>
    public bool IsFormerUse(DocumentNumber document, DateOnly day)
    {
        if (!DocumentNumber.IsWellFormed(document.Code))
        {
            return false;
        }

        var meant = Latest - ((Latest - int.Parse(document.ArchiveKey)) % TenYears);
        return day.Year < (meant / OneYear) - LeastYears;
    }

    /// <summary>The same as SQL, for a row with a column named document and a day in the given column.</summary>
    public string IsFormerUseSql(string day) => IsFormerUseSql(DocumentNumber.ArchiveKeySql, day);

    /// <summary>The same, given SQL for the date in a document number.</summary>
    public string IsFormerUseSql(string yddd, string day) => $"""
        ({yddd} GLOB '[0-9][0-9][0-9][0-9]' AND CAST(substr({day}, 1, 4) AS INTEGER)
            < ({Latest} - ({Latest} - {yddd}) % {TenYears}) / {OneYear} - {LeastYears})
        """;
}
