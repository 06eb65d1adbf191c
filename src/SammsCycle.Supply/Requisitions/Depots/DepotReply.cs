using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requisitions;

/// <summary>A depot's card about an order that is still open: a requisition's, or the centre's own.</summary>
internal abstract class DepotReply(params Layout[] layouts) : CardType(RequisitionsSubsystem.DepotReplies, layouts)
{
    public static readonly Listing<Entry> Listing =
        new("F-113", "Materiel release denial/cancellation document listing", new Columns<Entry>()
        .Text("orc", entry => entry.Orc)
        .Text("dic", entry => entry.Card.Dic)
        .Text("document", entry => entry.Card.Text(StockFields.Document))
        .Text("suffix", entry => RequisitionFields.SuffixOf(entry.Card))
        .Text("nsn", entry => entry.Account.Nsn)
        .Text("location", entry => entry.Account.Location)
        .Text("action", entry => entry.Action)
        .Text("reason", entry => entry.Card.Text(StockFields.Management))
        .Number("quantity", entry => entry.Quantity).Totalled()
        .Number("written_off", entry => entry.WrittenOff).Totalled())
        {
            PageBy = "orc",
        };

    /// <summary>
    /// Depots put either their own RIC or the centre's here. The document number settles whose order it is.
    /// </summary>
    protected static readonly Field<Ric> EitherRic = Field.Ric("ric", 4);

    public override void Edit(CardEdit card, CentreView centre)
    {
        if (card.HasFaults)
        {
            return;
        }

        if (RequisitionFile.Of(centre.Db, card.Card) is { } requisition && LineOf(card.Card, requisition) is { } line)
        {
            Edit(card, centre, Releases.AccountOf(requisition, line), line.Unshipped);
        }
        else if (OwnOrderFile.OpenFor(centre.Db, card.Card) is { } order)
        {
            Edit(card, centre, order.Account, order.Unshipped);
        }
        else if (!RequisitionFields.Document.Accepts(card.Card)
            && OwnOrderFile.Under(centre.Db, DocumentNumber.On(card.Card)).Count == 0)
        {
            card.Require(RequisitionFields.Document);
        }
        else
        {
            card.Reject(
                30,
                44,
                RequisitionFields.NotOpen,
                "no release order is open under this number and suffix; a ZCW shows its status");
        }
    }

    public override void Post(Card card, Centre centre)
    {
        if (RequisitionFile.Of(centre.Db, card) is { } requisition && LineOf(card, requisition) is { } line)
        {
            Post(card, centre, requisition, line);
            RequisitionDemand.PostAndSave(centre, requisition);
        }
        else
        {
            Post(card, centre, OwnOrderFile.OpenFor(centre.Db, card)!);
        }
    }

    /// <summary>A disposal order's number has no date in it, so any number is taken and then matched.</summary>
    protected static Layout LayoutOf(string dic, string title, Standing standing, string source, Field[] fields) =>
        RequisitionFields.Image(
            dic, title, standing, source,
            [.. fields.Select(field => field.Name == StockFields.Document.Name ? StockFields.Document : field)]);

    protected static void List(
        Centre centre, Card card, Account account, string action, long quantity, long writtenOff = 0) =>
        centre.Output.Print(
            Listing, new Entry(Nir.Get(centre.Db, account.Nsn).Orc, card, account, action, quantity, writtenOff));

    /// <summary>
    /// Takes back a quantity that the depot will not ship: its stock is reinstated, and it becomes a line of its own.
    /// </summary>
    protected static RequisitionLine Withdraw(
        Centre centre, Requisition requisition, RequisitionLine line, long quantity, string reason = "")
    {
        Releases.Drop(centre, requisition, line, -quantity, reason);
        var part = requisition.SplitOff(line, quantity);
        line.CancelQuantity = Math.Max(0, line.CancelQuantity - quantity);
        if (part != line && line.Unshipped == 0)
        {
            line.Status = LineStatus.Shipped;
            line.StatusDate = centre.Date;
            Journal.Note(centre, Happening.Shipped, requisition, line, quantity: 0);
        }

        part.Code = "";
        return part;
    }

    protected virtual void Edit(CardEdit card, CentreView centre, Account from, long unshipped)
    {
        if (card.TryGet(Quantities.Positive, out var quantity) && quantity > unshipped)
        {
            card.Reject(Quantities.Positive, $"only {unshipped} of the order are still to be shipped");
        }
    }

    protected abstract void Post(Card card, Centre centre, Requisition requisition, RequisitionLine line);

    protected abstract void Post(Card card, Centre centre, OwnOrder order);

    public static RequisitionLine? LineOf(Card card, Requisition requisition) =>
        requisition.In(LineStatus.Released).Find(line => line.Suffix == RequisitionFields.SuffixOf(card));

    public sealed record Entry(string Orc, Card Card, Account Account, string Action, long Quantity, long WrittenOff);
}
