using SammsCycle.Batch.Configuration;
using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Policy;
using SammsCycle.Supply.Policy.Tables;
using SammsCycle.Supply.Purchasing;
using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Importing;

/// <summary>Brings the home's dues-in up or down to what a sheet has on order.</summary>
/// <param name="centre">The centre.</param>
/// <param name="today">The day of the import.</param>
/// <param name="demandSince">The month from which a sheet's demand may be news since the last one.</param>
[Owns("import_placed_buy")]
[Joins("due_in")]
internal sealed class ImportedOrders(Centre centre, DateOnly today, YearMonth demandSince)
{
    public static readonly Setting<int> DaysToPlace = Setting.Whole(
        "DaysToPlaceABuy", 14, 0, 365,
        "How long an approved buy stays due in while the on-order column of an imported sheet does not show it.");

    public static readonly Listing<Change> Listing = new(
        "IMPORT-ORDERS",
        "Dues-in that an imported sheet does not have on order",
        new Columns<Change>()
            .Text("nsn", change => change.Nsn)
            .Text("document", change => change.Order.Document)
            .Number("closed", change => change.Order.Closed).Totalled()
            .Number("still_due", change => change.Order.Left).Totalled()
            .Text("reason", change => change.Reason));

    private readonly Database db = centre.Db;
    private readonly Dictionary<Nsn, long> suppliedBefore = [];

    /// <summary>Notes how items with open orders stand, before the sheet's stock and demand are booked.</summary>
    public void Observe(IEnumerable<SavedItem> items)
    {
        foreach (var (_, item, _) in items.Where(each => each is { IsNew: false, Given.OnOrder: not null }))
        {
            if (DueInFile.Of(db, item.Nsn).Count > 0)
            {
                suppliedBefore[item.Nsn] = Supplied(item.Nsn);
            }
        }
    }

    /// <param name="saved">The item.</param>
    /// <param name="onOrder">All that the sheet has on order, the home's own buys included.</param>
    /// <param name="asOf">The day that the sheet speaks for.</param>
    public void Save(SavedItem saved, long onOrder, DateOnly asOf)
    {
        var nsn = saved.Item.Nsn;
        var documents = DueInFile.Of(db, nsn)
            .Where(due => due.Type == DueInType.Contract || due.Type == DueInType.PurchaseRequest)
            .OrderBy(due => due.Opened).ThenBy(due => due.DueDate)
            .GroupBy(due => due.Document)
            .ToList();
        var orders = documents.ConvertAll(lines =>
            new OpenOrder(lines.Key, lines.Sum(due => due.Quantity), StandingOf(lines.First(), asOf)));
        var arrived = suppliedBefore.TryGetValue(nsn, out var before) ? Math.Max(0, Supplied(nsn) - before) : 0;
        OrderRules.Reconcile(orders, onOrder, arrived);
        foreach (var (order, lines) in orders.Zip(documents))
        {
            Apply(order, [.. lines]);
        }

        Raise(saved, Math.Max(0, onOrder - orders.Sum(order => order.Quantity)));
    }

    /// <summary>Forgets the buys that are no longer due.</summary>
    public void Finish() => db.Execute(
        """
        DELETE FROM import_placed_buy WHERE NOT EXISTS (
            SELECT 1 FROM due_in due
            WHERE (due.nsn, due.document) = (import_placed_buy.nsn, import_placed_buy.document) AND quantity > 0)
        """);

    // Stock plus what has been issued. Only an arrival makes it rise.
    private long Supplied(Nsn nsn)
    {
        var months = ImportedDemand.OnFile(db, nsn).SelectMany(each => each.Stream.Months);
        return NirBalances.Of(db, nsn).Sum(balance => balance.Quantity)
            + months.Where(each => each.Month >= demandSince).Sum(each => each.Quantity - each.Returned);
    }

    private OrderStanding StandingOf(DueIn due, DateOnly asOf) => due switch
    {
        _ when !IsOwnBuy(due) || due.Opened is null || WasSeen(due) => OrderStanding.Placed,
        _ when asOf < KeptUntil(due) => OrderStanding.Recent,
        _ => OrderStanding.Late,
    };

    private bool IsOwnBuy(DueIn due) => due.Type == DueInType.PurchaseRequest || OrderFile.IsOurs(db, due.Document);

    private DateOnly? KeptUntil(DueIn due) => due.Opened?.AddDays(centre.Settings.Get(DaysToPlace));

    private bool WasSeen(DueIn due) =>
        db.HotAny("SELECT 1 FROM import_placed_buy WHERE (nsn, document) = (?1, ?2)", due.Nsn, due.Document);

    private void Apply(OpenOrder order, List<DueIn> lines)
    {
        var first = lines[0];
        var left = order.Closed;
        foreach (var due in lines.TakeWhile(_ => left > 0))
        {
            DueInFile.Change(db, due with { Quantity = Math.Max(0, due.Quantity - left) });
            left -= due.Quantity;
        }

        if (order.Standing != OrderStanding.Placed && order.Fate != OrderFate.Awaited && order.Left > 0)
        {
            db.HotExecute("INSERT INTO import_placed_buy (nsn, document) VALUES (?1, ?2)", first.Nsn, first.Document);
        }

        if (order.Fate == OrderFate.NeverAppeared)
        {
            Commitments.Change(db, first.Nsn, order.Document, -order.Closed);
            var reason = $"The buy of {order.Quantity:N0} that was approved on {first.Opened:O} has been on order in "
                + "no imported sheet, and stock does not show that it came. It is no longer due in.";
            Notices.Save(
                db, new Notice(WorkKind.Unplaced, first.Nsn, order.Document, centre.Date, order.Quantity, reason));
        }

        if (order.Fate != OrderFate.Stays)
        {
            centre.Output.Print(Listing, new Change(first.Nsn, order, ReasonFor(order.Fate, first)));
            centre.Output.Count("units of orders closed", order.Closed);
            centre.Output.Count("recent buys kept", order.Fate == OrderFate.Awaited ? 1 : 0);
        }
    }

    private string ReasonFor(OrderFate fate, DueIn due) => fate switch
    {
        OrderFate.Awaited => $"approved lately; kept until {KeptUntil(due):O}",
        OrderFate.Arrived => "stock shows that it came",
        OrderFate.NeverAppeared => "never on order there; see the work list",
        _ => "no longer on order there",
    };

    // What the home's own orders do not explain is one due-in.
    private void Raise(SavedItem saved, long more)
    {
        var (given, item, _) = saved;
        var due = DueInFile.Under(db, item.Nsn, DueIn.Imported).Find(each => each.Document == DueIn.Imported)
            ?? new DueIn { Nsn = item.Nsn, Document = DueIn.Imported };
        if (more > 0 && Stores.HasAny(db))
        {
            var named = given.MostOnOrder.Store.Length > 0 ? Stores.Named(db, given.MostOnOrder.Store) : null;
            due.Location = named ?? LocationShares.ForBuy(centre, item)[0].Location;
        }

        if (more > 0 || (due.Quantity > 0 && given.DueDate is not null))
        {
            var from = OldHistory.FirstRun(db) is null ? today : centre.Date;
            var leadTime = LevelRules.LeadTime(item, NewItemPolicy.Records.ForClass(db, item.Nsn.Fsc));
            var date = given.DueDate ?? from.AddDays(leadTime.Days);
            DueInFile.Change(db, due with { Quantity = due.Quantity + more, DueDate = date });
        }
    }

    internal sealed record Change(Nsn Nsn, OpenOrder Order, string Reason);
}
