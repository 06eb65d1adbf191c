namespace SammsCycle.Listings;

/// <summary>One definition of an F-series listing. It prints as 132-column text and as CSV.</summary>
internal abstract class Listing(string number, string title, IReadOnlyList<Column> columns)
{
    /// <summary>The report number, such as F-167. It names the files.</summary>
    public string Number { get; } = number;

    public string Title { get; } = title;

    public IReadOnlyList<Column> Columns { get; } = columns;

    /// <summary>The name of the column that orders the listing and starts a new page when it changes.</summary>
    public string? PageBy { get; init; }

    /// <summary>
    /// Each break, and the end, gets a count of its rows and their totals. A listing that sets its own does without.
    /// </summary>
    public bool HasTotals { get; init; } = true;

    /// <summary>A section is one document, such as a worksheet, so a capped listing has all of it or none.</summary>
    public bool KeepsSectionsWhole { get; init; }

    /// <summary>How its text is set, if not as a table.</summary>
    public Form? Form { get; init; }

    /// <summary>Where the format comes from. Unless the manual prints it, it is ours.</summary>
    public string Source { get; init; } = "project";
}

/// <summary>A listing whose rows are <typeparamref name="T"/>.</summary>
internal sealed class Listing<T>(string number, string title, Columns<T> columns) : Listing(number, title, columns.All)
{
    /// <summary>
    /// Orders the rows within a break by this text. Rows that tie stay in the order in which they were printed.
    /// </summary>
    public Func<T, string>? SortBy { get; init; }

    /// <summary>
    /// What a row is worth when the text is capped. Without it, the column named value or the first that is totalled.
    /// </summary>
    public Func<T, decimal>? Worth { get; init; }

    /// <summary>Touches no file, so any thread may do it.</summary>
    public FormattedRow Format(T row) => new(
        this, SpooledRow.TextOf(new ListingRow(SortBy?.Invoke(row) ?? "", columns.CellsOf(row), Worth?.Invoke(row))));
}

/// <summary>A row that is ready for its listing's spool.</summary>
internal readonly record struct FormattedRow(Listing Listing, string Text);

/// <summary>A row that is ready to print.</summary>
internal readonly record struct ListingRow(string SortKey, string[] Cells, decimal? Worth = null);
