namespace SammsCycle.Listings;

/// <summary>The rows of a listing that share a break, such as one manager's.</summary>
internal sealed record ListingSection(string Name, long Rows, int FirstPage);

/// <summary>What was printed: the count of all its rows, and its first sections.</summary>
internal sealed record PrintedListing(Listing Listing, long Rows, IReadOnlyList<ListingSection> Sections);

/// <summary>Sets rows on pages: the standard heading, a form feed between pages, and totals at each break.</summary>
internal sealed class Pages(Listing listing, RowFormat format, string? breakCaption, string centre, TextWriter writer)
{
    private const int LinesToAPage = 60;

    // A listing may break at every item, and its sections are only for a table of contents.
    private const int MostSectionsNoted = 2000;

    private readonly Dictionary<string, int> places = format.Columns.Index()
        .DistinctBy(column => column.Item.Name)
        .ToDictionary(column => column.Item.Name, column => column.Index);

    private readonly List<FormRow> block = [];
    private Totals ofSection = new(format.Columns);
    private Totals ofDate = new(format.Columns);
    private DateOnly date;
    private string section = "";
    private int page;
    private int sectionPage;
    private int linesUsed;
    private int headingLines;

    /// <summary>A line for the heading of every page.</summary>
    public string? Notice { get; init; }

    public List<ListingSection> Sections { get; } = [];

    public void Add(DateOnly rowDate, string rowBreak, SpooledRow spooled)
    {
        if (page == 0 || rowDate != date || rowBreak != section)
        {
            CloseSection(endsDate: rowDate != date);
            date = rowDate;
            section = rowBreak;
            StartPage();
            sectionPage = page;
        }

        ofSection.Add(spooled);
        ofDate.Add(spooled);
        var cells = spooled.Cells(format.Columns.Count);
        if (listing.Form is { } form)
        {
            var row = new FormRow(places, cells);
            if (form.Starts(row))
            {
                WriteBlock();
            }

            block.Add(row);
            return;
        }

        var lines = format.Format(cells);
        if (format.TakesSeveralLines)
        {
            lines.Add("");
        }

        WriteTogether(lines);
    }

    /// <summary>
    /// Closes the last page. A listing that has had no rows gets one page, of the given date, that says so.
    /// </summary>
    public void Finish(DateOnly lastDate)
    {
        if (page == 0)
        {
            date = lastDate;
            StartPage();
            WriteLine("NO ENTRIES");
        }

        CloseSection(endsDate: true);
    }

    private void WriteBlock()
    {
        if (block.Count > 0)
        {
            WriteTogether([.. listing.Form!.Lines(block).SelectMany(Fitted), ""]);
            block.Clear();
        }
    }

    // Nothing is cut: what is wider than the page goes on below.
    private static IEnumerable<string> Fitted(string line)
    {
        var text = line.TrimEnd();
        var isPlain = text.Length <= RowFormat.PageWidth && !text.AsSpan().ContainsAnyExceptInRange(' ', '~');
        return isPlain
            ? [text]
            : text.Select(character => char.IsControl(character) ? ' ' : character)
                .Chunk(RowFormat.PageWidth)
                .Select(part => new string(part));
    }

    private void CloseSection(bool endsDate)
    {
        WriteBlock();
        if (ofSection.Rows > 0)
        {
            if (Sections.Count < MostSectionsNoted)
            {
                Sections.Add(new ListingSection(section, ofSection.Rows, sectionPage));
            }

            if (breakCaption is not null && listing.HasTotals)
            {
                WriteTotals($"TOTAL {breakCaption} {section}", ofSection);
            }
        }

        ofSection = new Totals(format.Columns);
        if (endsDate && ofDate.Rows > 0 && listing.HasTotals)
        {
            WriteTotals("GRAND TOTAL", ofDate);
            ofDate = new Totals(format.Columns);
        }
    }

    private void WriteTotals(string label, Totals totals) =>
        WriteTogether(
            [
                "",
                $"{label}: {totals.Rows} {(totals.Rows == 1 ? "ENTRY" : "ENTRIES")}",
                .. listing.Form is null ? format.Format(totals.Cells()) : Labelled(totals.Cells()),
            ]);

    private List<string> Labelled(string[] totals) =>
        [Form.Run([.. format.Columns.Select((column, index) => (column.Caption, totals[index]))])];

    private void WriteTogether(List<string> lines)
    {
        if (linesUsed + lines.Count > LinesToAPage && linesUsed > headingLines)
        {
            StartPage();
        }

        foreach (var line in lines)
        {
            if (linesUsed == LinesToAPage)
            {
                StartPage();
            }

            WriteLine(line);
        }
    }

    private void StartPage()
    {
        if (page++ > 0)
        {
            // The form feed has a line to itself, so that no line is longer than the paper is wide.
            writer.Write("\f\n");
        }

        linesUsed = 0;
        var left = $"REPORT NR {listing.Number}  {centre}";
        var right = $"DATE: {date.ToString("dd MMM yyyy").ToUpperInvariant()}  PAGE NR {page}";
        var beforeTitle = Math.Max(left.Length + 2, (RowFormat.PageWidth - listing.Title.Length) / 2);
        var titled = left.PadRight(beforeTitle) + listing.Title.ToUpperInvariant();
        WriteLine(titled + right.PadLeft(Math.Max(right.Length + 1, RowFormat.PageWidth - titled.Length)));
        if (Notice is not null)
        {
            WriteLine(Notice);
        }
        WriteLine(breakCaption is null ? "" : $"{breakCaption} {section}".TrimStart());
        foreach (var captions in listing.Form is null ? format.Captions : [])
        {
            WriteLine(captions);
        }

        WriteLine(new string('-', RowFormat.PageWidth));
        headingLines = linesUsed;
    }

    private void WriteLine(string line)
    {
        writer.Write(line);
        writer.Write('\n');
        linesUsed++;
    }
}
