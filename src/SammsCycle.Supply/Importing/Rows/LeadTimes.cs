using System.Text.RegularExpressions;

namespace SammsCycle.Supply.Importing;

/// <summary>
/// Lead times as planners write them: a figure in the column's unit, or one with its own, as in "6 weeks".
/// </summary>
internal static partial class LeadTimes
{
    public static IReadOnlyList<string> Targets { get; } =
        [Target.LeadTime, Target.LeadTimeDays, Target.LeadTimeWeeks, Target.LeadTimeMonths];

    public static bool HasUnit(string cell) => WithUnit().IsMatch(Languages.InEnglish(cell));

    /// <summary>
    /// A cell's figure, and the days in its unit; those are null if neither the cell nor its column has one.
    /// </summary>
    public static (string Figure, decimal? DaysInUnit) Split(string cell, string target)
    {
        if (WithUnit().Match(Languages.InEnglish(cell)) is { Success: true } parts)
        {
            return (parts.Groups["figure"].Value, DaysIn(char.ToLowerInvariant(parts.Groups["unit"].Value[0])));
        }

        return (cell, target == Target.LeadTime ? null : DaysIn(target[Target.LeadTime.Length + 1]));
    }

    private static decimal DaysIn(char initial) => initial switch
    {
        'd' => 1,
        'w' => 7,
        _ => YearMonth.DaysInAMonth,
    };

    [GeneratedRegex(
        @"^(?<figure>[0-9]+([.,][0-9]+)?) ?(?<unit>days?|d|weeks?|wks?|w|months?|mths?|mos?|m)\.?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex WithUnit();
}
