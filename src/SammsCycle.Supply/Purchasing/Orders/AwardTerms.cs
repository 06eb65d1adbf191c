using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Purchasing;

/// <summary>YPS: an outside contracting office says who has won an award, and at what price.</summary>
internal sealed class AwardTerms() : CardType(StockSubsystem.Dues, AwardFields.Terms)
{
    public override int TurnOf(Card card) => 1;

    public override void Edit(CardEdit card, CentreView centre)
    {
        if (card.HasFaults)
        {
            return;
        }

        var dues = DuesOf(card.Card, centre.Db);
        if (!card.Has(AwardFields.Supplier) && !card.Has(AwardFields.UnitCost))
        {
            card.Reject(AwardFields.Supplier, "is blank, and so is the price; enter one or both");
        }
        else if (dues.Count == 0)
        {
            card.Reject(
                AwardFields.Contract,
                RequisitionFields.NotOpen,
                "nothing is due in under this contract. The award must come first, and be for stock: a direct "
                + "delivery keeps no supplier or price");
        }
        else if (card.Has(AwardFields.UnitCost) && dues.DistinctBy(due => due.Nsn).Count() > 1)
        {
            card.Reject(AwardFields.Item, "the contract covers several items, so a price needs its item");
        }
        else if (card.Has(AwardFields.Supplier) && OrderFile.IsOurs(centre.Db, dues[0].Document))
        {
            card.Reject(AwardFields.Supplier, "this order was placed here; to change its supplier, cancel it");
        }
    }

    public override void Post(Card card, Centre centre)
    {
        var db = centre.Db;
        var cost = card.Get(AwardFields.UnitCost) is { } dollars ? new Money(dollars) : (Money?)null;
        var supplier = card.Get(AwardFields.Supplier) is { } name ? SupplierNamed(db, name) : null;
        foreach (var dues in DuesOf(card, db).GroupBy(due => (due.Nsn, due.CardLine)))
        {
            var (first, item) = (dues.First(), Nir.Get(db, dues.Key.Nsn));
            var old = OrderFile.Of(db, first.Document).Find(each => (each.Nsn, each.Line) == dues.Key);
            var line = old is { Request.Length: > 0 } ? old : LineOf(centre, [.. dues], old);
            var from = supplier?.Name ?? old?.Supplier ?? item.Supplier;
            var isUsual = from.Equals(item.Supplier, StringComparison.OrdinalIgnoreCase);
            OrderFile.Save(db, line with
            {
                Supplier = from,
                SupplierPartNumber = isUsual ? item.SupplierPartNumber : "",
                Cost = cost ?? old?.Cost ?? item.Cost,
            });
            if (cost is { } price)
            {
                Commitments.Reprice(db, first.Nsn, first.Document, price);
            }
        }
    }

    private static List<DueIn> DuesOf(Card card, DatabaseReader db) => ContractFields
        .StockLines(db, card.Get(AwardFields.Contract), card.Text(AwardFields.Line))
        .FindAll(due => due.Type == DueInType.Contract && due.Nsn == (card.Get(AwardFields.Item) ?? due.Nsn));

    private static OrderLine LineOf(CentreView centre, List<DueIn> dues, OrderLine? old) => new()
    {
        Number = dues[0].Document,
        Line = dues[0].CardLine,
        Nsn = dues[0].Nsn,
        Ordered = old?.Ordered ?? dues[0].Opened ?? centre.Date,
        Promised = old?.Promised ?? dues[0].DueDate,
        Location = dues[0].Location,
        Quantity = Math.Max(old?.Quantity ?? 0, dues.Sum(due => due.Quantity + due.Received)),
    };

    // A card has a name only in capitals, and cut short.
    private static Supplier SupplierNamed(Database db, string punched) =>
        SupplierFile.Find(db, punched)
        ?? SupplierFile.All(db).Find(each => AwardFields.Supplier.FromTyped(each.Name) == punched)
        ?? SupplierFile.Ensure(db, punched);
}
