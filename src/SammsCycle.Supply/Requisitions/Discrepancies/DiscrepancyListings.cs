namespace SammsCycle.Supply.Requisitions;

/// <summary>The steps that list the control register of discrepancy reports.</summary>
internal static class DiscrepancyListings
{
    public static Listing<DiscrepancyRegister.Entry> Overdue { get; } =
        new("DLA-258", "Discrepancy reports past suspense", DiscrepancyRegister.Columns)
        {
            PageBy = "depot",
            Source = "project; the number is the suspense form's",
        };

    public static Listing<DiscrepancyRegister.Tally> Summary { get; } = new(
        "DLA-1301S",
        "Discrepancy reports of the last three months",
        new Columns<DiscrepancyRegister.Tally>()
            .Text("depot", tally => tally.Depot)
            .Text("reason", tally => tally.Reason)
            .Number("received", tally => tally.Received).Totalled()
            .Number("completed", tally => tally.Completed).Totalled())
    {
        Source = "project; the counts are those of appendix E-259 P's control register",
    };

    /// <summary>Lists each open report on its suspense date, and every ten working days after that.</summary>
    public static void FollowUp(Centre centre) =>
        DiscrepancyRegister.TakeDue(centre.Db, centre.Date).ForEach(entry => centre.Output.Print(Overdue, entry));

    /// <summary>
    /// For paragraph 4b(11)'s review: the same mismatch again and again points to a fault in the system.
    /// </summary>
    public static void Summarise(Centre centre) => DiscrepancyRegister
        .TalliesSince(centre.Db, (centre.OpenMonth - 3).FirstDay)
        .ForEach(tally => centre.Output.Print(Summary, tally));
}
