namespace SammsCycle.Supply.Catalog;

/// <summary>
/// Units of issue that a planner's sheet has and our list lacks. Cards have two columns for a unit, so each gets a
/// code of the home's own, and keeps its word beside it. This is ours.
/// </summary>
[Owns("local_unit")]
[Joins("item")]
internal static class LocalUnits
{
    private const string Letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

    // Few of the units in common use start with these.
    private const string FirstLetters = "ZXQWJ";

    private static readonly Remembered<Dictionary<string, string>> Words = new(db =>
        db.Query<LocalUnit>("SELECT code, word FROM local_unit").ToDictionary(unit => unit.Code, unit => unit.Word));

    /// <summary>The code that a word has been given; null if it has none.</summary>
    public static string? CodeOf(DatabaseReader db, string word) =>
        Words.In(db).FirstOrDefault(unit => unit.Value == word).Key;

    /// <summary>The planner's word for a code, or else the code.</summary>
    public static string WordOf(DatabaseReader db, string code) => Words.In(db).GetValueOrDefault(code, code);

    /// <summary>Gives a word a code that is not in use, nor among some others; null if none is left.</summary>
    public static string? Add(Database db, string word, IEnumerable<string> taken)
    {
        var code = FirstLetters.SelectMany(first => Letters.Select(second => $"{first}{second}"))
            .Except(Words.In(db).Keys.Concat(db.Query<string>("SELECT DISTINCT ui FROM item")).Concat(taken))
            .FirstOrDefault();
        if (code is not null)
        {
            db.Execute("INSERT INTO local_unit (code, word) VALUES (@code, @word)", new { code, word });
        }

        return code;
    }

    /// <summary>A column of words for a table that has units, in a home that has some of its own.</summary>
    public static IEnumerable<AddedColumn> ColumnsFor(DatabaseReader db, IReadOnlyList<Column> columns)
    {
        var words = Words.In(db);
        return columns.Index().Where(each => each.Item.Name == "ui" && words.Count > 0)
            .Select(each => new AddedColumn(UnitsOfIssue.WordHeading, each.Index, WordOf));

        string WordOf(string code) => words.GetValueOrDefault(code, "");
    }

    private sealed record LocalUnit(string Code, string Word);
}
