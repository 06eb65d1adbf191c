namespace SammsCycle.Supply.Common;

/// <summary>The supply condition code. The codes run from the best to the worst.</summary>
internal readonly record struct ConditionCode(string Code) : ICode<ConditionCode>
{
    public const string Characters = "ABCDEFGHJKLMNPQRS";

    public static readonly ConditionCode None = new("");
    public static readonly ConditionCode Serviceable = new("A");

    /// <summary>Serviceable, with some restriction on its use.</summary>
    public static readonly ConditionCode Qualified = new("B");

    /// <summary>Serviceable, and to be issued before it spoils.</summary>
    public static readonly ConditionCode PriorityIssue = new("C");

    /// <summary>Suspended until it has been inspected and classified.</summary>
    public static readonly ConditionCode Unclassified = new("K");

    /// <summary>Suspended while it is disputed with the contractor.</summary>
    public static readonly ConditionCode Litigation = new("L");

    public static IReadOnlyList<ConditionCode> Issuable { get; } = [Serviceable, Qualified, PriorityIssue];

    public bool IsIssuable => this == Serviceable || this == Qualified || this == PriorityIssue;

    /// <summary>Orders conditions: the lower, the better.</summary>
    public int Rank => Code is [var letter, ..] ? letter : 0;

    public static implicit operator SqlValue(ConditionCode value) => value.Code;

    public static ConditionCode FromCode(string code) => new(code);

    public override string ToString() => Code;
}
