using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Policy;
using SammsCycle.Supply.Policy.Tables;
using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Purchasing;

/// <summary>What should be done today about a family's orders and stores.</summary>
internal sealed record OrderStudy(
    Levels Levels, List<DueIn> Dues, Expedite? Expedite, Cutback? Cutback, List<Transfer> Transfers)
{
    /// <summary>One order is both too late and too large. It then has one row, which does both.</summary>
    public bool HurriesAndCuts =>
        Expedite is not null && Cutback?.Cuts.Exists(cut => cut.Due.Document == Expedite.Due.Document) == true;

    public static OrderStudy? Of(CentreView centre, Nsn head) => Of(centre, ItemScope.One(head)).SingleOrDefault();

    public static IEnumerable<OrderStudy> Of(CentreView centre, ItemScope scope)
    {
        using var allDues = DueInFile.OpenByFamily(centre.Db, scope);
        foreach (var position in Positions.Read(centre, scope)
            .Where(position => position.Item is { CarriesRequirements: true, IsStocked: true }))
        {
            var fsc = position.Item.Nsn.Fsc;
            var levels = Levels.Of(centre, position);
            var dues = allDues.Take(position.Item.Nsn).ToList();
            yield return new OrderStudy(
                levels,
                dues,
                ExpediteRules.For(position, dues, centre.Date, AdvanceWarning.Records.ForClass(centre.Db, fsc)),
                CutbackRules.For(levels, dues, centre.Date, DueInReview.Records.ForClass(centre.Db, fsc)),
                Stores.HasAny(centre.Db) ? TransfersOf(centre, levels, dues) : []);
        }
    }

    private static List<Transfer> TransfersOf(CentreView centre, Levels levels, List<DueIn> dues)
    {
        var nsn = levels.Item.Nsn;
        var daily = levels.Position.Schedule.MonthlyUsage / YearMonth.DaysInAMonth;
        var shares = LocationShares.OfStores(centre, levels.Item);
        var balances = NirBalances.Of(centre.Db, nsn).FindAll(each =>
            each.Purpose == PurposeCode.GeneralIssue && each.Condition == ConditionCode.Serviceable);
        var stores =
            from location in shares.Select(each => each.Location).Union(balances.Select(each => each.Location))
            let account = new Account(nsn, location, PurposeCode.GeneralIssue, ConditionCode.Serviceable)
            where !Redistribution.IsFrozen(centre.Db, account)
            let coming = dues.FindAll(due => due.Location == location)
            select new StoreStock(
                location,
                OnHand: balances.Find(each => each.Location == location)?.Quantity ?? 0,
                OnItsWay: coming.Where(due => !due.IsBought).Sum(due => due.Quantity),
                Daily: daily * (shares.Find(each => each.Location == location)?.Share ?? 0),
                DaysToDelivery: coming.Where(due => due.IsBought && due.DueDate >= centre.Date)
                    .Min(due => (int?)(due.DueDate.DayNumber - centre.Date.DayNumber)));
        var daysToBuy = Math.Max(levels.LeadTimeDays, StockInTransit.DaysInTransit);
        var daysToCover = daysToBuy + (int)(Math.Clamp(levels.CycleMonths, 1, 12) * YearMonth.DaysInAMonth);
        return TransferRules.For([.. stores], daysToBuy, daysToCover)
            .ConvertAll(each => each with { Quantity = Quantities.Fitting(nsn, each.Quantity) });
    }
}
