using System.Buffers.Text;
using System.Text;
using SammsCycle.Cards;

namespace SammsCycle.Batch.Storage;

/// <summary>
/// The current row of a hot query. Each call takes the next column, so a reader follows its SELECT list from left to
/// right. It is a fault to leave a column unread, to read past the last, or to meet a NULL that was not asked for.
/// </summary>
internal sealed class Row(nint statement, int columns, string sql)
{
    private int column;

    // SQLite gives zero for a NULL, so only a zero need be looked at twice.
    public long Long()
    {
        var number = Sqlite.ColumnInteger(statement, column++);
        if (number == 0)
        {
            RefuseNull();
        }

        return number;
    }

    public int Int() => (int)Long();

    public bool Bool() => Long() != 0;

    public double Double()
    {
        var number = Sqlite.ColumnReal(statement, column++);
        if (number == 0)
        {
            RefuseNull();
        }

        return number;
    }

    public string Text() => Blob() switch
    {
        [] => "",
        [< 128 and var code] => ShortText.Of(code),
        var bytes => Encoding.UTF8.GetString(bytes),
    };

    /// <summary>Like <see cref="Text"/>, but quicker for a code, which is often empty or one letter.</summary>
    public unsafe string Code()
    {
        var start = Sqlite.ColumnText(statement, column++);
        if (start is null)
        {
            RefuseNull();
            return "";
        }

        if (start[0] == 0)
        {
            return "";
        }

        return start[0] < 128 && start[1] == 0
            ? ShortText.Of(start[0])
            : Encoding.UTF8.GetString(start, Sqlite.ColumnBytes(statement, column - 1));
    }

    /// <summary>The bytes, which last only until the next row.</summary>
    public unsafe ReadOnlySpan<byte> Blob()
    {
        var start = Sqlite.ColumnBlob(statement, column++);
        if (start is null)
        {
            RefuseNull();
            return [];
        }

        return new ReadOnlySpan<byte>(start, Sqlite.ColumnBytes(statement, column - 1));
    }

    public DateOnly Date()
    {
        var text = Blob();
        return text is [_, _, _, _, (byte)'-', _, _, (byte)'-', _, _]
            ? new DateOnly(Number(text[..4]), Number(text[5..7]), Number(text[8..]))
            : throw new InvalidOperationException($"column {column} is not a date in: {sql}");

        static int Number(ReadOnlySpan<byte> digits) =>
            Utf8Parser.TryParse(digits, out int number, out var read) && read == digits.Length ? number : 0;
    }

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

    public T ReadWhole<T>(Func<Row, T> read)
    {
        column = 0;
        var result = read(this);
        return column == columns ? result : throw Miscounted();
    }

    private void RefuseNull()
    {
        if (Sqlite.ColumnType(statement, column - 1) == Sqlite.NullType)
        {
            throw column > columns ? Miscounted() : new InvalidOperationException($"column {column} is NULL in: {sql}");
        }
    }

    private InvalidOperationException Miscounted() => new($"{column} columns were read of the {columns} in: {sql}");
}
