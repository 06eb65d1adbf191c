using SammsCycle.Supply.Stock;
using static SammsCycle.Supply.Requisitions.RequisitionFields;

namespace SammsCycle.Supply.Requisitions;

/// <summary>
/// AM_ modifies a requisition, and AT_ follows one up. With no record, either is taken as the requisition.
/// </summary>
internal sealed class Modifier() : RequisitionCard(
    RequisitionsSubsystem.Changes,
    LayoutOf("AM_", "Requisition modifier", mayBeAbbreviated: true, keptIfAbsent: Keepable),
    LayoutOf("AT_", "Followup, to be processed as a requisition if there is no record", mayBeAbbreviated: true))
{
    private static readonly Field[] Keepable = [StockNumber, .. Modifiable];

    /// <summary>
    /// A modifier is a whole image, so a blank clears its field. One without the stock number is abbreviated, and its
    /// blanks leave their fields alone, as do the marks that stand for the columns that a sheet lacks.
    /// </summary>
    public override Card FilledIn(Card card, CentreView centre)
    {
        if (!RequisitionDic.On(card).IsModifier)
        {
            return card;
        }

        var record = RequisitionFile.Of(centre.Db, card) is { IsSuspended: false } known ? known : null;
        var isAbbreviated = !card.Has(StockNumber) && !Keepable.Any(card.Keeps);
        var onRecord = record?.Card ?? Card.Blank;
        return Keepable
            .Where(field => card.Keeps(field) || (!card.Has(field) && (isAbbreviated || !MayBeCleared(field, record))))
            .Aggregate(card, (image, field) => image.WithColumnsOf(onRecord, field.First, field.Last));
    }

    public override void Edit(CardEdit card, CentreView centre)
    {
        if (RequisitionFile.Of(centre.Db, card.Card) is not { IsSuspended: false } known)
        {
            EditAsNew(card, centre.Db);
        }
        else if (RequisitionDic.On(card.Card).IsModifier)
        {
            GfmRequisitions.EditModifier(card, known);
            Addressing.Edit(card);
            if (known.Card.Has(StockFields.Fund) && Addressing.LacksFund(centre.Settings, card.Card))
            {
                card.Reject(StockFields.Fund, Addressing.Unshippable, "is blank; only a free issue needs no fund code");
            }
        }
    }

    public override void Post(Card card, Centre centre)
    {
        var requisition = RequisitionFile.Of(centre.Db, card);
        if (requisition is null or { IsSuspended: true })
        {
            Admission.Admit(centre, card, requisition);
        }
        else if (RequisitionDic.On(card).IsFollowupAsRequisition)
        {
            Followup.Answer(centre, card, requisition);
        }
        else
        {
            Modify(centre, card, requisition);
        }
    }

    public override void AnswerViolation(CardEdit card, Centre centre)
    {
        if (RequisitionDic.On(card.Card).IsModifier
            && RequisitionFile.Of(centre.Db, card.Card) is { IsSuspended: false } known)
        {
            Refuse(centre, card.Card, known);
        }
        else
        {
            base.AnswerViolation(card, centre);
        }
    }

    private static bool MayBeCleared(Field field, Requisition? record) =>
        field.Name != Priority.Name && (record is null || !GfmRequisitions.MustKeep(record, field));

    private static void Modify(Centre centre, Card card, Requisition requisition)
    {
        Journal.Note(centre, Happening.Modified, card);
        var image = Modifiable.Aggregate(
            requisition.Card, (each, field) => each.WithColumnsOf(card, field.First, field.Last));
        if (image == requisition.Card)
        {
            CustomerStatus.Answer(centre, card, requisition, requisition.Lines);
        }
        else if (requisition.Closed is not null)
        {
            Refuse(centre, card, requisition);
        }
        else
        {
            Change(centre, requisition, image);
            CustomerStatus.Answer(centre, card, requisition, requisition.Lines.Where(line => line.Status.IsOpen));
        }
    }

    private static void Change(Centre centre, Requisition requisition, Card image)
    {
        var (priority, precedence, delivery) = (requisition.Priority, requisition.Precedence, Urgency(requisition));
        requisition.Card = image;
        requisition.NotBefore = Admission.NotBefore(requisition, centre.Date);
        RequisitionFile.Save(centre.Db, centre.Date, requisition);
        if (requisition.Priority < priority
            || requisition.Precedence < precedence
            || Urgency(requisition) < delivery
            || requisition.IsFillOrKill)
        {
            AllocationQueue.Upgrade(centre.Db, requisition);
        }

        foreach (var line in requisition.Lines.Where(line => line.Status.IsOpen))
        {
            CustomerStatus.Send(centre, requisition, line, StatusCode.Modified, line.Unshipped);
            if (line.Status == LineStatus.Released)
            {
                Releases.TellDepot(centre, requisition, line, $"AM{requisition.Card.Dic[2]}");
            }
            else if (line.Status.IsDirect)
            {
                DirectDelivery.PassModifier(centre, requisition, line);
            }
            else if (line.Status == LineStatus.Backordered)
            {
                AllocationQueue.ReviewDates(centre.Db, line.Nsn!.Value);
            }
        }
    }

    // The status shows the requisition as it stands, without the change that was asked for.
    private static void Refuse(Centre centre, Card card, Requisition requisition)
    {
        requisition.Lines.ForEach(line => CustomerStatus.Send(centre, requisition, line, StatusCode.NotModified));
        CustomerStatus.Answer(centre, card, requisition, requisition.Lines);
    }

    // The codes for expedited handling come before any date, and no date comes after one.
    private static int Urgency(Requisition requisition) => requisition.Card.Text(Delivery) switch
    {
        "999" or "777" or "555" or ['N' or 'E', ..] => 0,
        ['S', ..] => int.MaxValue,
        var day =>
            day.Length == 3 && JulianDates.Backwards(day, requisition.Dated.AddDays(364)) is { } date
                ? date.DayNumber
                : int.MaxValue - 1,
    };
}
