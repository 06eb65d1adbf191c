using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using SammsCycle.Batch.Storage;
using SammsCycle.Supply.Policy;

namespace SammsCycle.Desk;

/// <summary>
/// Puts a card's field as a question: in the values that a person types, and not in the card's columns.
/// </summary>
internal static partial class FieldWords
{
    private const string Characters = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";

    // A field that takes more than so many values is free text.
    private const int MostCodes = 34;

    private static readonly ConcurrentDictionary<Field, List<string>> Accepted =
        new(ReferenceEqualityComparer.Instance);

    private static readonly Dictionary<string, string> Labels = new()
    {
        ["document identifier"] = "Kind of card (DIC)",
        ["routing identifier"] = "Centre that it is for (RIC)",
        ["ric"] = "Address that it is for (RIC)",
        ["ric from"] = "Sender (RIC)",
        ["stock number"] = "Item",
        ["stock or part number"] = "Item",
        ["nsn"] = "Item",
        ["ui"] = "Unit of issue",
        ["orc"] = "Your manager code (ORC)",
        ["location"] = "Depot",
        ["ownership or purpose"] = "Held for (purpose)",
        ["QFD"] = "Forecast for a quarter (QFD)",
    };

    public static Box BoxFor(Layout layout, Field field, DatabaseReader db)
    {
        var box = new Box(field.Name, Labels.GetValueOrDefault(field.Caption) ?? Part.Sentence(field.Caption))
        {
            IsOptional = field.IsOptional,
            Place = Fault.Place(field.First, field.Last),
        };
        var known = Glossary.CodesOf(field.Name, layout.Dic)
            .FindAll(code => code.Value.Length <= field.Width && field.Accepts(Card.Blank.WithText(field, code.Value)));
        var all = Accepted.GetOrAdd(field, EveryCodeOf);
        return field switch
        {
            { Name: "location" or "depot" or "ship_to" or "consignee", Width: 3 } => box with { Choices = Depots(db) },
            _ when all.Count > 0 || (field.IsNumber && known.Count > 0) => box with
            {
                Choices =
                [
                    .. known.UnionBy(all.Select(value => new Code(value)), code => code.Value)
                        .Select(code => code with { Value = field.ToTyped(code.Value) }),
                ],

                // Some fields say what their codes mean in the words that their faults use.
                Hint = known.Count == 0 && field.Expected.Contains(" to ") ? field.Expected : "",
            },
            _ when ReferenceEquals(field, Layout.DicField) => box with { Choices = known, TakesOthers = true },
            _ => box with { Choices = known, TakesOthers = true, Hint = HintFor(field) },
        };
    }

    public static List<Code> Depots(DatabaseReader db) => Activities.InRole(db, Activity.Depot).ConvertAll(depot =>
    {
        var store = Stores.NameOf(db, new Ric(depot.Code));
        return new Code(depot.Code, store == depot.Code ? depot.Name : store);
    });

    public static bool IsDate(Field field) => field.Expected.Contains("YYDDD");

    /// <summary>What to type, worded to follow "is not"; empty if anything will do.</summary>
    public static string HintFor(Field field) => field switch
    {
        { TakesAlias: true } => "a stock number, or your own part number",
        { Expected: "text" } => "",
        _ when IsDate(field) => "a date, such as 2027-01-31",
        _ when field.Expected.Contains("yyyyMM") => "a month, such as 2027-01",
        { IsNumber: false } => field.Expected,
        _ when field.Expected.Contains("reversal") =>
            $"a whole number up to {LargestOf(field)}, with a minus sign to reverse an earlier card",
        _ when Range().Match(field.Expected) is { Success: true } range =>
            $"a number from {field.ToTyped(range.Groups[1].Value)} to {field.ToTyped(range.Groups[2].Value)}",
        _ when HasPoint(field) => $"a number as you would write it, with its point, up to {LargestOf(field)}",
        _ => $"a whole number up to {LargestOf(field)}",
    };

    /// <summary>The field has an assumed decimal point.</summary>
    public static bool HasPoint(Field field) => field.IsNumber && field.ToTyped(new('9', field.Width)).Contains('.');

    private static string LargestOf(Field field) =>
        decimal.TryParse(field.ToTyped(new('9', field.Width)), out var most) ? $"{most:#,0.####}" : "what fits";

    // Empty unless the field takes only a few codes.
    private static List<string> EveryCodeOf(Field field)
    {
        IEnumerable<string> tries = field switch
        {
            { IsNumber: true } or { Width: > 2 } => [],
            { Width: 1 } => Characters.Select(each => $"{each}"),
            _ => Characters.SelectMany(first => $" {Characters}".Select(second => $"{first}{second}".TrimEnd())),
        };
        var codes = tries.Where(code => field.Accepts(Card.Blank.WithText(field, code))).ToList();
        return codes.Count <= MostCodes ? codes : [];
    }

    [GeneratedRegex(@"^a number from (\d+) to (\d+)$")]
    private static partial Regex Range();
}
