namespace SammsCycle.Supply.Common;

/// <summary>Reads a card's field, or a file's column, as a typed code.</summary>
internal static class CodeColumns
{
    public static Field<T> AsCode<T>(this Field<string> field)
        where T : struct, ICode<T> => field.As(T.FromCode, value => value.Code);

    public static LoadColumn<T> AsCode<T>(this LoadColumn<string> column)
        where T : struct, ICode<T> => column.As(T.FromCode, value => value.Code) with
        {
            Store = value => value.Code,
            Fetch = row => row.Code<T>(),
        };

    public static bool IsAnyOf<T>(this T code, params ReadOnlySpan<T> codes)
        where T : struct, ICode<T>, IEquatable<T> => codes.Contains(code);

    /// <summary>Whether the field holds this code. It is safe on a card that has not passed its edits.</summary>
    public static bool Holds<T>(this Card card, Field field, T code)
        where T : struct, ICode<T> => card.Columns(field.First, field.Last).TrimEnd(' ').SequenceEqual(code.Code);
}
