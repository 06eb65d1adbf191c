using SammsCycle.Supply.Policy.Tables;

namespace SammsCycle.Supply.Requirements;

/// <summary>An item that is out of stock, or will be, and why that needs its manager.</summary>
internal sealed record Warning(
    Levels Levels,
    string Reason,
    string Cause,
    DateOnly? NextDue,
    int? DaysPastDue,
    int? DaysOut);

/// <summary>The tests of table 002.</summary>
internal static class AdvanceWarnings
{
    public const string WeaponSystem = "WS";
    public const string Ordinary = "AW";

    public static readonly Listing<Warning> Listing = new("F-138", "Advance warning listing", new Columns<Warning>()
        .Text("orc", warning => warning.Levels.Item.Orc)
        .Text("nsn", warning => warning.Levels.Item.Nsn)
        .Text("reason", warning => warning.Reason).Captioned("RSC")
        .Number("qfd", warning => warning.Levels.Position.Schedule.Qfd, 2)
        .Number("on_hand", warning => warning.Levels.Position.OnHand)
        .Number("backorders", warning => warning.Levels.Position.Backorders)
        .Number("due_in", warning => warning.Levels.Position.DueIn)
        .Date("next_due", warning => warning.NextDue)
        .Number("days_past_due", warning => warning.DaysPastDue).Captioned("PAST DUE")
        .Number("days_out", warning => warning.DaysOut)
        .Text("cause", warning => warning.Cause))
    {
        PageBy = "orc",
    };

    /// <summary>The warning that an item calls for, if any.</summary>
    public static Warning? For(
        Levels levels,
        IReadOnlyList<(DateOnly Date, bool IsContract)> dues,
        DateOnly today,
        AdvanceWarning table)
    {
        var item = levels.Item;
        var position = levels.Position;
        var next = dues.Min(due => (DateOnly?)due.Date);
        var toContract = dues.Where(due => due.IsContract).Min(due => (int?)(due.Date.DayNumber - today.DayNumber));
        var pastDue = toContract < 0 ? -toContract : null;
        if (item.SupportsWeaponSystem && position.OnHand == 0)
        {
            if (pastDue >= table.WeaponSystemPastDueDays)
            {
                return new(levels, WeaponSystem, "CONTRACT PAST DUE", next, pastDue, null);
            }

            return toContract is null || toContract > table.WeaponSystemNoDueInDays
                ? new(levels, WeaponSystem, "NO CONTRACT DUE SOON", next, null, null)
                : null;
        }

        if (!IsWatched(position, table))
        {
            return null;
        }

        var daysOut = DaysOut(position, next?.DayNumber - today.DayNumber);
        if (pastDue >= table.ContractPastDueDays)
        {
            return new(levels, Ordinary, "CONTRACT PAST DUE", next, pastDue, daysOut);
        }

        // An order that was never awarded is no less late.
        if (today.DayNumber - next?.DayNumber is { } late && late >= table.ContractPastDueDays)
        {
            return new(levels, Ordinary, "DUE-IN NOT ON CONTRACT, PAST DUE", next, late, daysOut);
        }

        return daysOut >= table.DayoutPeriod
            ? new(levels, Ordinary, "RUNS OUT BEFORE DUE-IN", next, pastDue, daysOut)
            : null;
    }

    /// <summary>Whether the table has the item's stock-outs brought to its manager at all.</summary>
    public static bool IsWatched(ItemPosition position, AdvanceWarning table) =>
        !position.Item.IsNso
        && (position.Backorders == 0 || table.ConsidersBackordered)
        && (position.Forecast?.Profile.AnnualFrequency ?? 0) >= table.FrequencyCount
        && 4 * position.Schedule.Qfd * position.Item.Cost >= table.AnnualDollarValue;

    /// <summary>For how long the item will be out of stock before its next due-in; null if it will not be.</summary>
    private static int? DaysOut(ItemPosition position, int? daysToNextDue)
    {
        var dailyDemand = position.Schedule.Qfd / (3 * YearMonth.DaysInAMonth);
        if (dailyDemand == 0 || daysToNextDue is not { } days)
        {
            return null;
        }

        var gap = days - (Math.Max(0, position.OnHand - position.Backorders) / dailyDemand);
        return gap > 0 ? (int)gap.Rounded() : null;
    }
}
