using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requirements;

/// <summary>So much of a month's dated requirement will not be there when the month begins.</summary>
internal sealed record LateRequirement(YearMonth Month, long Needed, long Short, DateOnly Arrives)
{
    public override string ToString() =>
        $"{Needed:N0} are planned for {Month}, and {Short:N0} will be late: they are not due until {Arrives:O}.";
}

/// <summary>
/// Nonrecurring requirements, such as a shutdown's, are ordered by the day, so that they arrive before their month
/// begins. The manual counts whole months (213902b); this is ours.
/// </summary>
[Joins("requirement", "item")]
internal static class DatedRequirements
{
    /// <summary>How many months, from the open one, will have begun when an order of today arrives.</summary>
    public static int MonthsToOrder(ItemPosition position, int days) =>
        position.Today is { } today ? YearMonth.Of(today.AddDays(days)) - position.Schedule.Open + 1 : 0;

    /// <summary>No card marks an item when its day to order comes, so the review does.</summary>
    public static void MarkThoseDue(Centre centre, DateOnly lastReview)
    {
        var allowed = Approval.DaysAllowed(centre.Settings);
        var requirements = centre.Db.HotRead(
            $"""
            SELECT head.nsn, head.alt_days + head.plt_days, month
            FROM requirement INDEXED BY dated_requirement
            CROSS JOIN item own USING (nsn) CROSS JOIN item head ON head.nsn = own.family_head
            WHERE {ScfTrailers.IsDatedSql} AND month >= ?1
            """,
            row => (Head: row.Nsn(), LeadDays: row.Int(), Month: row.Month()),
            centre.OpenMonth);
        foreach (var (head, leadDays, month) in requirements.ToList())
        {
            // An item with no lead time takes its class's, and is simply looked at every night.
            var orderBy = month.FirstDay.AddDays(-leadDays - allowed);
            if (leadDays == 0 || (orderBy > lastReview && orderBy <= centre.Date))
            {
                ItemReview.Mark(centre.Db, head);
            }
        }
    }

    /// <summary>
    /// Leaves a notice for each of the reviewed items whose orders will be late. A buy that waits says so on its own
    /// row. A notice keeps its date, so that one which was dismissed does not come back unless it grows.
    /// </summary>
    public static void NoteThoseLate(Centre centre, ItemScope reviewed, List<Nsn> withRequirements)
    {
        var firstNoticed = Notices.DatesOf(centre.Db, WorkKind.Late);
        Notices.Delete(centre.Db, WorkKind.Late, reviewed);
        foreach (var position in Positions.Read(centre, ItemScope.Of(withRequirements)).ToList())
        {
            var nsn = position.Item.Nsn;
            if (position.Item.IsReplenished && BuyFile.Latest(centre.Db, nsn) is not { IsUnapproved: true }
                && FirstLate(centre, Levels.Of(centre, position)) is { } late)
            {
                var since = firstNoticed.GetValueOrDefault((nsn, $"{late.Month}"), centre.Date);
                Notices.Save(centre.Db, new Notice(WorkKind.Late, nsn, $"{late.Month}", since, late.Short, $"{late}"));
            }
        }
    }

    /// <summary>
    /// The first requirement that stock and orders will not cover in time, even with a buy that is approved today.
    /// Ordinary demand is taken to give way to it. Null if all are in time.
    /// </summary>
    public static LateRequirement? FirstLate(CentreView centre, Levels levels)
    {
        if (levels.DatedRequirement == 0)
        {
            return null;
        }

        var position = levels.Position;
        var schedule = position.Schedule;
        using var family = DueInFile.DatesByFamily(centre.Db, ItemScope.One(levels.Item.Nsn));
        var dues = family.Take(levels.Item.Nsn).OrderBy(due => due.Date).ToList();
        var newOrder = centre.Date.AddDays(levels.LeadTimeDays);
        for (var index = 0; index < levels.DatedMonths; index++)
        {
            var month = schedule.Open + index;
            var needed = schedule.Nonrecurring(index, 1);
            var lacking = schedule.Nonrecurring(0, index + 1) + position.Backorders - position.OnHand;
            var shortBy = Math.Min(needed, lacking - DueBy(month.FirstDay));
            var aBuyWouldCover = position.DueIn < lacking && newOrder <= month.FirstDay;
            if (shortBy > 0 && !aBuyWouldCover)
            {
                var covering = dues.FindIndex(due => DueBy(due.Date) >= lacking);
                return new LateRequirement(month, needed, shortBy, covering < 0 ? newOrder : dues[covering].Date);
            }
        }

        return null;

        long DueBy(DateOnly day) => dues.Where(due => due.Date <= day).Sum(due => due.Quantity);
    }
}
