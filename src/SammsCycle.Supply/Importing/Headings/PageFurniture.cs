using System.Text.RegularExpressions;
using SammsCycle.Cards.Sheets;

namespace SammsCycle.Supply.Importing;

/// <summary>
/// Knows the lines that a printed report has on every page: titles, headings, rules and page numbers.
/// </summary>
internal sealed partial class PageFurniture(IEnumerable<RawRow> titles, IReadOnlyList<RawRow> headings)
{
    private readonly int width = headings.Select(row => FilledIn(row).Count()).DefaultIfEmpty().Max();

    // A title comes again with another page number or time of day.
    private readonly HashSet<string> titleShapes = [.. titles.Where(row => !HasFigure(row)).Select(ShapeOf)];

    public static bool IsRule(RawRow row) =>
        FilledIn(row).All(cell => cell.Length >= 3 && cell.All("-=_*+ ".Contains));

    public static bool HasFigure(RawRow row) => FilledIn(row).Any(SheetNumbers.IsNumber);

    public static IEnumerable<string> FilledIn(RawRow row) => row.Cells.Where(cell => cell.Length > 0);

    public bool Includes(RawRow row)
    {
        if (headings.Any(heading => FilledIn(heading).SequenceEqual(FilledIn(row))))
        {
            return true;
        }

        var hasFigure = HasFigure(row);
        var isShort = FilledIn(row).Count() < width;
        return (!hasFigure && titleShapes.Contains(ShapeOf(row)))
            || ((isShort || !hasFigure) && FilledIn(row).Any(PageMark().IsMatch));
    }

    private static string ShapeOf(RawRow row) => Digits().Replace(string.Concat(FilledIn(row)), "#").Replace(" ", "");

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();

    [GeneratedRegex(
        @"(^|\W )(page|p[aá]g(ina)?|seite)\.?:?\s*([0-9]+(\s*(of|de|von|sur|/)\s*[0-9]+)?)?\W*$"
            + @"|^\W*((printed|generated|impress?o|emitido|imprim[eé]|gedruckt)( (on|by|at|el|em|por|le|am)\b|:| [0-9])"
            + @"|(run|print|report) date|end of (the )?report|continued\W*$|(carried|brought) forward|[uü]bertrag\b)",
        RegexOptions.IgnoreCase)]
    private static partial Regex PageMark();
}
