using System.Globalization;
using System.Text.RegularExpressions;

namespace SammsCycle.Cards.Sheets;

/// <summary>
/// Reads numbers as spreadsheets write them. Whether 1,234 is a thousand or one and a bit depends on the decimal mark.
/// Where nothing settles that, the number is refused.
/// </summary>
/// <param name="decimalMark">Gives the mark, or null. It is asked only about such a number.</param>
/// <param name="takesOptions">The command has an option that gives the mark.</param>
internal sealed partial class SheetNumbers(Func<char?> decimalMark, bool takesOptions = false)
{
    private const int MostDigits = 18;
    private const string Currencies = "USD|EUR|GBP|CHF|CAD|AUD|INR|BRL|MXN|kr";

    public static SheetNumbers WithPoint { get; } = new(() => '.');

    /// <summary>What a cell would be with each decimal mark; null where it is no number with that one.</summary>
    public static (decimal? WithPoint, decimal? WithComma) Readings(string cell)
    {
        var bare = Bare(cell);
        return (Read(bare, '.'), Read(bare, ','));
    }

    /// <summary>Whether a cell's value depends on the decimal mark.</summary>
    public static bool IsOpen(string cell) =>
        MayBeOpen(Bare(cell)) && Readings(cell) is ({ } withPoint, { } withComma) && withPoint != withComma;

    public static bool IsNumber(string cell) => WithPoint.TryRead(cell, out _, out _);

    public bool TryRead(string cell, out decimal number, out string problem)
    {
        problem = "";
        if (cell.Length <= MostDigits
            && long.TryParse(cell, NumberStyles.None, CultureInfo.InvariantCulture, out var whole))
        {
            number = whole;
            return true;
        }

        if (ExponentForm.Of(cell) is { } exponent)
        {
            number = exponent.Value;
            problem = exponent.HasLostDigits ? "has been rounded by a spreadsheet; write all of its digits" : "";
            return !exponent.HasLostDigits;
        }

        var bare = Bare(cell);
        var withPoint = Read(bare, '.');
        var withComma = withPoint is null || MayBeOpen(bare) ? Read(bare, ',') : null;
        number = withPoint ?? withComma ?? 0;
        if (withPoint is null && withComma is null)
        {
            problem = CellErrors.ProblemWith(cell) ?? "is not a number";
        }
        else if (withPoint is { } one && withComma is { } other && one != other)
        {
            var mark = decimalMark();
            number = mark == ',' ? other : one;
            var remedy = takesOptions
                ? Notation.HowToGiveMark
                : "write it without a thousands separator, and with two or four decimals";
            problem = mark is null ? $"could be {one} or {other}; {remedy}" : "";
        }

        return problem.Length == 0;
    }

    private static bool MayBeOpen(string bare) => bare is [.., '.' or ',', _, _, _];

    // Accounts put a negative figure in brackets, and SAP puts its minus last.
    private static string Bare(string cell)
    {
        var text = cell.Replace('\u2212', '-').Trim();
        var signed = text switch
        {
            ['(', .. var inner, ')'] => "-" + inner,
            [>= '0' and <= '9', .., '-'] => "-" + text[..^1],
            _ => text,
        };
        return signed.AsSpan().ContainsAnyExceptInRange(',', '9') ? Currency().Replace(signed, "", 1) : signed;
    }

    private static decimal? Read(string bare, char mark)
    {
        if (bare.Length > MostDigits + 6 || !(mark == '.' ? PointNumber() : CommaNumber()).IsMatch(bare))
        {
            return null;
        }

        Span<char> plain = stackalloc char[bare.Length];
        var length = 0;
        foreach (var character in bare)
        {
            if (character == mark || character == '-' || char.IsAsciiDigit(character))
            {
                plain[length++] = character == mark ? '.' : character;
            }
        }

        return decimal.Parse(
            plain[..length],
            NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint,
            CultureInfo.InvariantCulture);
    }

    [GeneratedRegex(
        $@"(?<=^-?)((R|US|[ACN])?\p{{Sc}}\s*|(Rs|Rp)(\. ?| )|({Currencies})\s+)|\s*\p{{Sc}}$|\s+({Currencies})$")]
    private static partial Regex Currency();

    // India groups by twos above the thousands: 1,23,456.
    [GeneratedRegex(
        @"^[-+]?(([0-9]+|[1-9][0-9]{0,2}([, '\u00a0\u202f][0-9]{3})+|[1-9][0-9]?(,[0-9]{2})+,[0-9]{3})"
            + @"(\.[0-9]*)?|\.[0-9]+)\z")]
    private static partial Regex PointNumber();

    [GeneratedRegex(@"^[-+]?([0-9]+|[1-9][0-9]{0,2}([. '\u00a0\u202f][0-9]{3})+)(,[0-9]+)?\z")]
    private static partial Regex CommaNumber();
}
