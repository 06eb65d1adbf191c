namespace SammsCycle.Supply.Violations;

/// <summary>The record of every violation.</summary>
[Owns("violation", "violation_fault", "archived_violations")]
[Joins("violation_suspense", "deck")]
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
        centre => WithArchived(centre.Db, "TRUE").SelectMany(violation => violation.Lines));

    /// <summary>Records a violation, and returns its row's id.</summary>
    public static long Add(Database db, Violation violation)
    {
        db.HotExecute(
            "INSERT INTO violation (date, file, line, card, orc) VALUES (?1, ?2, ?3, ?4, ?5)",
            violation.Date, violation.File, violation.Line, violation.Card.Image, violation.Orc);
        var id = db.LastInsertedId;
        foreach (var (position, fault) in violation.Faults.Index())
        {
            db.HotExecute(
                """
                INSERT INTO violation_fault (violation, position, vrc, first_column, last_column, message)
                VALUES (?1, ?2, ?3, ?4, ?5, ?6)
                """,
                id, position, fault.Code, fault.First, fault.Last, fault.Message);
        }

        return id;
    }

    public static long LastId(DatabaseReader db) => db.HotNumber("SELECT coalesce(max(id), 0) FROM violation");

    public static IEnumerable<Violation> After(DatabaseReader db, long id) => Read(db, "id > @id", new { id });

    public static Violation Numbered(DatabaseReader db, long id) => Read(db, "id = @id", new { id }).Single();

    public static Violation Controlled(DatabaseReader db, long number) =>
        Read(db, "control_number = @number", new { number }).Single();

    /// <summary>The violations that a day's runs found in a file.</summary>
    public static IEnumerable<Violation> OfFile(DatabaseReader db, DateOnly date, string file) =>
        WithArchived(db, "date = @date AND file = @file", new { date, file }, since: date);

    /// <summary>The violations of cards that carry a document number in its usual place.</summary>
    public static IEnumerable<Violation> OfDocument(DatabaseReader db, string document) =>
        WithArchived(db, "substr(violation.card, 30, 14) = @document", new { document = document.PadRight(14) });

    public static IEnumerable<Violation> DueForFollowup(DatabaseReader db, DateOnly date) =>
        Read(
            db,
            $"id IN (SELECT violation FROM violation_suspense WHERE status = {ViolationStatus.Open.Sql} AND "
            + "followup_due <= @date)",
            new { date });

    /// <summary>Who is to put a controlled violation right.</summary>
    public static string? OrcOf(DatabaseReader db, long controlNumber) => db.Find<string>(
        "SELECT orc FROM violation_suspense JOIN violation ON id = violation WHERE control_number = @controlNumber",
        new { controlNumber });

    /// <summary>Counts the violations whose ids a subquery gives, just before they leave.</summary>
    public static void CountAsArchived(Database db, string ids) =>
        db.Execute($"UPDATE archived_violations SET violations = violations + (SELECT count(*) FROM {ids})");

    public static IEnumerable<string> Unfiled(DatabaseReader db)
    {
        var counted = db.Single<long>("SELECT coalesce(sum(violated), 0) FROM deck");
        var filed = db.Single<long>("SELECT violations + (SELECT count(*) FROM violation) FROM archived_violations");
        return counted == filed ? [] : [$"{counted} cards were violated, but {filed} violations are on file"];
    }

    private static IEnumerable<Violation> WithArchived(
        DatabaseReader db, string condition, object? parameters = null, DateOnly since = default) =>
        db.Archives
            .ReadWithLive(
                db.Archives.Since(since),
                files => files.Has("violation") ? ReadWithIds(files, condition, parameters) : [],
                each => each.Id)
            .Select(each => each.Violation);

    private static IEnumerable<Violation> Read(DatabaseReader db, string condition, object? parameters = null) =>
        ReadWithIds(db, condition, parameters).Select(each => each.Violation);

    private static IEnumerable<(long Id, Violation Violation)> ReadWithIds(
        DatabaseReader db, string condition, object? parameters) =>
        db.Stream<Stored>(
            $"""
            SELECT id, date, file, line, violation.card, orc, control_number, status, followups
            FROM violation LEFT JOIN violation_suspense ON violation = id WHERE {condition} ORDER BY id
            """,
            parameters)
            .Select(row => (row.Id, new Violation(row.Date, row.File, row.Line, row.Card, row.Orc, FaultsOf(db, row.Id))
            {
                ControlNumber = row.ControlNumber,
                Status = row.Status ?? ViolationStatus.Uncontrolled,
                Followups = row.Followups ?? 0,
            }));

    private static List<Fault> FaultsOf(DatabaseReader db, long id) =>
    [
        .. db.HotRead(
            "SELECT vrc, first_column, last_column, message FROM violation_fault WHERE violation = ?1 "
            + "ORDER BY position",
            row => new Fault(Code: row.Text(), First: row.Int(), Last: row.Int(), Message: row.Text()),
            id),
    ];

    private sealed record Stored(
        long Id,
        DateOnly Date,
        string File,
        int Line,
        Card Card,
        string Orc,
        long? ControlNumber,
        ViolationStatus? Status,
        int? Followups);
}
