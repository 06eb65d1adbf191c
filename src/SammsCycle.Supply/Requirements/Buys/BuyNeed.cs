using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Policy.Tables;

namespace SammsCycle.Supply.Requirements;

/// <summary>What a buy that has not yet gone out would be for if it were made now, and why.</summary>
internal sealed record BuyNeed(Levels Levels, long Quantity, string Why)
{
    public static BuyNeed Of(CentreView centre, Buy buy) => Of(centre, buy, Positions.Of(centre, buy.Nsn));

    public static BuyNeed Of(CentreView centre, Buy buy, ItemPosition position)
    {
        var levels = LevelRules.Compute(position, PolicyFor(centre, buy, position.Item));
        var item = levels.Item;
        var standing = $"assets are {position.Assets} against a reorder point of {levels.ReorderPoint}"
            + (PhaseIn.Waits(levels) ? ", and the item waits its turn to move to the adopted levels" : "");
        if (!item.IsReplenished)
        {
            return new BuyNeed(levels, 0, WhyNotBought(item));
        }

        if (buy.Reason == Study.ForcedBuy)
        {
            return new BuyNeed(levels, buy.Quantity, "the manager has forced it");
        }

        if (BuyRules.IsAtReorderPoint(levels))
        {
            return new BuyNeed(levels, BuyRules.Quantity(levels), standing);
        }

        return buy.Reason == Study.WithGroup ? WithGroup(centre.Db, buy, levels, standing) : new(levels, 0, standing);
    }

    public static string WhyNotBought(Item item) => item switch
    {
        { IsDeleted: true } => $"the item has been deleted (key code {item.KeyCode})",
        { IsFamilyHead: false } => $"the item is a member of the family of {item.FamilyHead}",
        { HasSupplyControlRecord: false } => "the item has no supply control record",
        { IsStocked: true } => $"the item is being phased out (SSC {item.SupplyStatus})",
        _ => $"the item is not stocked (SSC {item.SupplyStatus})",
    };

    // Table 022's increment applies for one night, and a buy that it has called for must outlast that.
    private static LevelPolicy PolicyFor(CentreView centre, Buy buy, Item item)
    {
        var policy = LevelPolicy.For(centre, item);
        return buy.Basis.HasEmergencyIncrement
            ? policy with { EmergencyFactor = EmergencyRequirements.Records.Only(centre.Db).ReorderPointFactor }
            : policy;
    }

    private static BuyNeed WithGroup(DatabaseReader db, Buy buy, Levels levels, string standing)
    {
        var pgc = levels.Item.Pgc;
        var groupStillBuys = Nir.InGroup(db, pgc)
            .SelectMany(member => BuyFile.Of(db, member.Nsn, since: buy.Date))
            .Any(other => other.Date == buy.Date && other is { Reason: Study.ReorderPoint, Withdrawn: null });
        if (!groupStillBuys)
        {
            return new BuyNeed(levels, 0, $"its group is no longer being bought, and {standing}");
        }

        return GroupRules.Joining(levels, ProcurementGroup.Find(db, pgc)?.MinimumCycleMonths ?? 0) is { } joining
            ? new BuyNeed(joining, BuyRules.Quantity(joining), standing)
            : new BuyNeed(levels, 0, standing);
    }
}
