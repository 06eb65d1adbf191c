using SammsCycle.Batch;
using SammsCycle.Batch.Configuration;
using SammsCycle.Supply;
using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Importing;
using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Requisitions;

namespace SammsCycle.Cli;

/// <summary>How a home that `import` makes differs from one that `init` makes, which keeps the manual's ways.</summary>
internal static class PlannersHome
{
    private static readonly string[] Changes =
    [
        $"{Approval.Automatic.Name}=false",
        $"{UnusedReturns.AreNetted.Name}=true",
        $"{ValidationCycle.IsOn.Name}=false",
        $"{BuyRules.MinimumBuy.Name}=false",
    ];

    public static Settings SettingsFor(Home home, SheetReading firstSheet)
    {
        var namesSuppliers = firstSheet.Giving(Target.Supplier)?.Cells.Filled.Any() == true;
        string[] changes = namesSuppliers ? [.. Changes, $"{BuysToOrder.IsOn.Name}=true"] : Changes;
        return changes.Aggregate(
            NewHome.SettingsIn(home), (settings, change) => settings.With(change, SupplySystem.Batch.Settings));
    }
}
