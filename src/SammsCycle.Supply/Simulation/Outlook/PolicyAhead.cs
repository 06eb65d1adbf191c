using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Requirements;

namespace SammsCycle.Supply.Simulation;

/// <summary>Plays a catalogue through its futures under one policy, at its own rates or at others.</summary>
internal sealed class PolicyAhead
{
    private readonly Futures futures;
    private readonly ItemAhead[] items;

    /// <param name="policy">The tables and settings.</param>
    /// <param name="futures">The items, and their demand.</param>
    /// <param name="fit">What its optimised items go by; null if it has none.</param>
    public PolicyAhead(CentreView policy, Futures futures, StockingFit? fit)
    {
        this.futures = futures;
        var opening = futures.Opening;
        var isOptimised = OptimisedLevels.IsDefault(policy.Settings);

        // The tables are read on this thread alone.
        var rules = opening.Items.Select(each => each.Position.Item)
            .Select(item => (
                Tables: LevelPolicy.FromTables(policy, item) with
                {
                    EmergencyFactor = 0,
                    Fit = OptimisedLevels.Applies(item, isOptimised) ? fit : null,
                },
                Method: ForecastPolicies.For(policy, item)))
            .ToList();
        items = new ItemAhead[rules.Count];
        Parallel.For(0, items.Length, index =>
        {
            var item = opening.Items[index];
            var levels = new LevelsAhead(opening, item, rules[index].Tables, rules[index].Method);
            items[index] = new ItemAhead(opening.Horizon, item, levels, futures.Of(index));
        });
    }

    /// <param name="rates">In place of the policy's own.</param>
    /// <param name="firstBuys">The buys that a move to those may make on its first morning.</param>
    public Outcome Play(GivenRates? rates = null, long? firstBuys = null)
    {
        var horizon = futures.Opening.Horizon;
        var parts = ItemSample.InParts(Mornings(rates, firstBuys), part =>
        {
            var scores = new YearScore[futures.Draws];
            foreach (var (item, multipliers, first, waitDays) in part)
            {
                for (var draw = 0; draw < scores.Length; draw++)
                {
                    scores[draw] += YearScore.Of(item, item.Play(draw, multipliers, first, waitDays), horizon);
                }
            }

            return scores;
        });
        return new Outcome(parts.Aggregate((sums, part) => [.. sums.Zip(part, (sum, each) => sum + each)]));
    }

    /// <summary>As <see cref="Play"/>, with buys held to the money.</summary>
    public Outcome PlayWithin(List<Allowance> allowances, GivenRates? rates = null, long? firstBuys = null)
    {
        var horizon = futures.Opening.Horizon;
        var mornings = Mornings(rates, firstBuys);
        return new FundedYear(allowances, horizon, futures.Draws, [.. mornings.Select(PlayerOf)]).Play();

        FundedItem PlayerOf(Morning each) => new(
            each.Item,
            (draw, ceiling, share) => YearScore.Of(
                each.Item, each.Item.Play(draw, each.Rates, each.Levels, each.WaitDays, ceiling), horizon, share));
    }

    /// <summary>Hands over what becomes of each item in each future, in order and on this thread.</summary>
    public void ForEachFuture(Action<ItemAhead, int, ItemYear> take)
    {
        foreach (var (item, multipliers, first, waitDays) in Mornings(rates: null, firstBuys: null))
        {
            for (var draw = 0; draw < futures.Draws; draw++)
            {
                take(item, draw, item.Play(draw, multipliers, first, waitDays));
            }
        }
    }

    // The first morning is the same in every future.
    private Morning[] Mornings(GivenRates? rates, long? firstBuys)
    {
        var mornings = Array.ConvertAll(items, item =>
        {
            var levels = item.First;
            var multipliers = rates?.For(levels.Item) ?? levels.Policy.Fit?.MultipliersFor(levels.Item) ?? default;
            var waitDays = firstBuys is null ? PhaseIn.DaysLeft(levels with { Position = item.Opening.Position }) : 0;
            return new Morning(item, multipliers, item.FirstLevels(multipliers), waitDays);
        });
        if (firstBuys is { } allowed)
        {
            var due = mornings.Select((each, place) => (Place: place, Buy: each.Item.FirstBuy(each.Levels)))
                .Where(each => each.Buy is not null)
                .ToList();
            foreach (var (each, days) in due.Zip(PhaseIn.DaysToWait(due.ConvertAll(each => each.Buy!.Value), allowed)))
            {
                mornings[each.Place] = mornings[each.Place] with { WaitDays = days };
            }
        }

        return mornings;
    }

    private sealed record Morning(ItemAhead Item, Multipliers Rates, StockLevels Levels, int WaitDays);
}
