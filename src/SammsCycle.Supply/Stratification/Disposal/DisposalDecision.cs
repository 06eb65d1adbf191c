using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Requisitions;

namespace SammsCycle.Supply.Stratification;

/// <summary>
/// ZRB: excess for an item manager to review. It goes out with no action code, and comes back with one.
/// </summary>
internal sealed class DisposalDecision() : CardType(StratificationSubsystem.DisposalDecisions, Layout)
{
    private const string Dispose = "AP";
    private const string Keep = "KP";

    private static readonly Field<long?> Quantity =
        Field.Number("quantity", 25, 33).AtLeast(1).Optional().Else(Vrc.QuantityInvalid);

    private static readonly Field<string?> Until = ContractFields.Date("keep_until", 35);
    private static readonly Field<string> Action = HouseFields.Action(Dispose, Keep);

    private static readonly Layout Layout = new(
        "ZRB",
        "Disposal card",
        Standing.Project,
        "Tables 012 and 026 say when it is produced; the columns are ours. "
            + "AP disposes of the quantity, which may be lowered first. "
            + "KP keeps the stock, and stops further proposals until the date, or for a year.",
        [HouseFields.To, HouseFields.Nsn, HouseFields.Unit.Optional(), Quantity, Until, HouseFields.Orc, Action]);

    public static Card For(Ric thisCentre, Item item, long excess) => Layout.NewCard()
        .With(HouseFields.To, thisCentre)
        .With(HouseFields.Nsn, item.Nsn)
        .With(HouseFields.Unit, item.Unit)
        .With(Quantity, excess)
        .With(HouseFields.Orc, item.Orc);

    public static Card Approving(Card proposal) => proposal.With(Action, Dispose);

    public static Card Keeping(Card proposal, DateOnly? until) =>
        proposal.With(Action, Keep).With(Until, until is { } date ? JulianDates.Yyddd(date) : null);

    public override void Edit(CardEdit card, CentreView centre)
    {
        var item = card.FindItem(centre.Db);
        var keeps = card.Card.Text(Action) == Keep;
        if (!keeps)
        {
            card.RequireUnitOf(item);
            card.RequireFilled(Quantity);
        }

        if (item is null || card.HasFaults)
        {
            return;
        }

        if (!item.IsFamilyHead)
        {
            card.Reject(
                HouseFields.Nsn, Vrc.NotFamilyHead, $"excess is reckoned for the family's head, {item.FamilyHead}");
        }
        else if (!keeps)
        {
            EditDisposal(card, centre, item);
        }
        else if (ContractFields.DateOf(card.Card, Until, centre.Date) is { } until && until < centre.Date)
        {
            card.Reject(Until, ContractFields.HasPassed(until, centre.Date));
        }
    }

    public override void Post(Card card, Centre centre)
    {
        var item = Nir.Get(centre.Db, card.Get(HouseFields.Nsn));
        var proposal = DisposalProposals.Find(centre.Db, item.Nsn);
        if (card.Get(Action) == Keep)
        {
            var until = ContractFields.DateOf(card, Until, centre.Date) ?? centre.Date.AddYears(1);
            var kept = proposal ?? new DisposalProposal(item.Nsn, ProposalStatus.Kept, centre.Date, 0);
            DisposalProposals.Save(centre.Db, kept with { Status = ProposalStatus.Kept, KeepUntil = until });
            centre.Output.Count("disposals put off");
            return;
        }

        var asked = card.Get(Quantity)!.Value;
        var quantity = Math.Min(asked, ExcessOf(centre, item));
        if (quantity < asked)
        {
            var why = $"only {quantity} are now excess";
            Restudy.Tell(centre, new Revision(WorkKind.Disposal, item, "", asked, quantity, why));
        }

        DisposalRelease.Release(centre, item.Nsn, quantity);
        if (proposal is not null)
        {
            DisposalProposals.Save(centre.Db, proposal with { Status = ProposalStatus.Approved, Quantity = asked });
        }
    }

    private static void EditDisposal(CardEdit card, CentreView centre, Item item)
    {
        var asked = card.Get(Quantity);
        var excess = ExcessOf(centre, item);
        var proposal = DisposalProposals.Find(centre.Db, item.Nsn);
        var wasProposed = proposal?.Status == ProposalStatus.Open && asked <= proposal.MostShown;
        if (item.IsLogisticsLoss)
        {
            card.Reject(HouseFields.Nsn, Vrc.LogisticsLoss, $"{item.Nsn} has gone to another manager");
        }
        else if (DisposalRelease.IsFrozen(centre.Db, item.Nsn))
        {
            card.Reject(
                HouseFields.Nsn, Vrc.Inconsistent, "the family's stock is frozen; lift the freeze with a ZJK first");
        }
        else if (excess == 0 || (asked > excess && !wasProposed))
        {
            card.Reject(Quantity, $"only {excess} of the stock on hand is now excess");
        }
        else if (proposal?.Status == ProposalStatus.Approved && asked == proposal.Quantity)
        {
            card.Reject(
                Quantity, Vrc.Duplicate, $"{asked} have just been disposed of; for more, give another quantity");
        }
    }

    // The item is stratified afresh, because its stock may have been issued or needed since the quarter-end.
    private static long ExcessOf(CentreView centre, Item item) =>
        StratificationTables.StratifyNow(centre, item.Nsn) is { } now
            ? now.MayGo(now.Opening.Beyond(Stratum.ContingencyRetention).OnHand)
            : 0;
}
