namespace SammsCycle.Supply.Work;

/// <summary>What a manager does with a row of the work list.</summary>
internal readonly record struct WorkAction(string Code) : ICode<WorkAction>
{
    public static readonly WorkAction Approve = new("AP");
    public static readonly WorkAction Cancel = new("CN");
    public static readonly WorkAction Keep = new("KP");
    public static readonly WorkAction Dismiss = new("DS");
    public static readonly WorkAction Later = new("LT");
    public static readonly WorkAction Override = new("OV");
    public static readonly WorkAction BringBack = new("BK");

    private static readonly string[] ToApprove = ["reschedule", "new date", "expedite", "hurry", "cut", "match"];

    // The first word of each is the one that we use.
    private static readonly OrderedDictionary<WorkAction, string[]> Words = new()
    {
        [Approve] = ["approve", "approved", "accept", "yes", "y", "ok", "change", "de", "reenter", "re", .. ToApprove],
        [Cancel] = ["cancel", "cancelled", "canceled", "reject", "rejected", "no", "n", "delete", "dl"],
        [Keep] = ["keep"],
        [Dismiss] = ["dismiss", "dismissed", "ignore", "seen"],
        [Later] = ["later", "put off", "put-off", "defer", "postpone", "snooze"],
        [Override] = ["override", "override funds", "override the funds"],
        [BringBack] = ["bring back", "recall"],
    };

    public static IReadOnlyList<WorkAction> All { get; } = [.. Words.Keys];

    public string Word => Words[this][0];

    public static WorkAction FromCode(string code) => new(code);

    /// <summary>The code for a word; anything else is passed on as it was typed.</summary>
    public static string CodeOf(string typed) =>
        Words.FirstOrDefault(each => each.Value.Contains(typed, StringComparer.OrdinalIgnoreCase)).Key.Code ?? typed;

    public override string ToString() => Code;
}

/// <summary>A manager's answer to a row, and the figures that they had before them.</summary>
internal sealed record Decision(WorkAction Action, long Quantity, long SeenQuantity, decimal? SeenCost, DateOnly? Until)
{
    public bool Approves => Action == WorkAction.Approve || Action == WorkAction.Override;
}
