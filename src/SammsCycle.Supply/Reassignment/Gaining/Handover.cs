using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Policy;
using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Reassignment;

/// <summary>Takes in the stock, the dues-in and the customers that come with a transfer or a sequel.</summary>
[Joins("pending_card")]
internal static class Handover
{
    public static void Take(Centre centre, Package package)
    {
        var db = centre.Db;
        GainedItems.AddSubstitutes(db, package);
        foreach (var (file, table, isReplaced) in ExtractFile.TakenAsTheyAre)
        {
            package.Find(file.Dic)?.InsertInto(db, table, isReplaced);
        }

        foreach (var row in package.RowsOf(ExtractFile.Stock.Dic))
        {
            var gain = new Movement(
                ExtractFile.Stock.Dic, AccountOf(db, row), row.Number("quantity"), package.Move.OtherCentre.Code);
            StockLedger.Post(centre, gain);
        }

        var dues = package.RowsOf(ExtractFile.DuesIn.Dic).Select(row => DueInOf(db, row)).ToList();
        dues.ForEach(due => Open(db, due, package.Kind));
        foreach (var due in dues.DistinctBy(due => (due.Nsn, due.Document)))
        {
            SettleEarlyReceipts(centre, due);
        }

        OnwardCards.In(package).FindAll(PassedDenials.Include).ForEach(card => PassedDenials.Take(centre, card));
        FreezeIfInDoubt(centre, package);
        TakeCustomers(centre, package);
    }

    // An earlier release did not send freezes. Stock that it would not issue to its own backorders may be frozen.
    private static void FreezeIfInDoubt(Centre centre, Package package)
    {
        if (package.Find(ExtractFile.UnnumberedOrders) is null || EarlierNights.Include(centre))
        {
            return;
        }

        var issuable = package.RowsOf(ExtractFile.Stock.Dic)
            .Where(row => new ConditionCode(row.Text("condition")).IsIssuable)
            .Where(row => new PurposeCode(row.Text("purpose")) == PurposeCode.GeneralIssue)
            .AggregateBy(row => row.Nsn, 0L, (sum, row) => sum + row.Number("quantity"));
        foreach (var (nsn, quantity) in issuable)
        {
            NirFreezes.Add(centre.Db, nsn, new Freeze(null, FreezeChange.Stop, centre.Date));
            var reason =
                $"{package.Move.OtherCentre} had backorders though {quantity:N0} were on hand, and its release "
                + "does not say whether they were frozen. They are frozen here until a ZJK lifts that.";
            Notices.Save(centre.Db, new Notice(WorkKind.Reassignment, nsn, "freeze", centre.Date, quantity, reason));
        }
    }

    private static void TakeCustomers(Centre centre, Package package)
    {
        foreach (var row in package.RowsOf(ExtractFile.UnnumberedOrders))
        {
            PassedOrders.NoteAsCounted(centre.Db, new DocumentNumber(row.Text("document")));
        }

        Count(centre, package);
        var queued = PassedCards.Queue(centre, package)
            .Where(card => RequisitionDic.On(card).IsPassingOrder)
            .Select(DocumentNumber.On)
            .ToHashSet();
        foreach (var demand in OnwardOrders.DemandIn(package))
        {
            RequisitionDemand.TakeOver(centre, demand, orderFollows: queued.Contains(demand.Document));
        }
    }

    // An earlier release sent backorders and war reserve data only on their own cards, which wait in the queue.
    private static void Count(Centre centre, Package package) => package.Move.Count(
        centre,
        package.Serial > 0
            ? OnwardCards.In(package).FindAll(OnwardCards.AlsoGoesOpenly)
            : GainedItems.In(package).SelectMany(nsn => centre.Db.Query<Card>(
                """
                SELECT image FROM pending_card
                WHERE (image LIKE 'A3%' OR image LIKE 'DM%') AND substr(image, 8, 13) = @Digits ORDER BY id
                """,
                new { nsn.Digits })));

    // This centre may have opened the same due-in ahead of the package, and received some of it. A purchase
    // request under the same number is a buy of its own.
    private static void Open(Database db, DueIn due, PackageKind kind)
    {
        var own = DueInFile.Under(db, due.Nsn, due.Document)
            .Find(each => each.Line == due.Line || (each.Dic is ['D', _, 'X'] && each.HasLine(due.Line)));
        var quantity = own switch
        {
            null => due.Quantity,
            _ when kind == PackageKind.Sequel || own.Type == DueInType.PurchaseRequest => own.Quantity + due.Quantity,
            { Quantity: > 0 } or { Dic: ['D', _, 'X'] } => Math.Max(0, due.Quantity - own.Received),
            _ => due.Quantity,
        };
        DueInFile.Change(
            db, own is null ? due : own with { Quantity = quantity, DueDate = due.DueDate, Dic = due.Dic });
    }

    // A depot may report to this centre before the package has come, and its receipt then finds no due-in.
    private static void SettleEarlyReceipts(Centre centre, DueIn due)
    {
        var document = StockFields.WithoutHyphens(due.Document);
        foreach (var stray in DoubtfulReceipts.StraysUnder(centre.Db, due.Nsn, document))
        {
            if (DueInFile.Under(centre.Db, due.Nsn, document).Exists(each => each.Quantity > 0))
            {
                Receipt.Match(centre, stray, centre.Date, due.Document);
                Notices.Delete(centre.Db, WorkKind.Receipt, due.Nsn, document);
                centre.Output.Count("early receipts set against their dues-in");
            }
        }
    }

    private static Account AccountOf(Database db, ExtractedRow row)
    {
        var depot = new Ric(row.Text("location"));
        Activities.EnsureDepot(db, depot);
        return new Account(row.Nsn, depot, new(row.Text("purpose")), new(row.Text("condition")));
    }

    private static DueIn DueInOf(Database db, ExtractedRow row)
    {
        var at = AccountOf(db, row);
        return new DueIn
        {
            Nsn = at.Nsn,
            Document = row.Text("document"),
            Line = row.Text("line"),
            Quantity = row.Number("quantity"),
            DueDate = row.Date("due_date")!.Value,
            Type = new DueInType(row.Text("type")),
            Location = at.Location,
            Purpose = at.Purpose,
            Condition = at.Condition,
            Dic = row.Text("dic"),
            Opened = row.Date("opened"),
            Shipped = row.Number("shipped"),
        };
    }
}
