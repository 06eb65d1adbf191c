using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Requirements;

/// <summary>ZSJ: a recommended buy. It goes to the item manager with no action code, and comes back with one.</summary>
internal sealed class BuyDecision() : CardType(RequirementsSubsystem.BuyDecisions, Layout)
{
    public const string Dic = "ZSJ";

    private const string Approve = "AP";
    private const string Change = "DE";
    private const string Cancel = "CN";
    private const string Override = "OV";
    private const decimal HalfACent = 0.005m;

    private static readonly Field<long?> Quantity =
        Field.Number("quantity", 25, 33).AtLeast(1).Optional().Else(Vrc.QuantityInvalid);

    private static readonly Field<string?> Document =
        Field.Text("document", 34, 47).Called("purchase request number").Optional().Else(Vrc.DocumentInvalid);

    private static readonly Field<string?> Reason =
        Field.Alphanumeric("reason", 49, 50).Called("reason for study").Optional();

    private static readonly Field<long?> SeenQuantity = Field.Number("listed_quantity", 52, 60).Optional();
    private static readonly Field<decimal?> SeenCost = Field.Factor("listed_cost", 61, 69, 2).Optional();

    private static readonly Field<string> Action = HouseFields.Action(Approve, Change, Cancel, Override) with
    {
        Expected = $"{Approve} to approve, {Change} to approve at the quantity on the card, {Cancel} to cancel, or "
            + $"{Override} to approve whatever the funds have left",
    };

    private static readonly Layout Layout = new(
        Dic,
        "Recommended buy",
        Standing.Project,
        "Action DE, for a changed quantity, is appendix E-470 P's; the rest is ours. "
            + "The stock number and an action are all that a decision needs. "
            + "Columns 52-69 may say what the manager saw; otherwise it is the buy as the last night left it.",
        [
            HouseFields.To, HouseFields.Nsn, HouseFields.Unit.Optional(), Quantity, Document, Reason, SeenQuantity,
            SeenCost, HouseFields.Orc, Action,
        ]);

    public static Card For(Ric thisCentre, Item item, Buy buy) => Layout.NewCard()
        .With(HouseFields.To, thisCentre)
        .With(HouseFields.Nsn, item.Nsn)
        .With(HouseFields.Unit, item.Unit)
        .With(Quantity, buy.Quantity)
        .With(Document, buy.Document)
        .With(Reason, buy.Reason)
        .With(HouseFields.Orc, item.Orc);

    public static Card Approving(Card recommendation, long quantity, long seenQuantity, decimal? seenCost) =>
        recommendation
            .With(Action, quantity == seenQuantity ? Approve : Change)
            .With(Quantity, quantity)
            .With(SeenQuantity, seenQuantity)
            .With(SeenCost, seenCost);

    /// <summary>The same approval, past the funds.</summary>
    public static Card Overriding(Card approval) => approval.With(Action, Override);

    public static Card Cancelling(Card recommendation) => recommendation.With(Action, Cancel);

    public override void Edit(CardEdit card, CentreView centre)
    {
        var action = card.Card.Text(Action);
        if ((action == Cancel ? card.FindItem(centre.Db) : card.FindControlledItem(centre.Db)) is not { } item)
        {
            return;
        }

        if (action == Change || (action == Override && card.Has(Quantity)))
        {
            card.RequireFilled(Quantity);
            card.RequireUnitOf(item);
        }

        var buy = BuyFile.Latest(centre.Db, item.Nsn);
        if (buy is not { IsUnapproved: true })
        {
            card.Reject(
                HouseFields.Nsn,
                Vrc.NoSuchRecord,
                buy is { Withdrawn: { } why }
                    ? $"buy {buy.Document} has been withdrawn: {why}"
                    : $"{item.Nsn} has no buy that waits for a decision; `samms export buys` shows its buys");
        }
        else if (card.Has(Document) && card.Card.Text(Document) != buy.Document)
        {
            card.Reject(Document, $"the buy that waits is {buy.Document}; this card is for another");
        }
        else if (!card.HasFaults && action != Cancel)
        {
            EditApproval(card, buy, BuyNeed.Of(centre, buy));
            EditAgainstFunds(card, centre, buy, item);
        }
    }

    public override string? DoubtAbout(Card card, CentreView centre)
    {
        var item = Nir.Get(centre.Db, card.Get(HouseFields.Nsn));
        var listed = card.Get(SeenQuantity) ?? BuyFile.Latest(centre.Db, item.Nsn)!.Quantity;
        return card.Get(Action) == Cancel ? null : BuyRules.DoubtAbout(item, card.Get(Quantity) ?? listed, listed);
    }

    public override void Post(Card card, Centre centre)
    {
        var buy = BuyFile.Latest(centre.Db, card.Get(HouseFields.Nsn))! with { DecidedBy = centre.Author };
        ItemReview.Mark(centre.Db, buy.Nsn);
        if (card.Get(Action) == Cancel)
        {
            BuyFile.Save(centre.Db, buy with { Status = BuyStatus.Cancelled, Decided = centre.Date });
            centre.Output.Count("buys cancelled");
            return;
        }

        var need = BuyNeed.Of(centre, buy);
        var approved = Approved(card, centre, buy, need);
        var overrides = card.Get(Action) == Override && FundFile.Limits(centre, need.Levels.Item);
        if (overrides)
        {
            Funding.NoteOverride(centre, need.Levels, approved, card.Get(HouseFields.Orc) ?? need.Levels.Item.Orc);
        }

        if (overrides || buy.Status == BuyStatus.AwaitingGfm)
        {
            Buying.Proceed(centre, need.Levels, approved);
        }
        else
        {
            Buying.Agree(centre, need.Levels, approved);
        }
    }

    // A buy that waits for its material has its money already, and cannot go back to wait for more.
    private static void EditAgainstFunds(CardEdit card, CentreView centre, Buy buy, Item item)
    {
        var more = ((card.Get(Quantity) ?? buy.Quantity) * item.Cost) - buy.Value;
        if (buy.Status == BuyStatus.AwaitingGfm
            && card.Get(Action) != Override
            && FundFile.Limits(centre, item)
            && more > Math.Max(0, FundFile.LeftFor(centre, item)))
        {
            card.Reject(
                Quantity,
                Vrc.Inconsistent,
                $"the funds do not have the ${more:N2} more that this takes; to go past them, use action {Override}");
        }
    }

    private static void EditApproval(CardEdit card, Buy buy, BuyNeed need)
    {
        // A card that went out before a revision still carries the quantity of its day.
        var mayBeAsSeen = buy.Revised is not null || card.Has(SeenQuantity);
        var seenCost = card.Get(SeenCost) ?? buy.Cost.Dollars;
        var cost = need.Levels.Item.Cost;

        // A card has the cost only to the cent, so $0.01 on it may have been $0.012 on the list.
        var mostSeen = card.Get(SeenCost) > 0 ? seenCost + HalfACent : seenCost;
        if (card.Get(Action) == Approve && (card.Get(Quantity) ?? buy.Quantity) != buy.Quantity && !mayBeAsSeen)
        {
            card.Reject(
                Quantity, Vrc.Inconsistent, $"the buy is for {buy.Quantity}; to change it, use action {Change}");
        }
        else if (need.Quantity == 0)
        {
            card.Reject(Action, Restudy.Overtaken, $"the buy is no longer needed: {need.Why}");
        }
        else if (BuyRules.HasRisenTooFar(mostSeen, cost.Dollars))
        {
            card.Reject(
                Action,
                Restudy.Overtaken,
                $"the cost has risen from ${seenCost:0.00##} to ${cost.Dollars:0.00##}; "
                + "decide again at the new figures");
        }
    }

    private static Buy Approved(Card card, Centre centre, Buy buy, BuyNeed need)
    {
        var asked = card.Get(Quantity) ?? buy.Quantity;
        var isChanged = card.Get(Action) == Change
            || (card.Get(Action) == Override && asked != (card.Get(SeenQuantity) ?? buy.Quantity));
        var seen = card.Get(SeenQuantity) ?? (isChanged ? buy.Quantity - buy.Added : asked - buy.Added);
        var quantity = BuyRules.Approved(asked, seen, need.Quantity);
        if (quantity < asked)
        {
            Restudy.Tell(centre, new Revision(WorkKind.Buy, need.Levels.Item, buy.Document, asked, quantity, need.Why));
        }

        if (!isChanged)
        {
            GfmBuys.Follow(centre.Db, buy, quantity);
        }

        return buy with { Quantity = quantity, Cost = need.Levels.Item.Cost, Added = asked - seen };
    }
}
