using Microsoft.AspNetCore.Http;
using SammsCycle.Batch.Runs;
using SammsCycle.Supply;
using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Policy;
using SammsCycle.Supply.Purchasing;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Desk;

/// <summary>An order: its lines, the form that receives them, and its page to print.</summary>
internal static class OrderPage
{
    public static string LinkTo(Visit visit, string number) => visit.Link("/order", ("number", number));

    public static Cell CellFor(Visit visit, string number) => new(number, LinkTo(visit, number));

    public static Cell ItemCell(Visit visit, Item item) => new($"{ItemLabel.Of(item)}", visit.LinkTo(item.Nsn));

    public static Answer Show(Visit visit, HomeFiles files) =>
        LinesOf(visit, files) is [_, ..] lines ? Of(visit, files, lines).For(visit, files) : NotFound(visit);

    public static Answer Receive(Visit visit, HomeFiles files) => PendingDecks.WriteOnce(
        visit,
        files,
        next: deck => visit.Link("/order", ("number", visit["number"]), ("written", deck)),
        write =>
        {
            if (LinesOf(visit, files) is not [_, ..] lines)
            {
                return NotFound(visit);
            }

            var faults = new List<string>();
            var cards = lines.SelectMany(line => ReceiptsOf(visit, files, line, faults)).ToList();
            return faults.Count > 0 || cards.Count == 0
                ? Of(visit, files, lines)
                    .Refusing(
                        StatusCodes.Status422UnprocessableEntity,
                        "Nothing was received.",
                        faults.Count > 0 ? faults : ["Enter how many have come, on at least one line."])
                    .For(visit, files)
                : write(cards);
        });

    /// <summary>One order, or all that a run has sent.</summary>
    public static Answer Print(Visit visit, HomeFiles files)
    {
        var db = files.Centre.Db;
        var run = new RunFolders(files.Open.Home).Existing().Find(each => $"{each.Number}" == visit["run"]);
        var numbers = (run is null ? [visit["number"]] : SentBy(run.Folder))
            .FindAll(number => OrderFile.IsOurs(db, number));
        return numbers.Count > 0 ? new Paper(OrderPapers.Page(db, files.Centre.Ric, numbers)) : NotFound(visit);
    }

    /// <summary>Says which orders a run has made, with a link to print them.</summary>
    public static IEnumerable<Remark> ToPrint(Visit visit, HomeFiles files, Run run)
    {
        if (SentBy(RunFolder.Of(files.Open.Home, run)) is { Count: > 0 } numbers)
        {
            yield return new Remark($"{Wording.Count(numbers.Count, "purchase order")} to send to suppliers:")
            {
                Details = numbers.ConvertAll(each => $"{each}, to {OrderFile.SupplierOf(files.Centre.Db, each)}."),
                Link = new Cell("Print the orders", visit.Link("/order/print", ("run", run.Number))),
            };
        }
    }

    private static List<string> SentBy(RunFolder run) =>
        new DirectoryInfo(Path.Combine(run.Path, OrderPapers.Folder)) is { Exists: true } folder
            ? [.. folder.GetFiles("*.html").Select(file => Path.GetFileNameWithoutExtension(file.Name)).Order()]
            : [];

    private static Answer NotFound(Visit visit) => Page.NotFound(visit, "There is no such order.");

    private static List<LineProgress> LinesOf(Visit visit, HomeFiles files) => OrderFile
        .Of(files.Centre.Db, visit["number"].ToUpperInvariant())
        .ConvertAll(line => LineProgress.Of(files.Centre.Db, line));

    private static Page Of(Visit visit, HomeFiles files, List<LineProgress> lines)
    {
        var first = lines[0].Line;
        var form = new
        {
            Action = LinkTo(visit, first.Number),
            Token = PendingDecks.NewToken(),
            Lines = lines.ConvertAll(line => ViewOf(visit, files, line)),
            HasBoxes = lines.Exists(line => HasBox(visit, line)),
            WasRefused = visit.Form.Count > 0,
        };
        List<Cell> links = [new($"All from {first.Supplier}", SupplierPages.LinkTo(visit, first.Supplier))];
        if (first.Request.Length > 0)
        {
            links.Insert(0, new Cell("Print this order", visit.Link("/order/print", ("number", first.Number))));
        }

        var changed = lines.Exists(each => each.Amended != 0)
            ? $" It has since been changed, and stands at ${lines.Sum(each => each.Standing * each.Line.Cost):N2}."
            : "";
        var ric = files.Centre.Ric;
        var nameless = first.Request.Length > 0 && OrderPapers.NameOf(files.Centre.Db, ric) is ""
            ? $" To have your own name printed on orders, give {ric} one with `samms load activities`."
            : "";
        return new Page(
            $"Order {first.Number}", SupplierPages.Section, [Part.Links(links), Templates.Fill("order", form)])
        {
            Lead = $"Ordered from {first.Supplier} on {first.Ordered:O}, for ${lines.Sum(each => each.Line.Value):N2}."
                + changed + nameless,
            Remarks = [.. PendingPage.Written(visit, files)],
        };
    }

    private static object ViewOf(Visit visit, HomeFiles files, LineProgress each)
    {
        var line = each.Line;
        var pending = PendingOn(files, line);
        return new
        {
            Number = line.Line.TrimStart('0'),
            Item = ItemCell(visit, each.Item),
            Theirs = line.SupplierPartNumber,
            Place = Stores.NameOf(files.Centre.Db, line.Location),
            Due = $"{each.Due:O}",
            Status = each.StatusOn(files.Centre.Date),
            Ordered = $"{line.Quantity:N0}",
            Received = $"{each.Received:N0}",
            Pending = pending > 0 ? $"{pending:N0}" : null,
            Cancelled = each.Cancelled > 0 ? $"{each.Cancelled:N0}" : null,
            IsOpen = each.Open > 0,
            HasBox = HasBox(visit, each),
            Box = BoxOf(line),
            Quantity = visit.Form.Count > 0 ? visit[BoxOf(line)] : $"{Math.Max(0, each.Open - pending)}",
            Change = AmendTask.LinkTo(visit, line.Nsn, line.Number, line.Line),
        };
    }

    // A line that has closed since the page was opened keeps what was typed for it, in case that has really come.
    private static bool HasBox(Visit visit, LineProgress each) => each.Open > 0 || visit[BoxOf(each.Line)] is not "";

    private static string BoxOf(OrderLine line) => $"{line.Line}-{line.Nsn.Digits}";

    // A receipt that waits in the inbox must not be entered again.
    private static long PendingOn(HomeFiles files, OrderLine line) => files.Pending.Decks
        .SelectMany(deck => deck.Cards)
        .Sum(card => Receipt.QuantityFor(card, line.Nsn, line.Number, line.Line));

    private static List<Card> ReceiptsOf(Visit visit, HomeFiles files, LineProgress each, List<string> faults)
    {
        var line = each.Line;
        var typed = visit[BoxOf(line)];
        var quantity = typed is "" ? 0 : TypedQuantity.Of(typed);
        var expected = Math.Max(0, each.Open - PendingOn(files, line));
        List<Card> cards = quantity is > 0 and var units
            ? [.. Receipt.Of(files.Centre.Ric, line.Nsn, line.Number, line.Line, units)]
            : [];
        var doubt = quantity switch
        {
            > 0 when PendingOrders.IsCut(files, line.Nsn, line.Number) => "a cut or cancellation of it is pending",
            > 0 when each is { Open: 0, Cancelled: > 0 } => "what was still due has been cancelled",
            _ when quantity > expected => $"only {expected:N0} are still expected",
            _ => null,
        };
        var fault = quantity switch
        {
            null => $"\"{typed}\" is not a whole number",
            _ when doubt is not null && visit["over"] is "" =>
                $"{doubt}. If {quantity:N0} have really come, tick the box below",
            _ => cards.Take(1).SelectMany(card => DeckCheck.Edit(files.Centre, card)).FirstOrDefault()?.Cause,
        };
        if (fault is not null)
        {
            faults.Add($"{ItemLabel.Of(each.Item)}: {fault}.");
        }

        return cards;
    }

    /// <summary>A page that carries its own style, and can do nothing.</summary>
    private sealed record Paper(string Html) : Answer
    {
        public override Task Send(HttpResponse response)
        {
            response.Headers.ContentSecurityPolicy =
                "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'";
            return new PlainText(Html) { Type = "text/html" }.Send(response);
        }
    }
}
