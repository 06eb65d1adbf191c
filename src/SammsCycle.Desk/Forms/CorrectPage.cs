using Microsoft.AspNetCore.Http;
using SammsCycle.Supply;
using SammsCycle.Supply.Violations;
using SammsCycle.Supply.Work;

namespace SammsCycle.Desk;

/// <summary>A violation in its card's form, to be corrected and entered again (verb SVRR).</summary>
internal static class CorrectPage
{
    public static Answer Show(Visit visit, HomeFiles files)
    {
        if (visit["violation"] is "")
        {
            return new SeeOther(visit.Link("/", ("kind", WorkKind.Violation)));
        }
        return Faulty.Of(visit, files) is { } faulty
            ? PageOf(visit, files, faulty, CardForm.Showing(faulty.Layout, faulty.Card, faulty.Violation.Faults))
                .For(visit, files)
            : Gone(visit);
    }

    public static Answer Correct(Visit visit, HomeFiles files) => PendingDecks.WriteOnce(
        visit,
        files,
        next: deck => visit.Link("/pending", ("written", deck)),
        write =>
        {
            if (Faulty.Of(visit, files) is not { } faulty || visit["seal"] != faulty.Seal)
            {
                return Gone(visit);
            }
            var form = CardForm.Read(visit, files, faulty.Layout, faulty.Card);
            var why = form.Typed.Faults switch
            {
                [_, ..] => "The card is still faulty, and is not entered.",
                _ => Slips.AreOpen(visit, form.Doubts) ? Slips.Question : null,
            };
            return why is null
                ? write(CardsFor(files, faulty, form.Card))
                : PageOf(visit, files, faulty, form).Refusing(StatusCodes.Status422UnprocessableEntity, why).For(
                    visit, files);
        });

    // A card in suspense is corrected where it lies, unless it is too long for that. Any other is sent afresh.
    private static List<Card> CardsFor(HomeFiles files, Faulty faulty, Card corrected)
    {
        var ric = files.Centre.Ric;
        return faulty.Violation.ControlNumber switch
        {
            null => [corrected, Answering(WorkAction.Dismiss)],
            _ when faulty.Card.Image.Length > Card.Width => [corrected, Answering(WorkAction.Cancel)],
            { } number =>
                [.. ViolationReentry.Correcting(ric, number, faulty.Card, corrected), Answering(WorkAction.Approve)],
        };

        Card Answering(WorkAction action) =>
            WorkDecision.For(ric, faulty.Row, new Decision(action, 0, 0, null, null), files.Open.History.LastNumber());
    }

    private static Answer Gone(Visit visit) => Page.Problem(
        visit,
        "Nothing to correct",
        "That violation has been answered, has changed, or is no longer on the work list.",
        StatusCodes.Status409Conflict);

    private static Page PageOf(Visit visit, HomeFiles files, Faulty faulty, CardForm form)
    {
        var violation = faulty.Violation;
        var reference = ("violation", (object?)faulty.Row.Reference);
        var html = Templates.Fill("form", new
        {
            Action = visit.Link("/correct", reference, ("as", visit["as"]), ("seal", faulty.Seal)),
            Token = PendingDecks.NewToken(),
            Body = form.Html(visit, files.Centre),
            Submit = "Correct and reenter",
            Buttons = form.Doubts.Count > 0 ? new[] { Slips.Anyway(form.Doubts) } : [],
        });
        var other = visit["as"] is ""
            ? new Cell("Edit it as 80 columns", visit.Link("/correct", reference, ("as", "columns")))
            : new Cell("Edit it by its fields", visit.Link("/correct", reference));
        return new Page(
            $"Correct: {faulty.Layout?.Title ?? "card"} ({faulty.Card.Dic})", "Today", [html, Part.Links(other)])
        {
            Lead = $"It came in {violation.File}, line {violation.Line}, on {violation.Date:O}.",
        };
    }

    private sealed record Faulty(WorkRow Row, Violation Violation, Card Card, Layout? Layout)
    {
        /// <summary>A rerun may give the same number to another card.</summary>
        public string Seal => Digest.Of(Card.Image);

        public static Faulty? Of(Visit visit, HomeFiles files)
        {
            var db = files.Centre.Db;
            var row = WorkList.Find(files.Centre, WorkKind.Violation, nsn: null, visit["violation"]);
            if (row is null || files.Pending.AnswerTo(row) is not null)
            {
                return null;
            }
            var number = ViolationWork.NumberOf(row);
            var isControlled = row.Source is ControlledViolations;
            var violation = isControlled ? ViolationFile.Controlled(db, number) : ViolationFile.Numbered(db, number);
            var card = isControlled ? Suspense.Find(db, number)! : violation.Card;
            return new Faulty(row, violation, card, visit["as"] is "" ? DeckCheck.TypeOf(card)?.LayoutOf(card) : null);
        }
    }
}
