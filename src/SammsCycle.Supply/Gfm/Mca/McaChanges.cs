namespace SammsCycle.Supply.Gfm;

/// <summary>
/// Changes the management control activity's file, by card or by load. Every change goes into its history.
/// </summary>
internal static class McaChanges
{
    public static MasterFile File { get; } =
        McaFile.Map.File("mca", "The GFM that each contract allows, for validating its requisitions.", Load);

    public static void Save(Centre centre, McaRecord record, Card? card = null)
    {
        var old = McaFile.Find(centre.Db, record.Mdn, record.Nsn);
        if (old != record)
        {
            McaFile.Map.Save(centre.Db, record);
            DirectiveNumbers.Give(centre, record.Contract, record.Mdn);
            McaHistory.Audit(
                centre.Db, centre.Date,
                record,
                card?.Text(McaMaintenance.Action) ?? (old is null ? McaMaintenance.Add : McaMaintenance.Change),
                0,
                card);
        }
    }

    /// <summary>
    /// What was approved goes with the record, so that its MDN starts afresh if it is assigned again.
    /// </summary>
    public static void Delete(Centre centre, McaRecord record, Card card)
    {
        McaFile.Remove(centre.Db, record);
        McaHistory.Audit(
            centre.Db, centre.Date, record, McaMaintenance.Delete, -McaHistory.Approved(centre.Db, record), card);
    }

    private static void Load(Centre centre, LoadFile file)
    {
        var seen = new SeenKeys<(string, Nsn)>();
        foreach (var row in file.Rows())
        {
            var record = McaFile.Map.Parse(row);
            if (row.RowIsSound && DirectiveNumbers.Objection(centre.Db, record.Mdn, record.Contract) is { } clash)
            {
                row.Reject(McaFile.Mdn, $"cannot be used: {clash}");
            }

            if (row.RowIsSound && row.IsFirstWith((record.Mdn, record.Nsn), seen, McaFile.Material))
            {
                Save(centre, record);
            }
        }
    }
}
