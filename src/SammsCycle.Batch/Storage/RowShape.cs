using System.Collections.Concurrent;
using System.Data;
using System.Reflection;

namespace SammsCycle.Batch.Storage;

/// <summary>
/// Reads the rows of an ordinary query, as the value of its one column or as records whose members match its snake_case
/// columns. It refuses a column that has no place in the record, and a NULL that has none.
/// </summary>
internal sealed class RowShape
{
    private static readonly ConcurrentDictionary<(Type, string), RowShape> Known = [];

    private readonly Type type;
    private readonly string sql;
    private readonly Place[] places;
    private readonly ConstructorInfo? constructor;
    private readonly int parameterCount;

    private RowShape(Type type, string sql, IDataReader reader)
    {
        this.type = type;
        this.sql = sql;
        var columns = Enumerable.Range(0, reader.FieldCount).Select(reader.GetName).ToArray();
        if (StoredForms.ReaderOf(type) is { } read)
        {
            places = columns.Length == 1
                ? [new Place(read, TakesNull: Nullable.GetUnderlyingType(type) is not null)]
                : throw Fault($"there are {columns.Length} columns");
            return;
        }

        constructor = Array.Find(type.GetConstructors(), each => IsFilledBy(each, columns))
            ?? throw Fault($"the columns ({string.Join(", ", columns)}) leave out some of its parameters");
        var parameters = constructor.GetParameters();
        parameterCount = parameters.Length;
        places = Array.ConvertAll(columns, column => PlaceOf(column, parameters));
    }

    public static RowShape Of(Type type, string sql, IDataReader reader) =>
        Known.GetOrAdd((type, sql), _ => new RowShape(type, sql, reader));

    public object? Read(IDataReader row)
    {
        if (constructor is null)
        {
            return ValueOf(row, 0);
        }

        var arguments = new object?[parameterCount];
        for (var column = 0; column < places.Length; column++)
        {
            if (places[column].Parameter is { } position)
            {
                arguments[position] = ValueOf(row, column);
            }
        }

        var record = constructor.Invoke(BindingFlags.DoNotWrapExceptions, binder: null, arguments, culture: null);
        for (var column = 0; column < places.Length; column++)
        {
            places[column].Property?.SetValue(record, ValueOf(row, column));
        }

        return record;
    }

    private static bool IsFilledBy(ConstructorInfo constructor, string[] columns) =>
        constructor.GetParameters().All(parameter => columns.Any(column => Matches(column, parameter.Name)));

    private static bool Matches(string column, string? member) =>
        column.Replace("_", "").Equals(member, StringComparison.OrdinalIgnoreCase);

    private static bool TakesNull(NullabilityInfo member) => member.WriteState == NullabilityState.Nullable;

    private Place PlaceOf(string column, ParameterInfo[] parameters)
    {
        var nullability = new NullabilityInfoContext();
        if (Array.Find(parameters, each => Matches(column, each.Name)) is { } parameter)
        {
            return new Place(ReaderOf(parameter.ParameterType), TakesNull(nullability.Create(parameter)))
            {
                Parameter = parameter.Position,
            };
        }

        var property = Array.Find(type.GetProperties(), each => each.CanWrite && Matches(column, each.Name))
            ?? throw Fault($"column {column} matches no member");
        return new Place(ReaderOf(property.PropertyType), TakesNull(nullability.Create(property)))
        {
            Property = property,
        };

        Func<object, object> ReaderOf(Type member) =>
            StoredForms.ReaderOf(member) ?? throw Fault($"column {column} cannot hold a {member.Name}");
    }

    private object? ValueOf(IDataReader row, int column) => row.GetValue(column) switch
    {
        DBNull => places[column].TakesNull ? null : throw Fault($"column {row.GetName(column)} is NULL"),
        var stored => places[column].Read(stored),
    };

    private InvalidOperationException Fault(string cause) => new($"cannot read {type.Name}, as {cause}: {sql}");

    /// <summary>How a column is read, and the member of the record that it is for.</summary>
    private sealed record Place(Func<object, object> Read, bool TakesNull)
    {
        public int? Parameter { get; init; }

        public PropertyInfo? Property { get; init; }
    }
}
