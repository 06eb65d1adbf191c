using System.Collections.Concurrent;

namespace SammsCycle.Batch.Storage;

/// <summary>
/// Writes the rows of a table that cards change all night. It sets only the columns that have changed, because SQLite
/// rewrites the entry of every index whose column is set. A row is the values of its key, then of the columns that may
/// change, and then of any that never do.
/// </summary>
internal sealed class RowWriter(string table, string[] key, string[] changing, string[]? constant = null)
{
    private readonly string[] columns = [.. key, .. changing, .. constant ?? []];
    private readonly ConcurrentDictionary<long, string> updates = [];

    // SQLite journals the pages of a REPLACE, an upsert or a statement with a trigger, in case it fails half way. OR
    // FAIL spares it that: a refused row is a program fault, and whoever catches it rolls back.
    private string InsertSql => field ??= $"""
        INSERT OR FAIL INTO {table} ({string.Join(", ", columns)})
        VALUES ({string.Join(", ", columns.Select(_ => "?"))})
        """;

    public void Insert(Database db, ReadOnlySpan<SqlValue> row) => db.HotExecute(InsertSql, row);

    /// <summary>Updates the row, or adds it if there is none with its key.</summary>
    /// <param name="db">The files.</param>
    /// <param name="row">Its values.</param>
    /// <param name="onFile">Its values as they were read. Without them, every column is taken to have changed.</param>
    public void Save(Database db, ReadOnlySpan<SqlValue> row, ReadOnlySpan<SqlValue> onFile = default)
    {
        Span<SqlValue> values = [.. row];
        var count = key.Length;
        var changed = 0L;
        for (var index = 0; index < changing.Length; index++)
        {
            var column = key.Length + index;
            if (onFile.IsEmpty || !row[column].Repeats(onFile[column]))
            {
                changed |= 1L << index;
                values[count++] = row[column];
            }
        }

        if (changed != 0 && db.HotExecute(UpdateSql(changed), values[..count]) == 0)
        {
            Insert(db, row);
        }
    }

    private string UpdateSql(long changed) => updates.TryGetValue(changed, out var sql) ? sql : Compose(changed);

    private string Compose(long changed)
    {
        var assignments = changing.Where((_, index) => (changed & (1L << index)) != 0)
            .Select((name, index) => $"{name} = ?{key.Length + index + 1}");
        var sameKey = key.Select((name, index) => $"{name} = ?{index + 1}");
        return updates[changed] =
            $"UPDATE OR FAIL {table} SET {string.Join(", ", assignments)} WHERE {string.Join(" AND ", sameKey)}";
    }
}
