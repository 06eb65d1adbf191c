namespace SammsCycle.Supply.Common;

/// <summary>A kind of thing that needs a person.</summary>
internal readonly record struct WorkKind(string Code) : ICode<WorkKind>
{
    public static readonly WorkKind Buy = new("buy");
    public static readonly WorkKind Disposal = new("disposal");
    public static readonly WorkKind Requisition = new("requisition");
    public static readonly WorkKind Violation = new("violation");
    public static readonly WorkKind Gfm = new("gfm");
    public static readonly WorkKind Return = new("return");
    public static readonly WorkKind Offer = new("offer");
    public static readonly WorkKind Overdue = new("overdue");
    public static readonly WorkKind Backorder = new("backorder");
    public static readonly WorkKind Receipt = new("receipt");
    public static readonly WorkKind Demand = new("demand");
    public static readonly WorkKind Shortage = new("shortage");
    public static readonly WorkKind Held = new("held");
    public static readonly WorkKind Cancellation = new("cancellation");
    public static readonly WorkKind Discrepancy = new("discrepancy");
    public static readonly WorkKind WarReserve = new("war-reserve");
    public static readonly WorkKind Depot = new("depot");
    public static readonly WorkKind Late = new("late");
    public static readonly WorkKind Unplaced = new("unplaced");
    public static readonly WorkKind Funds = new("funds");
    public static readonly WorkKind Expedite = new("expedite");
    public static readonly WorkKind Cutback = new("cutback");
    public static readonly WorkKind Transfer = new("transfer");
    public static readonly WorkKind Reassignment = new("reassignment");

    // What the desk calls a kind, where its code with a capital will not do.
    private static readonly Dictionary<WorkKind, string> Titles = new()
    {
        [Disposal] = "Excess stock",
        [Requisition] = "Held order",
        [Violation] = "Faulty card",
        [Gfm] = "GFM material",
        [Return] = "Customer return",
        [Offer] = "Excess on offer",
        [Overdue] = "Overdue order",
        [Receipt] = "Doubtful receipt",
        [Demand] = "Demand spike",
        [Held] = "Held card",
        [Cancellation] = "Mass cancellation",
        [Discrepancy] = "Depot discrepancy",
        [WarReserve] = "War reserve",
        [Depot] = "Ask the depot",
        [Late] = "Late requirement",
        [Unplaced] = "Buy not placed",
        [Funds] = "Waits for funds",
        [Expedite] = "Order to hurry",
        [Cutback] = "Order to cut",
        [Transfer] = "Stock to move",
    };

    /// <summary>On a card, a kind is the letter of its place here, so a new one goes at the end.</summary>
    public static IReadOnlyList<WorkKind> All { get; } =
    [
        Buy, Disposal, Requisition, Violation, Gfm, Return, Offer, Overdue, Backorder, Receipt, Demand, Shortage, Held,
        Cancellation, Discrepancy, WarReserve, Depot, Late, Unplaced, Funds, Expedite, Cutback, Transfer,
        Reassignment,
    ];

    public string Title => Titles.GetValueOrDefault(this) ?? char.ToUpperInvariant(Code[0]) + Code[1..];

    public static implicit operator SqlValue(WorkKind value) => value.Code;

    public static WorkKind FromCode(string code) => new(code);

    public override string ToString() => Code;
}
