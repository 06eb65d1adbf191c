using SammsCycle.Supply.Policy;

namespace SammsCycle.Supply.Stock;

/// <summary>A quantity that a depot is to receive.</summary>
internal sealed record DueIn
{
    /// <summary>The document of what an imported sheet has on order, beyond the home's own orders.</summary>
    public const string Imported = "ON-ORDER";

    // It stands for a blank line before a hyphen, which a spreadsheet would take for a minus sign.
    private const string NoLine = "0";

    public Nsn Nsn { get; set; }

    public string Document { get; set; } = "";

    public string Line { get; set; } = "";

    /// <summary>What is still to come.</summary>
    public long Quantity { get; set; }

    public DateOnly DueDate { get; set; }

    public DueInType Type { get; set; } = DueInType.Contract;

    public Ric Location { get; set; } = Activities.FirstDepot;

    public PurposeCode Purpose { get; set; } = PurposeCode.GeneralIssue;

    public ConditionCode Condition { get; set; } = ConditionCode.Serviceable;

    /// <summary>The card that opened it; empty if it was loaded, or is a buy's purchase request.</summary>
    public string Dic { get; init; } = "";

    /// <summary>
    /// The date of the purchase request, the award or the card. Actual lead times are measured from it.
    /// </summary>
    public DateOnly? Opened { get; init; }

    public long Shipped { get; init; }

    public long Received { get; init; }

    /// <summary>The part of what was received that was not due.</summary>
    public long OverReceived { get; init; }

    /// <summary>When the first of it came; null if none has.</summary>
    public DateOnly? FirstReceived { get; init; }

    /// <summary>It is on a contract or a purchase request, and is not being returned or moved.</summary>
    public bool IsBought => Type == DueInType.Contract || Type == DueInType.PurchaseRequest;

    /// <summary>What DD_ reversals have taken from it.</summary>
    public long Reversed { get; init; }

    public Account Account => new(Nsn, Location, Purpose, Condition);

    /// <summary>
    /// The line as cards carry it. One with several accounts or dates has a hyphen and a number after the first.
    /// </summary>
    public string CardLine => Line.StartsWith($"{NoLine}-", StringComparison.Ordinal) ? "" : Line.Split('-')[0];

    /// <summary>0001, 000100 and a spreadsheet's 1 are the same line.</summary>
    public static bool IsSameLine(string one, string other) => Plain(one) == Plain(other);

    public string LineOfPart(int number) => $"{(Line.Length == 0 ? NoLine : Line)}-{number}";

    public bool HasLine(string line) => IsSameLine(CardLine, line);

    /// <summary>The due-in after a receipt, or after the reversal of one, which is negative.</summary>
    public DueIn Receiving(long quantity)
    {
        var over = quantity > 0 ? Math.Max(0, quantity - Quantity) : -Math.Min(OverReceived, -quantity);
        return this with
        {
            Quantity = Quantity - (quantity - over),
            Received = Received + quantity,
            OverReceived = OverReceived + over,
        };
    }

    private static string Plain(string line) => (line is [_, _, _, _, '0', '0'] ? line[..4] : line).TrimStart('0');
}
