using Microsoft.AspNetCore.Http;
using SammsCycle.Cards.Decks;
using SammsCycle.Supply;

namespace SammsCycle.Desk;

/// <summary>
/// The form for any card that the centre takes in (verb SODE). Cards that must arrive together are gathered in the form
/// itself, and reach the inbox as one deck.
/// </summary>
internal static class CardPage
{
    private const string Removing = "remove-";

    public static Answer Show(Visit visit, HomeFiles files) => LayoutOf(visit) is { } layout
        ? PageOf(visit, files, Fresh(visit, files, layout), gathered: []).For(visit, files)
        : NoSuchCard(visit);

    public static Answer Enter(Visit visit, HomeFiles files)
    {
        if (LayoutOf(visit) is not { } layout)
        {
            return NoSuchCard(visit);
        }
        var form = CardForm.Read(visit, files, layout);
        var unjudged = form with { Typed = form.Typed with { Faults = [] }, Doubts = [] };
        var gathered = visit.All("earlier")
            .Select(line => Deck.CardOf(1, line))
            .Where(each => each.Flaw is null)
            .Select(each => each.Card)
            .ToList();
        var then = visit["then"];
        if (then == "look" || then.StartsWith(Removing, StringComparison.Ordinal))
        {
            List<Card> left = [.. gathered.Where((_, index) => then != $"{Removing}{index}")];
            return PageOf(visit, files, unjudged, left).For(visit, files);
        }

        // After "Add another" the form still shows the card that was added, which must not be entered again.
        var hasNewCard = gathered.Count == 0 || (then is not ("finish" or "post") && !gathered.Contains(form.Card));
        List<Card> cards = hasNewCard ? [.. gathered, form.Card] : gathered;
        var answer = PendingDecks.WriteOnce(
            visit,
            files,
            next: deck => visit.Link("/pending", ("written", deck), ("card", layout.Name)),
            write => (hasNewCard ? Refusal(visit, files, form, gathered) : null)
                ?? (then == "more" ? PageOf(visit, files, unjudged, cards).For(visit, files) : write(cards)));
        return then == "post" && answer is SeeOther ? new SendOn(visit.Link("/post-now")) : answer;
    }

    private static Answer NoSuchCard(Visit visit) =>
        Page.NotFound(visit, $"The centre takes in no card called \"{visit["card"]}\".");

    private static Layout? LayoutOf(Visit visit)
    {
        var layouts = SupplySystem.Cards.SelectMany(type => type.Layouts).ToList();
        var name = visit["card"].ToUpperInvariant();
        return layouts.Find(layout => layout.Name == name) ?? layouts.Find(layout => layout.Covers(name));
    }

    private static Answer? Refusal(Visit visit, HomeFiles files, CardForm form, List<Card> gathered)
    {
        var why = form.Typed.Faults switch
        {
            [_, ..] when visit["then"] == "insist" && MayInsist(files, form, gathered) => null,
            [_, ..] => "The card is faulty, and is not entered.",
            _ when Slips.AreOpen(visit, form.Doubts) => Slips.Question,
            _ => null,
        };
        return why is null
            ? null
            : PageOf(visit, files, form, gathered)
                .Refusing(StatusCodes.Status422UnprocessableEntity, why)
                .For(visit, files);
    }

    // The edit cannot see cards that are still to be posted, on which a well-formed one may depend.
    private static bool MayInsist(HomeFiles files, CardForm form, List<Card> gathered) =>
        form.Typed.Faults.Count > 0
        && gathered.Count + files.Pending.Decks.Count + files.Pending.OtherFiles.Count > 0
        && form.Typed.Layout!.Fields.All(field => field.Accepts(form.Card))
        && form.Typed.Faults.All(fault => fault.Code != Vrc.Unreadable.Code);

    // A link may fill in fields, as those from an item's page do.
    private static CardForm Fresh(Visit visit, HomeFiles files, Layout layout)
    {
        return new CardForm(new TypedCard(layout, Card.Blank, []), StartOf);

        string StartOf(Field field) => field switch
        {
            _ when field.Name != "key" && visit[field.Name] is not "" => visit[field.Name],
            _ when ReferenceEquals(field, Layout.DicField) => UsualDic(visit, layout),
            { Name: "ric", First: 4 } => files.Centre.Ric.Code,
            _ when TakesOnly(field, field.Expected) => field.Expected,
            _ => "",
        };
    }

    private static string UsualDic(Visit visit, Layout layout) =>
        visit["card"].ToUpperInvariant() is var asked && layout.Covers(asked) && !asked.Contains('_')
            ? asked
            : Glossary.CodesOf(Layout.DicField.Name, layout.Dic).FirstOrDefault()?.Value ?? layout.Dic.Replace(
                '_', 'A');

    private static bool TakesOnly(Field field, string code) =>
        !field.IsOptional && code.Length == field.Width && !code.Any(char.IsLower)
            && field.Accepts(Card.Blank.WithText(field, code));

    private static Page PageOf(Visit visit, HomeFiles files, CardForm form, List<Card> gathered)
    {
        var layout = form.Typed.Layout!;
        var html = Templates.Fill("form", new
        {
            Action = visit.Link("/enter", ("card", layout.Name)),
            Token = PendingDecks.NewToken(),
            Hidden = (Code[])[new("after", $"{files.Open.History.LastNumber()}")],
            Gathered = gathered.ConvertAll(card =>
                new { Words = CardWords.Of(files.Centre, card), Image = card.Image.TrimEnd() }),
            Body = form.Html(visit, files.Centre),
            Submit = gathered.Count == 0 ? "Enter" : "Enter the deck, with this card if it is new",
            Buttons = ButtonsOf(files, form, gathered),
        });
        var tasks = DeskTask.All.Where(task => task.Cards.Contains(layout.Name))
            .Select(task => new Cell($"A shorter form: {task.Title}", task.Link(visit, ("nsn", visit["nsn"]))));
        var notes = Part.Notes("About this card", layout.Source);
        return new Page($"{layout.Title} ({layout.Name})", "Enter", [Part.Links(tasks), html, notes])
        {
            Lead = CardForm.ChangesAnItem(layout)
                ? "Fill in only what is to change. A blank leaves the item's value as it is."
                : "This form has every field of the card. Type values as you would write them.",
            HasGatheredCards = gathered.Count > 0,
        };
    }

    private static IEnumerable<Code> ButtonsOf(HomeFiles files, CardForm form, List<Card> gathered)
    {
        if (form.Doubts.Count > 0)
        {
            yield return Slips.Anyway(form.Doubts);
        }
        yield return new("more", "Add another to the same deck");
        if (CardForm.ChangesAnItem(form.Typed.Layout!))
        {
            yield return new("look", "Show the item's present values");
        }
        if (MayInsist(files, form, gathered))
        {
            yield return new("insist", "Enter it anyway: it rests on a pending card");
        }
    }
}
