using SammsCycle.Cards.Sheets;

namespace SammsCycle.Supply.Importing;

/// <summary>What stands under a heading. A column is judged by this as well as by its heading.</summary>
internal sealed class ColumnCells(IReadOnlyList<RawRow> rows, int index)
{
    private const int SampleSize = 200;

    /// <summary>The cells that are not blank.</summary>
    public IEnumerable<string> Filled => rows.Select(row => row[index]).Where(cell => !IsBlank(cell));

    /// <summary>Some of those, from all down the sheet.</summary>
    public IReadOnlyList<string> Sample =>
        field ??= [.. Filled.Where((_, nth) => nth % ((Counts.Filled / SampleSize) + 1) == 0)];

    public bool AreFigures => Mostly(cell => IsDash(cell) || SheetNumbers.IsNumber(cell));

    /// <summary>Bare numbers do not count, though some could be a spreadsheet's serial dates.</summary>
    public bool AreDates => Mostly(PeriodText.IsDate);

    /// <summary>They read as names, and not as codes.</summary>
    public bool AreWords => Mostly(IsWords);

    /// <summary>Nearly every row has a value, and no two have the same.</summary>
    public bool AreDistinct => DistinctCount == Counts.Filled && Counts.Filled * 10 >= rows.Count * 9;

    /// <summary>More than a few of the values are repeats.</summary>
    public bool Recur => DistinctCount * 10 < Counts.Filled * 9;

    public int DistinctCount => Counts.Distinct;

    private Tally Counts => field ??= new(Filled.Count(), Filled.Distinct(StringComparer.OrdinalIgnoreCase).Count());

    /// <summary>Whether a cell says, in so many words, that there is no figure.</summary>
    public static bool IsBlank(string cell) =>
        cell.Length == 0
        || (cell[0] is 'N' or 'n' && cell.ToUpperInvariant() is "N/A" or "NA" or "N.A." or "NULL" or "NAN" or "NONE");

    /// <summary>A dash is an accountant's zero.</summary>
    public static bool IsDash(string cell) => cell is "-" or "\u2013" or "\u2014";

    public static bool IsWords(string cell) => cell.Contains(' ') || !cell.Any(char.IsDigit);

    public bool Mostly(Func<string, bool> test) => Sample.Count(test) * 2 > Sample.Count;

    /// <summary>Whether some value stands beside more than one value of another column.</summary>
    public bool VaryIn(SheetColumn other) =>
        rows.Where(row => row[index].Length > 0)
            .GroupBy(row => row[index], row => row[other.Index], StringComparer.OrdinalIgnoreCase)
            .Any(beside => beside.Distinct().Skip(1).Any());

    private sealed record Tally(int Filled, int Distinct);
}
