using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Stock;
using static SammsCycle.Supply.Requisitions.RequisitionFields;

namespace SammsCycle.Supply.Requisitions;

/// <summary>A5_: the materiel release order, and the stock that is dropped for it.</summary>
internal static class Releases
{
    private static readonly Field<Ric> Sender = Field.Ric("ric_from", 67);

    public static Layout Layout { get; } = Image(
        "A5_", "Materiel release order", Standing.Standard, "MILSTRIP.",
        [
            Field.Ric("ric_to", 4).Called("depot"), .. Identifying(Quantities.Positive), Delivery, Advice, Sender,
            StockFields.Purpose, StockFields.Condition, StockFields.Management, Price,
        ]);

    /// <summary>Drops the line's quantity from a balance, and orders the depot to ship it.</summary>
    public static void Release(
        Centre centre, Requisition requisition, RequisitionLine line, IRequestedItem item, Account from)
    {
        Assign(centre, requisition, line, item, from);
        if (item.Nsn != requisition.Nsn)
        {
            CustomerStatus.Send(centre, requisition, line, StatusCode.Substituted);
        }

        var order = Order(centre.Ric, requisition, line);
        centre.Output.Send(order);
        Journal.Decide(centre, requisition, line, LineStatus.Released, Happening.Released, order);
        centre.Output.Count("release orders");
    }

    /// <summary>The depot has already been told to ship, so the stock is dropped and no order goes out.</summary>
    public static void PostPost(
        Centre centre, Requisition requisition, RequisitionLine line, IRequestedItem item, Ric depot)
    {
        Assign(
            centre,
            requisition,
            line,
            item,
            new Account(item.Nsn, depot, requisition.Purpose, ConditionCode.Serviceable));
        Journal.Decide(centre, requisition, line, LineStatus.Released, Happening.PostPosted);
    }

    public static void EditPostPost(CardEdit card, DatabaseReader db, IRequestedItem? item, PurposeCode purpose)
    {
        card.Require(DirectedDepot);
        card.RequireFilled(DirectedDepot);
        card.RequireDepot(db, DirectedDepot);
        if (item is null)
        {
            card.Reject(StockNumber, "an off-line shipment must be of an item in the NIR");
        }
        else if (!card.HasFaults)
        {
            card.RequireStock(
                db,
                new Account(item.Nsn, card.Get(DirectedDepot)!.Value, purpose, ConditionCode.Serviceable),
                card.Get(Quantities.Positive));
        }
    }

    /// <summary>Repeats an order of which the depot has no record. The stock was dropped the first time.</summary>
    public static void SendAgain(Centre centre, Requisition requisition, RequisitionLine line)
    {
        var order = Order(centre.Ric, requisition, line);
        line.Code = "";
        centre.Output.Send(order);
        Journal.Note(centre, Happening.ReleasedAgain, requisition, line, card: order);
    }

    /// <summary>The order for what is still to be shipped on a released line.</summary>
    public static Card Order(Ric thisCentre, Requisition requisition, RequisitionLine line) =>
        Quantities.Spread(
                ToDepot(thisCentre, requisition, line, $"A5{requisition.Card.Dic[2]}"), line.Nsn, line.Unshipped)
            .First();

    /// <summary>Sends the depot a followup, a modifier or a cancellation, as an image of its order.</summary>
    public static void TellDepot(
        Centre centre, Requisition requisition, RequisitionLine line, string dic, long? quantity = null) =>
        CustomerStatus.Send(
            centre.Output, ToDepot(centre.Ric, requisition, line, dic), line.Nsn, quantity ?? line.Unshipped);

    public static Account AccountOf(Requisition requisition, RequisitionLine line) =>
        new(line.Nsn!.Value, new Ric(line.Location), requisition.Purpose, line.Condition);

    /// <summary>Drops a quantity for a released line, or puts a negative one back.</summary>
    public static void Drop(
        Centre centre, Requisition requisition, RequisitionLine line, long quantity, string management = "") =>
        StockLedger.Post(centre, new Movement(
            GfmRequisitions.IssueDic(requisition), AccountOf(requisition, line), -quantity, requisition.Document.Code)
        {
            Suffix = line.Suffix,
            Management = management,
            IsReversal = quantity < 0,
        });

    private static void Assign(
        Centre centre, Requisition requisition, RequisitionLine line, IRequestedItem item, Account from)
    {
        line.Nsn = item.Nsn;
        line.Price = item.Price;
        line.Location = from.Location.Code;
        line.Condition = from.Condition;
        line.Code = "";
        line.DueDate = null;
        requisition.DemandLocation = requisition.DemandLocation is "" ? line.Location : requisition.DemandLocation;
        Drop(centre, requisition, line, line.Quantity);
    }

    private static Card ToDepot(Ric thisCentre, Requisition requisition, RequisitionLine line, string dic) =>
        CustomerStatus.Priced(CustomerStatus.ImageOf(dic, new Ric(line.Location), requisition, line), line.Price)
            .WithColumnsOf(requisition.Card, Delivery.First, Advice.Last).With(Sender, thisCentre)
            .With(StockFields.Purpose, requisition.Purpose).With(StockFields.Condition, line.Condition);
}
