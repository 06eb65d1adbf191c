namespace SammsCycle.Supply.Requisitions;

/// <summary>The layout of YPS, which follows a YPA with the terms that the award has no room for.</summary>
internal static class AwardFields
{
    private const int LongestName = 30;

    public static readonly Field<Nsn?> Item = HouseFields.Nsn.Optional();
    public static readonly Field<string> Contract = ContractFields.Reference("contract", 21, 33);
    public static readonly Field<string?> Line = ContractFields.Line.At("line", 34);

    public static readonly Field<decimal?> UnitCost =
        Field.Factor("unit_cost", 40, 50, 4).Optional() with { OtherName = "price" };

    public static readonly Field<string?> Supplier = Field.Text("supplier", 51, 80).Optional() with
    {
        FromTyped = name => LocalCodes.Punchable(name, LongestName),
    };

    public static Layout Terms { get; } = new(
        "YPS",
        "Supplier and price of an award",
        Standing.Project,
        "It is for stock, and follows its YPA. A typed YPA that has these columns makes both cards.",
        [HouseFields.To, Item, Contract, Line, UnitCost, Supplier]);
}
