using SammsCycle.Batch.Configuration;

namespace SammsCycle.Supply.Requirements;

/// <summary>
/// A purchase request's number has no room for the supply class, so two items can have the same nine digits in it. They
/// then take their serials from one run. Any other item's serials count its own buys.
/// </summary>
[Joins("buy", "due_in")]
internal static class RequestNumbers
{
    public static readonly Setting<bool> KeepDistinct = Setting.Switch(
        "DistinctOrderNumbers", true,
        "Keeps two items with the same last nine digits from sharing the number of a purchase request or a disposal.");

    /// <summary>A rerun of a night from before this setting gives the numbers that the night gave.</summary>
    public static bool AreDistinct(Settings settings) => !settings.Predate(KeepDistinct) && settings.Get(KeepDistinct);

    /// <summary>The buy under the first serial, from its own on, that no other request has.</summary>
    public static Buy Numbered(CentreView centre, Buy buy)
    {
        if (!AreDistinct(centre.Settings))
        {
            return buy;
        }

        var last = centre.Db.HotFind(
            $"SELECT max(serial) FROM buy WHERE nsn % {Nsn.ItemsInAClass} = ?1",
            row => row.LongOrNull(),
            buy.Nsn.Number % Nsn.ItemsInAClass);
        buy = buy with { Serial = Math.Max(buy.Serial, (int)(last ?? 0) + 1) };

        // A reassigned item brings the losing centre's open requests with it, but not that centre's buys.
        while (centre.Db.HotAny("SELECT 1 FROM due_in WHERE (nsn, document) = (?1, ?2)", buy.Nsn, buy.Document))
        {
            buy = buy with { Serial = buy.Serial + 1 };
        }

        return buy;
    }
}
