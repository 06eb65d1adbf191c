namespace SammsCycle.Listings;

/// <summary>Sets rows on pages: the standard heading, a form feed between pages, and totals at each break.</summary>
internal sealed class Pages(Listing listing, RowFormat format, string centre, TextWriter writer)
{
    private const int LinesToAPage = 60;

    private Totals ofSection = new(listing.Columns);
    private Totals ofDate = new(listing.Columns);
    private DateOnly date;
    private string section = "";
    private int page;
    private int linesUsed;

    public void Add(DateOnly rowDate, string rowSection, string[] cells)
    {
        if (page == 0 || rowDate != date || rowSection != section)
        {
            CloseSection(endsDate: rowDate != date);
            (date, section) = (rowDate, rowSection);
            StartPage();
        }

        ofSection.Add(cells);
        ofDate.Add(cells);
        var lines = format.Format(cells);
        if (format.TakesSeveralLines)
        {
            lines.Add("");
        }

        WriteTogether(lines);
    }

    public void Finish() => CloseSection(endsDate: true);

    private void CloseSection(bool endsDate)
    {
        if (ofSection.Rows > 0 && section.Length > 0)
        {
            WriteTotals($"TOTAL {section}", ofSection);
        }

        ofSection = new Totals(listing.Columns);
        if (endsDate && ofDate.Rows > 0)
        {
            WriteTotals("GRAND TOTAL", ofDate);
            ofDate = new Totals(listing.Columns);
        }
    }

    private void WriteTotals(string label, Totals totals) =>
        WriteTogether(["", $"{label}: {totals.Rows} {(totals.Rows == 1 ? "ENTRY" : "ENTRIES")}", .. format.Format(totals.Cells())]);

    private void WriteTogether(List<string> lines)
    {
        if (linesUsed + lines.Count > LinesToAPage)
        {
            StartPage();
        }

        lines.ForEach(WriteLine);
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
        WriteLine(section);
        foreach (var captions in format.Captions)
        {
            WriteLine(captions);
        }

        WriteLine(new string('-', RowFormat.PageWidth));
    }

    private void WriteLine(string line)
    {
        writer.Write(line);
        writer.Write('\n');
        linesUsed++;
    }
}
