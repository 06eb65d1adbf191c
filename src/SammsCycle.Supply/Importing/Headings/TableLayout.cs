using SammsCycle.Cards.Sheets;

namespace SammsCycle.Supply.Importing;

/// <summary>Where a table lies in a worksheet: under any titles, with its rows of headings.</summary>
/// <param name="Sheet">The worksheet.</param>
/// <param name="HeadingRow">0 if it has no headings.</param>
/// <param name="Rows">The rows under the headings, less the furniture of printed pages.</param>
/// <param name="Columns">Those that hold something.</param>
internal sealed record TableLayout(
    Worksheet Sheet, int HeadingRow, IReadOnlyList<RawRow> Rows, IReadOnlyList<SheetColumn> Columns)
{
    /// <summary>How much the heading row looks like one.</summary>
    public int Likeness { get; private init; }

    /// <summary>The page headers and footers that stood among the rows.</summary>
    public IReadOnlyList<RawRow> Furniture { get; private init; } = [];

    public required SheetProfile Profile { get; init; }

    public int FirstRow => Rows.Count > 0 ? Rows[0].Number : Sheet.Rows[^1].Number + 1;

    private int UsualWidth { get; init; }

    /// <summary>Finds the table; null if the worksheet has nothing like one.</summary>
    public static TableLayout? Find(Worksheet sheet, ImportOptions options, Func<string, Meaning?> meaningOf)
    {
        var rows = sheet.Rows.Where(row => !PageFurniture.IsRule(row)).ToList();
        var finder = new HeadingRows(rows, meaningOf);
        var heading = options.HeadingRow switch
        {
            _ when rows.Count == 0 => default,
            null => finder.Likeliest(),
            0 => HeadingRows.None,
            var given => rows.Find(row => row.Number == given),
        };
        if (heading.Cells is null)
        {
            return null;
        }

        var titles = rows.FindAll(row => row.Number < heading.Number);
        var below = rows.FindAll(row => row.Number > heading.Number);
        var further = options.FirstRow is { } first
            ? below.FindAll(row => row.Number < first)
            : finder.Continuing(heading);
        var furniture = new PageFurniture(titles, [heading, .. further.Where(row => !PageFurniture.HasFigure(row))]);
        var byIsFurniture = below.Skip(further.Count).ToLookup(furniture.Includes);
        List<RawRow> data = [.. byIsFurniture[false]];
        var above = titles.LastOrDefault(row => row.Number == heading.Number - 1, HeadingRows.None);
        var headings = heading == HeadingRows.None ? [] : further.Prepend(heading).ToList();
        var commonestWidth = data.CountBy(row => row.Cells.Length).DefaultIfEmpty()
            .MaxBy(same => (same.Value, -same.Key)).Key;
        return new TableLayout(sheet, heading.Number, data, ColumnsOf(headings, above, data))
        {
            Likeness = finder.LikenessOf(heading),
            Furniture = [.. byIsFurniture[true]],
            UsualWidth = Math.Max(heading.Cells.Length, commonestWidth),
            Profile = new SheetProfile(data, options.Notation)
            {
                Headings = heading.Cells,
                PresumesPoint = sheet.Delimiter is not (null or ';') || !options.AsksInDoubt,
                CountsFrom1904 = sheet.CountsFrom1904,
            },
        };
    }

    /// <summary>Whether a row of a CSV file runs past the table, as one does with 1,200 and no quotes.</summary>
    public bool Overruns(RawRow row) =>
        Sheet.Delimiter is not null && row.Cells.Skip(UsualWidth).Any(cell => cell.Length > 0);

    /// <summary>The column with a heading, or else with a letter.</summary>
    public SheetColumn? Named(string name) =>
        Columns.FirstOrDefault(column => column.IsCalled(name))
        ?? Columns.FirstOrDefault(column => column.Letter.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>
    /// How a filled cell's number is to be read. One that a workbook holds as a number is in no doubt.
    /// </summary>
    public SheetNumbers NumbersAt(RawRow row, SheetColumn column) =>
        row.StoredNumbers?[column.Index] == true ? SheetNumbers.WithPoint : Profile.NumbersIn(column.Index);

    /// <summary>A cell's number; null if it has none that can be read.</summary>
    public decimal? NumberAt(RawRow row, SheetColumn column) =>
        row[column.Index] is [_, ..] cell && NumbersAt(row, column).TryRead(cell, out var number, out _)
            ? number
            : null;

    private static List<SheetColumn> ColumnsOf(List<RawRow> headings, RawRow above, List<RawRow> data)
    {
        var filled = headings.Concat(data)
            .SelectMany(row => Enumerable.Range(0, row.Cells.Length).Where(index => row[index].Length > 0))
            .ToHashSet();

        // Totals and remarks would spoil the picture of what a column holds.
        var typical = data.FindAll(row =>
            PageFurniture.FilledIn(row).Skip(1).Any() && !Array.Exists(row.Cells, TotalLabels.IsOne));
        var columns = filled.Order()
            .Select(index => new SheetColumn(
                index,
                [.. headings.Select(row => row[index]).Where(cell => cell.Length > 0)],
                above[index],
                new ColumnCells(typical.Count > 0 ? typical : data, index)))
            .ToList();
        var byHeading = columns.ToLookup(column => Cards.Sheets.Sheet.KeyOf(column.Heading));
        return columns.ConvertAll(column =>
            column with { HasTwin = byHeading[Cards.Sheets.Sheet.KeyOf(column.Heading)].Count() > 1 });
    }
}
