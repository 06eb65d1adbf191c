using SammsCycle.Batch.Archives;
using SammsCycle.Supply.Requisitions;

namespace SammsCycle.Supply.Availability;

/// <summary>
/// Each month's counts, which are kept for the fiscal year's figures and for the consolidated report. Those of old
/// months are in the archives.
/// </summary>
[Owns("availability_period", "availability_count")]
internal static class TallyFile
{
    public const string Table = "availability_count";

    /// <summary>The counts that may leave for an archive. Those that later months add up stay.</summary>
    public const string OldSql = $"""
        month IN (SELECT month FROM availability_period WHERE cutoff < @cutoff)
        AND measure NOT IN ('{nameof(Measure.PoeDemand)}', '{nameof(Measure.PoeFilled)}')
        """;

    private const string Select = """
        SELECT item_class, service, priority_group, traits, project, transfer, measure, detail, amount
        FROM availability_count
        """;

    private static readonly Batched Insert = Batched.Insert(
        Table, "month, item_class, service, priority_group, traits, project, transfer, measure, detail, amount");

    /// <summary>
    /// A second cycle on a month's last day comes after its report, so its events go to the next month.
    /// </summary>
    public static Period PeriodTo(DatabaseReader db, DateOnly cutoff)
    {
        var eve = cutoff.AddDays(-cutoff.Day);
        var reported = db.Find<long?>("SELECT last_event FROM availability_period WHERE cutoff = @eve", new { eve });
        return new Period(cutoff, reported ?? EventFile.LastBy(db, eve), EventFile.LastBy(db, cutoff));
    }

    public static YearMonth? LastWholeMonth(DatabaseReader db) => db.Find<YearMonth?>(
        "SELECT month FROM availability_period WHERE strftime('%d', cutoff, '+1 day') = '01' ORDER BY month DESC");

    /// <summary>Null if the month was not reported, or if the archive of its counts has been given up.</summary>
    public static DateOnly? CutoffOf(DatabaseReader db, YearMonth month) =>
        db.Find<DateOnly?>("SELECT cutoff FROM availability_period WHERE month = @month", new { month }) is { } cutoff
        && !(cutoff < ArchiveCatalog.GoneBefore(db))
            ? cutoff
            : null;

    public static IEnumerable<Fact> Read(DatabaseReader db, YearMonth month)
    {
        return db.Archives.Since(month.FirstDay).SelectMany(old => db.Archives.Read(old, In)).Concat(In(db));

        IEnumerable<Fact> In(DatabaseReader files) => files.HotRead($"{Select} WHERE month = ?1", ReadFact, month);
    }

    /// <summary>One measure's counts in the earlier months of a month's fiscal year.</summary>
    public static IEnumerable<Fact> EarlierInYear(DatabaseReader db, YearMonth month, Measure measure) => db.HotRead(
        $"{Select} WHERE month >= ?1 AND month < ?2 AND measure = ?3",
        ReadFact, new YearMonth(month.FiscalYear - 1, 10), month, measure.ToString());

    public static void Save(Database db, Period period, Tally tally)
    {
        db.Execute("DELETE FROM availability_count WHERE month = @Month", period);
        db.Execute(
            "REPLACE INTO availability_period (month, cutoff, last_event) VALUES (@Month, @Cutoff, @LastEvent)",
            period);
        foreach (var (who, measure, detail, amount) in tally.Facts)
        {
            db.HotAdd(
                Insert,
                period.Month,
                who.ItemClass,
                who.Service.ToString(),
                who.Group,
                (long)who.Traits,
                who.Project,
                who.Transfer,
                measure.ToString(),
                detail,
                amount);
        }
    }

    private static Fact ReadFact(Row row) => new(
        new Population(
            row.Code<ItemClass>(),
            Enum.Parse<Service>(row.Text()),
            Group: row.Int(),
            (Traits)row.Int(),
            Project: row.Text(),
            Transfer: row.Text()),
        Enum.Parse<Measure>(row.Text()),
        Detail: row.Text(),
        Amount: row.Long());
}
