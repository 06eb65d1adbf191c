using SammsCycle.Supply.Requisitions;

namespace SammsCycle.Supply.Availability;

/// <summary>An entry of the requisition history, with no more than the report needs.</summary>
internal readonly record struct Event(
    DateOnly Date, Happening Kind, long Quantity, LineStatus Status, string Code, string Location, string Dic)
{
    public static Event Of(RequisitionEvent entry) =>
        new(entry.Date, entry.Kind, entry.Quantity, entry.Status, entry.Code, entry.Location, entry.Card?.Dic ?? "");

    /// <summary>The status that the line left, for the kinds of event whose code gives it.</summary>
    public LineStatus Left => new(Code);
}
