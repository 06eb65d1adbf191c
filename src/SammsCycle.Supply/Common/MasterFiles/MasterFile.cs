using SammsCycle.Cards.Sheets;

namespace SammsCycle.Supply.Common;

/// <summary>A KIND of `export`, and of `load` if it has a way to load.</summary>
internal sealed record MasterFile(
    string Kind, string Description, IReadOnlyList<Column> Exported, Func<CentreView, IEnumerable<string[]>> Rows)
{
    /// <summary>Reads the file at a path into the master files, or throws <see cref="BadFileException"/>.</summary>
    public Action<Centre, string, LoadRequest>? Load { get; init; }

    /// <summary>The columns that a load takes.</summary>
    public IReadOnlyList<LoadColumn> Loaded { get; init; } = [];

    /// <summary>The exported columns that tell one record from another.</summary>
    public IReadOnlyList<string> Key { get; init; } = [Exported[0].Name];

    public static MasterFile Of<T>(
        string kind, string description, Columns<T> columns, Func<CentreView, IEnumerable<T>> rows) =>
        new(kind, description, columns.All, centre => rows(centre).Select(columns.CellsOf));

    /// <summary>Makes the kind loadable, by a load that only writes the files.</summary>
    public MasterFile LoadedBy(IReadOnlyList<LoadColumn> columns, Action<Database, LoadFile> load) =>
        LoadedBy(columns, (Centre centre, LoadFile file) => load(centre.Db, file));

    /// <summary>
    /// Makes the kind loadable. If any row is faulty, the whole load is refused when <paramref name="load"/> returns.
    /// </summary>
    public MasterFile LoadedBy(IReadOnlyList<LoadColumn> columns, Action<Centre, LoadFile> load) => this with
    {
        Loaded = columns,
        Load = (centre, path, request) =>
        {
            using var sheet = Sheet.Open(
                path,
                [.. columns.Where(column => column.IsRequired).Select(column => column.Name)],
                [.. columns.Select(column => column.Alias).OfType<string>()],
                request.Notation);
            if (sheet.Doubt is { } doubt)
            {
                centre.Output.Warn(doubt);
            }

            var file = new LoadFile(sheet, columns, centre, request);
            file.Faults.Judge(() => load(centre, file), centre.Output.Warn);
            if (sheet.HiddenRows is { } warning)
            {
                centre.Output.Warn(warning);
            }

            centre.Output.Count("rows loaded", file.RowsLoaded);
        },
    };
}
