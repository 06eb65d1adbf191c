using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Gfm;

/// <summary>How much of one material goes into one end item, in the material's unit of issue.</summary>
internal sealed record Allowance
{
    public Nsn EndItem { get; set; }

    public Nsn Material { get; set; }

    /// <summary>The average over the sizes of the end item's group, which the forecast uses.</summary>
    public decimal Mean { get; set; }

    /// <summary>For this size alone.</summary>
    public decimal Specific { get; set; }
}

/// <summary>The GFM cross-reference file (213804).</summary>
[Owns("gfm_xref")]
[Joins("item")]
internal static class CrossReferenceFile
{
    public const int AllowanceDecimals = 4;

    public static readonly ReasonCode EndItemUnmatched =
        new("DK", "End item NSN is not in the GFM cross-reference file", Standing.Manual);

    private const int MostMaterials = 15;
    private const int MostGroups = 75;

    private static readonly LoadColumn<Nsn> EndItem = LoadColumn.Nsn("end_item_nsn").Required();
    private static readonly LoadColumn<Nsn> Material = LoadColumn.Nsn("gfm_nsn").Required();
    private static readonly LoadColumn<decimal> Specific = AllowanceColumn("specific_allowance");

    private static readonly RecordMap<Allowance> Map = new RecordMap<Allowance>("gfm_xref", EndItem.Name, Material.Name)
        .Map(EndItem, each => each.EndItem, (each, nsn) => each.EndItem = nsn)
        .Map(Material, each => each.Material, (each, nsn) => each.Material = nsn)
        .Map(AllowanceColumn("mean_allowance").Required(), each => each.Mean, (each, mean) => each.Mean = mean)
        .Map(Specific, each => each.Specific, (each, specific) => each.Specific = specific);

    public static MasterFile File { get; } =
        Map.File("gfm-xref", "The government furnished materiel that goes into each end item.", Load);

    public static List<Allowance> MaterialsOf(DatabaseReader db, Nsn endItem) =>
        [.. Map.Read(db, "WHERE end_item_nsn = ?1 ORDER BY gfm_nsn", endItem)];

    public static Allowance? Find(DatabaseReader db, Nsn endItem, Nsn material) =>
        MaterialsOf(db, endItem).Find(each => each.Material == material);

    /// <summary>
    /// The allowances that answer an inquiry about a stock number or a group code, in the order of its listing.
    /// </summary>
    public static IEnumerable<Allowance> Answer(DatabaseReader db, CrossReferenceInquiry inquiry, SqlValue key)
    {
        var asked = inquiry.ByMaterial ? Material.Name : EndItem.Name;
        var condition = inquiry.Reach switch
        {
            Reach.OneItem => $"{asked} = ?1",
            Reach.Group => $"{asked} IN (SELECT nsn FROM item WHERE pgc = ?1 AND pgc <> '')",
            _ => "?1 IS NULL",
        };
        var order = inquiry.ByMaterial ? "gfm_nsn, pgc, end_item_nsn" : "pgc, end_item_nsn, gfm_nsn";
        return Map.Read(db, $"JOIN item ON nsn = end_item_nsn WHERE {condition} ORDER BY {order}", key);
    }

    public static void Save(Database db, Allowance allowance) => Map.Save(db, allowance);

    /// <summary>Deletes one of an end item's materials, or all of them.</summary>
    public static void Delete(Database db, Nsn endItem, Nsn? material) =>
        db.Execute(
            "DELETE FROM gfm_xref WHERE end_item_nsn = @endItem AND gfm_nsn = coalesce(@material, gfm_nsn)",
            new { endItem, material });

    /// <summary>
    /// Why a material cannot be added to an end item, worded to follow the material's number; null if it can.
    /// </summary>
    public static (ReasonCode Reason, string Cause)? Objection(DatabaseReader db, Item endItem, Nsn material)
    {
        if (GoesInto(db, endItem.Nsn, material))
        {
            return (Vrc.Inconsistent, $"would make {endItem.Nsn} its own material");
        }

        if (MaterialsOf(db, endItem.Nsn).Count(each => each.Material != material) >= MostMaterials)
        {
            return (Vrc.LimitReached, $"is one too many: {endItem.Nsn} already has {MostMaterials} materials");
        }

        return endItem.Pgc.Length > 0
            && !Supports(db, material, endItem.Pgc)
            && GroupsSupportedBy(db, material) >= MostGroups
            ? (
                Vrc.LimitReached,
                $"already supports {MostGroups} procurement groups, and cannot also support {endItem.Pgc}")
            : null;
    }

    /// <summary>
    /// End items that change their groups can take a material past the limit without any change to this file.
    /// </summary>
    public static bool SupportsTooManyGroups(DatabaseReader db, Nsn material) =>
        GroupsSupportedBy(db, material) > MostGroups;

    private static bool GoesInto(DatabaseReader db, Nsn part, Nsn whole) => db.HotAny(
        """
        WITH RECURSIVE part (nsn) AS (SELECT ?2 UNION SELECT gfm_nsn FROM part JOIN gfm_xref ON end_item_nsn = part.nsn)
        SELECT 1 FROM part WHERE nsn = ?1
        """,
        part, whole);

    private static bool Supports(DatabaseReader db, Nsn material, string pgc) => db.HotAny(
        "SELECT 1 FROM item CROSS JOIN gfm_xref ON end_item_nsn = nsn WHERE gfm_nsn = ?1 AND pgc = ?2 AND pgc <> ''",
        material,
        pgc);

    private static long GroupsSupportedBy(DatabaseReader db, Nsn material) => db.HotNumber(
        "SELECT count(DISTINCT pgc) FROM gfm_xref CROSS JOIN item ON nsn = end_item_nsn "
        + "WHERE gfm_nsn = ?1 AND pgc <> ''",
        material);

    private static LoadColumn<decimal> AllowanceColumn(string name) =>
        LoadColumn.Figure(name, AllowanceDecimals, 9999.9999m) with
        {
            Format = allowance => allowance.ToString("0.000#"),
        };

    private static void Load(Database db, LoadFile file)
    {
        var seen = new SeenKeys<(Nsn, Nsn)>();
        foreach (var row in file.Rows())
        {
            var each = Map.Parse(row);
            if (!Nir.Require(db, row, EndItem, each.EndItem)
                || !row.IsFirstWith((each.EndItem, each.Material), seen, Material))
            {
                continue;
            }

            if (Objection(db, Nir.Get(db, each.EndItem), each.Material) is var (_, cause))
            {
                row.Reject(Material, cause);
                continue;
            }

            if (!Nir.Exists(db, each.Material))
            {
                row.WarnOnce(
                    Material.Name,
                    $"{each.Material} is not in the catalogue; such a material gets no forecast until it is");
            }

            var hasOwnSpecific = row.IsFilled(Specific) || (row.IsUpdate && each.Specific > 0);
            Save(db, hasOwnSpecific ? each : each with { Specific = each.Mean });
        }
    }
}
