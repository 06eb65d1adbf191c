namespace SammsCycle.Cards.Sheets;

/// <summary>What the cells of one column show of how it writes numbers and dates.</summary>
internal sealed class ColumnProfile
{
    private readonly HashSet<char> marks = [];
    private readonly HashSet<bool> orders = [];
    private long filled;
    private long numbers;
    private long numericDates;
    private long zeros;
    private long roundThousands;

    /// <summary>The first number, such as 1,234, whose value depends on the decimal mark.</summary>
    public (int Row, string Cell)? OpenNumber { get; private set; }

    /// <summary>The first date, such as 1/2/2026, whose value depends on the order of day and month.</summary>
    public (int Row, string Cell)? OpenDate { get; private set; }

    /// <summary>The decimal marks that its numbers prove. A few figures among words or codes prove nothing.</summary>
    public IEnumerable<char> Marks => numbers * 2 >= filled ? marks : [];

    /// <summary>The orders that its dates prove, as whether the day is first.</summary>
    public IEnumerable<bool> Orders => numericDates * 2 >= filled ? orders : [];

    /// <summary>Every figure ends in ",000", which is likelier to be three decimals than round thousands.</summary>
    public bool IsAllRoundThousands => roundThousands > 1 && roundThousands + zeros == numbers;

    /// <param name="row">The cell's row.</param>
    /// <param name="cell">A cell that is not blank.</param>
    /// <param name="isStoredNumber">A workbook holds it as a number, which shows no way of writing.</param>
    public void Add(int row, string cell, bool isStoredNumber)
    {
        filled++;
        if (isStoredNumber || cell.IsDigits())
        {
            numbers++;
            zeros += cell == "0" ? 1 : 0;
        }
        else if (!TryAddNumber(row, cell))
        {
            AddDate(row, NumericDates.WithoutTime(cell));
        }
    }

    private bool TryAddNumber(int row, string cell)
    {
        var (withPoint, withComma) = SheetNumbers.Readings(cell);
        if (withPoint is null && withComma is null)
        {
            return false;
        }

        numbers++;
        if (withPoint is null || withComma is null)
        {
            marks.Add(withPoint is null ? ',' : '.');
        }
        else if (withPoint != withComma)
        {
            OpenNumber ??= (row, cell);
            roundThousands += cell.EndsWith(",000", StringComparison.Ordinal) ? 1 : 0;
        }

        return true;
    }

    private void AddDate(int row, string text)
    {
        var (dayFirst, monthFirst) = NumericDates.Readings(text);
        if (dayFirst is null && monthFirst is null)
        {
            return;
        }

        numericDates++;
        if ((dayFirst is null || monthFirst is null) && !NumericDates.MayStartWithYear(text))
        {
            orders.Add(monthFirst is null);
        }
        else if (dayFirst != monthFirst || NumericDates.MayStartWithYear(text))
        {
            OpenDate ??= (row, text);
        }
    }
}
