using SammsCycle.Cards.Sheets;

namespace SammsCycle.Supply.Importing;

/// <summary>A row that is not data, and why it is taken not to be. Those on one topic make one warning.</summary>
internal sealed record PassedRow(int Number, string Topic, string Why);

/// <summary>Sorts a table's rows into those of items and those of totals, headings and remarks.</summary>
internal sealed class DataRows
{
    private readonly SheetReading reading;
    private readonly List<SheetColumn> used;
    private readonly List<SheetColumn> numbers;
    private readonly SheetColumn? nsn;
    private readonly SheetColumn? partNumber;
    private readonly bool keysAreNames;

    public DataRows(SheetReading reading)
    {
        this.reading = reading;
        used = [.. reading.Columns.Where(column => !column.IsFree && !column.Gives(Target.Ignore))];
        numbers = used.FindAll(column => column.IsOfNumbers);
        (nsn, partNumber) = (reading.Giving(Target.Nsn), reading.Giving(Target.PartNumber));
        keysAreNames = reading.Key is { } key && key.Cells.AreWords;
        Passed.AddRange(reading.Table.Furniture.Select(row =>
            new PassedRow(row.Number, "page", "a page's header or footer is passed over")));
        foreach (var row in reading.Table.Rows)
        {
            if (ReasonToPass(row) is { } passed)
            {
                Passed.Add(passed);
            }
            else
            {
                Items.Add(row);
            }
        }

        if (reading.Key is not null && Items is [.., var last] && KeyOf(last) == "" && Cell(last, Target.Name) == "")
        {
            Items.RemoveAt(Items.Count - 1);
            Passed.Add(new(last.Number, "total", "a last row of figures that names no item is passed over as totals"));
        }
    }

    /// <summary>The rows that are of items, or should be: some may lack their key.</summary>
    public List<RawRow> Items { get; } = [];

    public List<PassedRow> Passed { get; } = [];

    public string KeyOf(RawRow row) => row[nsn?.Index ?? -1] is [_, ..] number ? number : row[partNumber?.Index ?? -1];

    /// <summary>The sum of the figures that can be read in a column.</summary>
    public decimal TotalOf(SheetColumn column) => Items.Sum(row => reading.Table.NumberAt(row, column) ?? 0);

    private PassedRow? ReasonToPass(RawRow row)
    {
        var key = KeyOf(row);
        if ((TotalLabels.MarkRow(key, row.Cells) && !IsUnnumberedItem(row, key)) || IsSubtotal(row, key))
        {
            return new PassedRow(row.Number, "total", "a row of totals is passed over");
        }

        if (key.Equals(reading.Key?.Heading, StringComparison.OrdinalIgnoreCase))
        {
            return new PassedRow(row.Number, "page", "a repeat of the headings is passed over");
        }

        if (!IsRemark(row, key))
        {
            return null;
        }

        var remark = LoadFaults.Quoted(PageFurniture.FilledIn(row).First());
        return new PassedRow(row.Number, "remark", $"{remark} stands alone, and is passed over as a remark");
    }

    // "Colgate Total" with a price and no code is an item that lacks its code.
    private bool IsUnnumberedItem(RawRow row, string key) =>
        key == "" && !Array.Exists(row.Cells, TotalLabels.IsOne) && Cell(row, Target.Name) != ""
        && (Cell(row, Target.Price) != "" || Cell(row, Target.Cost) != "");

    // "Total bearings" has no name or price, as a part that happens to be called so would. Where items go by their
    // names, it must also add up the rows above it.
    private bool IsSubtotal(RawRow row, string key) =>
        TotalLabels.AreIn(key) && !key.Any(char.IsDigit)
        && new[] { Target.Name, Target.Price, Target.Cost }.All(target => Cell(row, target) == "")
        && (!keysAreNames || numbers.TrueForAll(column => IsSumOfRowsAbove(row, column)));

    private bool IsSumOfRowsAbove(RawRow row, SheetColumn column)
    {
        if (reading.Table.NumberAt(row, column) is not { } figure)
        {
            return true;
        }

        var lastTotal = Passed.FindLast(passed => passed.Topic == "total")?.Number ?? 0;
        var group = Items.Where(item => item.Number > lastTotal).Sum(item => reading.Table.NumberAt(item, column));
        return figure == group || figure == TotalOf(column);
    }

    // A part number by itself is an item of which nothing is known yet. Words by themselves are a title or a footnote.
    private bool IsRemark(RawRow row, string key)
    {
        var filled = used.Count(column => row[column.Index].Length > 0);
        if (filled != 1 || !ColumnCells.IsWords(key))
        {
            return filled == 0;
        }

        var standsAlone = !PageFurniture.FilledIn(row).Skip(1).Any();
        return (key, keysAreNames) switch
        {
            ("", _) => !numbers.Exists(column => SheetNumbers.IsNumber(row[column.Index])),
            (_, true) => standsAlone && reading.Columns.Count > 2,
            _ => used.Count > 2 || (standsAlone && key.Contains(' ')),
        };
    }

    private string Cell(RawRow row, string target) => row[reading.Giving(target)?.Index ?? -1];
}
