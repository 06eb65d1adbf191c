namespace SammsCycle.Cards.Sheets;

/// <summary>
/// What a person has said of how a file writes numbers and dates. What is null is told from its cells.
/// </summary>
internal sealed record Notation(char? DecimalMark = null, bool? DayFirst = null)
{
    public const string HowToGiveMark = "add --decimal point or --decimal comma";
    public const string HowToGiveOrder = "add --day-first or --month-first";

    private const string Point = "decimal=point";
    private const string Comma = "decimal=comma";
    private const string DayIsFirst = "dates=day-first";
    private const string MonthIsFirst = "dates=month-first";

    /// <summary>Reads it from among the option words of a run's plan.</summary>
    public static Notation From(IReadOnlyList<string> words) => new(
        words.Contains(Point) ? '.' : words.Contains(Comma) ? ',' : null,
        words.Contains(DayIsFirst) ? true : words.Contains(MonthIsFirst) ? false : null);

    public IEnumerable<string> ToWords()
    {
        if (DecimalMark is { } mark)
        {
            yield return mark == '.' ? Point : Comma;
        }

        if (DayFirst is { } isDayFirst)
        {
            yield return isDayFirst ? DayIsFirst : MonthIsFirst;
        }
    }
}
