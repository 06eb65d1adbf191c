namespace SammsCycle.Supply.Requisitions;

/// <summary>Which requisitions an inquiry asks about. A part that is empty asks for any.</summary>
internal sealed record RequisitionSearch(
    string DocumentStart, DateOnly? DatedBy, string Project, int FirstPriority, int LastPriority)
{
    /// <summary>What the supplementary address holds after the columns that are skipped.</summary>
    public string SupplementaryEnd { get; init; } = "";

    public int SupplementarySkipped { get; init; }

    public bool Fits(Requisition requisition) =>
        requisition.Document.StartsWith(DocumentStart)
        && (SupplementaryEnd is "" || Text(requisition, 45 + SupplementarySkipped, 50) == SupplementaryEnd)
        && !(requisition.Dated > DatedBy)
        && (Project is "" || Text(requisition, 57, 59) == Project)
        && requisition.Priority >= FirstPriority
        && requisition.Priority <= LastPriority;

    private static string Text(Requisition requisition, int first, int last) =>
        requisition.Card.Columns(first, last).TrimEnd(' ').ToString();
}
