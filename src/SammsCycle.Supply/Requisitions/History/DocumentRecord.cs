namespace SammsCycle.Supply.Requisitions;

/// <summary>All that one file holds under a document number.</summary>
/// <param name="Document">The number.</param>
/// <param name="Requisition">Null if no requisition has it, or if that is still open or is in an archive.</param>
/// <param name="Events">In the order in which they happened.</param>
internal sealed record DocumentRecord(DocumentNumber Document, Requisition? Requisition, List<RequisitionEvent> Events)
{
    /// <summary>The number of its last event. One that has none goes by its requisition's, below zero.</summary>
    public long Id => Events is [.., var last] ? last.Id : -Requisition!.Id!.Value;

    /// <summary>The last day on which anything happened.</summary>
    public DateOnly Day => Events.Select(each => each.Date).Append(Requisition?.Closed ?? default).Max();

    /// <summary>This record after an earlier one of the same number, if there is one.</summary>
    public DocumentRecord After(DocumentRecord? earlier) => earlier is null
        ? this
        : new(Document, Requisition ?? earlier.Requisition, [.. earlier.Events, .. Events]);
}
