using SammsCycle.Supply.Importing;

namespace SammsCycle.Tests.Supply.Importing;

public class HeadingTests
{
    [Theory]
    [InlineData("Material No.", "part_number")]
    [InlineData("SKU", "part_number")]
    [InlineData("ItemDescription", "name")]
    [InlineData("Qty On-Hand", "on_hand")]
    [InlineData("Unit cost (EUR)", "cost")]
    [InlineData("PRICE (£)", "price")]
    [InlineData("Lead Time (months)", "lead_time_months")]
    [InlineData("LT wks", "lead_time_weeks")]
    [InlineData("Price per 100", "price")]
    [InlineData("Código de producto", "part_number")]
    [InlineData("Precio de compra", "cost")]
    [InlineData("Estoque mínimo", "min")]
    [InlineData("Prazo de entrega (dias)", "lead_time_days")]
    [InlineData("Qté en commande", "on_order")]
    [InlineData("N° article", "part_number")]
    [InlineData("Lagerbestand", "on_hand")]
    [InlineData("Verkaufte Menge", "demand")]
    [InlineData("VED class", "criticality")]
    [InlineData("Kritikalität", "criticality")]
    [InlineData("MOQ", "minimum_procurement")]
    [InlineData("shelf_life_months", "shelf_life_months")]
    public void AUsualHeadingIsKnown(string heading, string target)
    {
        var meaning = UsualHeadings.Of(heading)!;

        Assert.Equal(target, meaning.Target);
        Assert.NotEqual(Certainty.Doubtful, meaning.Certainty);
    }

    [Theory]
    [InlineData("Lead time")]
    [InlineData("Lead time (working days)")]
    [InlineData("Price incl. tax")]
    [InlineData("Blocked stock")]
    public void AHeadingThatOnlyResemblesOneIsDoubted(string heading) =>
        Assert.Equal(Certainty.Doubtful, UsualHeadings.Of(heading)!.Certainty);

    [Theory]
    [InlineData("Stock value")]
    [InlineData("Total cost")]
    [InlineData("Cost centre")]
    [InlineData("Valor del inventario")]
    [InlineData("ABC")]
    [InlineData("PAR")]
    [InlineData("Inv No")]
    public void AHeadingOfSomethingElseIsNotTaken(string heading) => Assert.Null(UsualHeadings.Of(heading));

    [Theory]
    [InlineData("JAN96", "1996-01")]
    [InlineData("Sales Sept '25", "2025-09")]
    [InlineData("demand_2025-03", "2025-03")]
    [InlineData("Ventas ene. 2025", "2025-01")]
    [InlineData("2026-Out", "2026-10")]
    [InlineData("août 2026", "2026-08")]
    [InlineData("Verbrauch Mrz 25", "2025-03")]
    [InlineData("2025-W01", "2025-01")]
    [InlineData("KW 53/2026", "2026-12")]
    [InlineData("w/c 6 Jan 2025", "2025-01")]
    public void APeriodFallsInItsMonth(string heading, string month) =>
        Assert.Equal(month, $"{PeriodText.Read(heading, PeriodText.Orders[0])!.Value.Month}");
}
