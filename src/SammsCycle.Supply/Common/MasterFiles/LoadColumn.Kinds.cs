using SammsCycle.Cards.Sheets;

namespace SammsCycle.Supply.Common;

// The kinds of column that master files are made of.
internal abstract partial record LoadColumn
{
    public const long MostQuantity = 999_999_999;
    public const decimal MostPrice = 9_999_999.9999m;
    public const int LongestText = 200;

    public static LoadColumn<string> Text(string name) =>
        new LoadColumn<string>(name, "", ParseText, text => text, text => text, row => row.Text()).Where(
            text => text.Length <= LongestText && !text.Contains('\0'),
            $"text of at most {LongestText} characters");

    /// <summary>Text that is put in capitals, and then must pass a test.</summary>
    public static LoadColumn<string> Code(string name, Func<string, bool> allowed, string expected) =>
        new LoadColumn<string>(name, "", ParseCode, text => text, text => text, row => row.Code()).Where(
            allowed,
            expected);

    public static LoadColumn<string> Code(string name, string characters) =>
        Code(
            name,
            code => code is [var only] && characters.Contains(only),
            Wording.Either(characters.Select(each => each.ToString())));

    public static LoadColumn<string> Alphanumeric(string name, int length) =>
        Code(
            name,
            code => code.Length == length && code.All(char.IsAsciiLetterOrDigit),
            length == 1 ? "a letter or digit" : $"{length} letters or digits");

    /// <summary>A code in which a spreadsheet may have dropped leading zeros.</summary>
    public static LoadColumn<string> ZeroFilled(
        string name,
        int length,
        Func<string, bool> allowed,
        string expected) =>
        Code(name, _ => true, "")
            .As(code => code.All(char.IsAsciiDigit) ? code.PadLeft(length, '0') : code, code => code)
            .Where(code => code.Length == length && allowed(code), expected) with
        {
            Format = code => code,
            Store = code => code,
            Fetch = row => row.Code(),
        };

    /// <summary>One of the given words, in any case, and with blanks or underscores for hyphens.</summary>
    public static LoadColumn<string> Word(string name, params string[] words) =>
        Text(name)
            .As(
                text =>
                    Array.Find(
                        words,
                        word =>
                            word.Equals(text.Replace(' ', '-').Replace('_', '-'), StringComparison.OrdinalIgnoreCase)
                    ) ?? "",
                word => word)
            .Where(word => word.Length > 0, Wording.Either(words));

    public static LoadColumn<bool> YesNo(string name) =>
        Code(name, code => code is "Y" or "N" or "YES" or "NO" or "TRUE" or "FALSE", "Y or N")
            .As(code => code[0] is 'Y' or 'T', yes => yes ? "Y" : "N");

    public static LoadColumn<long> Quantity(string name, long least = 0, long most = MostQuantity)
    {
        var expected = $"a whole number from {least} to {most}";
        return new(name, expected, Parse, number => number.ToString(), number => number, row => row.Long())
        {
            IsNumber = true,
        };

        string? Parse(string cell, LoadFile file, out long whole)
        {
            // Nearly every cell of a demand history is one digit.
            if (cell is [>= '0' and <= '9' and var digit] && (whole = digit - '0') >= least && whole <= most)
            {
                return null;
            }

            var problem = ParseNumber(cell, file, out var number)
                ?? (decimal.IsInteger(number) && number >= least && number <= most ? null : $"is not {expected}");
            whole = problem is null ? (long)number : 0;
            return problem;
        }
    }

    public static LoadColumn<int> Count(string name, int most) =>
        Quantity(name, 0, most).As(number => (int)number, count => count) with
        {
            Store = count => count,
            Fetch = row => row.Int(),
        };

    /// <summary>A figure that is stored as a scaled integer. Further decimals are rounded, with a warning.</summary>
    public static LoadColumn<decimal> Figure(string name, int decimals, decimal most)
    {
        var scale = (decimal)Math.Pow(10, decimals);
        var format = $"F{decimals}";
        return new LoadColumn<decimal>(
            name,
            "",
            Parse,
            figure => figure.ToString(format),
            figure => (figure * scale).Rounded(),
            row => row.Long().WithDecimals(decimals))
        {
            IsNumber = true,
        }.Where(figure => figure >= 0 && figure <= most, $"a number from 0 to {most}");

        string? Parse(string cell, LoadFile file, out decimal figure)
        {
            var problem = ParseNumber(cell, file, out var exact);
            figure = exact.Scale > decimals ? exact.RoundedTo(decimals) : exact;
            if (figure != exact)
            {
                file.WarnOnce(name, $"\"{cell}\" is rounded to {decimals} decimals");
            }

            return problem;
        }
    }

    public static LoadColumn<Money> Price(string name) =>
        Figure(name, 4, MostPrice).As(dollars => new Money(dollars), money => money.Dollars);

    public static LoadColumn<Nsn> Nsn(string name = "nsn") =>
        new(name, "a stock number of 13 digits", ParseNsn, nsn => nsn.ToString(), nsn => nsn, row => row.Nsn())
        {
            Alias = PartNumberHeadingFor(name),
        };

    /// <summary>
    /// The heading of the part numbers that go with a column of stock numbers; null for any other column.
    /// </summary>
    public static string? PartNumberHeadingFor(string name) =>
        name == "nsn" || name.EndsWith("_nsn", StringComparison.Ordinal) ? $"{name[..^3]}part_number" : null;

    public static LoadColumn<Ric> Ric(string name) => Alphanumeric(name, 3).As(code => new Ric(code), ric => ric.Code);

    public static LoadColumn<string> Unit(string name) =>
        Code(name, _ => true, "")
            .As(UnitsOfIssue.CodeOf, code => code)
            .Where(UnitsOfIssue.IsCode, "a two-letter unit of issue, such as EA") with
        {
            Fetch = row => row.Code(),
        };

    public static LoadColumn<string> Pgc(string name) =>
        ZeroFilled(name, 5, code => code.All(char.IsAsciiDigit), "a group code of five digits");

    public static LoadColumn<YearMonth> Month(string name) =>
        new(name, "a month as yyyy-MM", ParseMonth, month => month.ToString(), month => month, row => row.Month());

    public static LoadColumn<DateOnly> Date(string name) =>
        new(name, "a date as yyyy-MM-dd", ParseDate, date => date.ToString("O"), date => date, row => row.Date());

    private static string? ParseText(string cell, LoadFile file, out string text)
    {
        text = cell;
        return null;
    }

    // A program that takes a column of codes for numbers writes 1 as 1.0.
    private static string? ParseCode(string cell, LoadFile file, out string code) =>
        ParseText(
            cell is [.. var digits, '.', '0'] && digits.All(char.IsAsciiDigit) ? digits : cell.ToUpperInvariant(),
            file,
            out code);

    private static string? ParseNumber(string cell, LoadFile file, out decimal number)
    {
        if (!file.Numbers.TryRead(cell, out number, out var problem))
        {
            return problem;
        }

        if (ExponentForm.Of(cell) is { IsWrittenOut: false })
        {
            file.Faults.Note(
                "exponent",
                file.RowNumber,
                $"\"{cell}\" is read as {number}; see that it was not rounded");
        }

        return null;
    }

    private static string? ParseNsn(string cell, LoadFile file, out Nsn nsn)
    {
        var found = file.FindItem(cell);
        nsn = found ?? default;
        if (found is not null)
        {
            return null;
        }

        return cell.Contains("E+", StringComparison.OrdinalIgnoreCase)
            ? "is a stock number that a spreadsheet has rounded; write stock numbers with dashes, or format the column "
                + "as text before typing them"
            : "is not a stock number of 13 digits, nor a part number on file; a new part number goes in with "
                + "`samms import`, or in the part_number column of items";
    }

    private static string? ParseMonth(string cell, LoadFile file, out YearMonth month) =>
        file.Dates.ReadMonth(cell, out month);

    private static string? ParseDate(string cell, LoadFile file, out DateOnly date) =>
        file.Dates.ReadDate(cell, out date);
}
