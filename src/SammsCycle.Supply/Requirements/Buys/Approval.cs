using SammsCycle.Batch.Configuration;
using SammsCycle.Supply.Demand;

namespace SammsCycle.Supply.Requirements;

/// <summary>
/// Whether the machine may buy or dispose of an item by itself at all, whatever the value. This is ours.
/// </summary>
internal static class Approval
{
    public static readonly Setting<bool> Automatic = Setting.Switch(
        "AutomaticApproval", true,
        "Lets buys and disposals under the policy tables' limits through without a person. It is off in a home that "
        + "`import` has made.");

    /// <summary>Where every buy waits for a person, plans allow a week for that.</summary>
    public static int DaysAllowed(Settings settings) => settings.Get(Automatic) ? 0 : 7;

    /// <summary>Why a person must decide; null if the policy tables' limits may.</summary>
    public static string? Withheld(CentreView centre, Nsn head)
    {
        if (!centre.Settings.Get(Automatic))
        {
            return "AUTOMATIC APPROVAL IS OFF";
        }

        return OldHistory.EndOf(centre, head) is { } end ? $"HISTORY ENDS {end}" : null;
    }

    /// <summary>Why the item manager must decide a buy; null if it is approved automatically.</summary>
    public static string? NeededFor(CentreView centre, Levels levels, long quantity) =>
        BuyRules.NeedsManager(levels, quantity) ?? Withheld(centre, levels.Item.Nsn);

    /// <summary>A reason as the study prints it, reworded to follow "because".</summary>
    public static string InWords(string reason) => reason.Split(' ') switch
    {
        ["OVER", ['$', .. var limit], "LIMIT"] => $"it costs over ${decimal.Parse(limit):N0}",
        ["NO", "PRICE"] => "the item has no price",
        ["NEEDS", "GFM"] => "its maker must be given material (GFM)",
        ["HISTORY", "ENDS", var month] => $"its demand history ends in {month}",
        _ => reason.ToLowerInvariant(),
    };
}
