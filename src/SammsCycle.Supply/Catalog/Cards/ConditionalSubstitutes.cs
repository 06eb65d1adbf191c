namespace SammsCycle.Supply.Catalog;

/// <summary>ZGV: lists an item's conditional substitutes on F-94.</summary>
[Owns("conditional_substitute")]
internal sealed class ConditionalSubstitutes() : CardType(CatalogSubsystem.Inquiries, Layout)
{
    public static readonly Listing<Line> Listing = new("F-94", "Conditional substitute listing", new Columns<Line>()
        .Text("orc", line => line.Orc)
        .Text("nsn", line => line.Nsn)
        .Text("substitute_nsn", line => line.Substitute?.Nsn)
        .Text("name", line => line.Substitute?.Name ?? "NO CONDITIONAL SUBSTITUTES")
        .Text("ui", line => line.Substitute?.Unit)
        .Number("price", line => line.Substitute?.Price.Dollars, 4)
        .Text("ssc", line => line.Substitute?.SupplyStatus)
        .Text("key_code", line => line.Substitute?.KeyCode))
    {
        PageBy = "orc",
    };

    private static readonly Layout Layout = new(
        "ZGV",
        "Conditional substitute inquiry",
        Standing.Project,
        "Appendix E-215 P names it; the columns are the house pattern.",
        [HouseFields.To, HouseFields.Nsn, HouseFields.Orc]);

    private static readonly Remembered<bool> AnyRecorded = new(db => db.Any("SELECT 1 FROM conditional_substitute"));

    public static PortableTable Portable { get; } = new("conditional_substitute");

    public static List<Nsn> Of(DatabaseReader db, Nsn nsn) => AnyRecorded.In(db)
        ? db.Query<Nsn>(
            "SELECT substitute FROM conditional_substitute WHERE nsn = @nsn ORDER BY substitute", new { nsn })
        : [];

    /// <summary>
    /// The items of a family that are conditional substitutes within it. Appendix E-215 P's indicator S keeps them from
    /// being issued in place of another until the family is revised.
    /// </summary>
    public static HashSet<Nsn> Within(DatabaseReader db, IReadOnlyList<IRequestedItem> family) => family.Count == 1
        ? []
        : [.. family.SelectMany(item => Of(db, item.Nsn)).Intersect(family.Select(item => item.Nsn))];

    public static void Add(Database db, Nsn nsn, Nsn substitute) =>
        db.Execute(
            "INSERT INTO conditional_substitute (nsn, substitute) VALUES (@nsn, @substitute)", new { nsn, substitute });

    public static void Delete(Database db, Nsn nsn, Nsn substitute) =>
        db.Execute(
            "DELETE FROM conditional_substitute WHERE (nsn, substitute) = (@nsn, @substitute)",
            new { nsn, substitute });

    public override bool IsInquiry(Card card) => true;

    public override void Edit(CardEdit card, CentreView centre) => card.FindItem(centre.Db);

    public override void Post(Card card, Centre centre)
    {
        var item = Nir.Get(centre.Db, card.Get(HouseFields.Nsn));
        foreach (var substitute in Of(centre.Db, item.Nsn).Select(nsn => Nir.Find(centre.Db, nsn)).DefaultIfEmpty())
        {
            centre.Output.Print(Listing, new Line(card.Get(HouseFields.Orc) ?? item.Orc, item.Nsn, substitute));
        }
    }

    public sealed record Line(string Orc, Nsn Nsn, Item? Substitute);
}
