using SammsCycle.Supply.Requirements;

namespace SammsCycle.Supply.Work;

/// <summary>The notices of one kind that the night has left.</summary>
[Joins("notice")]
internal class NoticeWork(WorkKind kind, string name, string advice, Urgency urgency)
    : WorkSource(kind, name, advice)
{
    public static readonly NoticeWork Spikes = new(
        WorkKind.Demand, "demand spikes", "correct the history with a ZRZ, or dismiss each", Urgency.Routine)
    {
        WhatToDo = "If that will not recur, correct the history.",
    };

    public static readonly NoticeWork Shortages = new(
        WorkKind.Shortage,
        "shortages whose buy was cancelled",
        "change the item's levels, or have it studied with a ZR9",
        Urgency.Supply)
    {
        WhatToDo = "Buy it after all, or lower its forecast or levels.",
    };

    public static readonly NoticeWork Depots = new(
        WorkKind.Depot, "short shipments and missing counts", "ask the depot, and then dismiss each", Urgency.Supply)
    {
        WhatToDo = "Ask the depot, and then dismiss this.",
    };

    public static readonly NoticeWork Late = new(
        WorkKind.Late,
        "dated requirements that will be late",
        "hurry the order or move the requirement, and then dismiss each",
        Urgency.Supply)
    {
        WhatToDo = "Hurry the order, or plan the need for a later month.",
    };

    public static readonly NoticeWork Unplaced = new(
        WorkKind.Unplaced,
        "approved buys that were never placed",
        "ask the buyer, and then dismiss each; an item that is still short gets a new buy",
        Urgency.Supply)
    {
        WhatToDo = "Ask the buyer what became of it.",
    };

    /// <summary>The sentence that follows the notice's own, which says only what has happened.</summary>
    public string WhatToDo { get; init; } = "";

    public static readonly NoticeWork Reassignments = new(
        WorkKind.Reassignment, "notices about reassigned items", "read each, and then dismiss it", Urgency.Routine);

    public static readonly NoticeWork GfmForecasts = new(
        WorkKind.Gfm, "notices about the GFM forecast", "send the card that each names", Urgency.Routine);

    public override string Sql =>
        $"""
        SELECT nsn, reference, NULL AS orc, since, quantity, {urgency:D} AS urgency, reason AS detail
        FROM notice WHERE kind = {Kind.Sql}
        """;

    public override string Reason(CentreView centre, WorkRow row, Levels? levels) =>
        $"{row.Detail} {WhatToDo}".TrimEnd();
}
