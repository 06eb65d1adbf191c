namespace SammsCycle.Supply.Common;

/// <summary>
/// Reads some of the columns of a <see cref="RecordMap{T}"/>. It gives each record as an interface that shows only
/// those, so that nobody can take the default of a column that was not read for its value.
/// </summary>
internal sealed class RecordPart<TPart>(string table, string selectList, string selectByKey, Func<Row, TPart> fetch)
{
    /// <summary>The SELECT list that <see cref="Fetch"/> reads.</summary>
    public string SelectList => selectList;

    public TPart Fetch(Row row) => fetch(row);

    /// <summary>Streams records. <paramref name="rest"/> is the SQL that follows the table's name.</summary>
    public IEnumerable<TPart> Read(DatabaseReader db, string rest, params SqlValue[] values) =>
        db.HotRead($"SELECT {selectList} FROM {table} {rest}", fetch, values);

    public TPart? Find(DatabaseReader db, params ReadOnlySpan<SqlValue> keyValues) =>
        db.HotFind(selectByKey, fetch, keyValues);
}
