namespace SammsCycle.Supply.Stock;

/// <summary>A stop on issues of an item at one depot or, with no location, at all of them.</summary>
internal sealed record Freeze(Ric? Location, string Code, DateOnly Date);

/// <summary>
/// The freezes of the national inventory record (NIR). One that covers every depot is stored with no location.
/// </summary>
[Owns("freeze")]
internal static class NirFreezes
{
    public static PortableTable Portable { get; } = new("freeze");

    public static List<Freeze> Of(DatabaseReader db, Nsn nsn) =>
    [
        .. db.HotRead(
            "SELECT nullif(location, ''), code, date FROM freeze WHERE nsn = ?1 ORDER BY location",
            row => new Freeze(row.CodeOrNull<Ric>(), row.Text(), row.Date()),
            nsn),
    ];

    public static void Add(Database db, Nsn nsn, Freeze freeze) => db.Execute(
        "INSERT OR IGNORE INTO freeze (nsn, location, code, date) VALUES (@nsn, coalesce(@Location, ''), @Code, @Date)",
        new { nsn, freeze.Location, freeze.Code, freeze.Date });

    /// <summary>Lifts the freeze at one depot or, with no location, every freeze on the item.</summary>
    public static void Lift(Database db, Nsn nsn, Ric? location) =>
        db.Execute(
            "DELETE FROM freeze WHERE nsn = @nsn AND location = coalesce(@location, location)", new { nsn, location });
}
