using SammsCycle.Batch.Intake;
using SammsCycle.Batch.Output;

namespace SammsCycle.Supply.Violations;

/// <summary>Takes cards off the queue, oldest first. Each is posted whole, becomes a violation, or is held.</summary>
internal sealed class Posting(Centre centre)
{
    private static readonly Field<Ric> Sender = Field.Ric("ric_from", 67);

    private readonly CardQueue queue = new(centre.Db);

    public void Post(IReadOnlyList<CardType> types)
    {
        var typeOf = new Dictionary<string, CardType>();
        var later = new List<PendingCard>();
        foreach (var batch in queue.Batches(types.SelectMany(type => type.Layouts).Select(layout => layout.Dic)))
        {
            var isLater = batch.ToLookup(pending => TurnOf(pending) > 0);
            later.AddRange(isLater[true]);
            PostAll([.. isLater[false]]);
        }

        PostAll([.. later.OrderBy(TurnOf)]);

        // A savepoint copies each page that is changed under it, so a whole batch shares one. Only a fault needs one for each card.
        void PostAll(List<PendingCard> batch)
        {
            if (batch.Count > 0 && Attempt(batch, TypeOf) is not null)
            {
                batch.ForEach(pending => PostOrHold(pending, TypeOf));
            }
        }

        int TurnOf(PendingCard pending) => TypeOf(pending.Card.Dic).TurnOf(pending.Card);

        CardType TypeOf(string dic) =>
            typeOf.TryGetValue(dic, out var type) ? type : typeOf[dic] = types.First(each => each.Layouts.Any(layout => layout.Covers(dic)));
    }

    /// <summary>Makes a violation of every card that no step would ever take.</summary>
    public void RejectUnknown(IReadOnlyList<CardType> types)
    {
        var layouts = types.SelectMany(type => type.Layouts).DistinctBy(layout => layout.Dic).ToList();
        foreach (var pending in queue.Waiting(["___"]).Where(pending => !layouts.Exists(layout => layout.Covers(pending.Card.Dic))))
        {
            var (card, dic) = (new CardEdit(pending.Card, Vrc.FieldInvalid), pending.Card.Dic);
            card.Reject(Layout.DicField, Vrc.DicInvalid, dic[0] == 'U'
                ? $"{dic} is an exercise card, and is never posted"
                : $"\"{dic}\" is not a card that this centre takes in; `samms layout` lists those that it does");
            if (pending.Flaw is { } flaw)
            {
                card.Reject(flaw.First, flaw.Last, Vrc.Unreadable, flaw.Cause);
            }

            // A MILSTRAP card names its sender in 67-69. A reject is never itself rejected.
            var isMilstrap = dic[0] == 'D' && dic != TransactionReject.Layout.Dic && pending.Flaw is null;
            ViolationPath.Take(centre, pending, card.Faults, rejectTo: isMilstrap && card.TryGet(Sender, out var sender) ? sender : null);
        }
    }

    // A program fault in one card must not stop tonight's work, nor tomorrow's.
    private void PostOrHold(PendingCard pending, Func<string, CardType> typeOf)
    {
        if (Attempt([pending], typeOf) is { } fault)
        {
            queue.Hold(pending, fault.Message);
            centre.Output.Log.Error(fault, "Held {File} line {Line}: {Card}", pending.File, pending.Line, pending.Card.Image);
            centre.Output.Tell(BatchMessages.CardHeld, pending.File, pending.Line, pending.Card.Image.TrimEnd());
            centre.Output.Count("cards held");
        }
    }

    /// <summary>Posts all of the cards, or none of them and returns the program fault that one has tripped.</summary>
    private Exception? Attempt(List<PendingCard> cards, Func<string, CardType> typeOf)
    {
        Exception? tripped = null;
        centre.Db.Run("SAVEPOINT cards");
        centre.Output.BeginTentative();
        try
        {
            cards.ForEach(pending => PostOrViolate(pending, typeOf(pending.Card.Dic)));
        }
        catch (Exception fault) when (!StorageFaults.IsEnvironmental(fault))
        {
            centre.Db.Run("ROLLBACK TO cards");
            centre.Forget();
            tripped = fault;
        }

        centre.Db.Run("RELEASE cards");
        centre.Output.Settle(keep: tripped is null);
        return tripped;
    }

    private void PostOrViolate(PendingCard pending, CardType type)
    {
        var card = new CardEdit(pending.Card, Vrc.FieldInvalid);
        if (pending.Flaw is { } flaw)
        {
            card.Reject(flaw.First, flaw.Last, Vrc.Unreadable, flaw.Cause);
            ViolationPath.Take(centre, pending, card.Faults, OrcOf(card.Card, type));
            return;
        }

        type.EditFields(card, centre);
        type.Edit(card, centre);
        if (card.HasFaults)
        {
            ViolationPath.Take(centre, pending, card.Faults, OrcOf(card.Card, type), type.RejectsTo(card.Card));
            type.AnswerViolation(card, centre);
            return;
        }

        type.Post(card.Card, centre);
        queue.Settle(pending, violated: false);
        centre.Output.Count("cards posted");
    }

    private static string? OrcOf(Card card, CardType type) =>
        type.LayoutOf(card).Fields.FirstOrDefault(field => field.Name == HouseFields.Orc.Name) is { } orc && HouseFields.IsOrc(card.Text(orc)) ? card.Text(orc) : null;
}
