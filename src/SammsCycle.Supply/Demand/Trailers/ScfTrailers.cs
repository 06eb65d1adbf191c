using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Demand;

/// <summary>The program requirements trailers of the supply control file (SCF).</summary>
[Owns("requirement")]
internal static class ScfTrailers
{
    /// <summary>The condition of the index on nonrecurring requirements, which a query must repeat exactly.</summary>
    public const string IsDatedSql = $"kind IN ('{Requirement.SpecialProgram}', '{Requirement.Other}')";

    private const string AtKey = "(nsn, kind, month, pgc) = (?1, ?2, ?3, ?4)";

    private static readonly LoadColumn<Nsn> Key = LoadColumn.Nsn().Required();
    private static readonly LoadColumn<string> Kind =
        LoadColumn.Word("kind", Requirement.Poi, Requirement.Gfm, Requirement.SpecialProgram, Requirement.Other);

    private static readonly RecordMap<Requirement> Map = new RecordMap<Requirement>(
            "requirement", "nsn", "kind", "month", "pgc")
        .Map(Key, each => each.Nsn, (each, nsn) => each.Nsn = nsn)
        .Map(Kind.Required(), each => each.Kind, (each, kind) => each.Kind = kind)
        .Map(LoadColumn.Month("month").Required(), each => each.Month, (each, month) => each.Month = month)
        .Map(
            LoadColumn.Quantity("quantity").Required(),
            each => each.Quantity,
            (each, quantity) => each.Quantity = quantity)
        .Map(LoadColumn.Pgc("pgc"), each => each.Pgc, (each, pgc) => each.Pgc = pgc);

    private static readonly Remembered<bool> AnyDated =
        new(db => db.Any($"SELECT 1 FROM requirement WHERE {IsDatedSql}"));

    public static PortableTable Portable { get; } = new("requirement");

    public static MasterFile File { get; } = Map.File("requirements", "Program requirements trailers, by month.", Load);

    /// <summary>Trailers run to the end of the third fiscal year, counting the open month's as the first.</summary>
    public static YearMonth Horizon(YearMonth open) => new(open.FiscalYear + 2, 9);

    public static List<Requirement> Of(DatabaseReader db, Nsn nsn) =>
        [.. Map.Read(db, "WHERE nsn = ?1 ORDER BY kind, pgc, month", nsn)];

    /// <summary>Whether any item has a nonrecurring requirement.</summary>
    public static bool HasDated(DatabaseReader db) => AnyDated.In(db);

    /// <summary>A family's other nonrecurring requirements in a month and the two beside it, earliest first.</summary>
    public static List<Requirement> OtherAround(DatabaseReader db, Nsn head, YearMonth month) =>
    [
        .. Map.Read(
            db,
            $"WHERE nsn IN {Nir.FamilySql("?1")} AND kind = ?2 AND month BETWEEN ?3 AND ?4 AND pgc = '' "
            + "ORDER BY month, nsn",
            head,
            Requirement.Other,
            month - 1,
            month + 1),
    ];

    public static OrderedRows<Nsn, Requirement> ByFamily(DatabaseReader db, ItemScope scope) =>
        scope.FamilyRows(db, "requirement", Map.SelectList, Map.Fetch);

    public static long QuantityAt(DatabaseReader db, Requirement key) =>
        db.HotFind(
            $"SELECT quantity FROM requirement WHERE {AtKey}",
            row => row.LongOrNull(),
            key.Nsn,
            key.Kind,
            key.Month,
            key.Pgc)
        ?? 0;

    /// <summary>A family's GFM requirements in the twelve months from one (213904b).</summary>
    public static long TwelveMonthGfm(DatabaseReader db, Nsn head, YearMonth first) => db.Single<long>(
        $"""
        SELECT coalesce(sum(quantity), 0) FROM requirement
        WHERE nsn IN {Nir.FamilySql("@head")} AND kind = @Gfm AND month >= @first AND month < @after
        """,
        new { head, Requirement.Gfm, first, after = first + 12 });

    /// <summary>Sets a month's quantity, and marks the item for review. Zero deletes the month.</summary>
    public static void Set(Database db, Requirement requirement)
    {
        if (requirement.Quantity > 0)
        {
            Map.Save(db, requirement);
        }
        else
        {
            db.HotExecute(
                $"DELETE FROM requirement WHERE {AtKey}",
                requirement.Nsn,
                requirement.Kind,
                requirement.Month,
                requirement.Pgc);
        }

        ItemReview.Mark(db, requirement.Nsn);
    }

    /// <summary>Deletes the GFM requirements of some items, and marks those that had any for review.</summary>
    public static void DeleteGfm(Database db, ItemScope scope)
    {
        var deleted = db.HotRead(
            $"DELETE FROM requirement WHERE {scope.Where("nsn")} AND kind = ?2 RETURNING nsn",
            row => row.Nsn(),
            scope.Value,
            Requirement.Gfm);
        foreach (var nsn in deleted.ToHashSet())
        {
            ItemReview.Mark(db, nsn);
        }
    }

    private static void Load(Database db, LoadFile file)
    {
        var seen = new SeenKeys<(Nsn, string, YearMonth, string)>();
        foreach (var row in file.Rows())
        {
            var each = Map.Parse(row);
            if (Nir.Require(db, row, Key, each.Nsn)
                && row.IsFirstWith((each.Nsn, each.Kind, each.Month, each.Pgc), seen, Key))
            {
                Set(db, each);
            }
        }
    }
}
