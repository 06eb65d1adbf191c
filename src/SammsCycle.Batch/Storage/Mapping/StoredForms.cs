using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.CompilerServices;
using Dapper;
using SammsCycle.Cards;

namespace SammsCycle.Batch.Storage;

/// <summary>
/// How our values are stored, for the parameters and columns of ordinary queries.
/// </summary>
internal static class StoredForms
{
    private static readonly ConcurrentDictionary<Type, PropertyInfo[]> PropertiesOf = [];

    /// <summary>Those of an object's properties that the SQL names, as they are stored.</summary>
    public static DynamicParameters? ParametersOf(string sql, object? values)
    {
        if (values is null)
        {
            return null;
        }

        var parameters = new DynamicParameters();
        foreach (var property in PropertiesOf.GetOrAdd(values.GetType(), type => type.GetProperties()))
        {
            if (sql.Contains($"@{property.Name}", StringComparison.Ordinal))
            {
                parameters.Add(property.Name, Stored(property.GetValue(values)));
            }
        }

        return parameters;
    }

    /// <summary>What makes a type's value from a column that is not NULL; null if no one column holds it.</summary>
    public static Func<object, object>? ReaderOf(Type wanted) => (Nullable.GetUnderlyingType(wanted) ?? wanted) switch
    {
        var type when type == typeof(decimal) => throw NoDecimals(),
        var type when type == typeof(DateOnly) => stored => DateOnly.ParseExact((string)stored, "O"),
        var type when type == typeof(Card) => stored => new Card((string)stored),
        var type when type.IsAssignableTo(typeof(IStoredValue)) =>
            ((IStoredValue)RuntimeHelpers.GetUninitializedObject(type)).Restore,
        { IsEnum: true } type => stored =>
            stored is string name ? Enum.Parse(type, name, ignoreCase: true) : Enum.ToObject(type, stored),
        var type when type.IsPrimitive || type == typeof(string) || type == typeof(byte[]) =>
            stored => Convert.ChangeType(stored, type),
        _ => null,
    };

    private static object? Stored(object? value) => value switch
    {
        decimal => throw NoDecimals(),
        DateOnly date => date.ToString("O"),
        Card card => card.Image,
        IStoredValue ours => ours.Store(),
        _ => value,
    };

    private static InvalidOperationException NoDecimals() =>
        new("a decimal would be stored as text; use a type that scales it, such as Money");
}
