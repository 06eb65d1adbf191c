using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Stratification;

internal enum ItemKind
{
    Replenishment,
    Nso,
    Nonstocked,
}

/// <summary>The Stratification data record: a family's levels and assets, before table 026 adjusts them.</summary>
internal sealed record DataRecord(Levels Levels)
{
    public Item Item => Levels.Item;

    public ItemPosition Position => Levels.Position;

    public ItemKind Kind
    {
        get
        {
            if (!Item.IsStocked || !Item.CarriesRequirements)
            {
                return ItemKind.Nonstocked;
            }

            return Item.IsNso ? ItemKind.Nso : ItemKind.Replenishment;
        }
    }

    /// <summary>Whether its buys are simulated: it is replenished, or is bought on demand (SSC 3).</summary>
    public bool IsBought =>
        Item.IsReplenished || (Item.CarriesRequirements && Item.SupplyStatus == SupplyStatusCode.BoughtOnDemand);

    /// <summary>Stock for general issue in any condition but A, B and C.</summary>
    public long Unserviceable { get; init; }

    public long ReservedForAssistance { get; init; }

    /// <summary>The part of the stock on hand that is an asset, though only military assistance may draw it.</summary>
    public long ServiceableForAssistance { get; init; }

    /// <summary>Stock that is held for any other purpose or owner.</summary>
    public long Inapplicable { get; init; }

    public long OnPurchaseRequest { get; init; }

    public long ReturnsDue { get; init; }

    public long TransfersDue { get; init; }

    /// <summary>Being bought for delivery straight to customers, and so not an asset.</summary>
    public long DirectDeliveriesDue { get; init; }

    /// <summary>The quantity of a buy that waits for its manager or its material.</summary>
    public long? WaitingBuy { get; init; }

    /// <summary>What Requirements Daily is buying, and is not yet on a purchase request.</summary>
    public long TonightsBuy => WaitingBuy ?? (BuyRules.IsAtReorderPoint(Levels) ? BuyRules.Quantity(Levels) : 0);

    /// <summary>The assets that its own policy keeps it at: those just after a buy at its reorder point.</summary>
    public long OrderUpTo => Item.IsReplenished
        ? Levels.ReorderPoint + BuyRules.Quantity(0, Levels.CycleRequirement - Levels.CycleReturns, size: default)
        : 0;

    public decimal QuarterlyReturns => (Position.Forecast?.Profile.AnnualReturns ?? 0) / 4m;

    public Assets Assets => new(Position.OnHand, Unserviceable, Position.DueIn - OnPurchaseRequest, OnPurchaseRequest);

    /// <summary>The record of each family that has requirements or assets.</summary>
    public static IEnumerable<DataRecord> Read(CentreView centre, ItemScope scope)
    {
        using var stock = NirBalances.SetApartByFamily(centre.Db, scope);
        using var dues = DueInFile.TypesByFamily(centre.Db, scope);
        using var direct = RequisitionFile.DirectDeliveriesByFamily(centre.Db, scope);
        using var waiting = BuyFile.UnapprovedByItem(centre.Db, scope);
        foreach (var position in Positions.Read(centre, scope).Where(position => position.Item.IsFamilyHead))
        {
            var held = stock.Take(position.Item.Nsn);
            var due = dues.Take(position.Item.Nsn);
            var record = new DataRecord(Levels.Of(centre, position))
            {
                Unserviceable = Held(held, each => each.Purpose == PurposeCode.GeneralIssue),
                ReservedForAssistance = Held(held, each => each.Purpose == PurposeCode.MilitaryAssistance),
                ServiceableForAssistance =
                    Held(held, each => each.Purpose == PurposeCode.MilitaryAssistance && each.Condition.IsIssuable),
                Inapplicable =
                    Held(held, each => !each.Purpose.IsAnyOf(PurposeCode.GeneralIssue, PurposeCode.MilitaryAssistance)),
                OnPurchaseRequest = Sum(due, type => type == DueInType.PurchaseRequest),
                ReturnsDue = Sum(due, type => type == DueInType.Return),
                TransfersDue = Sum(due, type => type == DueInType.Transfer),
                DirectDeliveriesDue = direct.Take(position.Item.Nsn).Sum(),
                WaitingBuy = waiting.TakeOne(position.Item.Nsn),
            };
            if (record.Item.CarriesRequirements || record.Assets.Total > 0)
            {
                yield return record;
            }
        }
    }

    private static long Sum<TCode>(IReadOnlyList<(TCode Code, long Quantity)> rows, Func<TCode, bool> wanted) =>
        rows.Count == 0 ? 0 : rows.Where(row => wanted(row.Code)).Sum(row => row.Quantity);

    private static long Held(IReadOnlyList<Balance> balances, Func<Balance, bool> wanted) =>
        balances.Count == 0 ? 0 : balances.Where(wanted).Sum(balance => balance.Quantity);
}
