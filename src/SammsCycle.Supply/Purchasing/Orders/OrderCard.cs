using System.Security.Cryptography;
using System.Text;
using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Purchasing;

/// <summary>YPO: stands for a whole order among the outgoing cards, so that it is sent and recalled like one.</summary>
internal static class OrderCard
{
    public const string Dic = "YPO";

    private const long MostUnits = 99_999_999_999;
    private const decimal MostDollars = 9_999_999_999.99m;

    public static readonly Field<string> Number = Field.Text("order", 8, 20);
    public static readonly Field<long> Quantity = Field.Number("quantity", 25, 35).Called("units on all lines");
    public static readonly Field<decimal> Value = Field.Factor("value", 36, 47, 2);

    private static readonly Field<int> Lines = Field.Count("lines", 21, 24);
    private static readonly Field<string> Check =
        Field.Text("check", 48, 53).Called("a code that changes if any line does");
    private static readonly Field<string> Code = Field.Text("supplier_code", 54, 57);
    private static readonly Field<string> Name = Field.Text("supplier", 58, 80).Called("the start of its name");

    public static Layout Layout { get; } = new(
        Dic,
        "Purchase order",
        Standing.Project,
        "The order itself is in the run's folder, under orders/.",
        [HouseFields.From, Number, Lines, Quantity, Value, Check, Code, Name]);

    public static Card For(Ric thisCentre, Supplier supplier, List<OrderLine> lines) => Layout.NewCard()
        .With(HouseFields.From, thisCentre)
        .With(Number, lines[0].Number)
        .With(Lines, lines.Count)
        .With(Quantity, Math.Min(MostUnits, lines.Sum(line => line.Quantity)))
        .With(Value, Math.Min(MostDollars, lines.Sum(line => line.Value).RoundedTo(2)))
        .With(Check, CheckOf(lines))
        .With(Code, supplier.Code)
        .WithText(Name, LocalCodes.Punchable(supplier.Name, Name.Width));

    private static string CheckOf(List<OrderLine> lines)
    {
        var terms = lines.Select(line =>
            $"{line.Nsn} {line.Quantity} {line.Cost.Stored} {line.Promised:O} {line.Location} "
            + line.SupplierPartNumber);
        return Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', terms))))[..Check.Width];
    }
}
