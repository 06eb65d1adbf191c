using System.Collections.Concurrent;
using System.Data;
using System.Reflection;
using Dapper;
using SammsCycle.Cards;

namespace SammsCycle.Batch.Storage;

/// <summary>Teaches Dapper how our values are stored. Each type is learnt when a query first uses it.</summary>
internal static class DapperTypes
{
    private static readonly ConcurrentDictionary<Type, bool> Learnt = [];
    private static readonly ConcurrentDictionary<Type, bool> CheckedParameters = [];
    private static readonly Lock Learning = new();

    static DapperTypes()
    {
        SqlMapper.TypeMapProvider = type => new RecordTypeMap(type);

        // Dapper compiles a query again for each database, but a checkpoint or an archive has the same tables.
        SqlMapper.ConnectionStringComparer = EqualityComparer<string>.Create((_, _) => true, _ => 0);
        SqlMapper.RemoveTypeMap(typeof(DateOnly));
        SqlMapper.RemoveTypeMap(typeof(DateOnly?));
        Handle<DateOnly>(date => date.ToString("O"), stored => DateOnly.ParseExact((string)stored, "O"));
        Handle<Card>(card => card.Image, stored => new Card((string)stored));
    }

    /// <summary>The parameters of a query, once Dapper knows how to bind each of them.</summary>
    public static object? Checked(object? parameters)
    {
        if (parameters is not null && !CheckedParameters.ContainsKey(parameters.GetType()))
        {
            foreach (var property in parameters.GetType().GetProperties())
            {
                Learn(property.PropertyType);
            }

            CheckedParameters[parameters.GetType()] = true;
        }

        return parameters;
    }

    /// <summary>
    /// Makes a type known to Dapper if it is one of ours, and says whether it is the value of one column.
    /// </summary>
    public static bool Learn(Type type) => Learnt.GetOrAdd(Nullable.GetUnderlyingType(type) ?? type, LearnAfresh);

    private static bool LearnAfresh(Type type)
    {
        if (type == typeof(decimal))
        {
            throw new InvalidOperationException(
                "a decimal would be stored as text; use a type that scales it, such as Money");
        }

        lock (Learning)
        {
            if (Implements(type, typeof(ICode<>)))
            {
                Invoke(nameof(HandleCode), type);
            }
            else if (Implements(type, typeof(IStoredNumber<>)))
            {
                Invoke(nameof(HandleNumber), type);
            }

            return type.IsPrimitive || type.IsEnum || type == typeof(string) || type == typeof(byte[])
                || SqlMapper.HasTypeHandler(type);
        }
    }

    private static bool Implements(Type type, Type generic) =>
        type.GetInterfaces().Any(each => each.IsGenericType && each.GetGenericTypeDefinition() == generic);

    private static void Invoke(string method, Type type) =>
        typeof(DapperTypes).GetMethod(method, BindingFlags.NonPublic | BindingFlags.Static)!
            .MakeGenericMethod(type).Invoke(null, null);

    private static void HandleCode<T>()
        where T : struct, ICode<T> => Handle<T>(value => value.Code, stored => T.FromCode((string)stored));

    private static void HandleNumber<T>()
        where T : struct, IStoredNumber<T> => Handle<T>(value => value.Stored, stored => T.FromStored((long)stored));

    private static void Handle<T>(Func<T, object> store, Func<object, T> fetch) =>
        SqlMapper.AddTypeHandler(new Handler<T>(store, fetch));

    private sealed class Handler<T>(Func<T, object> store, Func<object, T> fetch) : SqlMapper.TypeHandler<T>
    {
        public override void SetValue(IDbDataParameter parameter, T? value) => parameter.Value = store(value!);

        public override T Parse(object value) => fetch(value);
    }
}
