namespace SammsCycle.Supply.Stratification;

/// <summary>A line of a worksheet, in units or in dollars. A commitment is all deficit.</summary>
internal readonly record struct Figures(
    decimal Serviceable, decimal Unserviceable, decimal OnContract, decimal OnPurchaseRequest, decimal Deficit)
{
    public decimal Applied => Plus(Plus(Serviceable, Unserviceable), Plus(OnContract, OnPurchaseRequest));

    public decimal Required => Plus(Applied, Deficit);

    public static Figures operator +(Figures left, Figures right) => new(
        Plus(left.Serviceable, right.Serviceable),
        Plus(left.Unserviceable, right.Unserviceable),
        Plus(left.OnContract, right.OnContract),
        Plus(left.OnPurchaseRequest, right.OnPurchaseRequest),
        Plus(left.Deficit, right.Deficit));

    // Most figures are zero, and adding decimals is slow.
    private static decimal Plus(decimal left, decimal right) => Math.Sign(right) == 0 ? left : left + right;
}

/// <summary>
/// The figures of one item or of many. An item's are valued to the cent, so a summary is their exact sum.
/// </summary>
internal sealed class Worksheet
{
    public const string Total = "opening-total";
    public const string Commitment = "commitment ";

    private static readonly int FirstQuarter = OpeningPosition.Strata.Length;

    private static readonly int LineCount = FirstQuarter + BuySimulation.Quarters;

    // An item has only a few of the lines, and a large centre may print a million worksheets.
    private readonly Line?[] lines = new Line?[LineCount];

    public long Items { get; private set; }

    /// <summary>The dollars on all its lines.</summary>
    public decimal Value => lines.Sum(line => line?.Dollars.Required) ?? 0;

    public Worksheet Add(StratifiedItem item)
    {
        Items++;
        foreach (var stratum in OpeningPosition.Strata)
        {
            if (item.Opening[stratum] > 0)
            {
                Add((int)stratum, item.Opening.AppliedTo(stratum), item.Opening.DeficitOf(stratum), item.Item.Cost);
            }
        }

        for (var quarter = 0; quarter < BuySimulation.Quarters; quarter++)
        {
            if (item.Commitments[quarter] > 0)
            {
                Add(FirstQuarter + quarter, default, item.Commitments[quarter], item.Item.Cost);
            }
        }

        return this;
    }

    public Worksheet Add(Worksheet other)
    {
        Items += other.Items;
        for (var number = 0; number < LineCount; number++)
        {
            if (other.lines[number] is { } line)
            {
                Add(number, line.Units, line.Dollars);
            }
        }

        return this;
    }

    /// <summary>
    /// The strata and their total, and then the commitments by quarter and by fiscal year. Empty lines are left out.
    /// </summary>
    public IEnumerable<(string Name, Figures Figures)> Lines(bool inDollars, YearMonth open) =>
        Strata(inDollars).Concat(Commitments(inDollars, open)).Where(line => line.Figures != default);

    private IEnumerable<(string Name, Figures Figures)> Strata(bool inDollars)
    {
        Figures total = default;
        foreach (var stratum in OpeningPosition.Strata)
        {
            if (lines[(int)stratum]?.In(inDollars) is { } figures)
            {
                total += figures;
                yield return (OpeningPosition.NameOf(stratum), figures);
            }
        }

        yield return (Total, total);
    }

    private IEnumerable<(string Name, Figures Figures)> Commitments(bool inDollars, YearMonth open)
    {
        var byFiscalYear = new OrderedDictionary<int, Figures>();
        for (var quarter = 0; quarter < BuySimulation.Quarters; quarter++)
        {
            if (lines[FirstQuarter + quarter]?.In(inDollars) is { } figures)
            {
                var start = BuySimulation.StartOf(quarter, open);
                byFiscalYear[start.FiscalYear] = byFiscalYear.GetValueOrDefault(start.FiscalYear) + figures;
                yield return ($"{Commitment}FY{start.FiscalYear} Q{((start + 3).Month + 2) / 3}", figures);
            }
        }

        foreach (var (year, figures) in byFiscalYear)
        {
            yield return ($"{Commitment}FY{year}", figures);
        }
    }

    private void Add(int number, Assets applied, long deficit, Money cost)
    {
        var (serviceable, unserviceable, contract, request) = applied;
        Add(
            number,
            new Figures(serviceable, unserviceable, contract, request, deficit),
            new Figures(Value(serviceable), Value(unserviceable), Value(contract), Value(request), Value(deficit)));

        decimal Value(long quantity) => quantity == 0 ? 0 : (quantity * cost).RoundedTo(2);
    }

    private void Add(int number, Figures units, Figures dollars)
    {
        if (lines[number] is { } line)
        {
            line.Units += units;
            line.Dollars += dollars;
        }
        else
        {
            lines[number] = new Line { Units = units, Dollars = dollars };
        }
    }

    private sealed class Line
    {
        public Figures Units { get; set; }

        public Figures Dollars { get; set; }

        public Figures In(bool dollars) => dollars ? Dollars : Units;
    }
}
