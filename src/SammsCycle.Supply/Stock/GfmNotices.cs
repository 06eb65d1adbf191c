namespace SammsCycle.Supply.Stock;

/// <summary>A movement, an award or an amendment that the GFM files have yet to post.</summary>
/// <param name="Dic">The card behind it.</param>
/// <param name="Account">The balance that changed. An award or an amendment has no purpose or condition.</param>
/// <param name="Quantity">What it added.</param>
/// <param name="Document">The document that it was under.</param>
/// <param name="Reference">The contract of an award, or the MDN on a depot's card.</param>
internal sealed record GfmNotice(string Dic, Account Account, long Quantity, string Document, string Reference)
{
    public MovementDic Kind => new(Dic);
}

/// <summary>
/// The hand-over from Stock to the GFM files: word of what concerns them, which they post in a later step.
/// </summary>
[Owns("gfm_notice", "gfm_watched")]
internal static class GfmNotices
{
    /// <summary>Stands for the DIC in a notice of the MDN that came with an award.</summary>
    public const string MdnGiven = "MDN";

    /// <summary>The DIC in a notice of GFM that a supplier has shipped straight to a contractor.</summary>
    public const string DeliveredDirect = "YPM";

    /// <summary>Asks for notice of an item's awards, amendments and receipts.</summary>
    public static void Watch(Database db, Nsn nsn) =>
        db.Execute("INSERT OR IGNORE INTO gfm_watched (nsn) VALUES (@nsn)", new { nsn });

    public static void Moved(Database db, Movement movement)
    {
        var at = movement.Account;
        var concernsGfm = at.Purpose == PurposeCode.Gfm || movement.Kind.IsGfmIssue
            || movement.Dic == MovementDic.GfmReturn
            || (movement.Kind.IsReceipt && IsWatched(db, at.Nsn));
        if (concernsGfm && !movement.IsReserving && movement.Dic != StockLedger.Loaded)
        {
            Add(
                db,
                movement.Dic,
                at,
                movement.Quantity,
                movement.Document,
                movement.Source?.Text(StockFields.Distribution) ?? "");
        }
    }

    /// <summary>An award from a purchase request, or a change to the quantity of a request or a contract.</summary>
    public static void Contracted(Database db, string dic, DueIn due, long quantity, string contract = "")
    {
        if (IsWatched(db, due.Nsn))
        {
            Add(
                db,
                dic,
                Outside(due.Nsn, due.Location),
                quantity,
                due.Document.Replace("-", ""),
                contract);
        }
    }

    /// <summary>The MDN that contracting has given a contract. The award's own notice follows.</summary>
    public static void Numbered(Database db, DueIn request, string contract, string mdn)
    {
        Watch(db, request.Nsn);
        Add(db, MdnGiven, Outside(request.Nsn, request.Location), 0, contract, mdn);
    }

    /// <summary>An account that is no balance.</summary>
    public static Account Outside(Nsn nsn, Ric location) => new(nsn, location, PurposeCode.None, ConditionCode.None);

    public static void Add(
        Database db, string dic, Account at, long quantity, string document = "", string reference = "") => db.Execute(
        """
        INSERT INTO gfm_notice (dic, nsn, location, purpose, condition, quantity, document, reference)
        VALUES (@dic, @Nsn, @Location, @Purpose, @Condition, @quantity, @document, @reference)
        """,
        new { dic, at.Nsn, at.Location, at.Purpose, at.Condition, quantity, document, reference });

    /// <summary>The notices that wait, oldest first.</summary>
    public static IEnumerable<GfmNotice> Waiting(DatabaseReader db) => db.HotRead(
        "SELECT dic, nsn, location, purpose, condition, quantity, document, reference FROM gfm_notice ORDER BY id",
        row => new GfmNotice(
            Dic: row.Text(), row.Account(), Quantity: row.Long(), Document: row.Text(), Reference: row.Text()));

    /// <summary>The MDN that has come for each contract, among the notices that wait.</summary>
    public static Dictionary<string, string> MdnsGiven(DatabaseReader db) => Waiting(db)
        .Where(notice => notice.Dic == MdnGiven)
        .DistinctBy(notice => notice.Document)
        .ToDictionary(notice => notice.Document, notice => notice.Reference);

    /// <summary>Drops the notices once they are posted, and returns how many there were.</summary>
    public static int Clear(Database db) => db.Execute("DELETE FROM gfm_notice");

    private static bool IsWatched(DatabaseReader db, Nsn nsn) =>
        db.HotAny("SELECT 1 FROM gfm_watched WHERE nsn = ?1", nsn);
}
