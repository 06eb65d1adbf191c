using SammsCycle.Batch.Intake;
using SammsCycle.Batch.Jobs;
using SammsCycle.Batch.Output;

namespace SammsCycle.Supply.Violations;

/// <summary>Takes cards off the queue, oldest first. Each is posted whole, becomes a violation, or is held.</summary>
internal sealed class Posting(
    Centre centre,
    NewManagerOf? newManagerOf = null,
    IReadOnlyList<CardGuard>? guards = null,
    CardDiversion? divert = null)
{
    private static readonly Field<Ric> Sender = Field.Ric("ric_from", 67);

    private readonly CardQueue queue = new(centre.Db);

    /// <summary>
    /// A step that posts cards. A savepoint for each card would double its time, so it has none until a card trips a
    /// program fault. The step then starts again with them, and holds that card.
    /// </summary>
    public static Step StepFor(
        PostingStep step,
        Func<IReadOnlyList<CardType>> types,
        NewManagerOf newManagerOf,
        IReadOnlyList<CardGuard> guards,
        CardDiversion divert)
    {
        return Centre.Step(step.Name, step.Purpose, centre => At(centre).Post(types())) with
        {
            AfterFault = context => Centre.Run(context, centre => At(centre).PostCarefully(types())),
        };

        Posting At(Centre centre) => new(centre, newManagerOf, guards, divert);
    }

    /// <summary>Makes a violation of every card that no step would ever take.</summary>
    public void RejectUnknown(IReadOnlyList<CardType> types)
    {
        var layouts = types.SelectMany(type => type.Layouts).DistinctBy(layout => layout.Dic).ToList();
        foreach (var pending in queue.Waiting(["___"])
            .Where(pending => !layouts.Exists(layout => layout.Covers(pending.Card.Dic))))
        {
            var card = new CardEdit(pending.Card, Vrc.FieldInvalid);
            var dic = pending.Card.Dic;
            card.Reject(Layout.DicField, Vrc.DicInvalid, dic[0] == 'U'
                ? $"{dic} is an exercise card, and is never posted"
                : $"\"{dic}\" is not a card that this centre takes in; `samms layout` lists those that it does");
            if (pending.Flaw is { } flaw)
            {
                card.Reject(flaw.First, flaw.Last, Vrc.Unreadable, flaw.Cause);
            }

            // A MILSTRAP card names its sender in 67-69. A reject is never itself rejected.
            var isMilstrap = dic[0] == 'D' && dic != TransactionReject.Layout.Dic && pending.Flaw is null;
            var rejectTo =
                isMilstrap && card.TryGet(Sender, out var sender) ? new RejectTo(sender, newManagerOf) : null;
            ViolationPath.Take(centre, pending, card.Faults, rejectTo: rejectTo);
        }
    }

    private void Post(IReadOnlyList<CardType> types)
    {
        foreach (var (pending, type) in InTurn(types))
        {
            PostOrViolate(pending, type);
        }
    }

    // A program fault in one card must not stop tonight's work, nor tomorrow's.
    private void PostCarefully(IReadOnlyList<CardType> types)
    {
        foreach (var (pending, type) in InTurn(types))
        {
            if (Attempt(pending, type) is { } fault)
            {
                queue.Hold(pending, fault.Message);
                centre.Output.Log.Error(
                    fault, "Held {File} line {Line}: {Card}", pending.File, pending.Line, pending.Card.Image);
                centre.Output.Tell(BatchMessages.CardHeld, pending.File, pending.Line, pending.Card.Image.TrimEnd());
                centre.Output.Count("cards held");
            }
        }
    }

    private IEnumerable<(PendingCard Pending, CardType Type)> InTurn(IReadOnlyList<CardType> types)
    {
        var typeOf = new Dictionary<string, CardType>();
        var later = new List<(PendingCard Pending, CardType Type)>();
        foreach (var pending in queue.Waiting(types.SelectMany(type => type.Layouts).Select(layout => layout.Dic)))
        {
            var dic = pending.Card.Dic;
            if (!typeOf.TryGetValue(dic, out var type))
            {
                typeOf[dic] = type = types.First(each => each.Layouts.Any(layout => layout.Covers(dic)));
            }

            if (type.TurnOf(pending.Card) > 0)
            {
                later.Add((pending, type));
            }
            else
            {
                yield return (pending, type);
            }
        }

        foreach (var each in later.OrderBy(each => each.Type.TurnOf(each.Pending.Card)))
        {
            yield return each;
        }
    }

    /// <summary>Posts the whole of a card, or none of it and returns the program fault that it has tripped.</summary>
    private Exception? Attempt(PendingCard pending, CardType type)
    {
        Exception? tripped = null;
        centre.Output.BeginTentative();
        try
        {
            using var savepoint = centre.Db.Savepoint();
            PostOrViolate(pending, type);
            savepoint.Keep();
        }
        catch (Exception fault) when (!StorageFaults.IsEnvironmental(fault))
        {
            tripped = fault;
        }

        centre.Output.Settle(keep: tripped is null);
        return tripped;
    }

    private void PostOrViolate(PendingCard pending, CardType type)
    {
        var image = pending.Flaw is null ? type.FilledIn(pending.Card, centre) : pending.Card;
        image = pending.Flaw is null && divert is not null ? divert(centre, type, image, pending.IsInternal) : image;
        if (image is null)
        {
            queue.Settle(pending, violated: false);
            centre.Output.Count("cards posted");
            return;
        }

        var card = new CardEdit(image, Vrc.FieldInvalid);
        if (pending.Flaw is { } flaw)
        {
            card.Reject(flaw.First, flaw.Last, Vrc.Unreadable, flaw.Cause);
            ViolationPath.Take(centre, pending, card.Faults, OrcOf(card.Card, type));
            return;
        }

        type.BeforeEdit(card.Card, centre);
        type.EditWhole(card, centre, guards ?? []);

        if (card.HasFaults)
        {
            var rejectTo = type.RejectsTo(card.Card) is { } sender ? new RejectTo(sender, newManagerOf) : null;
            var orc = OrcOf(card.Card, type) ?? type.ViolationOrc(card, centre);
            ViolationPath.Take(centre, pending, card.Faults, orc, rejectTo);
            type.AnswerViolation(card, centre);
            return;
        }

        centre.Author = pending.Author ?? DeskDeck.AuthorOf(pending.File) ?? "";
        type.Record(card.Card, centre);
        if (type.DoubtAbout(card.Card, centre) is { } doubt)
        {
            var warning = $"{pending.File} line {pending.Line}: {doubt}";
            centre.Output.Warn(warning);
            centre.Output.Tell(BatchMessages.DeckQueried, warning);
        }

        if (type.StandsFor(card.Card, centre) is { Count: > 0 } others)
        {
            queue.Replace(pending, others);
            return;
        }
        type.Post(card.Card, centre);
        queue.Settle(pending, violated: false);
        centre.Output.Count("cards posted");
    }

    private static string? OrcOf(Card card, CardType type) =>
        type.LayoutOf(card).Fields.FirstOrDefault(field => field.Name == HouseFields.Orc.Name) is { } orc
            && HouseFields.IsOrc(card.Text(orc)) ? card.Text(orc) : null;
}
