namespace SammsCycle.Supply.Requisitions;

/// <summary>A customer's instruction, in columns 65-66 of a requisition.</summary>
internal readonly record struct AdviceCode(string Code)
{
    /// <summary>The customer knows that the quantity is large.</summary>
    public static readonly AdviceCode QuantityConfirmed = new("2L");

    private const string NoSubstitute = "2B";
    private const string NoBackorder = "2C";
    private const string NoSubstituteOrBackorder = "2J";

    public bool IsBlank => Code.Length == 0;

    public bool ForbidsSubstitute => Code is NoSubstitute or NoSubstituteOrBackorder;

    public bool ForbidsBackorder => Code is NoBackorder or NoSubstituteOrBackorder;

    public bool CannotBeHadLocally => Code is "2A" or "25";

    public override string ToString() => Code;
}
