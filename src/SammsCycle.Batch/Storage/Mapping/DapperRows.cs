using System.Data;
using System.Data.Common;
using Dapper;

namespace SammsCycle.Batch.Storage;

/// <summary>
/// Has Dapper make the records of an ordinary query, once it has been told how our values are stored.
/// </summary>
internal static class DapperRows
{
    private static readonly Lock Teaching = new();

    static DapperRows() => DefaultTypeMap.MatchNamesWithUnderscores = true;

    public static Func<DbDataReader, T> ParserOf<T>(RowShape shape, DbDataReader reader)
    {
        // Dapper's list of handlers is not safe for two threads to add to.
        lock (Teaching)
        {
            foreach (var place in shape.Places.Where(place => !SqlMapper.HasTypeHandler(place.Type)))
            {
                SqlMapper.AddTypeHandler(place.Type, new Handler(place.Read));
            }
        }

        var parse = reader.GetRowParser(typeof(T));
        return row => (T)parse(row);
    }

    // Plain numbers need one too. Dapper goes by the first row's types, and in SQLite each row has its own.
    private sealed class Handler(Func<object, object> read) : SqlMapper.ITypeHandler
    {
        public object? Parse(Type destinationType, object value) => value is DBNull ? null : read(value);

        public void SetValue(IDbDataParameter parameter, object value) => parameter.Value = value;
    }
}
