namespace SammsCycle.Supply.Requisitions;

/// <summary>The columns of a ZLZ (appendix B-204).</summary>
internal static class MassCancellationFields
{
    public const int MostCardsInACycle = 100;

    public static readonly Field<string> Type = Field.Code("cancellation_type", 7, "ABMR");
    public static readonly Field<string> Element = Field.Text("cancellation_data", 8, 13);
    public static readonly Field<string?> QualifierType = Field.Code("qualifier_type", 15, "BCDEFGH").Optional();
    public static readonly Field<string?> Qualifier = Data("qualifier_data", 16, 30);
    public static readonly Field<string?> Universal = Field.Code("universal", 31, "U").Optional();
    public static readonly Field<string?> ExceptionType = Field.Code("exception_type", 32, "BCDEFJKL").Optional();
    public static readonly Field<string?> Exception = Data("exception_data", 33, 47);
    public static readonly Field<int> Actions =
        Field.Count("number_of_actions", 75, 77).Between(1, MostCardsInACycle);

    public static readonly Field<string?> Delete = Field.Code("delete", 73, "D").Optional();
    public static readonly Field<int> Sequence =
        Field.Count("sequence", 78, 80).Between(1, MostCardsInACycle);

    public static readonly Layout Layout = new(
        "ZLZ", "Mass/universal requisition cancellation", Standing.Manual, "Appendix B-204.",
        [
            HouseFields.To, Type, Element, QualifierType, Qualifier, Universal, ExceptionType, Exception, Delete,
            Actions, Sequence,
        ]);

    public static string PackageOf(Card card) => card.Columns(Type.First, Qualifier.Last).TrimEnd().ToString();

    private static Field<string?> Data(string name, int first, int last) =>
        Field.Text(name, first, last).Optional() with { FromTyped = RequisitionFields.StockNumber.FromTyped };
}
