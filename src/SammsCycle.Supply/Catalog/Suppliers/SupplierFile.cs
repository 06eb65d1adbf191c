namespace SammsCycle.Supply.Catalog;

/// <summary>The suppliers. One is made as soon as an item or an award names it. All of it is ours.</summary>
[Owns("supplier")]
[Joins("item")]
internal static class SupplierFile
{
    private const string Select = "SELECT name, code, address, contact, minimum_order FROM supplier";

    private static readonly LoadColumn<string> Name = Nir.Supplier.Required() with { Alias = "name" };
    private static readonly LoadColumn<string> Address = LoadColumn.Text("address");
    private static readonly LoadColumn<string> Contact = LoadColumn.Text("contact");
    private static readonly LoadColumn<Money> Minimum =
        LoadColumn.Price("minimum_order") with { Alias = "least_order_value" };

    public static MasterFile File { get; } = MasterFile.Of(
        "suppliers",
        "Whom items are bought from. A load changes only the cells that it fills.",
        new Columns<Supplier>()
            .Text(Name.Name, each => each.Name)
            .Text(Address.Name, each => each.Address)
            .Text(Contact.Name, each => each.Contact)
            .Number(Minimum.Name, each => each.MinimumOrder.Dollars, 2)
            .Text("code", each => each.Code),
        centre => All(centre.Db))
        .LoadedBy([Name, Address, Contact, Minimum], Load);

    public static List<Supplier> All(DatabaseReader db) => [.. db.HotRead($"{Select} ORDER BY name", Read)];

    public static bool HasAny(DatabaseReader db) => db.Any("SELECT 1 FROM supplier");

    public static Supplier? Find(DatabaseReader db, string name) =>
        name.Length == 0 ? null : db.HotFind($"{Select} WHERE name = ?1", Read, name);

    public static Supplier? WithCode(DatabaseReader db, string code) =>
        db.HotFind($"{Select} WHERE code = ?1", Read, code);

    /// <summary>The supplier of a name, which is added if it is new.</summary>
    public static Supplier Ensure(Database db, string name)
    {
        if (Find(db, name) is { } known)
        {
            return known;
        }

        var code = LocalCodes.From(name, Supplier.CodeLength, isTaken: each => WithCode(db, each) is not null);
        return Save(db, new Supplier { Name = name, Code = code });
    }

    public static int AddThoseOfItems(Database db)
    {
        var names = db.Query<string>(
            """
            SELECT DISTINCT supplier FROM item
            WHERE supplier <> '' AND supplier NOT IN (SELECT name FROM supplier) ORDER BY supplier
            """);
        names.ForEach(name => Ensure(db, name));
        return names.Count;
    }

    private static void Load(Database db, LoadFile file)
    {
        var seen = new SeenKeys<string>();
        var known = All(db).ConvertAll(each => each.Name);
        foreach (var row in file.Rows("code"))
        {
            var name = row.Get(Name, "");
            var old = Find(db, name);
            var (address, contact, minimum) = (
                row.Get(Address, old?.Address ?? ""),
                row.Get(Contact, old?.Contact ?? ""),
                row.Get(Minimum, old?.MinimumOrder ?? default));
            if (!row.RowIsSound || !row.IsFirstWith(name.ToUpperInvariant(), seen, Name))
            {
                continue;
            }

            if (old is null && known.Count > 0)
            {
                row.WarnOnce(Name.Name, $"no item names this supplier; the nearest is {Wording.Nearest(name, known)}");
            }

            var supplier = Ensure(db, name);
            Save(db, supplier with { Address = address, Contact = contact, MinimumOrder = minimum });
        }
    }

    private static Supplier Save(Database db, Supplier supplier)
    {
        db.HotExecute(
            "REPLACE INTO supplier (name, code, address, contact, minimum_order) VALUES (?1, ?2, ?3, ?4, ?5)",
            supplier.Name, supplier.Code, supplier.Address, supplier.Contact, supplier.MinimumOrder);
        return supplier;
    }

    private static Supplier Read(Row row) => new()
    {
        Name = row.Text(),
        Code = row.Text(),
        Address = row.Text(),
        Contact = row.Text(),
        MinimumOrder = row.Money(),
    };
}
