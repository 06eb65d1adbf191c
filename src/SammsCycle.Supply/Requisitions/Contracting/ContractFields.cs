using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requisitions;

/// <summary>The columns that contracting's cards share. Each card serves stock and direct deliveries alike.</summary>
internal static class ContractFields
{
    public static readonly Field<long> Quantity = Field.Number("quantity", 25, 33).AtLeast(1).Else(Vrc.QuantityInvalid);
    public static readonly Field<string> Contract = Reference("contract", 48, 60);
    public static readonly Field<string?> Line = StockFields.Line.At("line", 61).Optional();

    public static Field<string> Reference(string name, int first, int last) =>
        Field.Text(name, first, last)
            .Where(text => text.All(char.IsAsciiLetterOrDigit) || text == DueIn.Imported, "letters and digits")
            .Else(Vrc.DocumentInvalid) with
        {
            FromTyped = StockFields.WithoutHyphens,
        };

    /// <summary>A date as YYDDD, which may be typed as yyyy-MM-dd.</summary>
    public static Field<string?> Date(string name, int first)
    {
        var digits = Field.Digits(name, first, first + 4).Else(Vrc.DateInvalid);
        return digits.Where(text => JulianDates.Nearest(text, new DateOnly(2050, 1, 1)) is not null, "a date as YYDDD")
            .Optional() with
        {
            FromTyped = typed =>
                DateOnly.TryParseExact(typed, "O", out var date) ? JulianDates.Yyddd(date) : digits.FromTyped(typed),
        };
    }

    public static DateOnly? DateOf(Card card, Field field, DateOnly today) =>
        JulianDates.Nearest(card.Text(field), today);

    /// <summary>Why a date is refused. One that is long past was probably meant for the next century.</summary>
    public static string HasPassed(DateOnly date, DateOnly today) => date < today.AddYears(-10)
        ? $"a card has two digits for the year, so this reads as {date:O}; the latest date that it can hold is "
            + $"{JulianDates.Latest(today):O}"
        : $"{date:O} has passed";

    /// <summary>
    /// The unit may be left out. One that is given must be the item's, or the quantity means something else.
    /// </summary>
    public static void EditUnit(CardEdit card, DatabaseReader db)
    {
        if (card.Has(HouseFields.Unit) && card.TryGet(HouseFields.Nsn, out var nsn))
        {
            card.RequireUnitOf(Nir.Find(db, nsn));
        }
    }

    /// <summary>The open lines of a contract for stock: one line, or with a blank all of them.</summary>
    public static List<DueIn> StockLines(DatabaseReader db, string contract, string line) =>
        DueInFile.Under(db, contract)
            .FindAll(due =>
                due.Type != DueInType.Return && (line.Length == 0 || due.Line.Length == 0 || due.HasLine(line)));
}
