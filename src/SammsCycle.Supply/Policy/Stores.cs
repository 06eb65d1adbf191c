namespace SammsCycle.Supply.Policy;

/// <summary>
/// Stores: depots that each serve their own users, as a plant's do. The manual's depots ship to any customer, so it
/// matters less which of them has the stock. This is ours.
/// </summary>
[Owns("store")]
internal static class Stores
{
    private static readonly LoadColumn<Ric> Location = LoadColumn.Ric("location").Required();

    private static readonly RecordMap<Store> Map = new RecordMap<Store>("store", "location")
        .Map(Location, each => each.Location, (each, location) => each.Location = location)
        .Map(LoadColumn.Text("name"), each => each.Name, (each, name) => each.Name = name);

    private static readonly Remembered<List<Store>> Known = new(db => [.. Map.InKeyOrder(db)]);

    public static MasterFile File { get; } = Map.File(
        "stores", "Depots that serve their own users. Buys and transfers follow the demand at each.", Load);

    public static bool HasAny(DatabaseReader db) => Known.In(db).Count > 0;

    public static List<Ric> All(DatabaseReader db) => Known.In(db).ConvertAll(each => each.Location);

    public static bool Has(DatabaseReader db, Ric location) => Known.In(db).Exists(each => each.Location == location);

    /// <summary>The planner's name for a depot, or else its code.</summary>
    public static string NameOf(DatabaseReader db, Ric location) =>
        Known.In(db).Find(each => each.Location == location && each.Name.Length > 0)?.Name ?? location.Code;

    /// <summary>
    /// The store that a planner's sheet means, which is added if it is new. A name that is no code is given one. Null
    /// if it is the code of an activity that is not a depot.
    /// </summary>
    public static Ric? Named(Database db, string name)
    {
        if (Known.In(db).Find(each => each.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) is { } known)
        {
            return known.Location;
        }

        var isCode = Ric.IsWellFormed(name);
        var location = new Ric(isCode ? name : LocalCodes.From(name, 3, each => Activities.Find(db, each) is not null));
        if (!Activities.EnsureDepot(db, location))
        {
            return null;
        }

        if (!Has(db, location))
        {
            Map.Save(db, new Store { Location = location, Name = isCode ? "" : name });
        }

        return location;
    }

    private static void Load(Database db, LoadFile file)
    {
        var seen = new SeenKeys<Ric>();
        foreach (var row in file.Rows())
        {
            var store = Map.Parse(row);
            Activities.RequireDepot(db, row, Location, store.Location);
            if (row.RowIsSound && row.IsFirstWith(store.Location, seen, Location))
            {
                Activities.EnsureDepot(db, store.Location);
                Map.Save(db, store);
            }
        }
    }

    private sealed class Store
    {
        public Ric Location { get; set; }

        public string Name { get; set; } = "";
    }
}
