using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Policy;

namespace SammsCycle.Supply.Stock;

/// <summary>
/// Loads dues-in. A file may be older than the receipts on file, and what has come must not be due again.
/// </summary>
internal static class DueInLoad
{
    public static void Run(Centre centre, LoadFile file)
    {
        var db = centre.Db;
        var seen = new SeenKeys<(Nsn, string, string)>();
        var lost = Nir.LogisticsLosses(db);
        foreach (var row in file.Rows())
        {
            var due = DueInFile.Map.Parse(row);
            Activities.RequireDepot(db, row, DueInFile.Location, due.Location);
            if (!Nir.Require(db, row, DueInFile.Key, due.Nsn)
                || !row.IsFirstWith((due.Nsn, due.Document, due.Line), seen, DueInFile.Document))
            {
                continue;
            }

            var old = OnFile(db, due, seen);
            due.Document = old?.Document ?? due.Document;
            due.Line = old?.Line ?? due.Line;
            AllowForReceipts(db, row, due, old);
            if (lost.Contains(due.Nsn) && due.Quantity > (old?.Quantity ?? 0))
            {
                row.Reject(DueInFile.Key, ItemRules.OfTakingIn(Nir.Get(db, due.Nsn))!);
            }

            Activities.EnsureDepot(db, due.Location);
            DueInFile.BringBack(db, due);
            DueInFile.Map.Save(db, due);
            ItemReview.Mark(db, due.Nsn);
        }
    }

    /// <summary>
    /// What is due once a file has said so much, of a line that has had receipts. A figure up to what is outstanding is
    /// taken as it stands, as an export's must be. A larger one is the whole order, or is from before the last receipt.
    /// </summary>
    public static long StillDue(long loaded, long outstanding, long received) =>
        received == 0 || loaded <= outstanding ? loaded : Math.Max(outstanding, loaded - received);

    // A card knows line 1 and line 0001 for the same, and a document with or without its hyphens.
    private static DueIn? OnFile(DatabaseReader db, DueIn due, SeenKeys<(Nsn, string, string)> seen)
    {
        var lines = DueInFile.Under(db, due.Nsn, due.Document.Replace("-", ""));
        return lines.Find(each => each.Document == due.Document && each.Line == due.Line)
            ?? lines.Find(each =>
                DueIn.IsSameLine(each.Line, due.Line) && seen.RowOf((each.Nsn, each.Document, each.Line)) is null);
    }

    private static void AllowForReceipts(DatabaseReader db, LoadFile row, DueIn due, DueIn? old)
    {
        if (old is null)
        {
            var early = TransactionHistory
                .Under(db, due.Nsn, due.Document.Replace("-", ""))
                .Where(movement => movement is { Kind.IsReceipt: true, DueLine: null })
                .Sum(movement => movement.Quantity);
            if (early > 0)
            {
                row.WarnOnce(
                    "document",
                    $"{early} were received under {due.Document} before it was loaded; if the {due.Quantity} include "
                    + "them, load it again with what is left"
                );
            }
        }
        else if (StillDue(due.Quantity, old.Quantity, old.Received) is var left && left != due.Quantity)
        {
            row.WarnOnce(
                "quantity",
                $"{old.Received} have been received under {due.Document}, so {left} are still due, not {due.Quantity}");
            due.Quantity = left;
        }
    }
}
