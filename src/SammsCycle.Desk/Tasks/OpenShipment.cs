using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Desk;

/// <summary>An order that a depot has been told to ship, and has not yet confirmed in full.</summary>
internal sealed record OpenShipment(Nsn Nsn, DocumentNumber Document, string Suffix, string Depot, string To, long Left)
{
    public bool IsDisposal { get; init; }

    public static IEnumerable<OpenShipment> Of(Requisition order) =>
        from line in order.In(LineStatus.Released)
        let nsn = line.Nsn!.Value
        select new OpenShipment(nsn, order.Document, line.Suffix, line.Location, order.ShipTo, line.Unshipped);

    public static IEnumerable<OpenShipment> Of(IEnumerable<OwnOrder> orders) =>
        from order in orders
        where order.Unshipped > 0
        let to = order.IsDisposal ? "disposal" : order.Card.Columns(45, 47).ToString()
        select new OpenShipment(
            order.Nsn,
            order.Document,
            order.Card.Text(StockFields.Suffix),
            order.Account.Location.Code,
            to,
            order.Unshipped)
        {
            IsDisposal = order.IsDisposal,
        };

    public static IEnumerable<OpenShipment> Under(CentreView centre, string number)
    {
        var document = new DocumentNumber(number.ToUpperInvariant());
        return RequisitionFile.Find(centre.Db, document) is { } order
            ? Of(order)
            : Of(OwnOrderFile.Under(centre.Db, document));
    }

    /// <summary>Those of one item, or with null of any, oldest first.</summary>
    public static IEnumerable<OpenShipment> Of(CentreView centre, Nsn? nsn) =>
        RequisitionFile.ToBeShipped(centre.Db, nsn).SelectMany(Of)
            .Concat(Of(OwnOrderFile.Awaited(centre.Db)))
            .Where(each => each.Nsn == (nsn ?? each.Nsn));
}
