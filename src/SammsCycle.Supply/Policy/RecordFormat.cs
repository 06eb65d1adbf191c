namespace SammsCycle.Supply.Policy;

/// <summary>One format of record in a policy table: its key, its record indicator and its data.</summary>
internal abstract class RecordFormat(string table, IReadOnlyList<Field> key)
{
    /// <summary>The key of the many tables that have a record for each supply class, and 9999 for the rest.</summary>
    public static readonly Field<string> Class = Field.Digits("fsc", 11, 14).Called("federal supply class");

    public string Table { get; } = table;

    public IReadOnlyList<Field> Key { get; } = key;

    /// <summary>Tells the format from the table's first one in the layout's name, as in ZTA018-1.</summary>
    public string? Suffix { get; init; }

    public Field Indicator { get; init; } =
        Field.Text("record", 22, 22).Where(_ => false, "blank").Optional().Selecting();

    /// <summary>Picks this format's rows of policy_record for its view, where the table has several formats.</summary>
    public string SqlFilter { get; init; } = "TRUE";

    public IReadOnlyList<Field> Data => field ?? LazyInitializer.EnsureInitialized(ref field, NameFields);

    public static Field<string> IndicatorOf(string characters) => Field.Code("record", 22, characters).Selecting();

    public string KeyOf(Card card) =>
        string.Concat(Key.Select(field => card.Columns(field.First, field.Last).ToString())).TrimEnd();

    public bool Matches(Card card) => Key.Append(Indicator).All(field => !field.Selects || field.Accepts(card));

    public abstract PolicyRecord Read(PolicyFields fields);

    private List<Field> NameFields()
    {
        var fields = new PolicyFields(Card.Blank);
        Read(fields);
        return [.. fields.Named.Where(field => field.Name != Indicator.Name && Key.All(key => key.Name != field.Name))];
    }
}

/// <summary>A format, and the way to look up its records. A table is read once, until it changes.</summary>
internal sealed class RecordFormat<T>(string table, IReadOnlyList<Field> key, Func<PolicyFields, T> read)
    : RecordFormat(table, key)
    where T : PolicyRecord
{
    private Remembered<Loaded> Memory =>
        field ?? LazyInitializer.EnsureInitialized(ref field, () => new(Load));

    public override PolicyRecord Read(PolicyFields fields) => read(fields);

    public T Read(Card card) => read(new PolicyFields(card));

    /// <summary>The records under a key, in the order of their record indicators.</summary>
    public IEnumerable<T> WithKey(DatabaseReader db, string key) => Memory.In(db).ByKey[key];

    public IEnumerable<T> All(DatabaseReader db) => Memory.In(db).ByKey.SelectMany(records => records);

    /// <summary>The record of a table that has only one, and can never be deleted.</summary>
    public T Only(DatabaseReader db)
    {
        var loaded = Memory.In(db);
        return loaded.Only ??= loaded.ByKey[""].First();
    }

    /// <summary>The class's own record, or else the one for 9999.</summary>
    public T ForClass(DatabaseReader db, int fsc)
    {
        var loaded = Memory.In(db);
        return loaded.ByClass[fsc] ??=
            loaded.ByKey[$"{fsc:0000}"].FirstOrDefault() ?? loaded.ByKey[$"{ClassReview.EveryClass}"].First();
    }

    /// <summary>Names the record that <see cref="ForClass"/> takes.</summary>
    public string SourceFor(DatabaseReader db, int fsc) =>
        $"table {Table}, class {(WithKey(db, $"{fsc:0000}").Any() ? fsc : ClassReview.EveryClass):0000}";

    private Loaded Load(DatabaseReader db) => new(PolicyFile.Records(db, Table).Where(Matches).ToLookup(KeyOf, Read));

    private sealed record Loaded(ILookup<string, T> ByKey)
    {
        public T? Only { get; set; }

        public T?[] ByClass => field ??= new T?[ClassReview.EveryClass + 1];
    }
}
