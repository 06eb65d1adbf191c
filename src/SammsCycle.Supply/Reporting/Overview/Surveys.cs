using SammsCycle.Batch.Jobs;
using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Demand;

namespace SammsCycle.Supply.Reporting;

/// <summary>Records a survey of the centre: at each month-end, at each import, and on a home's first night.</summary>
internal static class Surveys
{
    /// <summary>
    /// The month that the files stand at. In a home that has not run, it is the last that was loaded.
    /// </summary>
    public static YearMonth MonthOf(CentreView centre, KnownDemand known) =>
        OldHistory.FirstRun(centre.Db) is null && known.Loaded != default
            ? known.Loaded
            : YearMonth.Max(YearMonth.Of(centre.Date), known.Loaded);

    public static void RecordAtMonthEnd(Centre centre)
    {
        var known = Record(centre);
        if (!known.Has(centre.OpenMonth) && centre.OpenMonth > YearMonth.Of(centre.Date))
        {
            ForecastRecord.Keep(centre.Db, centre.OpenMonth);
        }
    }

    public static void RecordOnFirstNight(Centre centre)
    {
        if (OverviewFile.IsEmpty(centre.Db) && Nir.HasItems(centre.Db))
        {
            KeepIfNone(centre.Db, YearMonth.Max(YearMonth.Of(centre.Date), Record(centre).Loaded + 1));
        }
    }

    /// <summary>A sheet with no demand, in a home that has not run, belongs to no month.</summary>
    public static void RecordAfterImport(Centre centre)
    {
        if ((centre.Date != BusinessCalendar.BeforeFirstRun || !ScfDemandHistory.IsEmpty(centre.Db))
            && Record(centre) is { First: not null } known)
        {
            KeepIfNone(centre.Db, known.Last + 1);
        }
    }

    private static void KeepIfNone(Database db, YearMonth month)
    {
        if (!ForecastRecord.Has(db, month))
        {
            ForecastRecord.Keep(db, month);
        }
    }

    private static KnownDemand Record(Centre centre)
    {
        var db = centre.Db;
        var known = KnownDemand.In(db);
        var scored = ForecastRecord.Kept(db).FindAll(known.Has);
        var surveyor = new Surveyor(centre, known);
        var families = centre.ReadInBlocks(
            ItemScope.All.Blocks(db), (view, block) => FamilyFacts.Read(view.Db, block, known, scored));
        foreach (var family in families)
        {
            surveyor.Add(family);
        }

        OverviewFile.Save(db, surveyor.Finish(MonthOf(centre, known)));

        // A month that has come from a sheet may have been only a part of it, or of the items.
        foreach (var score in surveyor.Scores.Values)
        {
            ForecastRecord.Save(db, score, isFinal: score.Month > known.Loaded);
        }

        return known;
    }
}
