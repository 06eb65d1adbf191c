namespace SammsCycle.Supply.Requisitions;

/// <summary>
/// The supply status on a card to a customer or from a depot. Only those that rules single out have names.
/// </summary>
internal readonly record struct StatusCode(string Code) : ICode<StatusCode>
{
    public static readonly StatusCode Released = new("BA");
    public static readonly StatusCode Backordered = new("BB");
    public static readonly StatusCode Delayed = new("BD");
    public static readonly StatusCode ForceClosed = new("BE");
    public static readonly StatusCode NoRecord = new("BF");
    public static readonly StatusCode Substituted = new("BH");
    public static readonly StatusCode Cancelled = new("BQ");
    public static readonly StatusCode NotCancelled = new("B8");
    public static readonly StatusCode BeingCancelled = new("B9");
    public static readonly StatusCode Rescheduled = new("BP");

    // These are MILSTRIP's as we recall them, and are unverified.
    public static readonly StatusCode NumberCorrected = new("BG");
    public static readonly StatusCode QuantityAdjusted = new("BJ");
    public static readonly StatusCode Modified = new("BK");
    public static readonly StatusCode NotModified = new("B2");
    public static readonly StatusCode TooLateToReinstate = new("DK");
    public static readonly StatusCode NothingToReinstate = new("DL");
    public static readonly StatusCode MoreThanCancelled = new("DM");

    public static implicit operator SqlValue(StatusCode value) => value.Code;

    public static StatusCode FromCode(string code) => new(code);

    public override string ToString() => Code;
}
