using SammsCycle.Supply.Policy.Tables;

namespace SammsCycle.Supply.Policy;

internal static class PolicySubsystem
{
    public const string Update = "policy-tables";

    /// <summary>Every table but 011, which names items and so belongs to the catalogue.</summary>
    public static IReadOnlyList<PolicyTable> Tables =>
    [
        StorageMission.Table,
        AdvanceWarning.Table,
        TransferDefaults.Table,
        WeaponSystemGoals.Table,
        SurchargeRate.Table,
        BackorderGoals.Table,
        AlphaFactors.Table,
        DueInReview.Table,
        ProgramChange.Table,
        DisposalValues.Table,
        ReturnsForecastFactor.Table,
        AcceptableConditions.Table,
        ReturnLimits.Table,
        ReturnProject.Table,
        SupplyRequirements.Table,
        StockPointControl.Table,
        NewItemPolicy.Table,
        StratificationPolicy.Table,
        EmergencyRequirements.Table,
        ReturnArea.Table,
        StratificationAdjustments.Table,
        StratificationTolerances.Table,
        ForecastControls.Table,
        SingleSmoothingAlphas.Table,
        DeliveryAllocation.Table,
        SprAcceptance.Table,
        WarReserveControl.Table,
        PrimarySites.Table,
        CategoryPriority.Table,
        InitialStorage.Table,
    ];

    public static Subsystem Parts(Lazy<IReadOnlyList<PolicyTable>> tables)
    {
        var change = new Lazy<PolicyChange>(() => new PolicyChange(tables.Value));
        return new("Policy")
        {
            PostingSteps =
                [new(Update, "Posts changes to the management policy tables, and lists the tables that they touch.")],
            Cards = () => [change.Value, new ServiceOwnedAssets()],
            Listings = () => [ServiceOwnedAssets.Listing, .. tables.Value.Select(table => table.Listing)],
            Files = () =>
                [Activities.File, Stores.File, .. tables.Value.Select(table => PolicySheets.Of(table, change.Value))],
            Settings = [TransferDefaults.ActivityCode],
        };
    }
}
