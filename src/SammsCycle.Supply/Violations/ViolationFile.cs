namespace SammsCycle.Supply.Violations;

/// <summary>The record of every violation.</summary>
internal static class ViolationFile
{
    public static readonly MasterFile Export = MasterFile.Of(
        "violations",
        "A row for each fault of each violation.",
        new Columns<ViolationLine>()
            .Date("date", line => line.Violation.Date)
            .Text("file", line => line.Violation.File)
            .Number("line", line => line.Violation.Line)
            .Text("dic", line => line.Violation.Card.Dic)
            .Text("vrc", line => line.Fault.Code)
            .Text("columns", line => line.Fault.Columns)
            .Text("message", line => line.Fault.Message)
            .Text("card", line => line.Violation.Card)
            .Text("orc", line => line.Violation.Orc)
            .Number("control_number", line => line.Violation.ControlNumber)
            .Text("status", line => line.Violation.Status),
        centre => Read(centre.Db, "TRUE").SelectMany(violation => violation.Lines));

    /// <summary>Records a violation, and returns its row's id.</summary>
    public static long Add(Database db, Violation violation)
    {
        db.Run(
            "INSERT INTO violation (date, file, line, card, orc) VALUES (?1, ?2, ?3, ?4, ?5)",
            violation.Date, violation.File, violation.Line, violation.Card.Image, violation.Orc);
        var id = db.LastInsertedId;
        foreach (var (position, fault) in violation.Faults.Index())
        {
            db.Run(
                "INSERT INTO violation_fault VALUES (?1, ?2, ?3, ?4, ?5, ?6)", id, position, fault.Code, fault.First, fault.Last,
                fault.Message);
        }

        return id;
    }

    public static long LastId(Database db) => db.Scalar("SELECT max(id) FROM violation");

    public static IEnumerable<Violation> After(Database db, long id) => Read(db, "id > ?1", id);

    /// <summary>The violations of cards that carry a document number in its usual place.</summary>
    public static IEnumerable<Violation> OfDocument(Database db, string document) =>
        Read(db, "substr(violation.card, 30, 14) = ?1", document.PadRight(14));

    public static IEnumerable<Violation> DueForFollowup(Database db, DateOnly date) =>
        Read(db, "id IN (SELECT violation FROM violation_suspense WHERE status = 'open' AND followup_due <= ?1)", date);

    private static IEnumerable<Violation> Read(Database db, string condition, params SqlValue[] values) => db.Read(
        $"""
        SELECT date, file, line, violation.card, orc, id, control_number, coalesce(status, 'uncontrolled'), followups
        FROM violation LEFT JOIN violation_suspense ON violation = id WHERE {condition} ORDER BY id
        """,
        row => new Violation(row.Date(), row.Text(), row.Int(), new Card(row.Text()), row.Text(), FaultsOf(db, row.Long()))
        {
            ControlNumber = row.LongOrNull(),
            Status = row.Text(),
            Followups = row.Int(),
        },
        values);

    private static List<Fault> FaultsOf(Database db, long id) =>
    [
        .. db.Read(
            "SELECT vrc, first_column, last_column, message FROM violation_fault WHERE violation = ?1 ORDER BY position",
            row => new Fault(row.Text(), row.Int(), row.Int(), row.Text()),
            id),
    ];
}
