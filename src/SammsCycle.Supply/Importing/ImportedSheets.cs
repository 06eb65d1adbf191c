using SammsCycle.Batch.Files;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Importing;

/// <summary>The sheets that have given stock or orders, by their contents.</summary>
[Owns("import_sheet")]
internal static class ImportedSheets
{
    /// <summary>Whether to import a sheet would take stock back to its figures from before some cards.</summary>
    public static bool WouldUndoCards(DatabaseReader db, string path, SheetReading reading) =>
        GivesStock(reading)
        && db.Find<long?>(
            "SELECT last_movement FROM import_sheet WHERE digest = @digest AND sheet = @sheet",
            new { digest = DurableFile.DigestOf(path), sheet = WorksheetOf(path, reading) })
        < TransactionHistory.LastByCard(db);

    public static void Remember(Database db, string path, SheetReading reading)
    {
        if (GivesStock(reading))
        {
            db.Execute(
                "REPLACE INTO import_sheet (digest, sheet, last_movement) VALUES (@digest, @sheet, @last)",
                new
                {
                    digest = DurableFile.DigestOf(path),
                    sheet = WorksheetOf(path, reading),
                    last = TransactionHistory.LastByCard(db),
                });
        }
    }

    /// <summary>Once a later sheet has come, the earlier ones are taken for old sheets, and change no stock.</summary>
    public static void ForgetAll(Database db) => db.Execute("DELETE FROM import_sheet");

    private static bool GivesStock(SheetReading reading) =>
        (reading.Giving(Target.OnHand) ?? reading.Giving(Target.OnOrder)) is not null;

    // A CSV file's only sheet goes by the file's name, which may change while its contents do not.
    private static string WorksheetOf(string path, SheetReading reading) =>
        reading.Table.Sheet.Name.Replace(Path.GetFileName(path), "");
}
