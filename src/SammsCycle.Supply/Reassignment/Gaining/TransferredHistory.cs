namespace SammsCycle.Supply.Reassignment;

/// <summary>
/// The losing centre's transaction history, which appendix C-15 keeps apart from the gaining centre's own.
/// </summary>
[Owns("transferred_transaction")]
internal sealed record TransferredHistory(
    Nsn Nsn,
    DateOnly Date,
    string Location,
    string Purpose,
    string Condition,
    string Dic,
    string Document,
    long Quantity)
{
    private static readonly PortableTable Portable = new("transferred_transaction");

    public static MasterFile File { get; } = MasterFile.Of(
        "transferred-history",
        "The stock transactions that gained items had at their losing centres.",
        new Columns<TransferredHistory>()
            .Text("nsn", each => each.Nsn)
            .Date("date", each => each.Date)
            .Text("location", each => each.Location)
            .Text("purpose", each => each.Purpose)
            .Text("condition", each => each.Condition)
            .Text("dic", each => each.Dic)
            .Text("document", each => each.Document)
            .Number("quantity", each => each.Quantity),
        centre => centre.Db.Stream<TransferredHistory>(
            "SELECT nsn, date, location, purpose, condition, dic, document, quantity FROM transferred_transaction "
            + "ORDER BY nsn, rowid"));

    /// <summary>Each pass has the whole history, so it replaces the last.</summary>
    public static void Replace(Database db, List<Nsn> items, ExtractedTable? history)
    {
        items.ForEach(nsn => Portable.DeleteRowsOf(db, nsn));
        history?.InsertInto(db, Portable, replacing: true);
    }
}
