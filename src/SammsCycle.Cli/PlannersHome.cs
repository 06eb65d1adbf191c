using SammsCycle.Batch;
using SammsCycle.Batch.Configuration;
using SammsCycle.Supply;
using SammsCycle.Supply.Requirements;

namespace SammsCycle.Cli;

/// <summary>How a home that `import` makes differs from one that `init` makes, which keeps the manual's ways.</summary>
internal static class PlannersHome
{
    public static Settings SettingsFor(Home home) =>
        NewHome.SettingsIn(home).With($"{Approval.Automatic.Name}=false", SupplySystem.Batch.Settings);
}
