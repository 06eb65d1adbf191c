using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Policy.Tables;

namespace SammsCycle.Supply.Requirements;

/// <summary>The policy that applies to one item's levels.</summary>
internal sealed record LevelPolicy(SupplyRequirements Supply, NewItemPolicy NewItems, SafetyGoal Goal)
{
    private static readonly Remembered<(CentreView Centre, Likeness Item), LevelPolicy> Shared =
        new((_, key) => Look(key.Centre, key.Item));

    /// <summary>Table 014: the share of forecast returns that a buy counts on.</summary>
    public decimal ReturnsFactor { get; init; }

    /// <summary>
    /// Table 022: the QFDs that are added to the reorder point. It is zero outside the review that follows the item's
    /// forecast.
    /// </summary>
    public decimal EmergencyFactor { get; init; }

    /// <summary>
    /// Table 005: the availability that the item's weapon systems need; zero if the table does not apply.
    /// </summary>
    public int WeaponSystemPercent { get; init; }

    /// <summary>For an item with optimised levels, what the catalogue has taught.</summary>
    public StockingFit? Fit { get; init; }

    public bool IsMinMaxByDefault { get; init; }

    /// <inheritdoc cref="StockingTerms.IdleMonths"/>
    public int IdleMonths { get; init; }

    /// <summary>Whether table 018's minimum buy applies.</summary>
    public bool HasMinimumBuy { get; init; } = true;

    /// <summary>The days that are allowed for a person to approve a buy.</summary>
    public int ApprovalDays { get; init; }

    private bool IsOptimisedByDefault { get; init; }

    public static LevelPolicy For(CentreView centre, Item item)
    {
        var policy = FromTables(centre, item);
        return OptimisedLevels.Applies(item, policy.IsOptimisedByDefault)
            ? policy with { Fit = OptimisedLevels.Fit(centre) }
            : policy;
    }

    /// <summary>The policy for the manual's way, which the optimised way starts from.</summary>
    public static LevelPolicy FromTables(CentreView centre, Item item)
    {
        var policy = Shared.In(centre.Db, (centre, new Likeness(item.Nsn.Fsc, item.IsGfm, item.IsVip)));

        return item is { SupportsWeaponSystem: true, ShelfLifeMonths: 0 }
            ? policy with { WeaponSystemPercent = WeaponSystemGoals.HighestFor(centre.Db, item.Wsic, item.Wsdc) }
            : policy;
    }

    private static LevelPolicy Look(CentreView centre, Likeness item) =>
        new(
            SupplyRequirements.Records.Only(centre.Db),
            NewItemPolicy.Records.ForClass(centre.Db, item.Fsc),
            SafetyGoals.Of(centre).For(item.IsGfm))
        {
            IsOptimisedByDefault = OptimisedLevels.IsDefault(centre.Settings),
            IsMinMaxByDefault = MinMax.IsDefault(centre.Settings),
            IdleMonths = centre.Settings.Get(OptimisedLevels.IdleMonths),
            HasMinimumBuy = centre.Settings.Get(BuyRules.MinimumBuy),
            ApprovalDays = Approval.DaysAllowed(centre.Settings),
            ReturnsFactor = ReturnsForecastFactor.Records.ForClass(centre.Db, item.Fsc).AdjustmentFactor,
            EmergencyFactor = ScfForecasts.MonthsUnderReview(centre).Exists(month => item.IsVip || month.EndsQuarter)
                ? EmergencyRequirements.Records.Only(centre.Db).ReorderPointFactor
                : 0,
        };

    /// <summary>All of an item that its share of the tables depends on.</summary>
    private readonly record struct Likeness(int Fsc, bool IsGfm, bool IsVip);
}
