using System.Runtime.CompilerServices;
using System.Text;

namespace SammsCycle.Batch.Storage;

/// <summary>
/// A parameter of a statement. There is no conversion from decimal: money and factors are stored as scaled integers.
/// </summary>
internal readonly record struct SqlValue
{
    private readonly Kind kind;
    private readonly long number;
    private readonly object? reference;

    private SqlValue(Kind kind, long number, object? reference)
    {
        this.kind = kind;
        this.number = number;
        this.reference = reference;
    }

    private enum Kind
    {
        Null,
        Integer,
        Real,
        Text,
        Date,
        Blob,
    }

    public static SqlValue Null => default;

    public static implicit operator SqlValue(long value) => new(Kind.Integer, value, null);

    public static implicit operator SqlValue(int value) => (long)value;

    public static implicit operator SqlValue(long? value) => value is { } known ? known : Null;

    public static implicit operator SqlValue(int? value) => (long?)value;

    public static implicit operator SqlValue(bool value) => value ? 1 : 0;

    public static implicit operator SqlValue(double value) =>
        new(Kind.Real, BitConverter.DoubleToInt64Bits(value), null);

    public static implicit operator SqlValue(string? value) => value is null ? Null : new(Kind.Text, 0, value);

    public static implicit operator SqlValue(byte[] value) => new(Kind.Blob, 0, value);

    public static implicit operator SqlValue(DateOnly value) => new(Kind.Date, value.DayNumber, null);

    public static implicit operator SqlValue(DateOnly? value) => value is { } known ? known : Null;

    /// <summary>
    /// Whether binding this in place of the other would change nothing. An array may have been changed meanwhile.
    /// </summary>
    public bool Repeats(in SqlValue other) =>
        kind == other.kind
        && number == other.number
        && ReferenceEquals(reference, other.reference)
        && kind != Kind.Blob;

    public int BindTo(nint statement, int index) => kind switch
    {
        Kind.Integer => Sqlite.BindInteger(statement, index, number),
        Kind.Real => Sqlite.BindReal(statement, index, BitConverter.Int64BitsToDouble(number)),
        Kind.Text => BindText(statement, index, (string)reference!),
        Kind.Date => BindText(statement, index, DateOnly.FromDayNumber((int)number).ToString("O")),
        Kind.Blob => BindBlob(statement, index, (byte[])reference!),
        _ => Sqlite.BindNull(statement, index),
    };

    // SQLite takes a null pointer for NULL, so an empty value is given a byte to point at.
    [SkipLocalsInit]
    private static unsafe int BindText(nint statement, int index, string text)
    {
        var bytes = text.Length <= 100 ? stackalloc byte[301] : new byte[Encoding.UTF8.GetByteCount(text)];
        fixed (byte* start = bytes)
        {
            return Sqlite.BindText(statement, index, start, Encoding.UTF8.GetBytes(text, bytes), Sqlite.Transient);
        }
    }

    private static unsafe int BindBlob(nint statement, int index, byte[] bytes)
    {
        fixed (byte* start = bytes.Length > 0 ? bytes : [0])
        {
            return Sqlite.BindBlob(statement, index, start, bytes.Length, Sqlite.Transient);
        }
    }
}
