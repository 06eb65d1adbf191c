using SammsCycle.Batch.Intake;
using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requisitions;

/// <summary>
/// ZCN: a count of the shelf as it stood when the card was entered. A DJA is posted after all of the night's receipts
/// and issues, and this in its turn among them, so that those which were entered after it come on top of it.
/// </summary>
internal sealed class CountInTurn() : CardType(StockSubsystem.Movements, Layout)
{
    public const string Dic = "ZCN";

    private static readonly Layout Layout = new(
        Dic,
        "Count, in its turn among receipts and issues",
        Standing.Project,
        "Receipts, issues and shipments whose cards came before it are in the count, and those after it are not. "
        + "With a day, it is of the shelf at the end of that day.",
        [
            HouseFields.To, HouseFields.Nsn, HouseFields.Unit, Quantities.OrZero.Called("quantity on the shelf"),
            StockFields.Depot, StockFields.Purpose, StockFields.Condition, MovementCard.Day,
        ]);

    /// <summary>What a card confirms as shipped from a balance; zero if it does anything else.</summary>
    public static long ShippedBy(Card card, DatabaseReader db, Account at)
    {
        if (!card.Dic.StartsWith("AR", StringComparison.Ordinal)
            || !card.Passes([RequisitionFields.Document, Quantities.Positive]))
        {
            return 0;
        }

        var suffix = RequisitionFields.SuffixOf(card);
        var requisition = RequisitionFile.Of(db, card);
        var from = requisition?.In(LineStatus.Released).Find(each => each.Suffix == suffix) is { } line
            ? Releases.AccountOf(requisition, line)
            : OwnOrderFile.OpenFor(db, card)?.Account;
        return from == at ? card.Get(Quantities.Positive) : 0;
    }

    public override void Edit(CardEdit card, CentreView centre)
    {
        var item = card.FindItem(centre.Db);
        card.RequireDepot(centre.Db, StockFields.Depot with { Reason = Vrc.LocationInvalid });
        card.RequireUnitOf(item);
        card.EditThousands(item?.Nsn);
        if (item is { IsLogisticsLoss: true })
        {
            card.Reject(HouseFields.Nsn, Vrc.LogisticsLoss, $"{item.Nsn} has gone to another manager; send a DJA");
        }
    }

    public override void Post(Card card, Centre centre)
    {
        var at = StockFields.AccountOf(card);
        var day = MovementCard.DayOf(card, centre.Date);

        // Stock that the other depot has just received is no longer on this shelf.
        OwnOrders.ProveShipments(centre);
        var gone = day < centre.Date ? 0 : ShippedButNotPosted(centre.Db, at);
        Remarks.Print(centre, card, at.Nsn, CountCard.Book(centre, at, card.Get(Quantities.OrZero) + gone, day));
    }

    // Shipments are posted by a later step, so the books still have them on the shelf. The counts before this one have
    // left the queue, so the first that is found there is this one.
    private static long ShippedButNotPosted(Database db, Account at) => new CardQueue(db)
        .Waiting(["AR_", Dic])
        .TakeWhile(pending => pending.Card.Dic != Dic)
        .Sum(pending => ShippedBy(pending.Card, db, at));
}
