using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requisitions;

/// <summary>
/// A line that a contractor is to ship straight to the customer. It is never an asset, so its due-in is the line
/// itself.
/// </summary>
internal static class DirectDelivery
{
    public static readonly Listing<Entry> Unmatched = new(
        "F-230",
        "Direct delivery cancellation request, unmatched",
        ColumnsOf()
            .Text("remark", _ => "UNMATCHED: NOT YET ON CONTRACT"));

    public static readonly Listing<Entry> CancellationRequests = new(
        "F-231A",
        "Contract interrogation (direct delivery cancellation request)",
        ColumnsOf()
            .Text("contract", entry => entry.Line.Contract).Captioned("CONTRACT NR")
            .Text("line", entry => entry.Line.ContractLine).Captioned("LINE NR")
            .Number("contract_quantity", entry => entry.Line.Quantity).Captioned("CONTRACT QTY")
            .Text("to_accept", entry => AmendmentFields.Answer(entry.Line, entry.Date, accepts: true))
            .Captioned("MASTER AMENDMENT DOCUMENT, TO ACCEPT").OnNewLine()
            .Text("to_deny", entry => AmendmentFields.Answer(entry.Line, entry.Date, accepts: false))
            .Captioned("MASTER AMENDMENT DOCUMENT, TO DENY").OnNewLine());

    private static readonly Field<string> ModifiedContract =
        Field.Text("contract", 67, 80).Called("contract, or before the award the requisition's number");

    public static Layout ModifierLayout { get; } = RequisitionFields.Image(
        "AMP", "Modifier of a direct delivery", Standing.Unverified,
        "The requisition as it has been modified, for contracting. Columns 67-80 are ours.",
        [
            HouseFields.From,
            .. RequisitionFields.Identifying(Quantities.Positive),
            RequisitionFields.Delivery,
            RequisitionFields.Advice,
            ModifiedContract,
        ]);

    public static Layout Layout { get; } = RequisitionFields.Image(
        "YPD", "Request to buy for direct delivery", Standing.Project,
        "An image of the requisition, for contracting. Its document number serves as the purchase request number.",
        [
            HouseFields.From,
            .. RequisitionFields.Identifying(Quantities.Positive),
            RequisitionFields.Delivery,
            RequisitionFields.Advice,
            RequisitionFields.Price,
        ]);

    /// <summary>
    /// The lines in one of the statuses under a contract or, before the award, under a requisition's own number.
    /// </summary>
    public static List<(Requisition Requisition, RequisitionLine Line)> Under(
        DatabaseReader db, string contract, string line, params LineStatus[] statuses) =>
    [
        .. from requisition in statuses.All(status => status.IsOpen)
               ? RequisitionFile.UnderContract(db, contract)
               : RequisitionFile.EverUnderContract(db, contract)
           from each in requisition.In(statuses)
           where each.Contract == contract
               && (line.Length == 0 || each.ContractLine.Length == 0 || DueIn.IsSameLine(each.ContractLine, line))
           select (requisition, each),
    ];

    public static void Request(Centre centre, Requisition requisition, RequisitionLine line, IRequestedItem? item)
    {
        line.Contract = requisition.Document.Code;
        line.ContractLine = "";
        line.DueDate = null;
        if (item is not null && requisition.DemandLocation is "")
        {
            requisition.DemandLocation = RequisitionItem.HomeDepot(centre.Db, item);
        }

        Journal.Decide(centre, requisition, line, LineStatus.Buying, Happening.Direct);
        var card = ForContracting(Layout, centre.Ric, requisition, line);
        CustomerStatus.Send(centre.Output, CustomerStatus.Priced(card, line.Price), line.Nsn, line.Quantity);
        centre.Output.Count("direct deliveries");
    }

    public static void PassModifier(Centre centre, Requisition requisition, RequisitionLine line)
    {
        var card = ForContracting(ModifierLayout, centre.Ric, requisition, line).With(ModifiedContract, line.Contract);
        CustomerStatus.Send(centre.Output, card, line.Nsn, line.Unshipped);
    }

    /// <summary>
    /// Before the award there is no contract to match. The request stays pending, and is printed again at the award.
    /// </summary>
    public static void AskToCancel(Centre centre, Requisition requisition, RequisitionLine line) =>
        centre.Output.Print(
            line.Status == LineStatus.Buying ? Unmatched : CancellationRequests,
            new Entry(requisition, line, centre.Date));

    private static Card ForContracting(Layout layout, Ric thisCentre, Requisition requisition, RequisitionLine line) =>
        CustomerStatus.ImageOf(layout.Dic, thisCentre, requisition, line)
            .WithColumnsOf(requisition.Card, RequisitionFields.Delivery.First, RequisitionFields.Advice.Last);

    private static Columns<Entry> ColumnsOf() => new Columns<Entry>()
        .Text("document", entry => entry.Requisition.Document)
        .Text("suffix", entry => entry.Line.Suffix)
        .Text("nsn", entry => entry.Line.Nsn?.ToString() ?? entry.Requisition.Card.Text(RequisitionFields.StockNumber))
        .Number("cancel_quantity", entry => entry.Line.CancelQuantity);

    public sealed record Entry(Requisition Requisition, RequisitionLine Line, DateOnly Date);
}
