using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requirements;

/// <summary>YPQ: passes one delivery of an approved buy to contracting.</summary>
internal static class ProcurementRecommendation
{
    public static readonly Field<long> Quantity = Field.Number("quantity", 25, 33);
    public static readonly Field<decimal> Cost = Field.Factor("cost", 61, 71, 4).Called("acquisition cost");

    private static readonly Field<string> Document = Field.Text("document", 34, 47).Called("purchase request number");
    private static readonly Field<string> Line = Field.Digits("line", 48, 51);
    private static readonly Field<string> DueDate = Field.Digits("due_date", 52, 56).Called("delivery date as YYDDD");
    private static readonly Field<Ric> Depot = Field.Ric("location", 57);
    private static readonly Field<string?> Gfm = Field.Code("gfm", 72, "Y").Called("GFM is reserved").Optional();

    public static Layout Layout { get; } =
        new(
            "YPQ",
            "Procurement recommendation",
            Standing.Project,
            "Chapter 13 names it; the columns are ours.",
            [
                HouseFields.From,
                HouseFields.Nsn,
                HouseFields.Unit,
                Quantity,
                Document,
                Line,
                DueDate,
                Depot,
                Cost,
                Gfm,
                HouseFields.Orc,
            ]);

    public static Card For(Ric thisCentre, Item item, DueIn due, bool withGfm) =>
        Layout
            .NewCard()
            .With(HouseFields.From, thisCentre)
            .With(HouseFields.Nsn, item.Nsn)
            .With(HouseFields.Unit, item.Unit)
            .With(Quantity, due.Quantity)
            .With(Document, due.Document)
            .With(Line, due.Line)
            .With(DueDate, JulianDates.Yyddd(due.DueDate))
            .With(Depot, due.Location)
            .With(Cost, item.Cost.Dollars)
            .With(Gfm, withGfm ? "Y" : null)
            .With(HouseFields.Orc, item.Orc);
}
