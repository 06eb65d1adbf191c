using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Policy;

namespace SammsCycle.Supply.Stock;

/// <summary>The stock of an item at one depot, for one purpose and in one condition.</summary>
internal sealed record Balance
{
    public Nsn Nsn { get; set; }

    public Ric Location { get; set; } = Activities.FirstDepot;

    public string Purpose { get; set; } = "A";

    public string Condition { get; set; } = "A";

    public long Quantity { get; set; }
}

/// <summary>The balances of the national inventory record.</summary>
internal static class Balances
{
    /// <summary>The stock that counts against the reorder point: held for general issue, and serviceable.</summary>
    public const string ApplicableSql = "purpose = 'A' AND condition IN ('A', 'B', 'C')";

    public const string Conditions = "ABCDEFGHJKLMNPQRS";

    private static readonly LoadColumn<Nsn> Key = LoadColumn.Nsn().Required();
    private static readonly LoadColumn<Ric> Location = LoadColumn.Ric("location");

    private static readonly RecordMap<Balance> Map = new RecordMap<Balance>("balance", "nsn", "location", "purpose", "condition")
        .Map(Key, balance => balance.Nsn, (balance, nsn) => balance.Nsn = nsn)
        .Map(LoadColumn.Quantity("quantity").Required(), balance => balance.Quantity, (balance, quantity) => balance.Quantity = quantity)
        .Map(Location, balance => balance.Location, (balance, location) => balance.Location = location)
        .Map(LoadColumn.Alphanumeric("purpose", 1), balance => balance.Purpose, (balance, code) => balance.Purpose = code)
        .Map(LoadColumn.Code("condition", Conditions), balance => balance.Condition, (balance, code) => balance.Condition = code);

    public static MasterFile File { get; } = Map.File("assets", "Stock on hand, by depot, purpose and condition.", Load);

    public static List<Balance> Of(Database db, Nsn nsn) => [.. Map.Read(db, "WHERE nsn = ?1 ORDER BY location, purpose, condition", nsn)];

    private static void Load(Centre centre, LoadFile file)
    {
        var mark = ItemReview.Marker(centre.Db);
        foreach (var balance in centre.ReadAhead(files => SoundRows(files, file)))
        {
            Activities.EnsureDepot(centre, balance.Location);
            StockLedger.Load(centre, new Account(balance.Nsn, balance.Location, balance.Purpose, balance.Condition), balance.Quantity);
            mark(balance.Nsn);
        }
    }

    private static IEnumerable<Balance> SoundRows(Centre centre, LoadFile file)
    {
        var (seen, depots) = (new SeenKeys<(Nsn, int, char, char)>(), new Dictionary<Ric, int>());
        foreach (var row in file.Rows())
        {
            var balance = Map.Parse(row);
            Activities.RequireDepot(centre, row, Location, balance.Location);

            // Items are many and depots few, so a depot is remembered by its number.
            depots.TryAdd(balance.Location, depots.Count);
            if (ItemFile.Require(centre.Db, row, Key, balance.Nsn)
                && row.IsFirstWith((balance.Nsn, depots[balance.Location], balance.Purpose[0], balance.Condition[0]), seen, Key))
            {
                yield return balance;
            }
        }
    }
}
