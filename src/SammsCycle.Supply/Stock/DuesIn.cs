using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Policy;

namespace SammsCycle.Supply.Stock;

/// <summary>A quantity that a depot is to receive.</summary>
internal sealed record DueIn
{
    public const string Contract = "contract";
    public const string PurchaseRequest = "purchase-request";
    public const string Return = "return";
    public const string Transfer = "transfer";

    public Nsn Nsn { get; set; }

    public string Document { get; set; } = "";

    public string Line { get; set; } = "";

    /// <summary>What is still to come.</summary>
    public long Quantity { get; set; }

    public DateOnly DueDate { get; set; }

    public string Type { get; set; } = Contract;

    public Ric Location { get; set; } = Activities.FirstDepot;
}

/// <summary>The due-in file.</summary>
internal static class DuesIn
{
    /// <summary>The dues-in that count against the reorder point. A customer's return does not.</summary>
    public const string ApplicableSql = $"type <> '{DueIn.Return}'";

    private static readonly LoadColumn<Nsn> Key = LoadColumn.Nsn().Required();
    private static readonly LoadColumn<Ric> Location = LoadColumn.Ric("location");
    private static readonly LoadColumn<string> Document = Reference("document", 24).Required();
    private static readonly LoadColumn<string> Type = LoadColumn.Word("type", DueIn.Contract, DueIn.PurchaseRequest, DueIn.Return, DueIn.Transfer);

    private static readonly RecordMap<DueIn> Map = new RecordMap<DueIn>("due_in", "nsn", "document", "line")
        .Map(Key, due => due.Nsn, (due, nsn) => due.Nsn = nsn)
        .Map(Document, due => due.Document, (due, document) => due.Document = document)
        .Map(LoadColumn.Quantity("quantity").Required(), due => due.Quantity, (due, quantity) => due.Quantity = quantity)
        .Map(LoadColumn.Date("due_date").Required(), due => due.DueDate, (due, date) => due.DueDate = date)
        .Map(Reference("line", 6), due => due.Line, (due, line) => due.Line = line)
        .Map(Type, due => due.Type, (due, type) => due.Type = type)
        .Map(Location, due => due.Location, (due, location) => due.Location = location);

    public static MasterFile File { get; } = Map.File("due-in", "Quantities on contract, on purchase request, and being returned or transferred.", Load);

    public static List<DueIn> Of(Database db, Nsn nsn) => [.. Map.Read(db, "WHERE nsn = ?1 ORDER BY document, line", nsn)];

    /// <summary>Opens a due-in. It does not mark the item for review: a buy that has just been approved needs none.</summary>
    public static void Open(Database db, DueIn due) => Map.Save(db, due);

    private static LoadColumn<string> Reference(string name, int longest) => LoadColumn.Code(
        name, text => text.Length <= longest && text.All(each => char.IsAsciiLetterOrDigit(each) || each == '-'), $"up to {longest} letters, digits and hyphens");

    private static void Load(Centre centre, LoadFile file)
    {
        var seen = new Dictionary<(Nsn, string, string), int>();
        foreach (var row in file.Rows())
        {
            var due = Map.Parse(row);
            Activities.RequireDepot(centre, row, Location, due.Location);
            if (ItemFile.Require(centre.Db, row, Key, due.Nsn) && row.IsFirstWith((due.Nsn, due.Document, due.Line), seen, Document))
            {
                Map.Save(centre.Db, due);
                ItemReview.Mark(centre.Db, due.Nsn);
            }
        }
    }
}
