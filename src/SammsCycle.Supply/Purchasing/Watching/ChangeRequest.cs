using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Purchasing;

/// <summary>What the centre wants done with an order.</summary>
internal sealed record OrderChange(string Code, string Words)
{
    public static readonly OrderChange Hurry = new("H", "Please deliver by the date.");
    public static readonly OrderChange CutOrDefer = new("R", "Please cancel it, or else hold it until the date.");
    public static readonly OrderChange Cancelled = new("C", "It is cancelled.");
}

/// <summary>YPC: tells contracting, or the supplier of a purchase order, what a manager has decided about it.</summary>
internal static class ChangeRequest
{
    public static readonly Listing<Entry> Listing = new(
        "ORDER-CHANGES",
        "What to tell suppliers and contracting",
        new Columns<Entry>()
            .Text("supplier", each => each.Supplier)
            .Text("document", each => each.Due.Document)
            .Text("line", each => each.Due.CardLine)
            .Text("nsn", each => each.Due.Nsn)
            .Number("quantity", each => each.Quantity)
            .Date("date", each => each.Date)
            .Text("request", each => each.Change.Words));

    private static readonly Field<string> Change =
        Field.Code("change", 7, "HRC").Called("H to hurry, R to reduce or defer, C if it is cancelled");
    private static readonly Field<long> Quantity = Field.Number("quantity", 25, 33);
    private static readonly Field<string> Document = Field.Text("document", 34, 57);
    private static readonly Field<string?> Line = Field.Text("line", 58, 67).Optional();
    private static readonly Field<string?> Date = Field.Digits("due_date", 68, 72).Called("date as YYDDD").Optional();
    private static readonly Field<string?> Supplier = Field.Text("supplier_code", 73, 76).Optional();

    public static Layout Layout { get; } = new(
        "YPC",
        "Request to change an order",
        Standing.Project,
        "A cancellation has been posted already. The other changes wait for their answer, a YPE.",
        [
            HouseFields.From, Change, HouseFields.Nsn, HouseFields.Unit, Quantity, Document, Line, Date, Supplier,
            HouseFields.Orc,
        ]);

    /// <summary>The order that a card asks to have changed; null if it only tells, or is no YPC.</summary>
    public static string? OrderAskedAbout(Card card) =>
        Layout.Matches(card) && card.Text(Change) != OrderChange.Cancelled.Code ? card.Text(Document) : null;

    public static bool IsToSupplier(Card card) => Layout.Matches(card) && card.Has(Supplier);

    public static void Send(Centre centre, OrderChange change, DueIn due, long quantity, DateOnly? date = null)
    {
        var item = Nir.Get(centre.Db, due.Nsn);
        var supplier = SupplierFile.Find(centre.Db, OrderFile.SupplierOf(centre.Db, due.Document) ?? "");
        centre.Output.Send(Layout.NewCard()
            .With(HouseFields.From, centre.Ric)
            .With(Change, change.Code)
            .With(HouseFields.Nsn, item.Nsn)
            .With(HouseFields.Unit, item.Unit)
            .With(Quantity, quantity)
            .With(Document, due.Document)
            .WithText(Line, due.CardLine)
            .With(Date, date is { } day ? JulianDates.Yyddd(day) : null)
            .With(Supplier, OrderFile.IsOurs(centre.Db, due.Document) ? supplier?.Code : null)
            .With(HouseFields.Orc, item.Orc));
        centre.Output.Print(Listing, new Entry(change, due, quantity, date, supplier?.Name ?? ""));
        centre.Output.Count("changes to orders");
    }

    /// <summary>Takes a quantity off an order at once, gives its money back, and says so.</summary>
    public static void Cancel(Centre centre, DueIn due, long quantity)
    {
        Contracts.Cancel(centre, [due], quantity);
        Send(centre, OrderChange.Cancelled, due, quantity);
    }

    internal sealed record Entry(OrderChange Change, DueIn Due, long Quantity, DateOnly? Date, string Supplier);
}
