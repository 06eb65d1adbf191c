using System.Globalization;
using Microsoft.AspNetCore.Http;
using SammsCycle.Supply;
using SammsCycle.Supply.Work;

namespace SammsCycle.Desk;

/// <summary>Turns ticked rows into one deck. If any has changed since it was shown, none is decided.</summary>
internal static class Deciding
{
    private const long MostQuantity = 999_999_999;

    public static Answer Decide(Visit visit, HomeFiles files)
    {
        var action = new WorkAction(WorkAction.CodeOf(visit["action"]));
        var ticked = visit.All("row").Distinct().Select(RowId.Parse).OfType<RowId>().ToList();
        if (!WorkAction.All.Contains(action) || ticked.Count == 0)
        {
            return Refuse(visit, files, ["Tick at least one row, and choose an action."]);
        }

        lock (visit.Office.InboxLock)
        {
            var faults = new List<string>();
            var cards = CardsFor(visit, files, ticked, action, faults);
            if (faults.Count > 0 || cards.Count == 0)
            {
                return Refuse(
                    visit, files, faults.Count > 0 ? faults : [$"No ticked row takes the action {action.Word}."]);
            }
            var deck = files.Pending.Add(cards, visit.Office.Now(), visit["token"]);
            return new SeeOther(
                visit["nsn"] is ""
                    ? visit.Link("/", [.. WorkQuery.Of(visit).Values, ("written", deck)])
                    : visit.Link("/item", ("nsn", visit["nsn"]), ("written", deck)));
        }
    }

    private static List<Card> CardsFor(
        Visit visit, HomeFiles files, List<RowId> ticked, WorkAction action, List<string> faults)
    {
        var centre = files.Centre;
        DateOnly? until = DateOnly.TryParseExact(visit["until"], "O", out var date) ? date : null;
        if (until is null && visit["until"] is not "")
        {
            faults.Add($"\"{visit["until"]}\" is not a date as yyyy-MM-dd.");
        }
        var found = ticked.Select(id => (Id: id, Row: WorkList.Find(centre, id.Kind, id.Nsn, id.Reference))).ToList();
        faults.AddRange(
            from each in found
            where each.Row is null
            select $"{WorkTable.WordsFor(each.Id.Kind)}, {each.Id.Nsn}: it is no longer on the list.");

        found.RemoveAll(each => each.Row is null);
        var lastRun = files.Open.History.LastNumber();
        var cards = new List<Card>();
        var lines = WorkLine.Of(centre, found.Select(each => each.Row!));
        foreach (var (id, line) in found.Select(each => each.Id).Zip(lines))
        {
            var row = line.Row;
            if (action != WorkAction.Later && !row.Source.Actions.Contains(action))
            {
                continue;
            }
            var quantity = action.IsAnyOf(WorkAction.Approve, WorkAction.Override)
                ? QuantityFor(visit, id, row)
                : row.Quantity;
            var card = WorkDecision.For(centre.Ric, row, action, quantity ?? 0, until, lastRun);
            var fault = line switch
            {
                _ when files.Pending.AnswerTo(row) is not null => "it already has an answer, which is pending",
                _ when WorkTable.Seal(line) != id.Seal => "its figures have changed since the page was shown",
                _ when quantity is null => $"the quantity is not a whole number up to {MostQuantity:N0}",
                _ => DeckCheck.Edit(centre, card) is [var first, ..] ? first.Cause : null,
            };
            if (fault is not null)
            {
                faults.Add($"{WorkTable.WordsFor(row.Kind)}, {row.Name} {row.Nsn}: {fault}.");
            }
            cards.Add(card);
        }
        return cards;
    }

    private static long? QuantityFor(Visit visit, RowId id, WorkRow row)
    {
        if (!visit.Form.ContainsKey($"quantity-{id.Seal}"))
        {
            return row.Quantity;
        }

        // A comma is taken only where it parts thousands, since 1,5 may mean one and a half.
        var typed = visit[$"quantity-{id.Seal}"];
        var isWhole = long.TryParse(typed, NumberStyles.AllowThousands, null, out var quantity)
            && (!typed.Contains(',') || typed == $"{quantity:N0}");
        return isWhole && quantity <= MostQuantity ? quantity : null;
    }

    private static Answer Refuse(Visit visit, HomeFiles files, List<string> faults)
    {
        var page = (visit["nsn"] is "" ? null : ItemPage.Of(visit, files)) ?? TodayPage.Of(visit, files);
        return page
            .Refusing(StatusCodes.Status409Conflict, "Nothing was decided. The rows are as they now stand.", faults)
            .For(visit, files);
    }
}
