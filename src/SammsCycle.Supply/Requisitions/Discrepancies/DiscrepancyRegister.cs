using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requisitions;

/// <summary>The control register of discrepancy reports, and their suspense (appendix E-259 P, paragraph 4b).</summary>
[Owns("discrepancy")]
internal static class DiscrepancyRegister
{
    private const int WorkingDaysOfSuspense = 10;
    private const string Select = "SELECT card, received, suspense, category, completed FROM discrepancy";
    private const string OpenReport = "depot = @Depot AND control_number = @ControlNumber AND completed IS NULL";

    private static readonly Columns<Entry> Columns = new Columns<Entry>()
        .Text("depot", entry => entry.Card.Text(StockFields.Depot))
        .Text("control_number", entry => entry.Card.Text(DiscrepancyReport.ControlNumber))
        .Text("reason", entry => entry.Card.Text(DiscrepancyReport.Reason))
        .Text("nsn", entry => entry.Card.Get(HouseFields.Nsn))
        .Text("document", entry => entry.Card.Text(StockFields.Document))
        .Text("month_of_activity", entry => entry.Card.Get(DiscrepancyReport.Month)).Captioned("MONTH")
        .Date("letter_date", entry => ContractFields.DateOf(entry.Card, DiscrepancyReport.Letter, entry.Received))
        .Date("received", entry => entry.Received)
        .Date("suspense", entry => entry.Suspense)
        .Text("category", entry => entry.Category)
        .Date("completed", entry => entry.Completed);

    public static Listing<Entry> Overdue { get; } = new("DLA-258", "Discrepancy reports past suspense", Columns)
    {
        PageBy = "depot",
        Source = "project; the number is the suspense form's",
    };

    public static Listing<Tally> Summary { get; } = new(
        "DLA-1301S",
        "Discrepancy reports of the last three months",
        new Columns<Tally>()
            .Text("depot", tally => tally.Depot)
            .Text("reason", tally => tally.Reason)
            .Number("received", tally => tally.Received).Totalled()
            .Number("completed", tally => tally.Completed).Totalled())
    {
        Source = "project; the counts are those of appendix E-259 P's control register",
    };

    public static MasterFile File { get; } = MasterFile.Of(
        "discrepancies",
        "The control register of depots' discrepancy reports.",
        Columns,
        centre => centre.Db.Stream<Entry>($"{Select} ORDER BY depot, control_number, received"));

    public static bool IsOpen(DatabaseReader db, Card card) =>
        db.Any($"SELECT 1 FROM discrepancy WHERE {OpenReport}", KeyOf(card));

    /// <summary>A report that needs no correction is completed at once.</summary>
    public static void Add(Centre centre, Card card, Finding finding) => centre.Db.Execute(
        """
        REPLACE INTO discrepancy (depot, control_number, reason, card, received, suspense, next_followup, category,
            completed, reversal)
        VALUES (@Depot, @ControlNumber, @Reason, @card, @Date, @Suspense, @Suspense, @Category, @Completed,
            @Reversal)
        """,
        new
        {
            KeyOf(card).Depot,
            KeyOf(card).ControlNumber,
            Reason = card.Text(DiscrepancyReport.Reason),
            card,
            centre.Date,
            Suspense = SuspenseFrom(centre.Date),
            finding.Category,
            Completed = finding.Corrections.Count == 0 ? centre.Date : (DateOnly?)null,
            Reversal = finding.MovesReceipt ? finding.Corrections[0].Image : null,
        });

    /// <summary>The open reports of a receipt that is posted at another depot.</summary>
    public static List<Misplaced> AwaitingReversal(DatabaseReader db) => db.Query<Misplaced>(
        """
        SELECT card, received, reversal FROM discrepancy WHERE completed IS NULL AND reversal IS NOT NULL
        ORDER BY +depot, control_number
        """);

    public static void ForgetReversal(Database db, Card card) =>
        db.Execute($"UPDATE discrepancy SET reversal = NULL WHERE {OpenReport}", KeyOf(card));

    public static void Complete(Centre centre, Card card) =>
        centre.Db.Execute(
            $"UPDATE discrepancy SET completed = @Date WHERE {OpenReport}",
            new { KeyOf(card).Depot, KeyOf(card).ControlNumber, centre.Date });

    /// <summary>Lists each open report on its suspense date, and every ten working days after that.</summary>
    public static void FollowUp(Centre centre)
    {
        const string Due = "completed IS NULL AND next_followup <= @Date";
        foreach (var entry in centre.Db.Stream<Entry>(
            $"{Select} WHERE {Due} ORDER BY +depot, control_number", new { centre.Date }))
        {
            centre.Output.Print(Overdue, entry);
        }

        centre.Db.Execute(
            $"UPDATE discrepancy SET next_followup = @Next WHERE {Due}",
            new { centre.Date, Next = SuspenseFrom(centre.Date) });
    }

    /// <summary>
    /// For paragraph 4b(11)'s review: the same mismatch again and again points to a fault in the system.
    /// </summary>
    public static void Summarise(Centre centre)
    {
        var tallies = centre.Db.Query<Tally>(
            """
            SELECT depot, reason, count(*) AS received, count(completed) AS completed FROM discrepancy
            WHERE received >= @FirstDay GROUP BY depot, reason ORDER BY depot, length(reason), reason
            """,
            new { (centre.OpenMonth - 3).FirstDay });
        tallies.ForEach(tally => centre.Output.Print(Summary, tally));
    }

    private static DateOnly SuspenseFrom(DateOnly date) =>
        Enumerable.Range(1, 2 * WorkingDaysOfSuspense)
            .Select(date.AddDays)
            .Where(day => day.DayOfWeek is not (DayOfWeek.Saturday or DayOfWeek.Sunday))
            .ElementAt(WorkingDaysOfSuspense - 1);

    private static Key KeyOf(Card card) =>
        new(card.Text(StockFields.Depot), card.Text(DiscrepancyReport.ControlNumber));

    public sealed record Entry(Card Card, DateOnly Received, DateOnly Suspense, string Category, DateOnly? Completed);

    public sealed record Misplaced(Card Card, DateOnly Received, Card Reversal);

    public sealed record Tally(string Depot, string Reason, long Received, long Completed);

    private sealed record Key(string Depot, string ControlNumber);
}
