using SammsCycle.Supply.Demand;

namespace SammsCycle.Supply.Simulation;

/// <summary>One of an outlook's figures: its column, its caption, and how to get it from a row.</summary>
internal sealed record OutlookFigure(string Name, string Caption, int Decimals, Func<Outcome, Estimate?> Of)
{
    /// <summary>The first morning is known, and so has no range.</summary>
    public bool HasRange { get; init; } = true;

    public string MeanOf(OutlookRow row) => Shown(Of(row.Shown)?.Mean);

    public string RangeOf(OutlookRow row) =>
        HasRange && Of(row.Shown) is var (mean, low, high) ? $"±{Shown(Math.Max(mean - low, high - mean))}" : "";

    private string Shown(double? figure) => figure?.ToString($"N{Decimals}") ?? "";
}

/// <summary>An outlook in words and columns, for the command and the desk alike.</summary>
internal static class OutlookReport
{
    private const double PointsWorthTelling = 1;
    private const int FewLines = 100;

    public static IReadOnlyList<OutlookFigure> Figures { get; } =
    [
        new("lines_filled_percent", "Lines %", 1, each => each.Lines),
        new("critical_filled_percent", "Critical %", 1, each => each.CriticalLinesAsked > 0 ? each.Critical : null),
        new("dollars_filled_percent", "Dollars %", 1, each => each.Dollars),
        new("spend", "Spend", 0, each => each.Spend),
        new("buys", "Buys", 0, each => each.Buys),
        new("first_spend", "First spend", 0, each => each.FirstSpend) { HasRange = false },
        new("first_buys", "First buys", 0, each => each.FirstBuys) { HasRange = false },
        new("closing_stock_value", "Closing stock", 0, each => each.ClosingStock),
    ];

    public static string[] Captions => ["Policy", .. Figures.Select(figure => figure.Caption), "Next year %"];

    /// <summary>Two lines of a table for each policy: its figures, and under them their ranges.</summary>
    public static IEnumerable<string[]> LinesOf(OutlookRow row) =>
    [
        [row.Policy, .. Figures.Select(figure => figure.MeanOf(row)), $"{NextYearOf(row):F1}"],
        ["", .. Figures.Select(figure => figure.RangeOf(row)), ""],
    ];

    public static Columns<OutlookRow> Columns()
    {
        var columns = new Columns<OutlookRow>().Text("policy", row => row.Policy);
        foreach (var figure in Figures)
        {
            columns.Number(figure.Name, row => (decimal?)figure.Of(row.Shown)?.Mean, figure.Decimals);
        }

        foreach (var figure in Figures.Where(each => each.HasRange))
        {
            columns
                .Number($"{figure.Name}_low", row => (decimal?)figure.Of(row.Shown)?.Low, figure.Decimals)
                .Number($"{figure.Name}_high", row => (decimal?)figure.Of(row.Shown)?.High, figure.Decimals);
        }

        return columns.Number("next_year_lines_filled_percent", NextYearOf, 1);
    }

    public static string Heading(Outlook outlook) =>
        $"From {outlook.Horizon.Start:O} to {outlook.Horizon.LastDay:O}, starting from today's stock and orders, with "
        + $"about {Wording.Count((long)Math.Round(outlook.ToBeat.Outcome.LinesAsked), "line")} of demand. "
        + "Percentages are of demand filled at once. \"First\" is the first morning, and \"next year\" the lines of "
        + "the year after. Under each figure is its range, which should hold nine years in ten.";

    /// <summary>What is advised, and what it costs.</summary>
    public static IEnumerable<string> Verdict(Outlook outlook)
    {
        var (advised, toBeat) = (outlook.Row(Outlook.Advised)!, outlook.ToBeat);
        var (ours, theirs) = (advised.Outcome, toBeat.Outcome);
        var rival = NameOf(toBeat);
        if (outlook.Allowances.Count > 0)
        {
            yield return DescribeFunds(outlook);
        }

        if (!outlook.HasBetter)
        {
            yield return $"Nothing beats {rival}: no policy that was tried fills as many lines, and as many critical "
                + $"lines, for clearly less money and at most {Adviser.MostShareOfBuys:0%} of the buys. The advice is "
                + (toBeat.Policy == Outlook.Today ? "to keep it." : "to buy by them.");
            yield break;
        }

        yield return $"The advised policy fills as many lines as {rival} for {ours.Spend.Mean / theirs.Spend.Mean:0%} "
            + $"of the money: ${ours.Spend.Mean:N0} against ${theirs.Spend.Mean:N0}, in {ours.Buys.Mean:N0} buys "
            + $"against {theirs.Buys.Mean:N0}. It has optimised levels and {ForecastsOf(advised)}.";
        yield return CostInDollars(outlook, ours);
        if (!KeepsUpNextYear(advised))
        {
            var remedy = outlook.Rows.SkipWhile(row => row != advised).FirstOrDefault(KeepsUpNextYear) is { } lasting
                ? $"The {lasting.Policy} policy keeps within a point then too."
                : "A dearer policy narrows that gap.";
            yield return "Part of the saving comes of using up stock, and will not last. In the year after, it would "
                + $"fill {advised.NextYearsLines:F1}% of lines against {toBeat.NextYearsLines:F1}%. {remedy} "
                + "Whichever you take, look at the outlook again each quarter.";
        }

        bool KeepsUpNextYear(OutlookRow row) => toBeat.NextYearsLines - row.NextYearsLines < PointsWorthTelling;
    }

    /// <summary>How far it can be trusted.</summary>
    public static IEnumerable<string> Cautions(Outlook outlook)
    {
        yield return outlook switch
        {
            { Hindsight: { } hindsight } => Describe(hindsight),
            { MonthsOfHistory: < Hindsight.MonthsNeeded } =>
                $"It cannot tell how far out it would have been on your last year: that takes {Hindsight.MonthsNeeded} "
                + $"months of history, and you have {outlook.MonthsOfHistory}.",
            _ => "It cannot tell how far out it would have been on your last year, which had no demand.",
        };
        if (outlook.MonthsOfHistory < outlook.Horizon.Months)
        {
            yield return "With less than a year of history, the figures and the advice are only a rough guide.";
        }

        if (outlook.ToBeat.Outcome.LinesAsked < FewLines)
        {
            yield return $"With under {FewLines} lines in a year, chance will count for more than the policy.";
        }

        if (outlook.Sampled is { } count)
        {
            yield return $"A sample of {count:N0} items was played, and scaled up.";
        }

        if (outlook.MissingSheets is { } missing)
        {
            yield return missing;
        }

        if (outlook.Adopted is { } adopted)
        {
            yield return adopted;
        }
    }

    private static string CostInDollars(Outlook outlook, Outcome advised)
    {
        var own = outlook.Rows.TakeWhile(row => row.Policy != Outlook.Advised).ToList();
        var theirs = own.Select(row => $"{row.Outcome.Dollars.Mean:F1}% under {NameOf(row)}");
        var figures = $"it fills {advised.Dollars.Mean:F1}% of dollars, against {string.Join(" and ", theirs)}.";
        return own.Max(row => row.Outcome.Dollars.Mean) - advised.Dollars.Mean >= PointsWorthTelling
            ? $"The cost is that dear parts are out of stock more often: {figures}"
            : $"It costs little or nothing in demand filled by value: {figures}";
    }

    private static string NameOf(OutlookRow own) => own.Policy == Outlook.Today ? "today's policy" : "your min and max";

    // Next year's funds are not known.
    private static decimal? NextYearOf(OutlookRow row) => row.WithinFunds is null ? (decimal)row.NextYearsLines : null;

    private static string DescribeFunds(Outlook outlook)
    {
        var money = outlook.Allowances.Select(each => $"${each.Dollars:N0} for {each.Holder.Holder}");
        var today = outlook.Row(Outlook.Today)!;
        var (less, more) = (outlook.Row(Outlook.OtherFunds[0].Name)!, outlook.Row(Outlook.OtherFunds[1].Name)!);
        return $"The rows keep within the funds, which give {string.Join(" and ", money)} in this time. Days that no "
            + $"fund covers are taken to be funded like the nearest. Today's policy fills {today.Shown.Lines.Mean:F1}% "
            + $"of lines; with a tenth less it would fill {less.Shown.Lines.Mean:F1}%, with a tenth more "
            + $"{more.Shown.Lines.Mean:F1}%, and with no limit {today.Outcome.Lines.Mean:F1}%. The advice that follows "
            + "compares the policies with no limit.";
    }

    private static string Describe(Hindsight hindsight)
    {
        var (from, to, foretold, real) = hindsight;
        var points = Math.Abs(foretold.Lines.Mean - real.Lines.Mean);
        var ofSpend =
            real.Spend.Mean > 0 ? $" and {Math.Abs((foretold.Spend.Mean / real.Spend.Mean) - 1):0%} of spend" : "";
        return $"On your last year, {from} to {to}, the outlook would have been out by {points:F1} points of lines"
            + $"{ofSpend}. For the advised policy it foretells {foretold.Lines.Mean:F1}% and "
            + $"${foretold.Spend.Mean:N0}, where the real demand gives {real.Lines.Mean:F1}% and "
            + $"${real.Spend.Mean:N0}. The stock of that time is not known, so this check starts from the policy's "
            + "own levels, with no surplus.";
    }

    private static string ForecastsOf(OutlookRow row) =>
        row.Settings.Get(ForecastPolicies.IsAutomatic)
            ? "automatic forecasts"
            : "today's forecast method, since automatic forecasts would not have been clearly better";
}
