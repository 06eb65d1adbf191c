using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Reassignment;

/// <summary>
/// Customers' cards at the gaining centre. A passing order or a cancellation comes both in a package and on its own,
/// and is posted once. A card that has overtaken the package that it depends on waits for it.
/// </summary>
[Owns("passed_card")]
[Joins("pending_card")]
internal static class PassedCards
{
    private const int MostDaysToWait = 15;

    private static readonly Field<Ric> Sender = Field.Ric("ric_from", 67);

    /// <summary>Returns the card that is to be posted now, or null if it must wait or has been posted.</summary>
    public static Card? Screen(Centre centre, CardType type, Card card, bool isInternal)
    {
        var isOrder = type is NewRequisition && RequisitionDic.On(card).IsPassingOrder;
        var isChange = type is CancellationRequest or Modifier && (card.Has(Sender) || MoveFile.HasGains(centre.Db));
        if (!isOrder && !isChange)
        {
            return card;
        }

        var gain = GainOf(centre.Db, card);
        var isFromLoser = gain is not null && card.Text(Sender) == gain.OtherCentre.Code;
        if (!isInternal && card.Text(HouseFields.To) == centre.Ric.Code)
        {
            if (isFromLoser && IsPosted(centre.Db, card))
            {
                return null;
            }

            if (isOrder ? OrderMustWait(centre, card, gain) : ChangeMustWait(centre, card, gain))
            {
                Save(centre.Db, card, waiting: centre.Date);
                centre.Output.Count("cards waiting for reassignment packages");
                return null;
            }

            if (isFromLoser || (isOrder && IsFromACentre(centre, card)))
            {
                Save(centre.Db, card, waiting: null);
            }
        }

        return isOrder && isFromLoser ? UnderAFreeSuffix(centre.Db, card) : card;
    }

    /// <summary>Queues a package's cards, and any that were waiting for it. Returns those that it has queued.</summary>
    public static List<Card> Queue(Centre centre, Package package)
    {
        var db = centre.Db;
        var queued = OnwardCards.In(package).FindAll(card => !PassedDenials.Include(card) && !HasComeOpenly(db, card));
        foreach (var card in queued)
        {
            Release(centre, card);
        }

        foreach (var (card, _) in Waiting(db).Where(each => GainOf(db, each.Image)?.Head == package.Move.Head))
        {
            // The losing centre's cancellation of an order that has yet to come is in a later package.
            if (RequisitionDic.On(card).IsPassingOrder || card.Text(Sender) != package.Move.OtherCentre.Code)
            {
                Release(centre, card);
                queued.Add(card);
            }
        }

        return queued;
    }

    /// <summary>
    /// A card that no known reassignment accounts for has waited long enough, and is posted as it is.
    /// </summary>
    public static void ReleaseLapsed(Centre centre)
    {
        foreach (var (card, since) in Waiting(centre.Db))
        {
            var isAccountedFor = GainOf(centre.Db, card) is { } gain
                ? gain.Stage < Stage.Transfer || RequisitionFile.Of(centre.Db, card) is null
                : card.TryGet(Sender, out var sender) && Refusals.HasAnyFrom(centre.Db, sender);
            if (!isAccountedFor && since.AddDays(MostDaysToWait) <= centre.Date)
            {
                Forget(centre.Db, card);
                centre.Queue(card);
            }
        }
    }

    private static Move? GainOf(DatabaseReader db, Card card) =>
        card.TryGet(HouseFields.Nsn, out var nsn)
        && Nir.Find(db, nsn) is { } item
        && MoveFile.Find(db, item.FamilyHead) is { IsGain: true } move
            ? move
            : null;

    private static bool OrderMustWait(CentreView centre, Card card, Move? gain)
    {
        if (gain is not null && card.Text(Sender) == gain.OtherCentre.Code)
        {
            return gain.Stage < Stage.Transfer;
        }

        if (!IsFromACentre(centre, card) || !card.TryGet(HouseFields.Nsn, out var nsn))
        {
            return false;
        }

        // With no move on file, an order for an item that this centre does not manage may be the first sign of one.
        var sender = card.Get(Sender);
        var isFirstSign = gain is null
            && Nir.Find(centre.Db, nsn) is null or { IsLogisticsLoss: true }
            && (MoveFile.NewManagerOf(centre.Db, nsn) ?? sender) == sender;
        return isFirstSign || Refusals.Cover(centre.Db, sender, nsn);
    }

    // Posted now, a cancellation would draw BF and then turn its whole order away, and a modifier would be an order.
    private static bool ChangeMustWait(CentreView centre, Card card, Move? gain) =>
        (gain is null
            ? RequisitionDic.On(card).NamesWhoAsks && IsFromACentre(centre, card)
            : card.Text(Sender) == gain.OtherCentre.Code
                || (gain.Stage < Stage.Transfer && gain.TransferDate <= centre.Date))
        && RequisitionFile.Of(centre.Db, card) is null;

    // The supply centres' RICs differ only in their last character.
    private static bool IsFromACentre(CentreView centre, Card card) =>
        card.TryGet(Sender, out var sender)
        && sender != centre.Ric
        && (sender.Code[..2] == centre.Ric.Code[..2] || Refusals.HasAnyFrom(centre.Db, sender));

    // Both centres give out suffixes of one requisition, so a part that comes later may find its own taken.
    private static Card UnderAFreeSuffix(DatabaseReader db, Card card)
    {
        if (RequisitionFile.Of(db, card) is not { IsSuspended: false, UnusedSuffix: { } free } known
            || NewRequisition.IsFurtherPart(card, known, db))
        {
            return card;
        }

        var wasTurnedAway = known.Lines.TrueForAll(line => line.Status == LineStatus.NotIdentified);
        var isRepeat = !wasTurnedAway
            && EventFile.Of(db, known.Document).Exists(entry => entry.Kind == Happening.Received && entry.Card == card);
        return known.IsSharedWithAnotherCentre && !isRepeat ? card.With(StockFields.Suffix, free) : card;
    }

    // War reserve data that comes twice on one night would spoil its package's count. On a later night it does no harm.
    private static bool HasComeOpenly(DatabaseReader db, Card card) => card.Dic is ['D', 'M', _]
        ? db.Any("SELECT 1 FROM pending_card WHERE image = @card", new { card })
        : IsPosted(db, card);

    private static void Release(Centre centre, Card card)
    {
        if (card.Dic[0] == 'A' && OnwardCards.AlsoGoesOpenly(card))
        {
            Save(centre.Db, card, waiting: null);
        }
        else
        {
            Forget(centre.Db, card);
        }

        centre.Queue(card);
    }

    private static void Forget(Database db, Card card) =>
        db.Execute("DELETE FROM passed_card WHERE image = @card", new { card });

    private static bool IsPosted(DatabaseReader db, Card card) =>
        db.Any("SELECT 1 FROM passed_card WHERE image = @card AND waiting IS NULL", new { card });

    private static List<Entry> Waiting(DatabaseReader db) =>
        db.Query<Entry>("SELECT image, waiting FROM passed_card WHERE waiting IS NOT NULL ORDER BY waiting, image");

    private static void Save(Database db, Card card, DateOnly? waiting) => db.Execute(
        """
        INSERT INTO passed_card (image, waiting) VALUES (@card, @waiting)
        ON CONFLICT DO UPDATE SET waiting = iif(@waiting IS NULL, NULL, coalesce(waiting, @waiting))
        """,
        new { card, waiting });

    private sealed record Entry(Card Image, DateOnly Waiting);
}
