using SammsCycle.Supply.Demand;

namespace SammsCycle.Supply.Importing;

/// <summary>
/// The days of demand in months that an import has covered only in part. With them the next sheet can complete such a
/// month, and a sheet that comes twice, or overlaps another, doubles nothing.
/// </summary>
[Owns("import_part_month")]
internal sealed class PartMonths(Database db)
{
    private const int Decimals = 4;
    private const int Scale = 10_000;

    private readonly ILookup<(Nsn, string), DayOfDemand> kept = db
        .HotRead("SELECT nsn, location, day, quantity FROM import_part_month ORDER BY nsn, location, day", Read)
        .ToLookup(each => (each.Nsn, each.Location), each => each.Day);

    public bool HasAny(DemandSource source) => kept.Contains((source.Nsn, source.Location));

    /// <summary>
    /// The days that make up a month's figure on file. It is null if they do not, because the figure has come from
    /// somewhere else, or has been corrected since.
    /// </summary>
    public List<DayOfDemand>? Behind(DemandSource source, YearMonth month, long onFile)
    {
        var days = kept[(source.Nsn, source.Location)].Where(each => YearMonth.Of(each.Day) == month).ToList();
        return days.Sum(each => each.Quantity).Rounded() == onFile ? days : onFile == 0 ? [] : null;
    }

    /// <summary>Forgets an item's days in some months, and keeps others in their place.</summary>
    public void Replace(DemandSource source, YearMonth first, YearMonth last, IEnumerable<DayOfDemand> days)
    {
        if (HasAny(source))
        {
            db.HotExecute(
                "DELETE FROM import_part_month WHERE (nsn, location) = (?1, ?2) AND day BETWEEN ?3 AND ?4",
                source.Nsn, source.Location, first.FirstDay, last.LastDay);
        }

        foreach (var day in days.GroupBy(each => each.Day, each => each.Quantity))
        {
            db.HotExecute(
                "INSERT INTO import_part_month (nsn, location, day, quantity) VALUES (?1, ?2, ?3, ?4)",
                source.Nsn, source.Location, day.Key, (day.Sum() * Scale).Rounded());
        }
    }

    private static (Nsn Nsn, string Location, DayOfDemand Day) Read(Row row) =>
        (row.Nsn(), row.Text(), new DayOfDemand(row.Date(), row.Long().WithDecimals(Decimals)));
}
