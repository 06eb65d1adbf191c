namespace SammsCycle.Supply.Stock;

/// <summary>Leaves word for the GFM files of what concerns them. They post it in a later step.</summary>
internal static class GfmNotices
{
    /// <summary>The purpose code of stock that is reserved as government furnished materiel.</summary>
    public const string Reserved = "H";

    public static void Moved(Centre centre, Movement movement)
    {
        var at = movement.Account;
        var concernsGfm = at.Purpose == Reserved || movement.Dic is "D6H" or "D7H" or "D7L"
            || (movement.Dic is ['D', '4' or '6', _] && Watched(centre).Contains(at.Nsn));
        if (concernsGfm && !movement.IsReserving && movement.Dic != StockLedger.Loaded)
        {
            Add(centre.Db, movement.Dic, at, movement.Quantity, movement.Document, movement.Source?.Text(StockFields.Distribution) ?? "");
        }
    }

    /// <summary>An award from a purchase request, or a change to the quantity of a request or a contract.</summary>
    public static void Contracted(Centre centre, string dic, DueIn due, long quantity, string contract = "")
    {
        if (Watched(centre).Contains(due.Nsn))
        {
            Add(centre.Db, dic, due.Account with { Purpose = "", Condition = "" }, quantity, due.Document.Replace("-", ""), contract);
        }
    }

    public static void Add(Database db, string dic, Account at, long quantity, string document = "", string reference = "") => db.Run(
        "INSERT INTO gfm_notice VALUES (NULL, ?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8)",
        dic, at.Nsn, at.Location, at.Purpose, at.Condition, quantity, document, reference);

    // Read once, so that other items' cards cost no query. No step both adds to the list and posts receipts or awards.
    private static HashSet<Nsn> Watched(Centre centre) =>
        centre.Remember(typeof(GfmNotices), () => centre.Db.Read("SELECT nsn FROM gfm_watched", row => row.Nsn()).ToHashSet());
}
