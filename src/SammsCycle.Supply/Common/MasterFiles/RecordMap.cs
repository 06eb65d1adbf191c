using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SammsCycle.Supply.Common;

/// <summary>
/// Ties a record's properties to columns that have the same names in its table and in its CSV.
/// One line for each column then serves to load, export, read and write it.
/// </summary>
internal sealed class RecordMap<T>(string table, params string[] key)
    where T : new()
{
    private readonly List<LoadColumn> loaded = [];
    private readonly List<Action<T, LoadFile>> parsers = [];
    private readonly List<Action<T, Row>> fetchers = [];
    private readonly List<Func<T, SqlValue>> storers = [];
    private readonly ConditionalWeakTable<LoadFile, Parsers> parsersOf = [];

    public IReadOnlyList<LoadColumn> Loaded => loaded;

    public Columns<T> Exported { get; } = new();

    /// <summary>The SELECT list that <see cref="Fetch"/> reads.</summary>
    public string SelectList => field ??= string.Join(", ", loaded.Select(column => $"{table}.{column.Name}"));

    private string SelectByKey => field ??=
        $"SELECT {SelectList} FROM {table} WHERE {string.Join(" AND ", key.Select(name => $"{name} = ?"))}";

    private string ColumnList => string.Join(", ", loaded.Select(column => column.Name));

    private Batched Insert => field ??= Batched.Insert(table, ColumnList);

    private string Upsert => field ??=
        $"""
        INSERT INTO {table} ({ColumnList}) VALUES ({string.Join(", ", loaded.Select(_ => "?"))})
        ON CONFLICT DO UPDATE SET {string.Join(", ", Assignments)}
        """;

    private IEnumerable<string> Assignments =>
        loaded.Select(column => column.Name).Except(key).Select(name => $"{name} = excluded.{name}");

    /// <summary>Adds a column. A blank cell leaves the property as a new record has it.</summary>
    public RecordMap<T> Map<TValue>(LoadColumn<TValue> column, Func<T, TValue> get, Action<T, TValue> set)
    {
        column = column with { IsKeptInAnUpdate = !key.Contains(column.Name) };
        loaded.Add(column);
        parsers.Add((record, file) => set(record, file.Get(column, get(record))));
        fetchers.Add((record, row) => set(record, column.Fetch(row)));
        storers.Add(record => column.Store(get(record)));
        Exported.Add(new Column(column.Name, column.IsNumber), record => column.Format(get(record)));
        return this;
    }

    /// <summary>
    /// The record as the row would leave it: a new one or, in an update, the one on file with the row's cells.
    /// </summary>
    public T Parse(LoadFile row)
    {
        var record = Fill(new T(), parsersOf.GetOrAdd(row, PresentIn).OfKey, row);
        if (row.IsUpdate && row.RowIsSound)
        {
            if (Find(row.Files, [.. key.Select(name => storers[PositionOf(name)](record))]) is { } onFile)
            {
                return Overlay(onFile, row);
            }

            row.RequireEnoughToAdd();
        }

        return Overlay(record, row);
    }

    /// <summary>Puts the row's filled cells, other than the key, on a record.</summary>
    public T Overlay(T record, LoadFile row) => Fill(record, parsersOf.GetOrAdd(row, PresentIn).OfOthers, row);

    /// <summary>A way to read only some columns, as the interface that has their properties.</summary>
    public RecordPart<TPart> Only<TPart>(Func<T, TPart> asPart, params string[] names)
    {
        var narrow = new RecordMap<T>(table, key);
        foreach (var index in names.Select(PositionOf))
        {
            narrow.loaded.Add(loaded[index]);
            narrow.fetchers.Add(fetchers[index]);
        }

        return new RecordPart<TPart>(table, narrow.SelectList, narrow.SelectByKey, row => asPart(narrow.Fetch(row)));
    }

    public T Fetch(Row row) => Fill(new T(), fetchers, row);

    /// <summary>Streams records. <paramref name="rest"/> is the SQL that follows the table's name.</summary>
    public IEnumerable<T> Read(DatabaseReader db, string rest, params SqlValue[] values) =>
        db.HotRead($"SELECT {SelectList} FROM {table} {rest}", Fetch, values);

    public T? Find(DatabaseReader db, params ReadOnlySpan<SqlValue> keyValues) =>
        db.HotFind(SelectByKey, Fetch, keyValues);

    public IEnumerable<T> InKeyOrder(DatabaseReader db) => Read(db, $"ORDER BY {string.Join(", ", key)}");

    /// <summary>
    /// Adds the record, or replaces the one with its key. It is quicker if the caller knows that there is none.
    /// </summary>
    public void Save(Database db, T record, bool isNew = false)
    {
        var values = ArrayPool<SqlValue>.Shared.Rent(storers.Count);
        for (var index = 0; index < storers.Count; index++)
        {
            values[index] = storers[index](record);
        }

        if (isNew)
        {
            db.HotAdd(Insert, values.AsSpan(0, storers.Count));
        }
        else
        {
            db.HotExecute(Upsert, values.AsSpan(0, storers.Count));
        }

        ArrayPool<SqlValue>.Shared.Return(values);
    }

    /// <summary>The master file whose rows are these records.</summary>
    public MasterFile File(string kind, string description, Action<Centre, LoadFile> load) =>
        MasterFile.Of(kind, description, Exported, centre => InKeyOrder(centre.Db)).LoadedBy(Loaded, load) with
        {
            Key = key,
        };

    /// <summary>The same, for a load that only writes the files.</summary>
    public MasterFile File(string kind, string description, Action<Database, LoadFile> load) =>
        File(kind, description, (Centre centre, LoadFile file) => load(centre.Db, file));

    private int PositionOf(string name) => loaded.FindIndex(column => column.Name == name);

    private Parsers PresentIn(LoadFile file)
    {
        var present = loaded.Zip(parsers).Where(each => file.Has(each.First))
            .ToLookup(each => key.Contains(each.First.Name), each => each.Second);
        return new Parsers([.. present[true]], [.. present[false]]);
    }

    private static T Fill<TSource>(T record, List<Action<T, TSource>> steps, TSource source)
    {
        foreach (var step in CollectionsMarshal.AsSpan(steps))
        {
            step(record, source);
        }

        return record;
    }

    private sealed record Parsers(List<Action<T, LoadFile>> OfKey, List<Action<T, LoadFile>> OfOthers);
}
