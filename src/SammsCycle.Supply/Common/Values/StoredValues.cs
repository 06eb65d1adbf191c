namespace SammsCycle.Supply.Common;

/// <summary>Reads the trade's value types from a query's row.</summary>
internal static class StoredValues
{
    public static Nsn Nsn(this Row row) => new(row.Long());

    public static Ric Ric(this Row row) => new(row.Text());

    public static Money Money(this Row row) => Common.Money.FromStored(row.Long());

    public static YearMonth Month(this Row row) => YearMonth.FromStored(row.Int());

    public static YearMonth? MonthOrNull(this Row row) => row.SkipNull() ? null : row.Month();

    public static Nsn? NsnOrNull(this Row row) => row.SkipNull() ? null : row.Nsn();

    /// <summary>A figure that is stored in hundredths, such as a QFD.</summary>
    public static decimal Hundredths(this Row row) => row.Long().WithDecimals(2);

    public static SqlValue InHundredths(this decimal figure) => (figure * 100).Rounded();
}
