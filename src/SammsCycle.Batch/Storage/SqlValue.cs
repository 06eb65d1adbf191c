using SQLitePCL;

namespace SammsCycle.Batch.Storage;

/// <summary>A parameter of a statement. There is no conversion from decimal: money and factors are stored as scaled integers.</summary>
internal readonly struct SqlValue
{
    private readonly Kind kind;
    private readonly long number;
    private readonly object? reference;

    private SqlValue(Kind kind, long number, object? reference) => (this.kind, this.number, this.reference) = (kind, number, reference);

    private enum Kind
    {
        Null,
        Integer,
        Real,
        Text,
        Blob,
    }

    public static SqlValue Null => default;

    public static implicit operator SqlValue(long value) => new(Kind.Integer, value, null);

    public static implicit operator SqlValue(int value) => (long)value;

    public static implicit operator SqlValue(long? value) => value is { } known ? known : Null;

    public static implicit operator SqlValue(int? value) => (long?)value;

    public static implicit operator SqlValue(bool value) => value ? 1 : 0;

    public static implicit operator SqlValue(double value) => new(Kind.Real, BitConverter.DoubleToInt64Bits(value), null);

    public static implicit operator SqlValue(string? value) => value is null ? Null : new(Kind.Text, 0, value);

    public static implicit operator SqlValue(byte[] value) => new(Kind.Blob, 0, value);

    public static implicit operator SqlValue(DateOnly value) => value.ToString("O");

    public static implicit operator SqlValue(DateOnly? value) => value is { } known ? known : Null;

    public int BindTo(sqlite3_stmt statement, int index) => kind switch
    {
        Kind.Integer => raw.sqlite3_bind_int64(statement, index, number),
        Kind.Real => raw.sqlite3_bind_double(statement, index, BitConverter.Int64BitsToDouble(number)),
        Kind.Text => raw.sqlite3_bind_text(statement, index, (string)reference!),
        Kind.Blob => raw.sqlite3_bind_blob(statement, index, (byte[])reference!),
        _ => raw.sqlite3_bind_null(statement, index),
    };
}
