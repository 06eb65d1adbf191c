using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Stock;
using SammsCycle.Supply.Stratification;

namespace SammsCycle.Supply.Simulation;

/// <summary>The manager and the fund code that an item's money is under.</summary>
internal readonly record struct MoneyOwner(string Orc, string FundCode)
{
    public static MoneyOwner Of(Item item) => new(item.Orc, item.FundClassificationCode);
}

/// <summary>
/// The money that buys will take up to the end of the budget year, with no limit on funds. Stratification's simulation
/// gives one figure, and the outlook's futures another. It is worked out from the files as they now stand.
/// </summary>
internal sealed class Budget
{
    // Money swings more than lines do, and its range needs more futures than the outlook's rows have.
    private const int FewestDraws = 12;

    // A simulated buy is made as a month ends, and belongs to that month.
    private const double AMoment = 1e-6;

    private readonly Dictionary<MoneyOwner, GroupBudget> groups = [];
    private readonly int draws;

    private Budget(CentreView centre, Horizon horizon, Action<string> progress)
    {
        Horizon = horizon;
        progress("reading the history");
        var opening = Opening.Read(centre, horizon, Adviser.MostItems);
        HasHistory = opening.HasHistory;
        Sampled = opening.IsSample ? opening.Items.Count : null;
        draws = Math.Max(FewestDraws, Futures.DrawsFor(opening));
        var atStart = centre.On(horizon.Start);
        var played = opening.Items.Where(each => each.Position.Record!.Months > 0 || opening.IsSample).ToList();
        progress("stratifying");
        var tables = StratificationTables.Read(centre);
        var playedItems = played.Select(each => each.Position.Item.Nsn).ToHashSet();
        foreach (var record in DataRecord.Read(atStart, ItemScope.All))
        {
            var isPlayed =
                HasHistory && (opening.IsSample ? record.Item.IsReplenished : playedItems.Contains(record.Item.Nsn));
            AddStratified(record, tables, centre.Db, isPlayed);
        }

        AddOrders(centre);
        if (HasHistory)
        {
            progress("drawing demand");
            var futures = Futures.Draw(opening with { Items = played }, draws);
            new PolicyAhead(atStart, futures, Adviser.FitOf(atStart, opening)).ForEachFuture(AddDrawn);
            AddDrawnDemand(futures);
        }
    }

    public Horizon Horizon { get; }

    /// <summary>
    /// Whether there is demand to draw futures from. If not, the forecast is all that can be expected.
    /// </summary>
    public bool HasHistory { get; }

    /// <summary>How many items were played, if they are only a sample.</summary>
    public int? Sampled { get; }

    public int Months => Horizon.Months;

    public GroupBudget Whole => By(_ => "").SingleOrDefault().Money ?? new GroupBudget(Months, draws);

    public static Budget Of(CentreView centre, Action<string> progress)
    {
        var start = Horizon.Of(centre);
        var months = ItemMatrices.MonthsThrough(ItemMatrices.YearsInProgram - 1, start.Open);
        return new Budget(centre, start with { Months = months }, progress);
    }

    public IEnumerable<(string Name, GroupBudget Money)> By(Func<MoneyOwner, string> name)
    {
        foreach (var same in groups.GroupBy(each => name(each.Key)).OrderBy(same => same.Key, StringComparer.Ordinal))
        {
            var sum = new GroupBudget(Months, draws);
            same.ToList().ForEach(each => sum.Add(each.Value));
            yield return (same.Key, sum);
        }
    }

    private static double AdministrativeMonths(Item item, double leadMonths) =>
        item.AltDays == 0 ? 0 : leadMonths * item.AltDays / (item.AltDays + item.PltDays);

    private GroupBudget GroupOf(MoneyOwner owner) =>
        groups.TryGetValue(owner, out var group) ? group : groups[owner] = new GroupBudget(Months, draws);

    private void AddStratified(DataRecord record, StratificationTables tables, DatabaseReader db, bool isPlayed)
    {
        var item = record.Item;
        var buys = new List<SimulatedBuy>();
        var stratified =
            StratificationRules.Stratify(record, tables, StratificationTables.DisposalValuesOf(db, item), buys);
        if (!record.IsBought)
        {
            return;
        }

        var group = GroupOf(MoneyOwner.Of(item));
        var cost = (double)item.Cost.Dollars;
        var lead = (double)record.Levels.LeadTimeMonths;
        foreach (var buy in buys)
        {
            var time = Math.Max(Horizon.Begins, buy.MonthsAhead - AMoment);
            foreach (var plan in isPlayed ? [group.Stratified] : new[] { group.Stratified, group.Settled })
            {
                plan.AddBuy(time, buy.Quantity * cost, AdministrativeMonths(item, lead), lead);
            }
        }

        var schedule = stratified.Objective.Schedule;
        foreach (var each in schedule.Program.Where(each => each.Kind == Requirement.Gfm))
        {
            if (each.Month - schedule.Open is >= 0 and var month && month < Months)
            {
                group.Gfm[month] += each.Quantity * cost;
            }
        }

        group.WarReserve += stratified.Opening.DeficitOf(Stratum.ProtectableWarReserve) * cost;
        group.UnfundedWarReserve += stratified.Opening.DeficitOf(Stratum.OtherWarReserve) * cost;
        group.YearsForecast += (double)schedule.Over(0, 12) * cost;
        group.YearsDrawn += (double)(isPlayed ? schedule with { Qfd = 0 } : schedule).Over(0, 12) * cost;
    }

    // Their money is committed already. A purchase request has still to be awarded.
    private void AddOrders(CentreView centre)
    {
        var daysBack = Math.Max(0, centre.Date.DayNumber - Horizon.Start.DayNumber);
        foreach (var order in DueInFile.OpenOrders(centre.Db))
        {
            var group = GroupOf(new MoneyOwner(order.Orc, order.FundCode));
            var value = (double)(order.Quantity * order.Cost);
            var due = order.DueDate.AddDays(-daysBack);
            foreach (var plan in (MoneyPlan[])[group.OnOrder, group.Stratified, group.Settled])
            {
                plan.Add(Stage.Deliveries, Horizon.TimeOf(due), value);
                if (order.Type == DueInType.PurchaseRequest)
                {
                    plan.Add(Stage.Obligations, Horizon.TimeOf(due.AddDays(-order.PltDays)), value);
                }
            }
        }
    }

    private void AddDrawn(ItemAhead item, int draw, ItemYear year)
    {
        var sampled = item.Opening.Sampled;
        var lead = (double)item.First.LeadTimeMonths;
        var plan = GroupOf(MoneyOwner.Of(sampled.Item)).Drawn[draw];
        foreach (var order in year.Stock.Orders)
        {
            if (order.Recommended + item.ApprovalMonths is { } committed)
            {
                var value = sampled.Weight * sampled.Cost * order.Quantity;
                plan.AddBuy(committed, value, AdministrativeMonths(sampled.Item, lead), lead);
            }
        }
    }

    private void AddDrawnDemand(Futures futures)
    {
        foreach (var (index, item) in futures.Opening.Items.Index())
        {
            var units = futures.Of(index).Average(future => future.Take(12).Sum(month => (double)month.Quantity));
            GroupOf(MoneyOwner.Of(item.Sampled.Item)).YearsDrawn += item.Sampled.Weight * item.Sampled.Cost * units;
        }
    }
}
