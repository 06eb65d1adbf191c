using SammsCycle.Batch.Configuration;
using SammsCycle.Batch.Output;
using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Policy;
using SammsCycle.Supply.Policy.Tables;

namespace SammsCycle.Supply.Demand;

/// <summary>The F-191 listings that a month-end prints unasked (appendix E-319 P).</summary>
[Owns("demand_listed")]
[Joins("item", "demand")]
internal static class AutomaticListings
{
    public static readonly Setting<int> Limit = Setting.Whole(
        "AutomaticListingLimit",
        2000,
        0,
        10_000_000,
        "The most families that one month-end lists on F-191 under each of EM and MT.");

    private static readonly CppMessage LimitReached = new(
        "USRD10", 1, "F-191 ACTION {0} STOPPED AT {1} FAMILIES",
        "Raise `AutomaticListingLimit` and run `demand-review` again. "
        + "Under MT, the others also follow at later month-ends.");

    public static void Print(Centre centre)
    {
        var closed = centre.OpenMonth - 1;

        // The same year's demand would otherwise bring a family back every month.
        var nonstocked = $"SELECT nsn FROM item WHERE ssc IN {SupplyStatusCode.Nonstocked.SqlList}";
        List(centre, "MT", monthsApart: 12, nonstocked, family => HasRepeatedDemand(family, closed));

        // Demand at a depot that every pattern has cannot be out of place, and that is most of it.
        var everywhere = StorageMission.InEveryPattern(centre.Db).Prepend(new Ric(""));
        var suspects = $"""
            SELECT family_head FROM demand CROSS JOIN item USING (nsn)
            WHERE location NOT IN {everywhere.SqlList}
              AND (family_head <> nsn OR {(closed.EndsQuarter ? "TRUE" : "vip = 'Y'")})
            """;
        List(centre, "EM", monthsApart: 1, suspects, family => HasDemandOutOfPattern(centre.Db, family, closed));
    }

    /// <summary>
    /// MC: bought locally, yet wanted from the centre two to five times by customers in the continental United States.
    /// </summary>
    public static bool IsDueForLocalPurchaseReview(FamilyDemand family, YearMonth closed) =>
        YearsFrequency(family, closed, _ => true) < 6
            && YearsFrequency(family, closed, source => source.Zone is "CONUS" or "1" or "2" or "") >= 2;

    private static bool HasRepeatedDemand(FamilyDemand family, YearMonth closed) =>
        YearsFrequency(family, closed, _ => true)
        >= (family.Head.SupplyStatus == SupplyStatusCode.LocalPurchase ? 6 : 2);

    // Paragraph 4c(4): two demands in a year, for 12 units and $20 in all. Direct sales abroad do not count.
    private static string Stockage(FamilyDemand family, YearMonth closed)
    {
        var (quantity, frequency) =
            family.Total(closed - 11, closed, source => !ServiceCodes.IsDirectSale(source.Service));
        var qualifies = frequency >= 2 && quantity >= 12 && quantity * family.Head.Price >= 20;
        return qualifies && !family.Head.IsStocked ? "QUALIFIES FOR SSC 1" : "";
    }

    private static long YearsFrequency(FamilyDemand family, YearMonth closed, Func<DemandSource, bool> wanted) =>
        family.Total(
            closed - 11, closed, source => !ServiceCodes.IsDirectSale(source.Service) && wanted(source)).Frequency;

    private static bool HasDemandOutOfPattern(DatabaseReader db, FamilyDemand family, YearMonth closed)
    {
        var head = family.Head;
        var pattern = StorageMission.Pattern(db, family.Head.StorageMissionCode);
        return head is { IsStocked: true, IsNso: false } && (head.IsVip || closed.EndsQuarter) && family.Total(
            head.IsVip ? closed : closed - 2,
            closed,
            source => source.DemandCode == Recurrence.Recurring && source.Location.Length > 0
                && !pattern.Exists(each => each.Location.Code == source.Location)
                && Activities.IsDepot(db, new Ric(source.Location))).Quantity > 0;
    }

    private static void List(
        Centre centre, string action, int monthsApart, string candidates, Func<FamilyDemand, bool> qualifies)
    {
        var db = centre.Db;
        var closed = centre.OpenMonth - 1;
        var limit = centre.Settings.Get(Limit);
        db.Execute(
            "DELETE FROM demand_listed WHERE action = @action AND (month = @closed OR month <= @lapsed)",
            new { action, closed, lapsed = closed - monthsApart });
        var scope = ItemScope.In($"{candidates} EXCEPT SELECT nsn FROM demand_listed WHERE action = '{action}'");
        var families = FamilyDemand.Read(db, scope).Where(family => !family.Head.IsDeleted && qualifies(family));
        foreach (var (index, family) in families.Index())
        {
            if (index == limit)
            {
                centre.Output.Tell(LimitReached, action, limit);
                break;
            }

            var request = new HistoryRequest(action) { Remark = each => Stockage(each, closed) };
            HistoryListing.Recent.Print(centre, request, [family]);
            db.HotExecute(
                "INSERT INTO demand_listed (action, nsn, month) VALUES (?1, ?2, ?3)", action, family.Head.Nsn, closed);
            centre.Output.Count($"families listed under {action}");
        }
    }
}
