using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Reassignment;

/// <summary>ZLT: tells the losing centre that a family is to move, to whom and when.</summary>
internal sealed class ReassignmentOrder() : CardType(CatalogSubsystem.ItemChanges, Layout)
{
    private const string Schedule = "AA";
    private const string Cancel = "AB";
    private const string SendAgain = "AC";

    private static readonly Field<Ric?> Gaining = Field.Ric("gaining_ric", 21).Optional();
    private static readonly Field<string?> TransferDate =
        Field.Digits("transfer_date", 25, 29)
            .Called("effective transfer date as YYDDD")
            .Optional()
            .Else(Vrc.DateInvalid);
    private static readonly Field<string?> Type =
        Field.Code("type", 31, "K").Called("K for a consumable transfer project item").Optional();
    private static readonly Field<string> Action = HouseFields.Action(Schedule, Cancel, SendAgain);

    private static readonly Layout Layout = new(
        "ZLT",
        "Logistics reassignment order",
        Standing.Project,
        "AA schedules the move or changes its date, and AB calls it off. AC sends again the packages that "
        + "have not been taken and, after the day, the transfer and all that has followed it.",
        [HouseFields.To, HouseFields.Nsn, Gaining, TransferDate, Type, HouseFields.Orc, Action]);

    public static Card ToSendAgain(Ric thisCentre, Nsn head) =>
        Layout.NewCard().With(HouseFields.To, thisCentre).With(HouseFields.Nsn, head).With(Action, SendAgain);

    public override void Edit(CardEdit card, CentreView centre)
    {
        if (card.Card.Text(Action) == SendAgain)
        {
            if (card.FindItem(centre.Db) is { } head && SentPackages.ToSendAgain(centre.Db, head.Nsn).Count == 0)
            {
                card.Reject(HouseFields.Nsn, Vrc.NoSuchRecord, "no package of this family waits to be taken");
            }

            return;
        }

        var item = card.FindControlledItem(centre.Db);
        if (card.Card.Text(Action) == Cancel)
        {
            if (item is not null && MoveFile.Find(centre.Db, item.Nsn) is not { IsGain: false })
            {
                card.Reject(HouseFields.Nsn, Vrc.NoSuchRecord, "the item is not scheduled to move");
            }

            return;
        }

        card.RequireFilled(Gaining);
        if (card.Card.Text(Gaining) == centre.Ric.Code)
        {
            card.Reject(Gaining, "the gaining centre must be another");
        }

        if (JulianDates.Nearest(card.Card.Text(TransferDate), centre.Date) is not { } date || date < centre.Date)
        {
            card.Reject(TransferDate, "enter today's date or a later one, as YYDDD");
        }

        if (item is not null && PartNumbers.IsLocal(item.Nsn))
        {
            card.Reject(HouseFields.Nsn, Vrc.Inconsistent, "a local stock number means nothing at another centre");
        }

        if (item is { IsGfm: true })
        {
            card.Reject(
                HouseFields.Nsn,
                Vrc.Inconsistent,
                "GFM stays with the end items and contracts that it is reserved for");
        }
    }

    public override void Post(Card card, Centre centre)
    {
        var head = card.Get(HouseFields.Nsn);
        if (card.Get(Action) == SendAgain)
        {
            SentPackages.ToSendAgain(centre.Db, head).ForEach(each => SentPackages.Save(centre.Db, each.Reopened()));
            return;
        }

        var earlier = MoveFile.Find(centre.Db, head) is { IsGain: false, Stage: < Stage.Transfer } move ? move : null;
        if (earlier is not null && (card.Get(Action) == Cancel || earlier.OtherCentre != card.Get(Gaining)))
        {
            Loss.CallOff(centre, earlier);
            earlier = null;
        }

        if (card.Get(Action) == Schedule)
        {
            var date = JulianDates.Nearest(card.Text(TransferDate), centre.Date)!.Value;
            var sent = earlier?.Stage ?? Stage.Scheduled;
            MoveFile.Save(
                centre.Db, new Move(head, IsGain: false, card.Get(Gaining)!.Value, date, card.Has(Type), sent));
        }
    }
}
