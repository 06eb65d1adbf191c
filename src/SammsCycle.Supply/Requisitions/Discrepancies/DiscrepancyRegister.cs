using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requisitions;

/// <summary>The control register of discrepancy reports, and their suspense (appendix E-259 P, paragraph 4b).</summary>
[Owns("discrepancy")]
internal static class DiscrepancyRegister
{
    private const int WorkingDaysOfSuspense = 10;
    private const string Select = "SELECT card, received, suspense, category, completed FROM discrepancy";
    private const string OpenReport = "depot = @Depot AND control_number = @ControlNumber AND completed IS NULL";

    public static readonly Columns<Entry> Columns = new Columns<Entry>()
        .Text("depot", entry => entry.Card.Text(StockFields.Depot))
        .Text("control_number", entry => entry.Card.Text(DiscrepancyFields.ControlNumber))
        .Text("reason", entry => entry.Card.Text(DiscrepancyFields.Reason))
        .Text("nsn", entry => entry.Card.Get(HouseFields.Nsn))
        .Text("document", entry => entry.Card.Text(StockFields.Document))
        .Text("month_of_activity", entry => entry.Card.Get(DiscrepancyFields.Month)).Captioned("MONTH")
        .Date("letter_date", entry => ContractFields.DateOf(entry.Card, DiscrepancyFields.Letter, entry.Received))
        .Date("received", entry => entry.Received)
        .Date("suspense", entry => entry.Suspense)
        .Text("category", entry => entry.Category)
        .Date("completed", entry => entry.Completed);

    public static MasterFile File { get; } = MasterFile.Of(
        "discrepancies",
        "The control register of depots' discrepancy reports.",
        Columns,
        centre => centre.Db.Stream<Entry>($"{Select} ORDER BY depot, control_number, received"));

    public static bool IsOpen(DatabaseReader db, Card card) =>
        db.Any($"SELECT 1 FROM discrepancy WHERE {OpenReport}", KeyOf(card));

    /// <summary>The depot's other reports that give the same reason, item, quantity and document.</summary>
    public static List<Entry> Like(DatabaseReader db, Card card) => db.Query<Entry>(
        $"""
        {Select} WHERE depot = @Depot AND control_number <> @ControlNumber AND reason = @Reason
            AND substr(card, 8, 13) = substr(@card, 8, 13) AND substr(card, 25, 19) = substr(@card, 25, 19)
        ORDER BY received, control_number
        """,
        new { KeyOf(card).Depot, KeyOf(card).ControlNumber, Reason = card.Text(DiscrepancyFields.Reason), card });

    /// <summary>A report that needs no correction is completed at once.</summary>
    public static void Add(Database db, DateOnly today, Card card, Finding finding) => db.Execute(
        """
        REPLACE INTO discrepancy (depot, control_number, reason, card, received, suspense, next_followup, category,
            completed, reversal)
        VALUES (@Depot, @ControlNumber, @Reason, @card, @today, @Suspense, @Suspense, @Category, @Completed,
            @Reversal)
        """,
        new
        {
            KeyOf(card).Depot,
            KeyOf(card).ControlNumber,
            Reason = card.Text(DiscrepancyFields.Reason),
            card,
            today,
            Suspense = SuspenseFrom(today),
            finding.Category,
            Completed = finding.Corrections.Count == 0 ? today : (DateOnly?)null,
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

    public static void Complete(Database db, DateOnly today, Card card) =>
        db.Execute(
            $"UPDATE discrepancy SET completed = @today WHERE {OpenReport}",
            new { KeyOf(card).Depot, KeyOf(card).ControlNumber, today });

    /// <summary>The open reports that are due for a followup, whose next is then set.</summary>
    public static List<Entry> TakeDue(Database db, DateOnly today)
    {
        const string Due = "completed IS NULL AND next_followup <= @today";
        var due = db.Query<Entry>($"{Select} WHERE {Due} ORDER BY +depot, control_number", new { today });
        db.Execute(
            $"UPDATE discrepancy SET next_followup = @next WHERE {Due}", new { today, next = SuspenseFrom(today) });
        return due;
    }

    public static List<Tally> TalliesSince(DatabaseReader db, DateOnly day) => db.Query<Tally>(
        """
        SELECT depot, reason, count(*) AS received, count(completed) AS completed FROM discrepancy
        WHERE received >= @day GROUP BY depot, reason ORDER BY depot, length(reason), reason
        """,
        new { day });

    private static DateOnly SuspenseFrom(DateOnly date) =>
        Enumerable.Range(1, 2 * WorkingDaysOfSuspense)
            .Select(date.AddDays)
            .Where(day => day.DayOfWeek is not (DayOfWeek.Saturday or DayOfWeek.Sunday))
            .ElementAt(WorkingDaysOfSuspense - 1);

    private static Key KeyOf(Card card) =>
        new(card.Text(StockFields.Depot), card.Text(DiscrepancyFields.ControlNumber));

    public sealed record Entry(Card Card, DateOnly Received, DateOnly Suspense, string Category, DateOnly? Completed);

    public sealed record Misplaced(Card Card, DateOnly Received, Card Reversal);

    public sealed record Tally(string Depot, string Reason, long Received, long Completed);

    private sealed record Key(string Depot, string ControlNumber);
}
