using SammsCycle.Supply.Requirements;

namespace SammsCycle.Supply.Simulation;

/// <summary>An item, and its score in a future under a ceiling on its stock, times a share.</summary>
internal sealed record FundedItem(ItemAhead Ahead, Func<int, Ceiling?, double, YearScore> Score);

/// <summary>
/// A year within its funds. The night moves its standard with the money that is left. Here each allowance has one
/// standard for the whole year: the least that a unit must be worth, at which the year's buys come to the money.
/// </summary>
internal sealed class FundedYear(List<Allowance> allowances, Horizon horizon, int draws, List<FundedItem> items)
{
    // In backorders saved for each dollar, as powers of ten.
    private const double LowestStandard = -10;
    private const double HighestStandard = 3;
    private const int Halvings = 7;

    public Outcome Play()
    {
        var unlimited = SpendAt([.. allowances.Select(_ => 0.0)]);
        var brackets = allowances.Select((each, index) =>
                unlimited[index] <= each.Dollars
                    ? null
                    : new Bracket(LowestStandard, unlimited[index], HighestStandard, 0))
            .ToList();
        for (var halving = 0; halving < Halvings && brackets.Exists(each => each is not null); halving++)
        {
            var spend = SpendAt([.. brackets.Select(each => StandardOf(each?.Middle))]);
            brackets = [.. brackets.Select((each, index) => each?.Halved(spend[index], allowances[index].Dollars))];
        }

        // No one standard may spend just the money, so the years at the two nearest are mixed.
        double[] lenient =
            [.. brackets.Select(each => each?.Lenient == LowestStandard ? 0 : StandardOf(each?.Lenient))];
        double[] strict = [.. brackets.Select(each => StandardOf(each?.Strict))];
        double[] shares = [.. brackets.Select((each, index) => each?.LenientShare(allowances[index].Dollars) ?? 1)];
        var parts = ItemSample.InParts(items, part =>
        {
            var scores = new YearScore[draws];
            foreach (var item in part)
            {
                var share = CoveringOf(item, shares).DefaultIfEmpty(1).Min();
                var (high, low) = (CeilingOf(item, lenient), CeilingOf(item, strict));
                for (var draw = 0; draw < draws; draw++)
                {
                    scores[draw] += item.Score(draw, high, share) + item.Score(draw, low, 1 - share);
                }
            }

            return scores;
        });
        return new Outcome(parts.Aggregate((sums, part) => [.. sums.Zip(part, (sum, each) => sum + each)]));
    }

    /// <summary>The most stock that is worth a standard. If not even a backorder is, it is far below zero.</summary>
    public static long MostStock(BackorderRisk risk, double standard)
    {
        if (risk.MostWorth < standard)
        {
            return -BuyRules.MostQuantity;
        }

        var (worthIt, notWorthIt) = (0L, 1L);
        while (notWorthIt < BuyRules.MostQuantity && risk.Worth(notWorthIt - 1, 1) >= standard)
        {
            (worthIt, notWorthIt) = (notWorthIt, 2 * notWorthIt);
        }

        while (notWorthIt - worthIt > Math.Max(1, worthIt / 32))
        {
            var middle = (worthIt + notWorthIt) / 2;
            (worthIt, notWorthIt) = risk.Worth(middle - 1, 1) >= standard ? (middle, notWorthIt) : (worthIt, middle);
        }

        return worthIt;
    }

    private static double StandardOf(double? power) => power is null ? 0 : Math.Pow(10, power.Value);

    private IEnumerable<double> CoveringOf(FundedItem item, double[] figures) =>
        figures.Where((_, index) => allowances[index].Holder.Covers(item.Ahead.First.Item));

    private Ceiling? CeilingOf(FundedItem item, double[] standards)
    {
        var (first, last) = (item.Ahead.FirstRisk, item.Ahead.LastRisk);
        if (CoveringOf(item, standards).DefaultIfEmpty().Max() is not (> 0 and var standard) || first.Cost == 0)
        {
            return null;
        }

        var atFirst = MostStock(first, standard) + first.SpokenFor;
        var monthlyFall = (atFirst - MostStock(last, standard) - last.SpokenFor) / (double)horizon.Months;
        return new Ceiling(atFirst + (horizon.Begins * monthlyFall), monthlyFall);
    }

    // The mean spend under each allowance.
    private double[] SpendAt(double[] standards) => ItemSample
        .InParts(items, part =>
        {
            var spend = new double[allowances.Count];
            foreach (var item in part)
            {
                var ceiling = CeilingOf(item, standards);
                var mean = Enumerable.Range(0, draws).Average(draw => item.Score(draw, ceiling, 1).Spend);
                for (var index = 0; index < spend.Length; index++)
                {
                    spend[index] += allowances[index].Holder.Covers(item.Ahead.First.Item) ? mean : 0;
                }
            }

            return spend;
        })
        .Aggregate((sums, part) => [.. sums.Zip(part, (sum, each) => sum + each)]);

    /// <summary>A standard at which too much is spent and one at which too little is, each with its spend.</summary>
    private sealed record Bracket(double Lenient, double TooMuch, double Strict, double TooLittle)
    {
        public double Middle => (Lenient + Strict) / 2;

        public Bracket Halved(double spendAtMiddle, double money) => spendAtMiddle > money
            ? this with { Lenient = Middle, TooMuch = spendAtMiddle }
            : this with { Strict = Middle, TooLittle = spendAtMiddle };

        public double LenientShare(double money) => (money - TooLittle) / (TooMuch - TooLittle);
    }
}
