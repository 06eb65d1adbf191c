namespace SammsCycle.Listings;

/// <summary>Orders a listing's spooled rows and writes both of its forms.</summary>
internal sealed class ListingPrinter : IDisposable
{
    private const string DateColumn = "report_date";

    private readonly Listing listing;
    private readonly IReadOnlyList<AddedColumn> added;
    private readonly IReadOnlyList<Column> columns;
    private readonly IReadOnlyList<Spool> spools;
    private readonly List<BinaryReader> files;
    private readonly RowOrder order;
    private readonly int[] widths;
    private readonly int pageColumn;
    private readonly int worthColumn;
    private readonly LargestEntries? largest;

    private ListingPrinter(Listing listing, IReadOnlyList<Spool> spools, IReadOnlyList<AddedColumn> added, int mostRows)
    {
        this.added = added;
        columns = [.. listing.Columns, .. added.Select(each => each.Column with { IsDataOnly = IsUnprinted(each) })];
        this.listing = listing;
        this.spools = spools;
        files = [.. spools.Select(spool => spool.Open())];
        order = new RowOrder(Path.GetDirectoryName(spools[0].Path)!);
        widths = new int[columns.Count];
        pageColumn = listing.Columns.ToList().FindIndex(column => column.Name == listing.PageBy);
        worthColumn = WorthColumnOf([.. listing.Columns]);
        largest = mostRows > 0 ? new LargestEntries(mostRows, listing.KeepsSectionsWhole) : null;

        bool IsUnprinted(AddedColumn column) => listing.Columns[column.Source].IsDataOnly;
    }

    public static PrintedListing Print(
        Listing listing,
        IReadOnlyList<Spool> spools,
        IReadOnlyList<AddedColumn> added,
        string centre,
        TextWriter text,
        TextWriter data,
        int mostRows = 0)
    {
        using var printer = new ListingPrinter(listing, spools, added, mostRows);
        printer.Survey();
        return printer.Write(centre, text, data);
    }

    /// <summary>Prints rows at once, outside any run.</summary>
    public static void Print<T>(
        Listing<T> listing, IEnumerable<T> rows, DateOnly date, string centre, TextWriter text, TextWriter data)
    {
        var spool = new Spool(Path.GetTempFileName(), date);
        try
        {
            using (var file = new BinaryWriter(File.Create(spool.Path)))
            {
                foreach (var row in rows)
                {
                    Spool.Write(file, listing.Format(row));
                }
            }

            Print(listing, [spool], added: [], centre, text, data);
        }
        finally
        {
            File.Delete(spool.Path);
        }
    }

    public void Dispose()
    {
        files.ForEach(file => file.Dispose());
        order.Dispose();
    }

    private static int WorthColumnOf(List<Column> columns) =>
        columns.FindIndex(column => column is { Name: "value", IsNumber: true }) is >= 0 and var named
            ? named
            : columns.FindIndex(column => column.IsTotalled);

    private decimal WorthOf(SpooledRow row) =>
        row.Worth ?? (worthColumn >= 0 && decimal.TryParse(row[worthColumn], out var cell) ? Math.Abs(cell) : 0);

    // The first pass finds the order of the rows, and how wide each column must be so that no figure is cut.
    private void Survey()
    {
        var totals = new Totals(listing.Columns);
        var page = "";
        var worthOf = WorthOf;
        for (var index = 0; index < files.Count; index++)
        {
            var stream = files[index].BaseStream;
            for (var length = stream.Length; stream.Position < length;)
            {
                var offset = stream.Position;
                var row = Read(index);
                page = pageColumn < 0 || row[pageColumn].SequenceEqual(page) ? page : row[pageColumn].ToString();
                var place = new RowPlace(spools[index].Date, page, row.SortKey.ToString(), index, offset);
                order.Add(place);
                largest?.Add(place, row, worthOf);
                totals.Add(row);
                for (var column = 0; column < widths.Length; column++)
                {
                    widths[column] = Math.Max(widths[column], row[column].Length);
                }
            }
        }

        foreach (var (column, total) in totals.Cells().Index())
        {
            widths[column] = Math.Max(widths[column], total.Length);
        }
    }

    private SpooledRow Read(int file) => Spool.Read(files[file]).Extended(listing.Columns.Count, added);

    private PrintedListing Write(string centre, TextWriter text, TextWriter data)
    {
        var own = listing.Columns.TakeWhile(column => !column.FollowsDate).Count();
        var csv =
            new CsvTable(data, [.. columns.Take(own), new Column(DateColumn, IsNumber: false), .. columns.Skip(own)]);
        var pageCaption = pageColumn < 0 ? null : listing.Columns[pageColumn].Caption;
        var chosen = largest is { IsCut: true } ? largest.Chosen() : null;
        var pages = new Pages(listing, new RowFormat(columns, widths, pageColumn), pageCaption, centre, text)
        {
            Notice = chosen is null ? null : CapNotice(chosen.Count, largest!.RowsSeen),
        };
        var rows = 0L;
        var dates = spools.Select(spool => spool.Date.ToString("O")).ToList();
        foreach (var place in order.Sorted())
        {
            var date = dates[place.File];
            foreach (var row in RowsAt(place))
            {
                WriteCsv(csv, row, own, date);
                rows++;
                if (chosen is null)
                {
                    pages.Add(place.Date, place.Page, row);
                }
            }
        }

        chosen?.ForEach(place => pages.Add(place.Date, place.Page, RowsAt(place).Single()));
        pages.Finish(spools[^1].Date);
        return new PrintedListing(listing, rows, pages.Sections);
    }

    private string CapNotice(int shown, long all) =>
        $"CAPPED AT {shown:N0} OF {all:N0} ROWS BY SETTING ListingRowsPrinted, LARGEST FIRST. "
        + $"TOTALS ARE OF THESE ROWS; {listing.Number}.csv HAS ALL.";

    private void WriteCsv(CsvTable csv, SpooledRow row, int columnsBeforeDate, string date)
    {
        for (var column = 0; column < columnsBeforeDate; column++)
        {
            csv.Add(row[column]);
        }

        csv.Add(date);
        for (var column = columnsBeforeDate; column < widths.Length; column++)
        {
            csv.Add(row[column]);
        }

        csv.EndRow();
    }

    private IEnumerable<SpooledRow> RowsAt(RowPlace place)
    {
        files[place.File].BaseStream.Position = place.Offset;
        for (var row = 0; row < place.Rows; row++)
        {
            yield return Read(place.File);
        }
    }
}
