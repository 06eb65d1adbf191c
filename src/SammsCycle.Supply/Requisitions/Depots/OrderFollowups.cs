namespace SammsCycle.Supply.Requisitions;

/// <summary>Asks depots about the orders that they have not confirmed, and lists those that stay unconfirmed.</summary>
[Owns("order_followup")]
internal static class OrderFollowups
{
    /// <summary>After so many followups, and one more interval, an order is left to a person.</summary>
    public const int Most = 2;

    public static void Run(Centre centre)
    {
        var since = centre.Db.Find<DateOnly?>("SELECT date FROM order_followup") ?? centre.Date.AddDays(-1);
        if (since < centre.Date)
        {
            centre.Db.Execute("DELETE FROM order_followup");
            centre.Db.Execute("INSERT INTO order_followup (date) VALUES (@Date)", new { centre.Date });
            ChaseReleaseOrders(centre, since, centre.Settings.Get(DepotTimes.FollowupDays));
        }

        OwnOrders.ProveShipments(centre);
        OwnOrders.FollowUp(centre);
        CountRequests.FollowUp(centre);
    }

    /// <summary>
    /// Asks a depot about a released line, once in a night: an AK6 if a cancellation waits, and otherwise an AF6. An
    /// order that the depot never had is sent again instead. The caller saves the requisition.
    /// </summary>
    public static void Chase(Centre centre, Requisition requisition, RequisitionLine line)
    {
        if (line.DepotStatus == StatusCode.NoRecord && line.CancelQuantity == 0)
        {
            Releases.SendAgain(centre, requisition, line);
        }
        else if (line.StatusDate < centre.Date && !WasAskedTonight(centre, requisition, line))
        {
            var (dic, quantity) = line.CancelQuantity > 0 ? ("AK6", line.CancelQuantity) : ("AF6", line.Unshipped);
            Releases.TellDepot(centre, requisition, line, dic, quantity);
            Journal.Note(centre, Happening.Chased, requisition, line, dic, quantity: quantity);
            centre.Output.Count("followups to depots");
        }
    }

    private static bool WasAskedTonight(CentreView centre, Requisition requisition, RequisitionLine line) =>
        EventFile.Of(centre.Db, requisition.Document).Exists(entry =>
            entry.Date == centre.Date
            && (entry.Kind is Happening.Chased or Happening.ReleasedAgain
                ? entry.Suffix == line.Suffix
                : entry.Kind == Happening.CancellationAsked && line.CancelQuantity > 0));

    // An order is looked at only on the nights when it has become late by one more interval.
    private static void ChaseReleaseOrders(Centre centre, DateOnly since, int interval)
    {
        var ids =
            from band in interval > 0 ? DepotTimes.Groups : []
            from round in Enumerable.Range(1, Most + 1)
            let age = centre.Settings.Get(band.Days) + (round * interval)
            from id in RequisitionFile.ReleasedBetween(
                centre.Db, since.AddDays(1 - age), centre.Date.AddDays(-age), band.FirstPriority, band.LastPriority)
            select id;
        foreach (var id in ids.Distinct().Order())
        {
            var requisition = RequisitionFile.Numbered(centre.Db, id);
            foreach (var line in requisition.In(LineStatus.Released))
            {
                var due = DepotTimes.Due(centre.Settings, requisition.Priority, line.StatusDate);
                var (before, now) = (RoundOn(since, due), RoundOn(centre.Date, due));
                if (now > before && before < Most)
                {
                    Chase(centre, requisition, line);
                }

                if (now > before && now > Most)
                {
                    GiveUp(centre, requisition, line);
                }
            }

            RequisitionFile.Save(centre.Db, centre.Date, requisition);
        }

        int RoundOn(DateOnly day, DateOnly due) => Math.Clamp((day.DayNumber - due.DayNumber) / interval, 0, Most + 1);
    }

    private static void GiveUp(Centre centre, Requisition requisition, RequisitionLine line)
    {
        Journal.Note(centre, Happening.Unanswered, requisition, line, quantity: line.Unshipped);
        Remarks.Print(
            centre,
            Releases.Order(centre.Ric, requisition, line),
            line.Nsn,
            $"{line.Location} HAS NOT CONFIRMED THE ORDER OF {line.StatusDate:O}");
    }
}
