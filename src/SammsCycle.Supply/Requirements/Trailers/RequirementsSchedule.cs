using SammsCycle.Supply.Demand;

namespace SammsCycle.Supply.Requirements;

/// <summary>What an item is expected to need, month by month from the open month, which is month 0.</summary>
internal sealed record RequirementsSchedule(decimal Qfd, IReadOnlyList<Requirement> Program, YearMonth Open)
{
    /// <summary>
    /// Table 010's factors for the open month's quarter and those after it. The last goes on applying.
    /// </summary>
    public IReadOnlyList<decimal>? ProgramFactors { get; init; }

    /// <summary>The GFM requirements of the next twelve months (213904b).</summary>
    public long TwelveMonthGfm =>
        Program.Count == 0 ? 0 : Within(0, 12).Where(each => each.Kind == Requirement.Gfm).Sum(each => each.Quantity);

    /// <summary>
    /// The QFD and a quarter of the twelve-month GFM value, which is what cycles and months of safety level go by.
    /// </summary>
    public decimal QuarterlyRate => Program.Count == 0 ? Qfd : Qfd + (TwelveMonthGfm / 4m);

    /// <summary>An average month of the coming year, whether its usage is given as QFD, POI or GFM.</summary>
    public decimal MonthlyUsage => (Qfd / 3) + (Recurring(0, 12) / 12m);

    /// <summary>The POI and GFM requirements of some whole months.</summary>
    public long Recurring(int first, int months) =>
        Within(first, months).Where(each => each.IsRecurring).Sum(each => each.Quantity);

    /// <summary>All requirements of some whole months.</summary>
    public decimal Over(int first, int months) =>
        (Qfd * Weighted(first, months) / 3)
        + (Program.Count == 0 ? 0 : Within(first, months).Sum(each => each.Quantity));

    /// <summary>
    /// As <see cref="Over"/>, for a limit that looks further ahead than trailers go. Recurring requirements that have
    /// run for a year are taken to carry on at their last year's rate. The manual is silent on this (213904a).
    /// </summary>
    public decimal OverAndBeyond(int first, int months)
    {
        var known = Over(first, months);
        if (Program.Count == 0)
        {
            return known;
        }

        var inUse = Program.Where(each => each.IsRecurring && each.Month >= Open).Select(each => each.Month - Open);
        var last = inUse.DefaultIfEmpty().Max();
        var isSteady = last - inUse.DefaultIfEmpty().Min() >= 11;
        var monthsBeyond = Math.Clamp(first + months - 1 - last, 0, months);
        return isSteady ? known + (monthsBeyond * Recurring(last - 11, 12) / 12m) : known;
    }

    public long Nonrecurring(int first, int months) =>
        Within(first, months).Where(each => !each.IsRecurring).Sum(each => each.Quantity);

    /// <summary>The schedule less the nonrecurring requirements of its first months.</summary>
    public RequirementsSchedule WithoutDated(int months) => Program.Count == 0
        ? this
        : this with { Program = [.. Program.Where(each => each.IsRecurring || each.Month >= Open + months)] };

    // DLAM 4140.2, 213902b. Of a month that the lead time only enters, a recurring requirement counts in part and any
    // other in full.
    public decimal OverLeadTime(decimal months)
    {
        var whole = (int)months;
        var part = months - whole;
        var inLastMonth =
            part == 0 || Program.Count == 0
                ? 0
                : Within(whole, 1).Sum(each => each.Quantity * (each.IsRecurring ? part : 1));
        return Over(0, whole) + (Qfd * part * Weighted(whole, 1) / 3) + inLastMonth;
    }

    /// <summary>
    /// Forecast demand over a lead time: the QFD and the GFM rate (213904b), without other program requirements.
    /// </summary>
    public decimal DemandOverLeadTime(decimal months) =>
        Program.Count == 0
            ? OverLeadTime(months)
            : (this with { Program = [] }).OverLeadTime(months) + (TwelveMonthGfm * months / 12);

    private decimal Weighted(int first, int months) =>
        ProgramFactors is { } factors
            ? Enumerable
                .Range(first, months)
                .Sum(month => factors[Math.Min((Open - Open.QuarterStart + month) / 3, factors.Count - 1)])
            : months;

    private IEnumerable<Requirement> Within(int first, int months) =>
        Program.Where(each => each.Month >= Open + first && each.Month < Open + first + months);
}
