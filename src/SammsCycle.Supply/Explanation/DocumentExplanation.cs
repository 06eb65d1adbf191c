using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;
using SammsCycle.Supply.Violations;
using SammsCycle.Supply.Work;

namespace SammsCycle.Supply.Explanation;

/// <summary>What has happened to a requisition, a contract or a purchase request, and why.</summary>
internal static class DocumentExplanation
{
    /// <summary>Null if the files know nothing of the document, with its hyphens or without.</summary>
    public static Narrative? Of(CentreView centre, string typed) =>
        Tell(centre, typed.ToUpperInvariant()) ?? Tell(centre, typed.ToUpperInvariant().Replace("-", ""));

    private static Narrative? Tell(CentreView centre, string document)
    {
        var db = centre.Db;
        var requisition = RequisitionFile.Find(db, new DocumentNumber(document));
        var events = Journal.Of(db, new DocumentNumber(document));
        var dues = DueInFile.Under(db, document);
        var violations = ViolationFile.OfDocument(db, document).ToList();
        if (events.Count + dues.Count + violations.Count == 0)
        {
            return null;
        }

        var text = new Narrative($"Document {document}, as the files stand on {centre.Date:O}");
        if (requisition is not null)
        {
            text.Say(
                $"A requisition for {requisition.Quantity} of {requisition.Nsn?.ToString() ?? "a part number"}, "
                    + $"at priority {requisition.Priority:00}, to {requisition.ShipTo}.");
        }

        Section(text, "What happened", events, each =>
            text.Line($"{each.Date:O} {each.Card?.Dic} {each.Suffix}", each.Quantity, Why(each)));
        Section(text, "Faults", violations.SelectMany(violation => violation.Lines).ToList(), each =>
            text.Say(
                $"{each.Violation.Date:O} {each.Violation.File} line {each.Violation.Line}: "
                + $"violation {each.Fault.Code}, {each.Fault.Message}"));
        Section(text, "Now", requisition?.Lines ?? [], line =>
            text.Line(
                line.Suffix.Length > 0 ? $"Suffix {line.Suffix}" : "The whole",
                line.Quantity,
                $"{line.Status.ForCustomer}: {line.Status.Meaning}"));
        if (requisition?.In(LineStatus.Backordered) is [{ Nsn: { } wanted }, ..])
        {
            text.Say(new BackorderCause(centre, wanted).For(requisition));
        }
        Section(
            text,
            "Still due in",
            dues,
            due =>
                text.Line(
                    $"{due.Nsn} {due.Line}",
                    due.Quantity,
                    $"on {due.Type}, at {due.Location} by {due.DueDate:O}; {due.Received} received"
                + (due.Quantity > 0 && due.DueDate < centre.Date ? "; it is late" : "")));
        return text;
    }

    private static void Section<T>(Narrative text, string heading, List<T> entries, Action<T> write)
    {
        if (entries.Count > 0)
        {
            text.Heading(heading);
            entries.ForEach(write);
        }
    }

    private static string Why(RequisitionEvent entry) => entry.Kind switch
    {
        Happening.Violated => $"the card was faulty: {entry.Code}",
        Happening.Held => $"held for the item manager's review, MNIC {entry.Code}",
        Happening.Allowed => "allowed by the management control activity",
        Happening.Backordered =>
            "backordered: no stock could be issued to it that night",
        Happening.Released when entry.Left == LineStatus.Backordered =>
            $"released from {entry.Location}, now that stock has come for the backorder",
        Happening.Released => $"released from {entry.Location}",
        Happening.Denied =>
            $"{entry.Location} could not ship it, so the quantity was sourced again; F-113 has the reason",
        Happening.TurnedAway => $"the card was returned with status {entry.Code}",
        Happening.Chased => $"{entry.Location} was asked about the order, with an {entry.Code}",
        Happening.Unanswered => $"{entry.Location} has not confirmed the order, and is asked no more",
        Happening.Direct => "to be bought for direct delivery",
        Happening.Rejected or Happening.Cancelled => $"{entry.Status}: {entry.Status.Meaning}",
        _ => entry.Kind.Word.Replace('-', ' '),
    };
}
