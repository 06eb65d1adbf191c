namespace SammsCycle.Supply.Violations;

/// <summary>The violation control and suspense file: controlled violations that wait for a reentry.</summary>
internal static class Suspense
{
    /// <summary>Opens a suspense, and returns its control number.</summary>
    public static long Open(Centre centre, long violation, Card card, int? followupDays)
    {
        var days = followupDays ?? DaysByPriority(card);
        centre.Db.Run(
            "INSERT INTO violation_suspense (violation, card, followup_days, followup_due, status) VALUES (?1, ?2, ?3, ?4, 'open')",
            violation, card.Image, days, centre.Date.AddDays(days));
        return centre.Db.LastInsertedId;
    }

    /// <summary>The suspended card with its corrections so far; null if no suspense is open under the number.</summary>
    public static Card? Find(Database db, long controlNumber) =>
        db.First(
            "SELECT card FROM violation_suspense WHERE control_number = ?1 AND status = 'open'",
            row => new Card(row.Text()),
            controlNumber);

    public static void Correct(Database db, long controlNumber, Card card) =>
        db.Run("UPDATE violation_suspense SET card = ?2 WHERE control_number = ?1", controlNumber, card.Image);

    public static void Close(Centre centre, long controlNumber, string status) =>
        centre.Db.Run(
            "UPDATE violation_suspense SET status = ?2, closed = ?3 WHERE control_number = ?1", controlNumber, status, centre.Date);

    /// <summary>Lists each suspense whose followup has fallen due, and sets its next.</summary>
    public static void FollowUp(Centre centre)
    {
        foreach (var line in ViolationFile.DueForFollowup(centre.Db, centre.Date).SelectMany(violation => violation.Lines))
        {
            centre.Output.Print(ViolationListings.Followups, line);
        }

        centre.Output.Count("violations followed up", centre.Db.Run(
            """
            UPDATE violation_suspense SET followups = followups + 1, followup_due = date(?1, followup_days || ' days')
            WHERE status = 'open' AND followup_due <= ?1
            """,
            centre.Date));
    }

    // Appendix F-20 leaves a blank frequency to the UMMIPS time frames, without giving them. These days are ours.
    private static int DaysByPriority(Card card) =>
        card.Dic[0] == 'A' && int.TryParse(card.Columns(60, 61), out var priority) ? priority switch { <= 3 => 1, <= 8 => 2, _ => 5 } : 5;
}
