namespace SammsCycle.Supply.Work;

internal sealed record DecisionMade(
    DateOnly Date,
    WorkKind Kind,
    Nsn? Nsn,
    string Reference,
    WorkAction Action,
    long Quantity,
    DateOnly? Until,
    string Orc,
    string DecidedBy);

/// <summary>
/// The record of answers to the work list. The names in it are as people gave them, and prove nothing.
/// </summary>
[Owns("decision")]
internal static class DecisionFile
{
    private const string Columns = "date, kind, nsn, reference, action, quantity, until, orc, decided_by";

    private static readonly Batched Added = Batched.Insert("decision", Columns);

    public static MasterFile File { get; } = MasterFile.Of(
        "decisions",
        "Every answer to a row of the work list, in the order of posting, and who gave it.",
        new Columns<DecisionMade>()
            .Date("date", each => each.Date)
            .Text("kind", each => each.Kind)
            .Text("nsn", each => each.Nsn)
            .Text("reference", each => each.Reference)
            .Text("action", each => each.Action.Word)
            .Number("quantity", each => each.Quantity)
            .Date("until", each => each.Until)
            .Text("orc", each => each.Orc)
            .Text("decided_by", each => each.DecidedBy),
        centre => centre.Db.Stream<DecisionMade>($"SELECT {Columns} FROM decision ORDER BY id"));

    /// <summary>An item's last decisions, latest first.</summary>
    public static List<DecisionMade> Latest(DatabaseReader db, Nsn nsn, int most) => db.Query<DecisionMade>(
        $"SELECT {Columns} FROM decision WHERE nsn = @nsn ORDER BY id DESC LIMIT @most", new { nsn, most });

    public static void Add(Database db, DateOnly today, string author, WorkRow row, Decision decision) => db.HotAdd(
        Added,
        today, row.Kind, row.Nsn?.Number, row.Reference, decision.Action.Code, decision.Quantity, decision.Until,
        row.Orc, author);
}
