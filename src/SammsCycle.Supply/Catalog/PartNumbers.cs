using SammsCycle.Cards.Decks;

namespace SammsCycle.Supply.Catalog;

/// <summary>
/// Planners' own numbers for items, and the local stock numbers that stand for them on cards. All of it is ours.
/// </summary>
[Joins("item")]
internal static class PartNumbers
{
    // No real stock number is in class 0000. The item number starts with 69 to keep clear of American ones, 00 and 01,
    // because purchase requests are numbered from it without the class.
    private static readonly Nsn BeforeFirstLocal = new(690_000_000);

    private static readonly Remembered<bool> Used = new(db => db.Any("SELECT 1 FROM item WHERE part_number <> ''"));

    public static bool AreUsed(DatabaseReader db) => Used.In(db);

    public static bool IsLocal(Nsn nsn) => nsn.Fsc == 0;

    public static Nsn? ItemOf(DatabaseReader db, string partNumber) =>
        db.HotFind(
            "SELECT nsn FROM item WHERE part_number = ?1 AND part_number <> ''",
            row => row.NsnOrNull(),
            partNumber);

    public static string Of(DatabaseReader db, Nsn nsn) =>
        db.HotFind("SELECT part_number FROM item WHERE nsn = ?1", row => row.Text(), nsn) ?? "";

    /// <summary>The part numbers that a spreadsheet could take for numbers.</summary>
    public static IEnumerable<string> OfDigits(DatabaseReader db) =>
        db.Stream<string>("SELECT part_number FROM item WHERE part_number <> '' AND part_number NOT GLOB '*[^0-9.]*'");

    /// <summary>
    /// The item that a person means. A part number may have thirteen digits too, so a stock number on file comes first,
    /// then a part number, then any other well-formed stock number.
    /// </summary>
    public static Nsn? Resolve(DatabaseReader db, string typed)
    {
        var nsn = Nsn.ReadTyped(typed);
        var isSettled = !AreUsed(db) || (nsn is { } number && Nir.Exists(db, number));
        return isSettled ? nsn : ItemOf(db, typed) ?? nsn;
    }

    /// <summary>The highest local stock number in use, or the one before the first.</summary>
    public static Nsn LastLocal(DatabaseReader db) => db.Single<Nsn>(
        "SELECT coalesce(max(nsn), @before) FROM item WHERE nsn > @before AND nsn < @nextClass",
        new { before = BeforeFirstLocal, nextClass = Nsn.ItemsInAClass });

    /// <summary>The parts that have another local stock number after a replay, under their old numbers.</summary>
    public static Dictionary<string, string> Moved(DatabaseReader before, DatabaseReader after) => before
        .HotRead(
            "SELECT nsn, part_number FROM item WHERE nsn < ?1 AND part_number <> ''",
            row => (Nsn: row.Nsn(), Part: row.Text()),
            Nsn.ItemsInAClass)
        .Where(old => ItemOf(after, old.Part) is { } now ? now != old.Nsn : IsNowAnothers(old.Nsn, before, after))
        .ToDictionary(old => old.Nsn.Digits, old => old.Part);

    /// <summary>Lets typed cards carry part numbers.</summary>
    public static Aliases ForCards(DatabaseReader db) =>
        new(Nir.PartNumber.Name, HouseFields.Nsn.Name, typed => Resolve(db, typed)?.Digits);

    /// <summary>
    /// A column of part numbers for each of a table's columns of stock numbers, in a home that has any.
    /// </summary>
    public static IReadOnlyList<AddedColumn> ColumnsFor(DatabaseReader db, IReadOnlyList<Column> columns) =>
        !AreUsed(db)
            ? []
            :
            [
                .. from each in columns.Index()
                let name = LoadColumn.PartNumberHeadingFor(each.Item.Name)
                where name is not null && columns.All(column => column.Name != name)
                select new AddedColumn(name, each.Index, cell => Nsn.TryParse(cell, out var nsn) ? Of(db, nsn) : ""),
            ];

    // A number whose part has gone may have passed to another part. If it has a new name, that is only a correction.
    private static bool IsNowAnothers(Nsn nsn, DatabaseReader before, DatabaseReader after) =>
        ItemOf(before, Of(after, nsn)) is not null;
}
