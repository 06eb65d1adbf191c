using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Requirements;

namespace SammsCycle.Supply.Simulation;

/// <summary>What became of one item in one future. Its stock has the orders, each with its dates.</summary>
internal readonly record struct ItemYear(StockReplay Stock, ItemScore Score, ItemScore FirstMorning);

/// <summary>One item under one policy, ready to be played through each future from the stock that it has.</summary>
internal sealed class ItemAhead
{
    // A month's lines come on up to so many days.
    private const int MostDaysOfDemand = 4;

    private readonly Horizon horizon;
    private readonly DrawnMonth[][] futures;
    private readonly MonthLevels[][] levels;
    private readonly MonthLevels firstLevels;
    private readonly OrderSize size;
    private readonly double leadMonths;

    public ItemAhead(Horizon horizon, OpeningItem item, LevelsAhead ahead, DrawnMonth[][] futures)
    {
        this.horizon = horizon;
        this.futures = futures;
        levels = ahead.Through(futures);
        Opening = item;
        First = ahead.First;
        firstLevels = MonthLevels.Of(First);
        size = BuyRules.SizeOf(First);
        ApprovalMonths = InMonths(First.Policy.ApprovalDays);
        leadMonths = ApprovalMonths + (double)First.LeadTimeMonths;
    }

    public OpeningItem Opening { get; }

    /// <inheritdoc cref="LevelsAhead.First"/>
    public Levels First { get; }

    /// <summary>The time from a buy's recommendation until its money is committed.</summary>
    public double ApprovalMonths { get; }

    /// <summary>Its risk on the first morning and on the last, by which short funds are shared.</summary>
    public BackorderRisk FirstRisk => field ??= BackorderRisk.Of(First, monthsLeft: horizon.Months);

    public BackorderRisk LastRisk => field ??= BackorderRisk.Of(First, monthsLeft: 0);

    public StockLevels FirstLevels(Multipliers rates) => firstLevels.At(rates);

    /// <summary>The buy that its levels call for on the first morning; null if there is none.</summary>
    public FirstBuy? FirstBuy(StockLevels first)
    {
        var position = Opening.Position;
        var shortage = first.ReorderPoint + position.Backorders - position.Assets;
        if (shortage < 0 || BuyRules.Quantity(shortage, first.Cycle - first.Returns, size) == 0)
        {
            return null;
        }

        var mayWait = position.Backorders == 0 && PhaseIn.MayWait(First);
        return new FirstBuy(mayWait ? PhaseIn.Urgency(First, first.ReorderPoint) : null, Opening.Sampled.Weight);
    }

    /// <param name="draw">The future.</param>
    /// <param name="rates">What optimised levels go by.</param>
    /// <param name="first">Its levels on the first morning, at those rates.</param>
    /// <param name="waitDays">How long it waits its turn to be topped up, unless it has demand sooner.</param>
    /// <param name="ceiling">The most stock that short funds would buy it up to; null for no limit.</param>
    public ItemYear Play(int draw, Multipliers rates, in StockLevels first, int waitDays, Ceiling? ceiling = null)
    {
        var position = Opening.Position;
        var onHand = Opening.IsStockKnown ? position.OnHand : first.UsualStock;
        var stock = new StockReplay(onHand, position.Backorders, Opening.Dues, leadMonths, size) { Ceiling = ceiling };
        var score = default(ItemScore);
        if (waitDays == 0)
        {
            stock.Review(first, horizon.Begins, ref score);
        }

        var firstMorning = score;
        var turn = horizon.Begins + InMonths(waitDays);
        var inForce = default(StockLevels);
        var months = levels[draw];
        for (var index = 0; index < months.Length; index++)
        {
            var begins = Math.Max(index, horizon.Begins);
            inForce = index > 0 && months[index] == months[index - 1] ? inForce : months[index].At(rates);
            score = index == horizon.FirstMonthScored && index > 0 ? default : score;
            IssueProgram(stock, index, begins, ref score);
            if (turn <= begins || turn < FirstDemandIn(draw, index))
            {
                stock.Review(inForce, Math.Max(turn, begins), ref score);
            }

            if (IssueDemand(stock, draw, index, inForce, ref score))
            {
                turn = horizon.Begins;
            }
        }

        stock.Receive(horizon.Ends);
        return new ItemYear(stock, score, firstMorning);
    }

    private static double InMonths(int days) => days / (double)YearMonth.DaysInAMonth;

    private static long Share(long whole, long parts, int part) => (whole / parts) + (part < whole % parts ? 1 : 0);

    private long DaysOfDemand(int draw, int index) => Math.Min(futures[draw][index].Lines, MostDaysOfDemand);

    // The month's end, if it has no demand.
    private double FirstDemandIn(int draw, int index) =>
        DaysOfDemand(draw, index) == 0 ? index + 1 : TimeOfDemand(draw, index, day: 0);

    // The days are evenly spaced. Each future takes the luck of another year.
    private double TimeOfDemand(int draw, int index, int day)
    {
        var luck = Luck.DayOfDemand(First.Item.Nsn, horizon.Open + index + (12 * draw));
        return index + ((day + luck) / DaysOfDemand(draw, index));
    }

    // False if the month has none within the horizon.
    private bool IssueDemand(StockReplay stock, int draw, int index, in StockLevels inForce, ref ItemScore score)
    {
        var (quantity, lines) = futures[draw][index];
        var days = DaysOfDemand(draw, index);
        var hasAny = false;
        for (var day = 0; day < days; day++)
        {
            if (TimeOfDemand(draw, index, day) is var time && time >= horizon.Begins && time <= horizon.Ends)
            {
                var part = new MonthOfDemand(horizon.Open + index, Share(quantity, days, day), Share(lines, days, day));
                stock.Receive(time);
                stock.Issue(part, ref score);
                stock.Review(inForce, time, ref score);
                hasAny = true;
            }
        }

        return hasAny;
    }

    // Each of a month's requirements is one line, which is wanted as the month begins.
    private void IssueProgram(StockReplay stock, int index, double time, ref ItemScore score)
    {
        var program = Opening.Position.Schedule.Program;
        for (var place = 0; place < program.Count; place++)
        {
            if (program[place].Month == horizon.Open + index)
            {
                stock.Receive(time);
                stock.Issue(new MonthOfDemand(program[place].Month, program[place].Quantity, Frequency: 1), ref score);
            }
        }
    }
}
