using System.Data.Common;
using System.Reflection;

namespace SammsCycle.Batch.Storage;

/// <summary>
/// Stands in for Dapper in the native build, which cannot compile a method as it runs. Dapper.AOT cannot serve there,
/// because it must see each query's type where Dapper is called, and ours are called through generic methods.
/// </summary>
internal static class NativeRows
{
    public static T Read<T>(RowShape shape, DbDataReader row)
    {
        var values = shape.Places.Select((place, at) => row.IsDBNull(at) ? null : place.Read(row[at])).ToArray();
        if (shape.Constructor is not { } constructor)
        {
            return (T)values[0]!;
        }

        var arguments = shape.Places[0].Property is null ? values : new object?[constructor.GetParameters().Length];
        var record = constructor.Invoke(BindingFlags.DoNotWrapExceptions, null, arguments, null);
        foreach (var (place, value) in shape.Places.Zip(values))
        {
            place.Property?.SetValue(record, value);
        }

        return (T)record;
    }
}
