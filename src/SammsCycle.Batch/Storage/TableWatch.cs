using SQLitePCL;

namespace SammsCycle.Batch.Storage;

/// <summary>
/// Follows which tables a connection reads and writes, as SQLite reports them when it compiles each statement. With
/// that it drops a remembered value that has gone stale, and keeps a second connection from tables that it would see
/// stale.
/// </summary>
internal sealed class TableWatch
{
    private readonly Dictionary<string, Table> tables = [];
    private readonly Dictionary<object, Memory> memories = [];
    private Footprint? compiling;
    private HashSet<Table>? sourcesOfMemory;
    private IReadOnlySet<string> barred = new HashSet<string>();

    /// <summary>The tables that have been written since the transaction began.</summary>
    public IReadOnlySet<string> Uncommitted =>
        tables.Where(table => table.Value.IsUncommitted).Select(table => table.Key).ToHashSet();

    public void Attach(sqlite3 connection) =>
        raw.sqlite3_set_authorizer(connection, (delegate_authorizer)Observe, null);

    /// <summary>Makes any query of these tables fail.</summary>
    public void Bar(IReadOnlySet<string> names) => barred = names;

    /// <summary>
    /// The tables touched by the statement that is compiled, for one that will be run again and again.
    /// </summary>
    public Footprint FootprintOf(Action compile)
    {
        compiling = new Footprint();
        try
        {
            compile();
            return compiling;
        }
        finally
        {
            compiling = null;
        }
    }

    /// <summary>Takes note that a statement is about to run.</summary>
    public void Note(Footprint footprint)
    {
        NoteRead(footprint.Read);
        foreach (var table in footprint.Written)
        {
            NoteWritten(table);
        }

        if (footprint.RollsBack)
        {
            memories.Clear();
        }
    }

    /// <summary>The value that was last read under this key, unless it has gone stale.</summary>
    public bool TryRecall<T>(object key, out T value)
    {
        if (!memories.TryGetValue(key, out var memory))
        {
            value = default!;
            return false;
        }

        NoteRead(memory.Sources);
        value = (T)memory.Value!;
        return true;
    }

    /// <summary>Reads a value, and keeps it until any table that was read for it is written.</summary>
    public T Remember<T>(object key, Func<T> read)
    {
        var outer = sourcesOfMemory;
        var sources = sourcesOfMemory = [];
        try
        {
            var value = read();
            memories[key] = new Memory(value, sources);
            foreach (var table in sources)
            {
                table.Dependants.Add(key);
            }

            return value;
        }
        finally
        {
            outer?.UnionWith(sources);
            sourcesOfMemory = outer;
        }
    }

    private void NoteRead(HashSet<Table> read)
    {
        if (sourcesOfMemory is not null)
        {
            foreach (var table in read)
            {
                sourcesOfMemory.Add(table);
            }
        }
    }

    private void NoteWritten(Table table)
    {
        table.IsUncommitted = true;
        if (table.Dependants.Count == 0)
        {
            return;
        }

        foreach (var key in table.Dependants)
        {
            memories.Remove(key);
        }

        table.Dependants.Clear();
    }

    private int Observe(object state, int action, utf8z subject, utf8z detail, utf8z schema, utf8z view)
    {
        // Only a prepared statement is compiled apart from being run. Any other takes effect here and now.
        var footprint = compiling ?? new Footprint();
        switch (action)
        {
            case raw.SQLITE_READ when barred.Contains(subject.utf8_to_string()):
                return raw.SQLITE_DENY;
            case raw.SQLITE_READ:
                footprint.Reads(Named(subject));
                break;
            case raw.SQLITE_INSERT or raw.SQLITE_UPDATE or raw.SQLITE_DELETE:
                footprint.Writes(Named(subject));
                break;
            case raw.SQLITE_SAVEPOINT:
                footprint.RollsBack = subject.utf8_to_string() == "ROLLBACK";
                break;
            case raw.SQLITE_TRANSACTION:
                memories.Clear();
                tables.Values.ToList().ForEach(table => table.IsUncommitted = false);
                break;
        }

        if (compiling is null)
        {
            Note(footprint);
        }

        return raw.SQLITE_OK;
    }

    private Table Named(utf8z text)
    {
        var name = text.utf8_to_string();
        return tables.TryGetValue(name, out var table) ? table : tables[name] = new Table(tables.Count);
    }

    /// <summary>What a statement touches.</summary>
    internal sealed class Footprint
    {
        private UInt128 touched;
        private UInt128 changed;

        public HashSet<Table> Read { get; } = [];

        public List<Table> Written { get; } = [];

        public bool RollsBack { get; set; }

        public static Footprint OfAll(IEnumerable<Footprint> statements)
        {
            var all = new Footprint();
            foreach (var statement in statements)
            {
                statement.Read.ToList().ForEach(all.Reads);
                statement.Written.ForEach(all.Writes);
            }

            return all;
        }

        public void Reads(Table table)
        {
            Read.Add(table);
            touched |= table.Bit;
        }

        public void Writes(Table table)
        {
            if (!Written.Contains(table))
            {
                Written.Add(table);
            }

            touched |= table.Bit;
            changed |= table.Bit;
        }

        /// <summary>Whether it may matter which of two statements runs first.</summary>
        public bool Meets(Footprint other) => ((changed & other.touched) | (touched & other.changed)) != 0;
    }

    internal sealed class Table(int number)
    {
        /// <summary>Its place in a set of tables. Two that share one are only taken to meet when they do not.</summary>
        public UInt128 Bit { get; } = UInt128.One << (number % 128);

        public bool IsUncommitted { get; set; }

        /// <summary>The keys of the remembered values that were read from it.</summary>
        public HashSet<object> Dependants { get; } = [];
    }

    private sealed record Memory(object? Value, HashSet<Table> Sources);
}
