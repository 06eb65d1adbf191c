using SammsCycle.Cards.Sheets;

namespace SammsCycle.Supply.Importing;

/// <summary>Gathers the rows of a planner's sheet into items.</summary>
internal sealed class SheetItems(SheetReading reading, LoadFaults faults)
{
    private readonly SheetColumn keyColumn = reading.Key!;
    private readonly List<ImportedItem> items = [];
    private readonly List<(int Row, YearMonth Month)> monthsOfRows = [];

    private readonly List<SheetColumn> periods = [.. reading.Periods.Except(reading.PeriodsToCome)];

    private readonly SheetColumn? leadTime =
        LeadTimes.Targets.Select(reading.Giving).FirstOrDefault(column => column is not null);

    // Dated rows give each store's stock again and again. The latest of each store are added up.
    private readonly SheetColumn? store =
        reading.Columns.FirstOrDefault(column => column.IsFree && column.Mentions(UsualHeadings.Store));

    public SheetCells Cells { get; } = new(reading, faults);

    public IReadOnlyList<ImportedItem> All => items;

    /// <summary>The days, weeks or months for which some row has a figure.</summary>
    public HashSet<Period> Periods { get; } = [];

    /// <exception cref="BadFileException">A cell is faulty, or two rows may or may not be one item.</exception>
    public void Read(IEnumerable<RawRow> rows, LeadingZeros zeros)
    {
        var byKey = rows.ToLookup(row => KeyOf(row, zeros), StringComparer.OrdinalIgnoreCase);
        if (zeros.Question is { } question && reading.Options.AsksInDoubt)
        {
            throw new BadFileException($"{reading.File} {question}");
        }

        var ofItems = byKey.Where(same => same.Key.Length > 0).ToList();
        if (!Cells.Has(Target.Month) && !reading.Options.AddsRepeats)
        {
            new Repeats(reading, faults).Refuse(ofItems.SelectMany(same => same.GroupBy(HoldingOf)));
        }

        foreach (var row in byKey[""])
        {
            faults.Add(row.Number, keyColumn.Heading, "is blank, but the row has figures; name the item");
        }

        foreach (var row in rows.Where(row => reading.Options.AsksInDoubt && reading.Table.Overruns(row)))
        {
            faults.Add(
                row.Number,
                Worksheet.LetterOf(row.Cells.Length - 1),
                "the row has more cells than the others, so some may be under the wrong headings; put quotes round "
                + "a cell that holds the separator");
        }

        items.AddRange(ofItems.Select(same => ItemOf(same.Key, [.. same])));
        RefuseStrayDates();
        faults.RefuseIfAny();
    }

    // One such row would stretch the history over years with no demand, and so bring every forecast to nothing.
    private void RefuseStrayDates()
    {
        if (monthsOfRows.Count == 0 || !reading.Options.AsksInDoubt)
        {
            return;
        }

        var (first, last) = StrayDates.SpanWithout(monthsOfRows.Select(each => each.Month));
        foreach (var (row, month) in monthsOfRows.Where(each => each.Month < first || each.Month > last))
        {
            faults.Add(
                row,
                reading.Giving(Target.Month)!.Heading,
                $"it is in {month}, years from the other rows, which run from {first} to {last}");
        }
    }

    private void RefuseOtherUnits(RawRow own, List<RawRow> rows)
    {
        var unit = UnitOf(own);
        foreach (var row in rows.Where(row => rows.Count > 1 && unit != "" && UnitOf(row) != "" && UnitOf(row) != unit))
        {
            Cells.Reject(row, reading.Giving(Target.Unit)!, $"is not the unit that row {own.Number} gives the item");
        }

        string UnitOf(RawRow row) => UnitsOfIssue.CodeOf(Cells.Text(row, Target.Unit).ToUpperInvariant());
    }

    private string KeyOf(RawRow row, LeadingZeros zeros) =>
        reading.Data.KeyOf(row) is var key && key.Length > 0 && Cells.Text(row, Target.Nsn) == ""
            ? zeros.Spelling(key, row.Number)
            : key;

    private ImportedItem ItemOf(string key, List<RawRow> rows)
    {
        var own = rows.FirstOrDefault(HasPrice, rows[0]);
        var item = new ImportedItem(key, own)
        {
            LeadTimeDays = LeadTimeOf(own),
            Qfd = QfdOf(own),
            DueDate = Cells.Date(own, Target.DueDate),
        };
        item.RowNumbers.AddRange(rows.Select(row => row.Number));
        NoteOtherNames(rows);
        if (Cells.Has(Target.Unit) && reading.Options.AsksInDoubt)
        {
            RefuseOtherUnits(own, rows);
        }

        var counts = Cells.Has(Target.Month) ? ReadDated(item, rows) : rows;
        foreach (var row in counts)
        {
            ReadStock(item, row);
        }

        foreach (var row in rows)
        {
            foreach (var column in periods)
            {
                if (Cells.Figure(row, column) is { } figure)
                {
                    item.AddDemand(StoreOf(row), column.Period!.Value, figure);
                    Periods.Add(column.Period.Value);
                }
            }
        }

        return item;
    }

    private bool HasPrice(RawRow row) =>
        !ColumnCells.IsBlank(Cells.Text(row, Target.Price)) || !ColumnCells.IsBlank(Cells.Text(row, Target.Cost));

    private void NoteOtherNames(List<RawRow> rows)
    {
        var named = rows.Where(row => !reading.IsLog && Cells.Text(row, Target.Name) != "");
        foreach (var row in named.DistinctBy(row => Cells.Text(row, Target.Name)).Skip(1))
        {
            faults.Note("other name", row.Number, $"it is taken as the item of row {rows[0].Number}, despite its name");
        }
    }

    /// <summary>Reads the demand in dated rows, and gives the latest of them, whose stock is the item's.</summary>
    private List<RawRow> ReadDated(ImportedItem item, List<RawRow> rows)
    {
        var dated = new List<(RawRow Row, DateOnly Day)>();
        foreach (var row in rows)
        {
            var figure = Cells.Figure(row, Target.Demand);
            var isUndated = figure is null && Cells.Text(row, Target.Month) == "";
            var period = isUndated ? null : Cells.PeriodOf(row);
            dated.Add((row, period?.Day ?? DateOnly.MinValue));
            if (figure is { } quantity && period is { } when)
            {
                ReadMovement(item, row, when, quantity);
            }
        }

        var counted = dated.FindAll(each => Cells.Text(each.Row, Target.OnHand) != "") is [_, ..] some ? some : dated;
        var byPlace = counted.GroupBy(each => (HoldingOf(each.Row), Store: each.Row[store?.Index ?? -1]));
        return [.. byPlace.SelectMany(place => LatestOf([.. place]))];
    }

    private void ReadMovement(ImportedItem item, RawRow row, Period period, decimal figure)
    {
        Periods.Add(period);
        monthsOfRows.Add((row.Number, period.Month));
        if (reading.Movements!.DemandIn(row, figure) is not { } demand)
        {
            var why = reading.Movements.WhyNotDemand(row);
            faults.Note(why, row.Number, why);
            return;
        }

        item.AddDemand(StoreOf(row), period, demand);
        if (demand < 0)
        {
            faults.Note("return", row.Number, $"{figure} is taken as a return, and comes off its month's demand");
        }
    }

    // Several rows of one day are either a running balance or the counts of several stores.
    private List<RawRow> LatestOf(List<(RawRow Row, DateOnly Day)> rows)
    {
        var lastDay = rows.Max(each => each.Day);
        var latest = rows.Where(each => each.Day == lastDay).Select(each => each.Row).ToList();
        if (reading.Options.AddsRepeats)
        {
            return latest;
        }

        var last = rows[0].Day > rows[^1].Day ? latest[0] : latest[^1];
        if (latest.Exists(row => Cells.Text(row, Target.OnHand) != Cells.Text(last, Target.OnHand)))
        {
            faults.Note(
                "same day",
                last.Number,
                "the item's stock is taken from this row, though others of that day differ; if they are for "
                + "different stores, add them up with --add-repeats");
        }

        return [last];
    }

    private string StoreOf(RawRow row) => Cells.Text(row, Target.Location).ToUpperInvariant();

    private Holding HoldingOf(RawRow row)
    {
        return new Holding(StoreOf(row), Code(Target.Purpose), Code(Target.Condition));

        string Code(string target) => Cells.Text(row, target).ToUpperInvariant();
    }

    private void ReadStock(ImportedItem item, RawRow row)
    {
        if (Cells.Figure(row, Target.OnHand) is { } onHand)
        {
            item.OnHand[HoldingOf(row)] = item.OnHand.GetValueOrDefault(HoldingOf(row)) + onHand;
        }

        if (Cells.Has(Target.OnOrder))
        {
            var onOrder = Cells.Figure(row, Target.OnOrder) ?? 0;
            item.OnOrder = (item.OnOrder ?? 0) + onOrder;
            item.MostOnOrder = onOrder > item.MostOnOrder.Quantity ? (StoreOf(row), onOrder) : item.MostOnOrder;
        }
    }

    private decimal? LeadTimeOf(RawRow row)
    {
        if (leadTime is not { } column || ColumnCells.IsBlank(row[column.Index]) || row[column.Index] == "-")
        {
            return null;
        }

        var (figure, daysInUnit) = LeadTimes.Split(row[column.Index], column.Meaning!.Target);
        if (daysInUnit is null)
        {
            Cells.Reject(row, column, $"has no unit; give it one, or add {column.MapTo(Target.LeadTimeDays)}");
            return null;
        }

        return Cells.Figure(row, column, figure) * daysInUnit;
    }

    private decimal? QfdOf(RawRow row) =>
        Cells.Figure(row, Target.AnnualDemand) / 4 ?? Cells.Figure(row, Target.MonthlyDemand) * 3;
}
