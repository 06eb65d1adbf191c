using SammsCycle.Supply.Policy.Tables;
using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Purchasing;

/// <summary>A delivery that will come too late, and the day by which it is needed.</summary>
internal sealed record Expedite(DueIn Due, DateOnly Needed)
{
    public int DaysOut => Due.DueDate.DayNumber - Needed.DayNumber;
}

/// <summary>The manual's advance warning, by table 002. That it looks past the first delivery is ours.</summary>
internal static class ExpediteRules
{
    /// <summary>
    /// The first delivery before which stock will have been out for the table's days; null if there is none. One that
    /// is overdue has a row of its own, and is taken to come today.
    /// </summary>
    public static Expedite? For(ItemPosition position, IEnumerable<DueIn> dues, DateOnly today, AdvanceWarning table)
    {
        var daily = position.Schedule.Qfd / (3 * YearMonth.DaysInAMonth);
        var isGrounded = position is { Item.SupportsWeaponSystem: true, OnHand: 0 };
        if (!isGrounded && (daily == 0 || !AdvanceWarnings.IsWatched(position, table)))
        {
            return null;
        }

        var stock = position.OnHand - position.Backorders;
        var leastDaysOut = isGrounded ? table.WeaponSystemNoDueInDays + 1 : table.DayoutPeriod;
        foreach (var due in dues.OrderBy(each => each.DueDate))
        {
            var daysToDue = due.DueDate.DayNumber - today.DayNumber;
            var daysCovered = stock <= 0 ? 0 : daily == 0 ? daysToDue : (stock / daily).Rounded();
            if (daysToDue - daysCovered >= leastDaysOut && due.IsBought)
            {
                return new Expedite(due, today.AddDays((int)daysCovered));
            }

            stock += due.Quantity;
        }

        return null;
    }
}
