using System.Security.Cryptography;
using System.Text;
using SammsCycle.Supply.Work;

namespace SammsCycle.Desk;

/// <summary>Rows of the work list as a form: tick some, change quantities, and give them an action.</summary>
internal static class WorkTable
{
    private static readonly Dictionary<WorkKind, (string Words, string Card)> Kinds = new()
    {
        [WorkKind.Buy] = ("Buy", "ZSJ"),
        [WorkKind.Disposal] = ("Disposal", "ZRB"),
        [WorkKind.Requisition] = ("Held requisition", "ZLL"),
        [WorkKind.Violation] = ("Faulty card", ""),
        [WorkKind.Gfm] = ("Material to reserve", "ZSG"),
        [WorkKind.Return] = ("Customer return", "ZTX"),
        [WorkKind.Offer] = ("Excess on offer", "ZMX"),
        [WorkKind.Overdue] = ("Overdue order", ""),
        [WorkKind.Receipt] = ("Doubtful receipt", ""),
        [WorkKind.Demand] = ("Demand spike", ""),
        [WorkKind.Held] = ("Held card", ""),
        [WorkKind.Cancellation] = ("Mass cancellation", "ZLZ"),
        [WorkKind.Discrepancy] = ("Depot discrepancy", "ZDR"),
        [WorkKind.Funds] = ("Waits for funds", "ZSJ"),
        [WorkKind.Late] = ("Late requirement", ""),
        [WorkKind.WarReserve] = ("War reserve package", ""),
    };

    public static string WordsFor(WorkKind kind) =>
        Kinds.TryGetValue(kind, out var known) ? known.Words : Part.Sentence(kind.Code);

    /// <summary>A digest of a row and of the figures that are shown with it.</summary>
    public static string Seal(WorkLine line)
    {
        var (row, levels, _) = line;
        return Digest(
            $"{WorkDecision.KeyOf(row)} {row.Since} {row.Quantity} {row.Cost} {row.Detail} {levels?.ReorderPoint} "
            + $"{levels?.Position.OnHand} {levels?.Position.DueIn} {levels?.Position.Backorders}");
    }

    public static string Digest(string facts) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(facts)), 0, 6);

    /// <param name="visit">If it is a form that was refused, its ticks and quantities are kept.</param>
    /// <param name="files">The home.</param>
    /// <param name="rows">The rows to show.</param>
    /// <param name="query">The part of the list that they are; null on an item's own page.</param>
    public static string Of(Visit visit, HomeFiles files, IEnumerable<WorkRow> rows, WorkQuery? query)
    {
        var ticked = visit.All("row").ToHashSet();
        var views = WorkLine.Of(files.Centre, rows).Select(line => ViewOf(visit, files, line, ticked)).ToList();
        var table = new
        {
            Rows = views,
            Headings = ((string[])["kind", "item", "manager", "since", "quantity", "value"]).ToDictionary(
                name => name, name => (object)HeadingFor(visit, name, query)),
            Action = visit.Link("/decide", query?.Values ?? [("nsn", visit["nsn"])]),
            Token = PendingDecks.NewToken(),
            Earliest = $"{files.Centre.Date.AddDays(1):O}",
            visit.Key,
        };
        return views.Count == 0 ? "" : Templates.Fill("work", table);
    }

    /// <summary>What a pending answer will do, in words.</summary>
    public static string Describe(Card answer)
    {
        var action = answer.Get(WorkDecision.Action);
        var quantity = answer.Get(WorkDecision.Quantity);
        return action == WorkAction.Approve && quantity > 0 ? $"approve {quantity:N0}" : action.Word;
    }

    private static Cell HeadingFor(Visit visit, string name, WorkQuery? query)
    {
        var arrow = query?.Sort.TrimStart('-') == name ? " ↕" : "";
        var sort = query?.Sort == name ? $"-{name}" : name;
        var link = query is null ? null : visit.Link("/", (query with { Sort = sort, Page = 1 }).Values);
        return new Cell(Part.Sentence(name) + arrow, link);
    }

    private static object ViewOf(Visit visit, HomeFiles files, WorkLine line, HashSet<string> ticked)
    {
        var (row, levels, reason) = line;
        var seal = Seal(line);
        var id = new RowId(row.Kind, row.Nsn, row.Reference, seal).ToString();
        var item = row.Head is null ? null : row.Nsn;
        var pending = files.Pending.AnswerTo(row);
        return new
        {
            Id = id,
            Seal = seal,
            IsTicked = ticked.Contains(id),
            IsUrgent = row.Urgency == Urgency.Now,
            Kind = WordsFor(row.Kind),
            Card = Kinds.GetValueOrDefault(row.Kind).Card,
            Name = row.Name.Length > 0 ? row.Name : $"{row.Nsn}",
            Number = row.PartNumber.Length > 0 ? row.PartNumber : $"{row.Nsn}",
            Criticality = row.Criticality.Code,
            ItemLink = visit.LinkTo(item),
            Reason = reason,
            More = MoreAbout(visit, row),
            row.Orc,
            Since = $"{row.Since:O}",
            Figures = (Cell[])
            [
                Cell.Number(levels?.Position.OnHand, visit.LinkTo(item, "#stock")),
                Cell.Number(levels?.Position.DueIn, visit.LinkTo(item, "#dues")),
                Cell.Number(levels?.ReorderPoint, visit.LinkTo(item, "#reorder")),
            ],
            Listed = $"{row.Quantity}",
            Quantity = visit[$"quantity-{seal}"] is { Length: > 0 } typed ? typed : $"{row.Quantity}",
            Shown = row.Quantity == 0 ? "" : $"{row.Quantity:N0}",
            row.Source.TakesQuantity,
            Cost = $"{row.Cost.Dollars}",
            Value = row.Quantity == 0 ? "" : Cell.Dollars(row.Value).Text,
            ValueLink = visit.LinkTo(item, row.Kind == WorkKind.Disposal ? "#strata" : "#buy"),
            Actions = string.Join(' ', row.Source.Actions.Append(WorkAction.Later)),
            Pending = pending is var (deck, card)
                ? new
                {
                    Words = Describe(card),
                    deck.IsTaken,
                    TakeBack = visit.Link(
                        "/take-back", ("deck", deck.Name), ("answer", WorkDecision.KeyOf(card)), ("from", "today")),
                }
                : null,
        };
    }

    private static Cell? MoreAbout(Visit visit, WorkRow row) => row.Source switch
    {
        ViolationWork => new Cell("Correct it", visit.Link("/correct", ("violation", row.Reference))),
        HeldRequisitions => new Cell(row.Reference, visit.LinkToDocument(row.Detail)),
        OverdueDuesIn =>
            new Cell("Move or cancel it", visit.Link("/enter", ("card", "YPE"), ("contract", row.Reference))),
        GfmToReserve => new Cell("The group's buy", visit.Link("/gfm/group", ("id", row.Reference[1..]))),
        _ => null,
    };
}

/// <summary>How a form names a row, and what it showed of it.</summary>
internal sealed record RowId(WorkKind Kind, Nsn? Nsn, string Reference, string Seal)
{
    public static RowId? Parse(string text) =>
        text.Split('|', 4) is [var kind, var nsn, var seal, var reference] && WorkKind.All.Contains(new WorkKind(kind))
            ? new RowId(
                new WorkKind(kind), Supply.Common.Nsn.TryParse(nsn, out var item) ? item : null, reference, seal)
            : null;

    public override string ToString() => $"{Kind}|{Nsn}|{Seal}|{Reference}";
}
