using Dapper;
using SammsCycle.Supply.Requirements;

namespace SammsCycle.Supply.Gfm;

/// <summary>A group's buy of one date, from its recommendation until 30 days after its award.</summary>
[method: ExplicitConstructor]
internal sealed record SuspenseRecord(string Identification, string Pgc, DateOnly Date, string Orc)
{
    /// <summary>The cycle in which its last decision or control card came in.</summary>
    public DateOnly? Ready { get; init; }

    public DateOnly? Released { get; init; }

    public DateOnly? Closes { get; init; }

    public string Stage => this switch
    {
        { Closes: { } date } => $"CLOSES {date:O}",
        { Released: not null } => "ON PURCHASE REQUEST",
        { Ready: not null } => "READY",
        _ => "RESERVING",
    };
}

/// <summary>What a suspense record needs of one standard material.</summary>
[method: ExplicitConstructor]
internal sealed record MaterialRequirement(string Suspense, Nsn Nsn, long Recommended, bool IsAnswered)
{
    /// <summary>What has been set against the material's forecast. See <see cref="ForecastDeletion"/>.</summary>
    public long Covered { get; init; }

    /// <summary>The need that its reservations answer. A control card may come back with an older one.</summary>
    public long Asked => Math.Max(Recommended, Covered);
}

/// <summary>The GFM suspense file (213802).</summary>
[Owns("gfm_suspense", "gfm_requirement")]
internal static class SuspenseFile
{
    /// <summary>Stands for the group of an end item that has none.</summary>
    public const string NoGroup = "00000";

    public static SuspenseRecord? Find(DatabaseReader db, string identification) =>
        Read(db, "identification = @identification", new { identification }).FirstOrDefault();

    public static List<SuspenseRecord> OfGroup(DatabaseReader db, string pgc) => Read(db, "pgc = @pgc", new { pgc });

    public static List<SuspenseRecord> All(DatabaseReader db) => Read(db, "TRUE");

    /// <summary>The records whose buys have not yet gone to contracting.</summary>
    public static List<SuspenseRecord> Unreleased(DatabaseReader db) => Read(db, "released IS NULL");

    public static List<SuspenseRecord> Closing(DatabaseReader db, DateOnly today) =>
        Read(db, "closes <= @today", new { today });

    /// <summary>Its number is the group, the date as YYDDD, and a count of the group's records of that date.</summary>
    public static SuspenseRecord Open(Database db, DateOnly today, string pgc, string orc)
    {
        var number = Enumerable.Range(1, 99).Select(count => $"{pgc}{JulianDates.Yyddd(today)}{count:00}")
            .First(each => Find(db, each) is null);
        var record = new SuspenseRecord(number, pgc, today, orc);
        Save(db, record);
        return record;
    }

    public static void Save(Database db, SuspenseRecord record) => db.Execute(
        """
        INSERT INTO gfm_suspense (identification, pgc, date, orc, ready, released, closes)
        VALUES (@Identification, @Pgc, @Date, @Orc, @Ready, @Released, @Closes)
        ON CONFLICT DO UPDATE SET ready = @Ready, released = @Released, closes = @Closes
        """,
        record);

    public static void Delete(Database db, SuspenseRecord record)
    {
        GfmBuys.Under(db, record.Identification).ForEach(buy => GfmBuys.Delete(db, buy));
        db.Execute("DELETE FROM gfm_suspense WHERE identification = @Identification", record);
    }

    /// <summary>The quantity of each end item whose buy has its material, and goes out on the next cycle.</summary>
    public static Dictionary<Nsn, long> AboutToBeReleased(DatabaseReader db) =>
        Read(db, "ready IS NOT NULL").SelectMany(record => GfmBuys.Under(db, record.Identification))
            .Where(buy => buy.Status == BuyStatus.AwaitingGfm)
            .ToDictionary(buy => buy.Nsn, buy => BuyFile.Latest(db, buy.Nsn)!.Quantity);

    public static List<MaterialRequirement> RequirementsOf(DatabaseReader db, string suspense) =>
        db.Query<MaterialRequirement>(
            "SELECT suspense, nsn, recommended, answered AS is_answered, covered FROM gfm_requirement "
            + "WHERE suspense = @suspense ORDER BY nsn",
            new { suspense });

    public static void Save(Database db, MaterialRequirement need) => db.Execute(
        "REPLACE INTO gfm_requirement (suspense, nsn, recommended, answered, covered) "
        + "VALUES (@Suspense, @Nsn, @Recommended, @IsAnswered, @Covered)",
        need);

    private static List<SuspenseRecord> Read(DatabaseReader db, string condition, object? parameters = null) =>
        db.Query<SuspenseRecord>(
            $"""
            SELECT identification, pgc, date, orc, ready, released, closes FROM gfm_suspense
            WHERE {condition} ORDER BY pgc, date, identification
            """,
            parameters);
}
