using System.Collections.Concurrent;
using System.Data;
using System.Reflection;
using Dapper;

namespace SammsCycle.Batch.Storage;

/// <summary>
/// How the columns of an ordinary query fit a type: as its one value, as its constructor's parameters in their order,
/// or as its properties. A record that has both parameters and further properties is marked
/// <c>[method: ExplicitConstructor]</c>, which has Dapper make it blank and then set them all. Dapper would pass over
/// a column that has no place, and take a NULL for zero. This refuses both.
/// </summary>
internal sealed class RowShape
{
    private static readonly ConcurrentDictionary<(Type, string), RowShape> Known = [];

    private readonly string sql;

    private RowShape(Type type, string sql, IDataReader reader)
    {
        Type = type;
        this.sql = sql;
        var columns = Enumerable.Range(0, reader.FieldCount).Select(reader.GetName).ToArray();
        if (StoredForms.ReaderOf(type) is not null)
        {
            Places = columns.Length == 1
                ? [new Place(type, TakesNull: Nullable.GetUnderlyingType(type) is not null)]
                : throw Fault($"there are {columns.Length} columns");
            return;
        }

        var marked = Array.Find(type.GetConstructors(), each => each.IsDefined(typeof(ExplicitConstructorAttribute)));
        if (marked is null && Array.Find(type.GetConstructors(), each => IsFilledBy(each, columns)) is { } filled)
        {
            Constructor = filled;
            Places = Array.ConvertAll(filled.GetParameters(), PlaceOf);
            return;
        }

        Constructor = marked ?? type.GetConstructor([])
            ?? throw Fault($"the columns ({string.Join(", ", columns)}) are not its parameters, in their order");
        Places = Constructor.GetParameters().All(each => columns.Any(column => Matches(column, each.Name)))
            ? Array.ConvertAll(columns, PlaceOf)
            : throw Fault("the columns leave out some of its parameters");
    }

    public Type Type { get; }

    /// <summary>Null if the row is a single value.</summary>
    public ConstructorInfo? Constructor { get; }

    /// <summary>One for each column.</summary>
    public Place[] Places { get; }

    public static RowShape Of(Type type, string sql, IDataReader reader) =>
        Known.GetOrAdd((type, sql), _ => new RowShape(type, sql, reader));

    public void RefuseNulls(IDataReader row)
    {
        for (var column = 0; column < Places.Length; column++)
        {
            if (!Places[column].TakesNull && row.IsDBNull(column))
            {
                throw Fault($"column {row.GetName(column)} is NULL");
            }
        }
    }

    private static bool IsFilledBy(ConstructorInfo constructor, string[] columns) =>
        constructor.GetParameters() is var parameters
        && parameters.Length == columns.Length
        && columns.Zip(parameters).All(pair => Matches(pair.First, pair.Second.Name));

    private static bool Matches(string column, string? member) =>
        column.Replace("_", "").Equals(member, StringComparison.OrdinalIgnoreCase);

    private static bool TakesNull(NullabilityInfo member) => member.WriteState == NullabilityState.Nullable;

    private static Place PlaceOf(ParameterInfo parameter) =>
        new(parameter.ParameterType, TakesNull(new NullabilityInfoContext().Create(parameter)));

    private Place PlaceOf(string column)
    {
        var property = Array.Find(Type.GetProperties(), each => each.CanWrite && Matches(column, each.Name))
            ?? throw Fault($"column {column} matches no member");
        return new Place(property.PropertyType, TakesNull(new NullabilityInfoContext().Create(property)), property);
    }

    private InvalidOperationException Fault(string cause) => new($"cannot read {Type.Name}, as {cause}: {sql}");

    /// <summary>What a column is read as, and the property that it is for unless it is a parameter.</summary>
    internal sealed record Place(Type Type, bool TakesNull, PropertyInfo? Property = null)
    {
        public Func<object, object> Read { get; } =
            StoredForms.ReaderOf(Type) ?? throw new InvalidOperationException($"no column can hold a {Type.Name}");
    }
}
