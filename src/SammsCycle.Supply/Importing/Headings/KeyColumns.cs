namespace SammsCycle.Supply.Importing;

/// <summary>
/// Judges which column identifies the items. In a list its values are distinct. In a log they come again and again,
/// and a column of distinct values only numbers the rows.
/// </summary>
internal sealed class KeyColumns(IReadOnlyList<SheetColumn> columns, bool isLog)
{
    private const int MostOffered = 3;
    private const int DigitsOfACode = 4;
    private const string ItemWords = "item|product|article|material|part|sku|ean|gtin|upc|bar ?code";
    private const string CodeWords = "code|id|no|number|ref|reference|key";

    private const string OtherThings =
        "lot|batch|bin|location|store|warehouse|customer|supplier|vendor|invoice|order|category|group|notes?|remarks?";

    /// <summary>
    /// The columns that their headings put forward: a plain key if there is one, else any key or name.
    /// </summary>
    public static List<SheetColumn> Claimed(IReadOnlyList<SheetColumn> columns) =>
        columns.Where(IsPlainKey).ToList() is [_, ..] plain
            ? plain
            : [.. columns.Where(column => IsKey(column) || column.Gives(Target.Name))];

    /// <summary>Takes the claim to be the key from the columns whose contents are against it.</summary>
    public void Narrow()
    {
        LooseKeys().FindAll(column => isLog && NumbersTheRows(column)).ForEach(column => column.Meaning = null);

        // Beside a plainer key, a column headed "Item" or "Material" that holds words is the name.
        var loose = LooseKeys();
        if (loose.Find(column => column.Cells.AreWords && !column.Mentions(CodeWords)) is { } worded
            && (columns.Any(IsPlainKey) || loose.Count > 1)
            && !columns.Any(column => column.Gives(Target.Name)))
        {
            worded.Meaning = new Meaning(Target.Name, Certainty.Loose);
        }

        var rivals = columns.Where(column => column.Gives(Target.PartNumber) && !column.IsSettled)
            .GroupBy(column => column.Meaning!.Certainty)
            .Where(equals => !isLog && equals.Any(column => column.Cells.AreDistinct));
        foreach (var column in rivals.SelectMany(equals => equals).Where(each => !each.Cells.AreDistinct).ToList())
        {
            column.Meaning = null;
        }
    }

    /// <summary>The columns that could be the key in place of any that is, the likeliest first.</summary>
    public List<SheetColumn> Offers() => [.. Candidates().Where(FitsTheShape).Take(MostOffered)];

    /// <summary>What to ask if no column is the key; null if one is.</summary>
    public string? Question()
    {
        const string NoKey = "no heading says which column identifies the items";
        const string OtherRow = "If the headings are in another row, give it with --heading-row";
        if (columns.Any(IsKey))
        {
            return null;
        }

        if (Offers() is [_, ..] offers)
        {
            var options = offers.Select(column => column.MapTo(Target.PartNumber));
            return $"{NoKey}; add {Wording.Either(options)}. {OtherRow}";
        }

        if (Candidates().FirstOrDefault() is not { } best)
        {
            return $"{NoKey}, and none holds names or codes; name one with --map \"LETTER={Target.PartNumber}\". "
                + OtherRow;
        }

        return isLog
            ? $"{NoKey}; add {best.MapTo(Target.PartNumber)}. {OtherRow}"
            : $"{NoKey}, and none has a different value in every row. If rows with the same \"{best.Heading}\" are "
                + $"one item, add {best.MapTo(Target.PartNumber)} --add-repeats. {OtherRow}";
    }

    private static bool IsKey(SheetColumn column) => Target.IsKey(column.Meaning?.Target);

    private static bool IsPlainKey(SheetColumn column) => IsKey(column) && column.Meaning!.Certainty > Certainty.Loose;

    private static bool CouldIdentify(SheetColumn column) =>
        !column.Cells.AreFigures
        || (column.Mentions($"{ItemWords}|{CodeWords}") && column.Cells.Mostly(cell => cell.All(char.IsAsciiDigit)))
        || column.Cells.Sample.All(cell => cell.Length >= DigitsOfACode && cell.All(char.IsAsciiDigit));

    // Next month, such numbers would fall to other items.
    private static bool CountsTheRows(SheetColumn column) =>
        column.Cells.Filled.Index().All(cell => cell.Item == $"{cell.Index + 1}");

    // A log's "ID" or "Reference" is often the sale's, and then each value has one row or several items.
    private bool NumbersTheRows(SheetColumn column) =>
        Claimed(columns).Where(other => other != column).Any(other => column.Mentions("id|ref|reference")
            ? column.Cells.AreDistinct || (column.Cells.VaryIn(other) && other.Cells.VaryIn(column))
            : column.Cells.AreDistinct && other.Cells.Recur);

    // In a short log even the items may all differ.
    private bool FitsTheShape(SheetColumn column) => isLog
        ? column.Cells.Recur || column.Gives(Target.Name) || column.Mentions(ItemWords)
        : column.Cells.AreDistinct;

    private List<SheetColumn> LooseKeys() =>
        [.. columns.Where(column => column.Meaning is { Target: Target.PartNumber, Certainty: Certainty.Loose })];

    private IEnumerable<SheetColumn> Candidates() =>
        columns.Where(column => column is { Meaning: null, Period: null } || column.Gives(Target.Name))
            .Where(column => column.Cells.Sample.Count > 0 && !column.Cells.AreDates && CouldIdentify(column))
            .Where(column => column.Mentions(ItemWords) || !CountsTheRows(column))
            .Where(column => !PeriodText.LooksLikeOne(column.Heading) && !column.Mentions(OtherThings))
            .OrderByDescending(column => (
                IsItemsCode: column.Mentions(ItemWords) && !column.Cells.AreWords,
                IsName: column.Gives(Target.Name),
                IsCode: !isLog && column.Mentions(CodeWords),
                IsText: !column.Cells.AreFigures,
                column.Cells.DistinctCount));
}
