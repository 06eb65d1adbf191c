using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Demand;

/// <summary>
/// Demand that is posted to a month after it has closed, as by a second cycle on its last day. The next period's
/// forecast takes in only its own months, so the closed one is worked again.
/// </summary>
[Owns("late_demand")]
internal static class LateDemand
{
    private static readonly Remembered<YearMonth?> Closed = new(ScfForecasts.LastClosedMonth);

    public static void Note(Database db, Nsn nsn, YearMonth month)
    {
        if (month == Closed.In(db))
        {
            db.HotExecute("INSERT OR IGNORE INTO late_demand (nsn) VALUES (?1)", nsn);
        }
    }

    /// <summary>Optimised levels rest on the closed months themselves, so a change to one calls for a review.</summary>
    public static void NoteChange(Database db, Nsn nsn, YearMonth month)
    {
        if (month <= Closed.In(db))
        {
            ItemReview.Mark(db, nsn);
        }
    }

    public static void TakeIn(Centre centre)
    {
        var db = centre.Db;
        if (Closed.In(db) is not { } closed || !db.Any("SELECT 1 FROM late_demand"))
        {
            return;
        }

        var families = ItemScope.In($"SELECT nsn FROM late_demand UNION {Nir.HeadsOfMembersSql("late_demand")}");
        var spikes = new SpikeNotices(centre);
        foreach (var made in MonthEndForecast.Forecasts(centre, families, closed).ToList())
        {
            ScfForecasts.Save(db, made.Item.Nsn, made.Next);
            spikes.Follow(made.Item, made.Next, made.Spike);
            ItemReview.Mark(db, made.Item.Nsn);
            centre.Output.Count("items forecast again");
        }

        db.Execute("DELETE FROM late_demand");
    }
}
