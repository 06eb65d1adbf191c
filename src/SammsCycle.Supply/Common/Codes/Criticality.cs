namespace SammsCycle.Supply.Common;

/// <summary>How much it matters when an item is out of stock, in its planner's judgement. This is ours.</summary>
internal readonly record struct Criticality(string Code) : ICode<Criticality>
{
    public static readonly Criticality NotGiven = new("");
    public static readonly Criticality High = new("high");
    public static readonly Criticality Medium = new("medium");
    public static readonly Criticality Low = new("low");

    public static string[] Words => [High.Code, Medium.Code, Low.Code];

    /// <summary>What a line of the item counts for when levels are set, against one of an ordinary item.</summary>
    public double Weight => this switch
    {
        _ when this == High => 1.5,
        _ when this == Low => 0.8,
        _ => 1,
    };

    public static implicit operator SqlValue(Criticality value) => value.Code;

    public static Criticality FromCode(string code) => new(code);

    public override string ToString() => Code;
}
