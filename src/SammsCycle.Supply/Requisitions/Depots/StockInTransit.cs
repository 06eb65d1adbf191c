using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requisitions;

/// <summary>The due-in that stands for stock on its way from one depot to another.</summary>
internal static class StockInTransit
{
    public const int DaysInTransit = 30;

    private const string DueInDic = "DFK";

    public static readonly Field<Ric> Consignee =
        Field.Ric("ship_to", 45).Called("the depot that is to receive").Else(Vrc.LocationInvalid);

    /// <summary>Keeps the gaining depot's due-in in step with its order. A disposal has none.</summary>
    public static void ChangeDueIn(Centre centre, OwnOrder order, long more)
    {
        if (order.IsDisposal)
        {
            return;
        }

        if (more > 0)
        {
            ExpectedReceipts.Add(centre, new DueIn
            {
                Nsn = order.Nsn,
                Document = order.Document.Code,
                Quantity = more,
                DueDate = order.Ordered.AddDays(DaysInTransit),
                Type = DueInType.Transfer,
                Location = order.Card.Get(Consignee),
                Purpose = order.Account.Purpose,
                Condition = order.Account.Condition,
                Dic = DueInDic,
            });
        }
        else if (DueInFile.Under(centre.Db, order.Nsn, order.Document.Code).Find(due => due.Quantity > 0) is { } due)
        {
            ExpectedReceipts.Reduce(centre, due, Math.Min(due.Quantity, -more));
        }
        else if (Nir.Get(centre.Db, order.Nsn).KeyCode == Item.LostKey)
        {
            // The due-in has gone with the item, and its reversal will be passed on to the gaining centre.
            var at = order.Account with { Location = order.Card.Get(Consignee) };
            var reversal = StockLedger.CardOf(centre, new Movement(DueInDic, at, more, order.Document.Code))
                .With(HouseFields.To, centre.Ric)
                .With(DueInCard.Delivery, $"{centre.Date.Year % 10}{centre.Date.Month:00}");
            Quantities.Spread(reversal, order.Nsn, more).ToList().ForEach(centre.Queue);
        }
    }
}
