using System.Globalization;
using Dapper;

namespace SammsCycle.Supply.Reassignment;

/// <summary>
/// Some rows of a master file, as text that can be punched. The cards that appendix C-15 names have no room for a
/// price's decimals or a forecast's state, so the rows travel whole, each value under its column's name.
/// </summary>
internal sealed record ExtractedTable(IReadOnlyList<string> Columns, IReadOnlyList<object?[]> Rows)
{
    public const char RowSeparator = ';';

    public IEnumerable<ExtractedRow> Named => Rows.Select(row => new ExtractedRow(Columns, row));

    public static ExtractedTable Query(Database db, string sql, Nsn head)
    {
        using var reader = db.Connection.ExecuteReader(sql, StoredForms.ParametersOf(sql, new { head }));
        var rows = new List<object?[]>();
        while (reader.Read())
        {
            rows.Add(
                [
                    .. Enumerable.Range(0, reader.FieldCount)
                        .Select(column => reader.IsDBNull(column) ? null : reader.GetValue(column)),
                ]);
        }

        return new ExtractedTable([.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetName)], rows);
    }

    /// <summary>Rows are parted by semicolons and values by commas. The first row is the names.</summary>
    public static ExtractedTable Decode(string text)
    {
        var lines = text.Split(RowSeparator);
        return new(
            lines[0].ToLowerInvariant().Split(','),
            [.. lines.Skip(1).Select(line => line.Split(',').Select(DecodeValue).ToArray())]);
    }

    public string Encode() =>
        string.Join(
            RowSeparator,
            Rows.Select(row => string.Join(',', row.Select(EncodeValue)))
                .Prepend(string.Join(',', Columns).ToUpperInvariant()));

    public void InsertInto(Database db, PortableTable table, bool replacing) =>
        table.TakeIn(db, Columns, Rows, replacing);

    // A card has only capitals, so anything in a text but capitals, digits and hyphens is written as % and its UTF-8
    // bytes.
    private static string EncodeValue(object? value) => value switch
    {
        long number => $"I{number}",
        double real => $"R{real:R}",
        string text => "T" + string.Concat(System.Text.Encoding.UTF8.GetBytes(text)
            .Select(code =>
                (char)code is (>= 'A' and <= 'Z') or (>= '0' and <= '9') or '-' ? $"{(char)code}" : $"%{code:X2}")),
        byte[] bytes => "B" + Convert.ToHexString(bytes),
        _ => "",
    };

    private static object? DecodeValue(string text) => text switch
    {
        ['I', .. var digits] => long.Parse(digits, CultureInfo.InvariantCulture),
        ['R', .. var digits] => (object)double.Parse(digits, CultureInfo.InvariantCulture),
        ['T', .. var escaped] => Uri.UnescapeDataString(escaped),
        ['B', .. var hex] => Convert.FromHexString(hex),
        _ => null,
    };
}
