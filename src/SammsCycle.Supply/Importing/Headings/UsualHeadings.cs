using System.Text.RegularExpressions;
using SammsCycle.Cards.Sheets;

namespace SammsCycle.Supply.Importing;

/// <summary>
/// The headings that planners use. The list is ours. A heading must match whole, so that none is guessed at. One in
/// another language is first put into English, by Common/words/headings.txt.
/// </summary>
internal static partial class UsualHeadings
{
    /// <summary>The words by which a column of stores is known.</summary>
    public const string Store = "store|warehouse|branch|site|plant";

    private const string Vendor = "((main|primary|preferred|default|usual) )?(supplier|vendor)";
    private const string Thing =
        "(material|part|spare part|spare|sku|item|article|product|component|stock|catalog(ue)?)";
    private const string Code = "(number|num|no|nr|id|code|ref|reference)";
    private const string Amount = "(qty|quantity|level|balance|units)";
    private const string Valuation = "(unit|std|standard|avg|average|moving average|moving|current|last|item|net)";
    private const string Usage = "(demand|usage|sales|consumption|issues)";
    private const string Transaction = "(issues?|order|posting|transaction|invoice|sales?|movement)";
    private const string Lead = "(lead ?time|lt|(del|deliv|delivery) time)";

    private const string LeadTime =
        "((supplier|vendor|total|procurement|purchase|purchasing|replenishment|planned|pl|avg|average|std|standard) )?"
        + $"({Lead}|lead)";

    private const string NotStock =
        "value|safety|date|days|months?|type|class|status|code|id|no|location|min|max|minimum|maximum|re ?order"
        + $"|(on)?order(ed)?|po|pending|transit|sold|used|issued|{Usage}|receipts|received"
        + "|price|cost|pack|per|forecast";

    // The first that matches decides.
    private static readonly (string Target, Certainty Certainty, string Pattern)[] Known =
    [
        (Target.Nsn, Certainty.Usual, "(national|nato) stock (number|no)"),
        (Target.PartNumber, Certainty.Usual, $"{Thing} ?{Code}( {Code})?|sku|p ?n|matnr|internal reference"),
        (Target.PartNumber, Certainty.Usual, "(no|nr|id|code|ref) (article|item|material|part|product)"),
        (Target.PartNumber, Certainty.Loose, "material|part|spare part|item|article|product|code|id|ref|reference"),
        (Target.Name, Certainty.Usual, $"({Thing} |short )?(description|descr?|name|text)|nomenclature|designation"),
        (Target.Supplier, Certainty.Usual, $"{Vendor}( name)?|name (of )?{Vendor}"),
        (Target.Supplier, Certainty.Loose, $"{Vendor} (number|no|id|code)"),
        (Target.SupplierPartNumber, Certainty.Usual, $"{Vendor}( s)? ({Thing}( ?{Code})?|p ?n|ref|reference)"),
        (Target.Unit, Certainty.Usual, "(base |stock )?(unit of (measure|issue)|uom|u ?m|u i|uoi|unit)|bun"),
        (Target.Price, Certainty.Usual, $"({Valuation} )*price"),
        (Target.Price, Certainty.Loose, "(list|sales?|selling) price"),
        (Target.Cost, Certainty.Usual, $"({Valuation} )*(cost( price)?|(purchase|buy|buying) (price|cost))|unit value"),
        (Target.Cost, Certainty.Loose, "valuation rate"),
        (Target.PricePer, Certainty.Usual, "(price|pricing|cost) basis"),
        (Target.PricePer, Certainty.Loose, "(price|pricing|cost) (qty|quantity|per)|per|pe"),
        (Target.Quantity, Certainty.Usual, "quantity"),
        (
            Target.OnHand,
            Certainty.Usual,
            $"(current |total )?({Amount} |stock |inventory )?(on ?hand|in stock)( {Amount}| stock)?"),
        (Target.OnHand, Certainty.Usual, $"(current |total |closing )?(stock|inventory)( {Amount})?|soh|qoh|oh"),
        (
            Target.OnHand,
            Certainty.Loose,
            $"({Amount} |stock )?(balance|unrestricted( use)?|available)( stock)?( {Amount})?"
                + $"|(current|closing) {Amount}|{Amount} stock|inv"),
        (
            Target.OnOrder,
            Certainty.Usual,
            $"({Amount} )?(on ?order|due in|open (pos?|purchase orders?)|incoming)( {Amount})?"),
        (
            Target.OnOrder,
            Certainty.Loose,
            $"({Amount} )?(po (pending|open|outstanding)|(pending|outstanding|on) pos?)( {Amount})?"),
        (Target.Min, Certainty.Usual, $"(min|minimum)( stock)?( {Amount})?"),
        (Target.Min, Certainty.Loose, "re ?order (point|level)|rop|stock min"),
        (Target.Max, Certainty.Usual, $"(max|maximum)( stock)?( {Amount})?"),
        (Target.Max, Certainty.Loose, "order up to( level)?|stock max"),
        (Target.MinimumOrder, Certainty.Usual, "moq|(min|minimum) (order|buy|lot)( qty| quantity| size)?"),
        (Target.OrderMultiple, Certainty.Usual, "(order|buy|purchase) (qty |quantity )?multiple|rounding value"),
        (
            Target.Criticality,
            Certainty.Usual,
            $"({Thing} )?(criticality|essentiality|ved)( class| code| level| rating| category| analysis)?"),
        (Target.Criticality, Certainty.Loose, $"(is )?(critical|crit|essential|vital)( {Thing}| flag| y n| yes no)?"),
        (Target.LeadTimeDays, Certainty.Usual, $"{LeadTime} ?(in )?(calendar )?(days?|d)"),
        (Target.LeadTimeWeeks, Certainty.Usual, $"{LeadTime} ?(in )?(weeks?|wks?|w)"),
        (Target.LeadTimeMonths, Certainty.Usual, $"{LeadTime} ?(in )?(months?|mths?|mos?|m)"),
        (Target.AnnualDemand, Certainty.Usual, $"(annual|yearly) {Usage}|{Usage} (per )?year"),
        (
            Target.MonthlyDemand,
            Certainty.Usual,
            $"(avg |average )?(monthly (average )?{Usage}|{Usage} ((per )?month|monthly))"),
        (Target.Month, Certainty.Usual, $"month|period|year month|({Transaction} )?date|date of {Transaction}"),
        (
            Target.Month,
            Certainty.Loose,
            "(ship(ping|ment)?|billing|document|txn|trans|usage|consumption) date|date sold|date ?time|timestamp|ts"),
        (Target.Month, Certainty.Loose, "week( no| number)?"),
        (Target.Year, Certainty.Usual, "year"),
        (Target.Demand, Certainty.Loose, $"{Usage}( {Amount})?|{Amount} (sold|used|issued|out)"),
        (Target.Demand, Certainty.Loose, $"(sold|used|issued?|out|sale) {Amount}|sold|issued"),
        (
            Target.MovementType,
            Certainty.Usual,
            "(movement|transaction|txn|mvt|move) ?(type|kind)|mvt|movement|direction|in out"),
        (Target.LeadTime, Certainty.Doubtful, $@".*\b{Lead}\b.*"),
        (
            Target.Price,
            Certainty.Doubtful,
            @"(?!.*\b(total|value|cent(re|er)|fixed|holding|order)\b).*\b(price|cost)\b.*"),
        (Target.Quantity, Certainty.Doubtful, "qty|units"),
        (
            Target.OnHand,
            Certainty.Doubtful,
            $@"(?!.*\b({NotStock})\b).*\b(on ?hand|stock|inv|inventory|qty|quantity|balance)\b.*"),
    ];

    private static readonly List<(Meaning Meaning, Regex Pattern)> Patterns =
        [.. Known.Select(each => (new Meaning(each.Target, each.Certainty), new Regex($"^({each.Pattern})$")))];

    // A planner's "location" is usually a bin, and "condition" a word; these are taken only by --map.
    private static readonly Dictionary<string, string> OwnNames = Target.All
        .Except([Target.Ignore, Target.LeadTime, Target.Location, Target.Purpose, Target.Condition, Target.Demand])
        .ToDictionary(Sheet.KeyOf);

    /// <summary>What a heading usually means; null if it is not known.</summary>
    public static Meaning? Of(string heading)
    {
        if (OwnNames.TryGetValue(Sheet.KeyOf(heading), out var own))
        {
            return new Meaning(own, Certainty.Exact);
        }

        // "Código de producto" has its words the other way round from "product code".
        var words = Measure().Replace(WordsOf(heading), "");
        var isTranslated = WordsOf(heading) != Spaced(heading);
        string[] orders = isTranslated ? [words, string.Join(' ', words.Split(' ').Reverse())] : [words];
        return orders.Select(order => Patterns.Find(each => each.Pattern.IsMatch(order)).Meaning)
            .OfType<Meaning>()
            .MaxBy(meaning => meaning.Certainty);
    }

    /// <summary>A heading in English and in small letters, with one blank between its words.</summary>
    public static string WordsOf(string heading) =>
        string.Join(' ', Languages.InEnglish(Spaced(heading)).Split(' ', StringSplitOptions.RemoveEmptyEntries));

    /// <summary>Whether a heading has one of some words, which are given between bars.</summary>
    public static bool Mentions(this SheetColumn column, string words) =>
        Regex.IsMatch(WordsOf(column.WholeHeading), $@"\b({words})\b");

    /// <summary>The 100 of "Price per 100"; null if the heading has no such number.</summary>
    public static int? UnitsPricedIn(string heading) =>
        PerMany().Match(WordsOf(heading)) is { Success: true } per
            ? int.Parse(per.Groups["units"].Value.Replace(" ", ""))
            : null;

    private static string Spaced(string heading)
    {
        var spelled = Slashed().Replace(heading, " per ").Replace("#", " no ").Replace("°", "o ");
        return Languages.Plain(BetweenWords().Replace(spelled, " ").Trim());
    }

    // The stroke of "Price/100".
    [GeneratedRegex(@"(?<![0-9] ?)/(?= ?1[,. ]?00)")]
    private static partial Regex Slashed();

    [GeneratedRegex(@"[^\p{L}\p{M}\p{N}%]+|(?<=\p{Ll})(?=\p{Lu}\p{Ll}|ID\b)")]
    private static partial Regex BetweenWords();

    [GeneratedRegex(@"\bper (?<units>1 ?0{1,4})\b")]
    private static partial Regex PerMany();

    // Words that say only what a column is counted in.
    [GeneratedRegex(
        "( (in |per )?(units?|each|ea|pcs|pieces?|usd|eur|euros?|gbp|cad|aud|chf|brl|mxn|inr|r|ht|dollars|pounds)"
            + "| per 1 ?0{1,4})+$")]
    private static partial Regex Measure();
}
