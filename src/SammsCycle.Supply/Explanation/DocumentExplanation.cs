using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Returns;
using SammsCycle.Supply.Stock;
using SammsCycle.Supply.Violations;
using SammsCycle.Supply.Work;

namespace SammsCycle.Supply.Explanation;

/// <summary>What has happened to a requisition, a contract, a buy or another document, and why.</summary>
internal static class DocumentExplanation
{
    /// <summary>Null if the files know nothing of the document, with its hyphens or without.</summary>
    public static Narrative? Of(CentreView centre, string typed) =>
        Tell(centre, typed.ToUpperInvariant()) ?? Tell(centre, typed.ToUpperInvariant().Replace("-", ""));

    /// <summary>The items of the catalogue that a document is about.</summary>
    public static IEnumerable<Item> ItemsOf(DatabaseReader db, string document)
    {
        var number = new DocumentNumber(document);
        Nsn?[] items =
        [
            RequisitionFile.Find(db, number)?.Nsn,
            ReturnsFile.Find(db, number)?.Nsn,
            .. EventFile.Of(db, number).Select(entry => entry.Card is { } card ? RequisitionFields.NsnOf(card) : null),
            .. DueInFile.EverUnder(db, document).Select(due => (Nsn?)due.Nsn),
            .. BuyFile.Numbered(db, document).Select(buy => (Nsn?)buy.Nsn),
            .. OwnOrderFile.Under(db, number).Select(order => (Nsn?)order.Nsn),
        ];
        return items.OfType<Nsn>().Distinct().Select(nsn => Nir.Find(db, nsn)).OfType<Item>();
    }

    private static Narrative? Tell(CentreView centre, string document)
    {
        var db = centre.Db;
        var requisition = RequisitionFile.Find(db, new DocumentNumber(document));
        var events = EventFile.Of(db, new DocumentNumber(document));
        var dues = DueInFile.EverUnder(db, document);
        var violations = ViolationFile.OfDocument(db, document).ToList();
        var others = OtherRecords(db, document).ToList();
        if (events.Count + dues.Count + others.Count + violations.Count == 0)
        {
            return null;
        }

        var text = new Narrative($"Document {document}, as the files stand on {centre.Date:O}");
        if (requisition is not null)
        {
            var item = requisition.Nsn is { } nsn ? Nir.Find(db, nsn) : null;
            var asked = item is null ? requisition.Nsn?.ToString() ?? "a part number" : $"{ItemLabel.Of(item)}";
            text.Say(
                $"A requisition for {requisition.Quantity} of {asked}, "
                    + $"at priority {requisition.Priority:00}, to {requisition.ShipTo}.");
        }
        others.ForEach(text.Say);
        if (dues.Count > 0)
        {
            var (received, open) = (dues.Sum(due => due.Received), dues.Sum(due => due.Quantity));
            text.Say(
                $"In all, {received:N0} have been received under it, and "
                + (open > 0 ? $"{open:N0} are still due." : "it is closed."));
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
                line.Supplied,
                $"{line.Status.ForCustomer}: {line.Status.Meaning}{ShippedOf(line)}"));
        if (requisition?.In(LineStatus.Backordered) is [{ Nsn: { } wanted }, ..])
        {
            text.Say(new BackorderCause(centre, wanted).For(requisition));
        }
        Section(
            text,
            "Still due in",
            dues.FindAll(due => due.Quantity > 0),
            due =>
                text.Line(
                    $"{due.Nsn} {due.Line}",
                    due.Quantity,
                    $"on {due.Type}, at {due.Location} by {due.DueDate:O}; {due.Received} received on this line"
                + (due.Quantity > 0 && due.DueDate < centre.Date ? "; it is late" : "")));
        Section(text, "Received in full", dues.FindAll(due => due.Quantity == 0), due =>
            text.Line($"{due.Nsn} {due.Line}", due.Received, $"at {due.Location}; it was due by {due.DueDate:O}"));
        return text;
    }

    private static string ShippedOf(RequisitionLine line) => line switch
    {
        _ when line.Supplied != line.Quantity => $"; {line.Quantity} were ordered, and the depot has closed the order",
        { Shipped: > 0, Unshipped: > 0 } => $"; {line.Shipped} have been shipped, and {line.Unshipped} have not",
        _ => "",
    };

    private static IEnumerable<string> OtherRecords(DatabaseReader db, string document)
    {
        var number = new DocumentNumber(document);
        foreach (var buy in BuyFile.Numbered(db, document))
        {
            yield return $"A buy of {buy.Quantity:N0} {NameOf(buy.Nsn)} for ${buy.Value:N2}, proposed on {buy.Date:O}. "
                + $"It is {buy.Standing}{(buy.Withdrawn is { } why ? $", since {why}" : "")}.";
        }
        foreach (var order in OwnOrderFile.Under(db, number))
        {
            yield return $"An order of {order.Ordered:O} to {order.Account.Location}, to send {NameOf(order.Nsn)} "
                + $"{(order.IsDisposal ? "for disposal" : "to another depot")}: {order.Shipped:N0} have been shipped, "
                + $"and {order.Unshipped:N0} have not.";
        }
        if (ReturnsFile.Find(db, number) is { } report)
        {
            var taken = ReturnsFile.LinesOf(db, number).Where(line => line.IsReturned).Sum(line => line.Quantity);
            yield return $"A customer's report of {report.Quantity:N0} {NameOf(report.Nsn)} to spare, of "
                + $"{report.Reported:O}. "
                + (report.Decided == DecidedBy.Nobody ? "It waits for a decision." : $"{taken:N0} are taken back.");
        }

        string NameOf(Nsn nsn) => Nir.Find(db, nsn) is { } item ? ItemLabel.Of(item).Title : $"{nsn}";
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
