namespace SammsCycle.Batch.Storage;

/// <summary>One of our values, as <see cref="StoredForms"/> sees it without knowing its type.</summary>
internal interface IStoredValue
{
    object Store();

    /// <summary>Another value of the same type.</summary>
    object Restore(object stored);
}

/// <summary>
/// A value that is stored as a whole number. It can be a parameter or a column of any ordinary query.
/// </summary>
internal interface IStoredNumber<TSelf> : IStoredValue
    where TSelf : struct, IStoredNumber<TSelf>
{
    long Stored { get; }

    static abstract TSelf FromStored(long stored);

    object IStoredValue.Store() => Stored;

    object IStoredValue.Restore(object stored) => TSelf.FromStored((long)stored);
}

/// <summary>A value that is stored as a short text. It can be a parameter or a column of any ordinary query.</summary>
internal interface ICode<TSelf> : IStoredValue
    where TSelf : struct, ICode<TSelf>
{
    string Code { get; }

    static abstract TSelf FromCode(string code);

    object IStoredValue.Store() => Code;

    object IStoredValue.Restore(object stored) => TSelf.FromCode((string)stored);
}

internal static class Codes
{
    extension<T>(T code)
        where T : struct, ICode<T>
    {
        /// <summary>
        /// The code as an SQL literal. SQLite uses a partial index only for a literal, not for a parameter.
        /// </summary>
        public string Sql => $"'{code.Code.Replace("'", "''")}'";
    }

    extension<T>(IEnumerable<T> codes)
        where T : struct, ICode<T>
    {
        /// <summary>The codes as the list that follows IN.</summary>
        public string SqlList => $"({string.Join(", ", codes.Select(code => code.Sql))})";
    }

    public static T Code<T>(this Row row)
        where T : struct, ICode<T> => T.FromCode(row.Code());

    public static T? CodeOrNull<T>(this Row row)
        where T : struct, ICode<T> => row.SkipNull() ? null : row.Code<T>();
}
