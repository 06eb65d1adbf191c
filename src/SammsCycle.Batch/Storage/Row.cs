using System.Text;
using SQLitePCL;

namespace SammsCycle.Batch.Storage;

/// <summary>The current row of a query. Each call takes the next column, so a reader follows its SELECT list from left to right.</summary>
internal sealed class Row(sqlite3_stmt statement)
{
    private int column;

    public long Long() => raw.sqlite3_column_int64(statement, column++);

    public int Int() => (int)Long();

    public bool Bool() => Long() != 0;

    public double Double() => raw.sqlite3_column_double(statement, column++);

    /// <summary>The text, or an empty string for NULL.</summary>
    public string Text() => Encoding.UTF8.GetString(Blob());

    /// <summary>The bytes, which last only until the next row.</summary>
    public ReadOnlySpan<byte> Blob() => raw.sqlite3_column_blob(statement, column++);

    public DateOnly Date() => DateOnly.ParseExact(Text(), "O");

    public long? LongOrNull() => SkipNull() ? null : Long();

    public int? IntOrNull() => SkipNull() ? null : Int();

    public string? TextOrNull() => SkipNull() ? null : Text();

    public DateOnly? DateOrNull() => SkipNull() ? null : Date();

    /// <summary>Passes over the next column if it is NULL, and says whether it was.</summary>
    public bool SkipNull()
    {
        var isNull = raw.sqlite3_column_type(statement, column) == raw.SQLITE_NULL;
        column += isNull ? 1 : 0;
        return isNull;
    }

    public void Restart() => column = 0;
}
