namespace SammsCycle.Supply.Stock;

/// <summary>Leaves word for the GFM files of what concerns them. They post it in a later step.</summary>
internal static class GfmNotices
{
    /// <summary>The purpose code of stock that is reserved as government furnished materiel.</summary>
    public const string Reserved = "H";

    private const string Insert = "INSERT INTO gfm_notice SELECT NULL, ?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8";
    private const string InsertIfWatched = $"{Insert} FROM gfm_watched WHERE nsn = ?2";

    public static void Moved(Database db, Movement movement)
    {
        var at = movement.Account;
        var isGfm = at.Purpose == Reserved || movement.Dic is "D6H" or "D7H" or "D7L";
        if ((isGfm || movement.Dic is ['D', '4' or '6', _]) && !movement.IsReserving && movement.Dic != StockLedger.Loaded)
        {
            db.Run(
                isGfm ? Insert : InsertIfWatched, movement.Dic, at.Nsn, at.Location, at.Purpose, at.Condition, movement.Quantity,
                movement.Document, movement.Source?.Text(StockFields.Distribution) ?? "");
        }
    }

    /// <summary>An award from a purchase request, or a change to the quantity of a request or a contract.</summary>
    public static void Contracted(Database db, string dic, DueIn due, long quantity, string contract = "") =>
        db.Run(InsertIfWatched, dic, due.Nsn, due.Location, "", "", quantity, due.Document.Replace("-", ""), contract);
}
