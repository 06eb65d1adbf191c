namespace SammsCycle.Supply.Common;

/// <summary>A kind of card that the centre takes in: the step that posts it, its edits and its work.</summary>
internal abstract class CardType(string step, params Layout[] layouts)
{
    public string Step { get; } = step;

    public IReadOnlyList<Layout> Layouts { get; } = layouts;

    public virtual Layout LayoutOf(Card card) => Layouts.FirstOrDefault(layout => layout.Matches(card)) ?? Layouts[0];

    /// <summary>Fills in what the card leaves to the files. It is edited and posted as it then stands.</summary>
    public virtual Card FilledIn(Card card, CentreView centre) => card;

    /// <summary>Edits the card's form: each field, and that the card is addressed to this centre.</summary>
    public virtual void EditFields(CardEdit card, CentreView centre)
    {
        var layout = LayoutOf(card.Card);
        card.Apply(layout);
        if (layout.Fields.Contains(HouseFields.To, ReferenceEqualityComparer.Instance))
        {
            RequireAddressedHere(card, centre.Ric);
        }
    }

    /// <summary>Makes any working notes that the edit needs, since an edit itself cannot write.</summary>
    public virtual void BeforeEdit(Card card, Centre centre)
    {
    }

    /// <summary>
    /// Edits the card against the files. It runs even if fields are faulty, so that every fault is reported at once.
    /// </summary>
    public virtual void Edit(CardEdit card, CentreView centre)
    {
    }

    /// <summary>Every edit in turn: of its form, against the files, and by later subsystems.</summary>
    public void EditWhole(CardEdit card, CentreView centre, IReadOnlyList<CardGuard> guards)
    {
        EditFields(card, centre);
        Edit(card, centre);
        foreach (var guard in guards)
        {
            if (!card.HasFaults && guard.Covers(this))
            {
                guard.Edit(card, centre);
            }
        }
    }

    /// <summary>What its own edits find in a card, for a caller that must know before the card is posted.</summary>
    public CardEdit EditWithoutGuards(Card card, CentreView centre)
    {
        var edit = new CardEdit(card, Vrc.FieldInvalid);
        EditWhole(edit, centre, []);
        return edit;
    }

    /// <summary>Why a sound card may yet be a slip; null if nothing suggests it. It is posted all the same.</summary>
    public virtual string? DoubtAbout(Card card, CentreView centre) => null;

    /// <summary>Keeps any record of a sound card that is wanted whether it is posted or stands for others.</summary>
    public virtual void Record(Card card, Centre centre)
    {
    }

    /// <summary>The cards that take the place of a sound one, if its work is theirs.</summary>
    public virtual IReadOnlyList<Card> StandsFor(Card card, CentreView centre) => [];

    /// <summary>Does the work of a card that has no faults.</summary>
    public abstract void Post(Card card, Centre centre);

    /// <summary>Does whatever a faulty card calls for beyond its violation, such as status to a customer.</summary>
    public virtual void AnswerViolation(CardEdit card, Centre centre)
    {
    }

    /// <summary>
    /// Who gets a faulty card that names nobody, unless the routing table does; null for the default.
    /// </summary>
    public virtual string? ViolationOrc(CardEdit card, CentreView centre) => null;

    /// <summary>The other activity that sent the card, if a faulty one is to go back to it as a DZG.</summary>
    public virtual Ric? RejectsTo(Card card) => null;

    /// <summary>
    /// A card that depends on others of its step takes a later turn than theirs, wherever it stands in the deck.
    /// </summary>
    public virtual int TurnOf(Card card) => 0;

    public virtual bool IsInquiry(Card card) => false;

    protected static void RequireAddressedHere(CardEdit card, Ric thisCentre)
    {
        if (card.TryGet(HouseFields.To, out var to) && to != thisCentre)
        {
            card.Reject(HouseFields.To, $"the card is for {to}, and this centre is {thisCentre}");
        }
    }
}
