using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Policy.Tables;
using SammsCycle.Supply.Requirements;

namespace SammsCycle.Supply.Stratification;

/// <summary>An item's opening position, and the quantities that it will commit in each of twelve quarters.</summary>
internal sealed record StratifiedItem(
    DataRecord Record, Objective Objective, OpeningPosition Opening, long[] Commitments)
{
    public Item Item => Record.Item;

    public decimal ExcessValue => Opening[Stratum.PotentialExcess] * Item.Cost;

    public long ExcessOnHand => Opening.AppliedTo(Stratum.PotentialExcess).OnHand;

    /// <summary>Stock for military assistance is never disposed of, nor counted on in place of what is.</summary>
    public long Disposable => MayGo(ExcessOnHand);

    /// <summary>
    /// How much of some stock may be disposed of. What the item's own policy would buy back stays, and so does the last
    /// of a critical spare. Unserviceable stock goes first, and is never bought back.
    /// </summary>
    public long MayGo(long onHand)
    {
        var position = Record.Position;
        var beyondLevels = Math.Max(0, position.Assets - Record.OrderUpTo);
        var ownStock = position.OnHand - Record.ServiceableForAssistance;
        var allButTheLast = Record.Unserviceable + ownStock - (Item.IsCritical ? 1 : 0);
        var most = Math.Min(Record.Unserviceable + beyondLevels, allButTheLast);
        return Math.Max(0, Math.Min(onHand - Record.ServiceableForAssistance, most));
    }

    /// <summary>The manual's commitment deficiency: what must be bought in the next four quarters.</summary>
    public decimal YearsCommitmentValue =>
        (Commitments[0] + Commitments[1] + Commitments[2] + Commitments[3]) * Item.Cost;
}

/// <summary>The strata are ours, and the adjustments the manual's; see docs/planner/stratification.md.</summary>
internal static class StratificationRules
{
    /// <summary>If it is given a list, each simulated buy is added to that.</summary>
    public static StratifiedItem Stratify(
        DataRecord record, StratificationTables tables, DisposalValues values, List<SimulatedBuy>? buys = null)
    {
        var objective = Objective.Of(record, tables);
        var commitments = record.IsBought
            ? BuySimulation.Run(objective, record.Assets.Issuable, record.TonightsBuy, SizeOf(record), buys)
            : new long[BuySimulation.Quarters];
        return new StratifiedItem(record, objective, Opening(record, objective, values), commitments);
    }

    private static OrderSize SizeOf(DataRecord record) =>
        record.Item.IsReplenished ? BuyRules.SizeOf(record.Levels) : record.Item.OrderSize;

    private static OpeningPosition Opening(DataRecord record, Objective objective, DisposalValues values)
    {
        var item = record.Item;
        var schedule = objective.Schedule;

        // The whole lead time is rounded once, so that its two strata add up to what the reorder point has.
        var leadTime = schedule.OverLeadTime(objective.LeadTimeMonths).Rounded();
        var production = schedule.OverLeadTime(objective.ProductionMonths).Rounded();
        var retained = schedule
            .OverAndBeyond(objective.WholeLeadTime + objective.CycleMonths, 3 * objective.RetentionQuarters)
            .Rounded();
        long[] required =
        [
            objective.Owrmrp,
            objective.Backorders,
            objective.SafetyLevel,
            objective.StockageObjective,
            production,
            leadTime - production,
            objective.CycleAt(0).Rounded(),
            Math.Max(0, item.Owrmr - objective.Owrmrp),
            retained + item.AdditionalRetention,
            item.ContingencyQuantity,
            0,
            0,
        ];

        // The strata go by forecast demand. A min and max, or an optimised point, may hold more than that.
        if (objective.OwnLevels is not null)
        {
            required[(int)Stratum.EconomicRetention] += Math.Max(0, record.OrderUpTo - required.Sum());
        }

        var rest = Math.Max(0, record.Assets.Total - required.Sum());
        var isNotWorthDisposal =
            record.Kind == ItemKind.Replenishment && rest * item.Cost < values.MinimumEconomicalDisposal;
        required[(int)(isNotWorthDisposal ? Stratum.MinimumDisposal : Stratum.PotentialExcess)] = rest;
        return new OpeningPosition(record.Assets, required);
    }
}
