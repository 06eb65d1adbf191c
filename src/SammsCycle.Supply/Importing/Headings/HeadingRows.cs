using SammsCycle.Cards.Sheets;

namespace SammsCycle.Supply.Importing;

/// <summary>Tells a worksheet's headings from its titles and its data.</summary>
internal sealed class HeadingRows(List<RawRow> rows, Func<string, Meaning?> meaningOf)
{
    /// <summary>Stands for the headings of a sheet that has none.</summary>
    public static readonly RawRow None = new(0, []);

    private const int MostTitleRows = 50;

    // A row that spans the table counts for as much as this many known headings, which a title may have too.
    private const int WorthOfWidth = 2;

    // A note under a heading may be a figure, such as a rate. More figures than that make a row of data.
    private const int MostFiguresInAHeading = 1;

    /// <summary>The row that is most like headings, or <see cref="None"/> if the sheet starts with data.</summary>
    public RawRow Likeliest()
    {
        var start = rows.Take(MostTitleRows).ToList();
        var widest = start.Max(WidthOf);
        var best = start.Where(row => WidthOf(row) >= Math.Min(2, widest))
            .MaxBy(row => LikenessOf(row) + (WidthOf(row) * 2 > widest ? WorthOfWidth : 0));
        var isData = best == rows[0] && LikenessOf(best) == 0 && rows.Count > 1 && PageFurniture.HasFigure(best)
            && best.Cells.Select(KindOf).SequenceEqual(rows[1].Cells.Select(KindOf));
        return isData ? None : best;
    }

    /// <summary>How much a row looks like headings: its known headings and its periods.</summary>
    public int LikenessOf(RawRow row)
    {
        var known = PageFurniture.FilledIn(row)
            .Select(meaningOf)
            .Where(meaning => meaning is { Certainty: > Certainty.Doubtful })
            .DistinctBy(meaning => meaning!.Target)
            .Count();

        // A date is a heading only if figures stand under it. Over more dates, it is an item's own.
        var below = rows.SkipWhile(each => each.Number <= row.Number).Take(MostTitleRows).ToList();
        var periods = row.Cells.Index().Where(cell => PeriodText.LooksLikeOne(cell.Item))
            .Where(cell => below.Exists(each => SheetNumbers.IsNumber(each[cell.Index])));
        return known + periods.Take(2).Count();
    }

    /// <summary>The rows under the headings that add to them, with a unit or a date.</summary>
    public List<RawRow> Continuing(RawRow heading)
    {
        var key = Array.FindIndex(heading.Cells, cell => Target.IsKey(meaningOf(cell)?.Target));
        var name = Array.FindIndex(heading.Cells, cell => meaningOf(cell)?.Target == Target.Name);
        return heading == None ? [] : [.. rows.Where(row => row.Number > heading.Number).TakeWhile(Continues)];

        bool Continues(RawRow row)
        {
            var figures = row.Cells.Count(SheetNumbers.IsNumber);
            var hasNoKey = row[Math.Max(key, 0)] is "" or ['(', .., ')'];
            var isNamedItem = figures > 0 && row[name].Length > 0;
            var isRowOfPeriods = row.Cells.Count(PeriodText.LooksLikeOne) > 2 && figures == 0;
            return isRowOfPeriods || (hasNoKey && !isNamedItem && figures <= MostFiguresInAHeading);
        }
    }

    private static int WidthOf(RawRow row) => PageFurniture.FilledIn(row).Count();

    private static (bool IsFigure, bool HasDigit) KindOf(string cell) =>
        (SheetNumbers.IsNumber(cell), cell.Any(char.IsAsciiDigit));
}
