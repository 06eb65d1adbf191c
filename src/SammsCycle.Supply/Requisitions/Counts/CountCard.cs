using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Stock;
using static SammsCycle.Supply.Requisitions.CountFields;

namespace SammsCycle.Supply.Requisitions;

/// <summary>
/// DJA: asks a depot to count a balance, and comes back with the quantity on the shelf. From a manager, without a
/// quantity, it has the centre ask.
/// </summary>
internal sealed class CountCard() : CardType(RequisitionsSubsystem.DepotReplies, CountFields.Layout)
{
    private static readonly ReasonCode Undated =
        new("XE", "A count that was not asked for needs its day", Standing.Project);

    /// <summary>A count is of the shelf after the night's shipments and denials.</summary>
    public override int TurnOf(Card card) => 1;

    public override Ric? RejectsTo(Card card) => card.Has(Counted) && card.TryGet(Other, out var depot) ? depot : null;

    public override void Edit(CardEdit card, CentreView centre)
    {
        var item = card.FindItem(centre.Db);
        card.RequireDepot(centre.Db, Other with { Reason = Vrc.LocationInvalid });
        if (!card.Has(Counted))
        {
            return;
        }

        card.RequireUnitOf(item);
        card.EditThousands(item?.Nsn);
        if (!card.HasFaults
            && !card.Has(MovementCard.Day)
            && !CountRequests.IsOpen(centre.Db, StockFields.AccountOf(card.Card)))
        {
            card.Reject(
                MovementCard.Day, Undated, "is blank, and no count is awaited; enter the day of the count");
        }
    }

    public override void Post(Card card, Centre centre)
    {
        var at = StockFields.AccountOf(card);
        if (card.Get(Counted) is { } counted)
        {
            Remarks.Print(centre, card, at.Nsn, Book(centre, at, counted, MovementCard.DayOf(card, centre.Date)));
        }
        else if (!CountRequests.Ask(centre, at, new DocumentNumber("")))
        {
            Remarks.Print(centre, card, at.Nsn, $"{at.Location} HAS ALREADY BEEN ASKED TO COUNT");
        }
    }

    /// <summary>Makes the balance agree with a count, and says what came of it.</summary>
    public static string Book(Centre centre, Account at, long counted, DateOnly? day)
    {
        if (ShelfCount.Of(centre, at, counted, day) is not { } count)
        {
            return $"THE COUNT OF {day:O} IS PASSED OVER; A LATER FIGURE IS ON FILE";
        }

        var before = NirBalances.OnHand(centre.Db, at);
        if (count.Balance != before)
        {
            var dic = count.Balance > before ? "D8A" : "D9A";
            StockLedger.Post(centre, new Movement(dic, at, count.Balance - before, count.Document));
        }

        CountRequests.Close(centre.Db, at, count.Day);
        Notices.Delete(centre.Db, WorkKind.Depot, at.Nsn, CountRequests.ReferenceOf(at));
        centre.Output.Count("counts posted");
        return $"COUNTED AT {at.Location}, {count.Released} ON ORDERS; THE BALANCE WAS {before} AND IS {count.Balance}";
    }
}
