using SammsCycle.Batch.Threads;
using SammsCycle.Cards.Sheets;

namespace SammsCycle.Supply.Common;

/// <summary>
/// A master file being loaded, and its current row. A fault is recorded with its row, column and value.
/// </summary>
internal sealed class LoadFile(Sheet sheet, IReadOnlyList<LoadColumn> columns, Centre centre, LoadRequest request)
{
    private readonly Dictionary<LoadColumn, (int Own, int Alias)> positions = new(ReferenceEqualityComparer.Instance);
    private SheetRow row;
    private int columnBeingRead = SheetProfile.WholeSheet;

    public LoadFaults Faults { get; init; } = new(sheet.Name);

    /// <summary>What the sender calls a column, if not by its name.</summary>
    public Func<string, string> CaptionOf { get; init; } = name => name;

    /// <summary>False where the step may have written to the files already, which the other core cannot see.</summary>
    public bool MayEditAhead { get; init; } = true;

    public bool IsUpdate => request.IsUpdate;

    /// <summary>The master files, through the connection of the thread that edits the rows.</summary>
    public DatabaseReader Files { get; private set; } = centre.Db;

    /// <summary>How numbers are written in the column whose cell is being read.</summary>
    public SheetNumbers Numbers =>
        field ??= new(() => sheet.Profile.DecimalMarkIn(columnBeingRead), takesOptions: true);

    /// <summary>The same for dates; before any cell is read, for those in the headings.</summary>
    public TypedDates Dates => new(sheet.Profile, columnBeingRead);

    public IReadOnlyList<string> Headings => sheet.Headings;

    public IEnumerable<string[]> SampleRows => sheet.SampleRows;

    public long RowsLoaded { get; private set; }

    /// <summary>The number of the current row.</summary>
    public int RowNumber => row.Number;

    /// <summary>No fault has been found in the current row.</summary>
    public bool RowIsSound { get; private set; }

    public bool Has(LoadColumn column) => PositionsOf(column) is not (-1, -1);

    public bool IsFilled(LoadColumn column) => IsFilled(IndexOf(column));

    public bool IsFilled(int index) => row.Cell(index).Length > 0;

    /// <summary>The current row's cell under a heading, as it was typed.</summary>
    public string Text(string heading) => row.Cell(heading);

    /// <summary>Takes a cell out of the current row, for a caller that reads it in a way of its own.</summary>
    public void Clear(LoadColumn column) => row.Cells[IndexOf(column)] = "";

    public Nsn? FindItem(string typed) => request.FindItem(Files, typed);

    /// <summary>Moves through the rows. Headings in <paramref name="alsoKnown"/> draw no warning.</summary>
    public IEnumerable<LoadFile> Rows(params IEnumerable<string> alsoKnown)
    {
        CheckHeadings(alsoKnown);
        var isOfItems = columns[0].Alias is not null;
        foreach (var title in sheet.Titles.Where(title => isOfItems && IsRecord(title)))
        {
            Faults.Note("title", title.Number, "this row names an item, but is above the headings and is passed over");
        }

        foreach (var next in sheet.Rows().OnAnotherThread())
        {
            row = next;
            RowIsSound = true;
            if (isOfItems && TotalLabels.MarkRow(row.Cell(IndexOf(columns[0])), row.Cells))
            {
                Faults.Note("total", row.Number, "a row of totals is passed over");
                continue;
            }

            RowsLoaded++;
            yield return this;
        }
    }

    /// <summary>Edits the rows on the other core, while the caller saves what comes of them.</summary>
    public IEnumerable<T> EditedAhead<T>(Func<IEnumerable<T>> edit)
    {
        foreach (var edited in MayEditAhead ? centre.Db.ReadAhead(EditThrough) : edit())
        {
            yield return edited;
        }

        Files = centre.Db;

        IEnumerable<T> EditThrough(DatabaseReader files)
        {
            Files = files;
            return edit();
        }
    }

    /// <summary>
    /// The current row's value, or <paramref name="ifBlank"/>. A faulty cell is recorded, and also gives that.
    /// </summary>
    public T Get<T>(LoadColumn<T> column, T ifBlank = default!) => GetAt(IndexOf(column), column, ifBlank);

    /// <summary>Reads the cell at a position as a given kind of column.</summary>
    public T GetAt<T>(int index, LoadColumn<T> column, T ifBlank = default!)
    {
        var cell = row.Cell(index);
        if (cell.Length == 0)
        {
            if (IsNeeded(column))
            {
                Reject(row.Number, column.Name, $"is blank; enter {column.Expected}");
            }

            return ifBlank;
        }

        columnBeingRead = index;
        var value = ifBlank;
        if ((CellErrors.ProblemWith(cell) ?? column.Parse(cell, this, out value)) is { } problem)
        {
            Reject(row.Number, sheet.Headings[index], $"{LoadFaults.Quoted(cell)} {problem}");
            return ifBlank;
        }

        return value;
    }

    /// <summary>Records a fault in the current row. The cause follows the quoted cell.</summary>
    public void Reject(LoadColumn column, string cause)
    {
        var index = IndexOf(column);
        var name = index == PositionsOf(column).Own ? column.Name : column.Alias!;
        Reject(row.Number, name, $"{LoadFaults.Quoted(row.Cell(index))} {cause}");
    }

    public void Reject(int rowNumber, string column, string cause)
    {
        RowIsSound = false;
        Faults.Add(rowNumber, CaptionOf(column), cause);
    }

    public void RejectHeading(string column, string cause) => Reject(sheet.HeadingRow, column, cause);

    /// <summary>An update may add a record too, but then needs every column that a load does.</summary>
    public void RequireEnoughToAdd()
    {
        var lacking = columns.Where(column => column.IsRequired && !IsFilled(column)).Select(column => column.Name);
        if (IsUpdate && RowIsSound && lacking.ToList() is [_, ..] names)
        {
            Reject(
                columns[0],
                $"is not on file under this key; to add it, the row needs {string.Join(" and ", names)}");
        }
    }

    /// <summary>
    /// Whether this is the first row with its key. A second is a fault, since either might be the right one.
    /// </summary>
    public bool IsFirstWith<TKey>(TKey key, SeenKeys<TKey> seen, LoadColumn column)
        where TKey : IComparable<TKey>
    {
        if (!seen.TryAdd(key, row.Number))
        {
            Reject(column, $"has the same key as row {seen.RowOf(key)}; keep one of the two");
        }

        return RowIsSound;
    }

    /// <summary>Leaves the current row out of the load and of its count.</summary>
    public void PassOver(string why)
    {
        RowsLoaded--;
        Faults.Note(why, row.Number, why);
    }

    /// <summary>Warns of the first such cell in a column, and counts the rest.</summary>
    public void WarnOnce(string column, string text) => Faults.Note(column, row.Number, CaptionOf(column), text);

    public void RefuseIfFaulty() => Faults.RefuseIfAny();

    private bool IsRecord(RawRow title) => Nsn.ReadTyped(RawRows.Tidy(title[PositionsOf(columns[0]).Own])) is not null;

    private bool IsNeeded(LoadColumn column) => column.IsRequired && !(IsUpdate && column.IsKeptInAnUpdate);

    private (int Own, int Alias) PositionsOf(LoadColumn column)
    {
        if (!positions.TryGetValue(column, out var found))
        {
            positions[column] = found = (sheet.IndexOf(column.Name),
                column.Alias is { } alias ? sheet.IndexOf(alias) : -1);
        }

        return found;
    }

    private int IndexOf(LoadColumn column) =>
        PositionsOf(column) is var (own, alias) && alias >= 0 && !IsFilled(own) ? alias : own;

    private void CheckHeadings(IEnumerable<string> alsoKnown)
    {
        var names = columns.Select(column => column.Name).ToList();
        var aliases = columns.Select(column => column.Alias).OfType<string>();
        var known = names.Concat(aliases).Concat(alsoKnown).Append(UnitsOfIssue.WordHeading)
            .Select(Sheet.KeyOf).ToHashSet();
        foreach (
            var heading in sheet.Headings.Where(heading => heading.Length > 0 && !known.Contains(Sheet.KeyOf(heading)))
        )
        {
            Faults.Note(
                $"column {LoadFaults.Quoted(heading)} is not known and is ignored; "
                + $"the nearest known one is {Wording.Nearest(heading, names)}");
        }

        foreach (var column in columns.Where(column => IsNeeded(column) && !Has(column)))
        {
            var advice = column.IsKeptInAnUpdate
                ? "; to change only some columns of records on file, add --update"
                : "; `samms import` takes a sheet that has its own headings";
            RejectHeading(column.Name, $"this required column is missing{advice}");
        }

        RefuseIfFaulty();
    }
}
