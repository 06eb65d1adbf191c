namespace SammsCycle.Supply.Importing;

/// <summary>
/// The totals of a sheet as it was read. A planner can hold them against their own system's, and each is held against
/// the last import's, since a column that is misread moves its total many times over.
/// </summary>
[Owns("import_total")]
internal sealed class ControlTotals(Centre centre, LoadFaults faults)
{
    public const string Items = "items in the sheet";
    public const string OnHand = "units on hand";
    public const string Value = "value on hand";
    public const string OnOrder = "units on order";
    public const string Demand = "units of demand";

    // A total is doubted when it has moved by this factor, and by enough not to be the chance of a few small items.
    private const int DoubtfulFactor = 3;
    private const int FewItems = 10;
    private const int FewUnits = 100;
    private const int LittleMoney = 10_000;

    /// <summary>An old sheet's totals say nothing of the present, and are neither compared nor kept.</summary>
    public bool AreOfOldSheet { get; init; }

    /// <summary>Whether any import so far has given the stock on hand.</summary>
    public static bool HaveHadStock(DatabaseReader db) =>
        db.Any("SELECT 1 FROM import_total WHERE name = @OnHand", new { OnHand });

    public void Take(SheetReading reading, List<SavedItem> items, DemandSpan? span)
    {
        centre.Output.Count(Items, items.Count);
        if (!reading.IsLog)
        {
            NoteStrangers(items);
            Compare(Items, items.Count, FewItems);
        }

        if (reading.Giving(Target.OnHand) is not null)
        {
            var units = items.Sum(each => UnitsOf(each.Given.OnHand.Values));
            var value = items.Sum(each => UnitsOf(each.Given.OnHand.Values) * each.Item.Cost);
            centre.Output.Count(OnHand, units);
            centre.Output.Count(Value, Capped(value));
            Compare(OnHand, units, FewUnits);
            Compare(Value, Capped(value), LittleMoney);
        }

        centre.Output.Count(OnOrder, UnitsOf(items.Select(each => each.Given.OnOrder ?? 0)));
        if (span is not null)
        {
            var units = items.Sum(each => UnitsOf(each.Given.Figures.Select(figure => figure.Value)));
            centre.Output.Count(Demand, units);

            // A few days say too little of a month.
            if ((span.To.DayNumber - span.From.DayNumber + 1) / YearMonth.DaysInAMonth is > 0.5m and var months)
            {
                Compare($"{Demand} a month", (units / months).Rounded(), FewUnits);
            }
        }
    }

    private static long UnitsOf(IEnumerable<decimal> figures) => figures.Sum(figure => Math.Max(0, figure.Rounded()));

    private static long Capped(decimal money) => Math.Min(money, long.MaxValue / DoubtfulFactor).Rounded();

    private long? Last(string name) =>
        centre.Db.Find<long?>("SELECT figure FROM import_total WHERE name = @name", new { name });

    private void NoteStrangers(List<SavedItem> items)
    {
        var added = items.Count(each => each.IsNew);
        if (added >= FewItems && added * 2 > items.Count && Last(Items) is not null)
        {
            faults.Note(
                $"{added:N0} of its {items.Count:N0} items were not on file; check that the column that identifies "
                + "them is the same as in the last import");
        }
    }

    private void Compare(string name, long figure, long leastChange)
    {
        if (AreOfOldSheet)
        {
            return;
        }

        if (Last(name) is { } last && Math.Abs(figure - last) >= leastChange
            && Math.Max(figure, last) >= DoubtfulFactor * Math.Min(figure, last))
        {
            faults.Note(
                $"{name}: {figure:N0}, against {last:N0} in the last import. Check that the sheet is whole, and how "
                + "its columns and their numbers were read");
        }

        centre.Db.Execute("REPLACE INTO import_total (name, figure) VALUES (@name, @figure)", new { name, figure });
    }
}
