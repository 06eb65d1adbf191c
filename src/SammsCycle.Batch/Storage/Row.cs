using System.Text;

namespace SammsCycle.Batch.Storage;

/// <summary>The current row of a query. Each call takes the next column, so a reader follows its SELECT list from left to right.</summary>
internal sealed class Row(nint statement)
{
    // Most text is a code of one character, which need not be made afresh for every row.
    private static readonly string[] Codes = [.. Enumerable.Range(0, 128).Select(code => $"{(char)code}")];

    private int column;

    public long Long() => Sqlite.ColumnInteger(statement, column++);

    public int Int() => (int)Long();

    public bool Bool() => Long() != 0;

    public double Double() => Sqlite.ColumnReal(statement, column++);

    /// <summary>The text, or an empty string for NULL.</summary>
    public string Text() => Blob() switch
    {
        [] => "",
        [< 128 and var code] => Codes[code],
        var bytes => Encoding.UTF8.GetString(bytes),
    };

    /// <summary>The bytes, which last only until the next row.</summary>
    public unsafe ReadOnlySpan<byte> Blob()
    {
        var start = Sqlite.ColumnBlob(statement, column++);
        return start is null ? [] : new ReadOnlySpan<byte>(start, Sqlite.ColumnBytes(statement, column - 1));
    }

    public DateOnly Date() => DateOnly.ParseExact(Text(), "O");

    public long? LongOrNull() => SkipNull() ? null : Long();

    public int? IntOrNull() => SkipNull() ? null : Int();

    public string? TextOrNull() => SkipNull() ? null : Text();

    public DateOnly? DateOrNull() => SkipNull() ? null : Date();

    /// <summary>Passes over the next column if it is NULL, and says whether it was.</summary>
    public bool SkipNull()
    {
        var isNull = Sqlite.ColumnType(statement, column) == Sqlite.NullType;
        column += isNull ? 1 : 0;
        return isNull;
    }

    public void Restart() => column = 0;
}
