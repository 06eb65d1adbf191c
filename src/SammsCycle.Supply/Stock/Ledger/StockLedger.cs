using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Policy;

namespace SammsCycle.Supply.Stock;

/// <summary>The one way by which a balance changes.</summary>
internal static class StockLedger
{
    /// <summary>Stands for the DIC in the history, where a load has replaced a balance.</summary>
    public const string Loaded = "LOAD";

    /// <summary>The same, where the unit of issue has changed.</summary>
    public const string Restated = "UNIT";

    /// <summary>
    /// Changes the balance, writes the history, marks the item for review, and tells any Service that owns the stock.
    /// The caller has made sure of the balance: to take it below zero is a program fault.
    /// </summary>
    public static void Post(Centre centre, Movement movement)
    {
        Write(centre, movement);
        TellOwners(centre, movement, [movement.Account.Purpose]);
    }

    /// <summary>Moves stock to another purpose or condition. The movement is the drop from the old one.</summary>
    public static void Transfer(Centre centre, Movement drop, Account to)
    {
        Write(centre, drop);
        Write(centre, drop with { Account = to, Quantity = -drop.Quantity });
        TellOwners(centre, drop, [drop.Account.Purpose, to.Purpose]);
    }

    /// <summary>
    /// A loaded quantity opens a new balance. On one that exists, the difference goes into the history.
    /// </summary>
    public static void Load(Centre centre, Account at, long quantity, string document = "")
    {
        if (!NirBalances.TryOpen(centre.Db, at, quantity)
            && quantity - NirBalances.OnHand(centre.Db, at) is not 0 and var difference)
        {
            Write(centre, new Movement(Loaded, at, difference, document));
        }
    }

    /// <summary>Like <see cref="Load"/>, and quicker, where the caller knows that there is no such balance.</summary>
    public static void Open(Database db, Account at, long quantity) => NirBalances.Open(db, at, quantity);

    /// <summary>Restates a balance in a new unit of issue. No stock moves, so nobody is told.</summary>
    public static void Restate(Centre centre, Account at, long difference)
    {
        NirBalances.Adjust(centre.Db, at, difference);
        TransactionHistory.Add(centre.Db, centre.Date, new Movement(Restated, at, difference, ""));
    }

    /// <summary>
    /// Restates what a due-in has received. The balance has been restated whole, so the two entries cancel.
    /// </summary>
    public static void RestateReceipts(Centre centre, DueIn due, long difference)
    {
        var entry = new Movement(Restated, due.Account, difference, due.Document.Replace("-", ""));
        TransactionHistory.Add(centre.Db, centre.Date, entry with { DueLine = due.Line });
        TransactionHistory.Add(centre.Db, centre.Date, entry with { Quantity = -difference });
    }

    private static void Write(Centre centre, Movement movement)
    {
        NirBalances.Adjust(centre.Db, movement.Account, movement.Quantity);
        TransactionHistory.Add(centre.Db, centre.Date, movement);
        ItemReview.Mark(centre.Db, movement.Account.Nsn);

        // A receipt may settle several dues-in, and gives its own notice of them all.
        if (movement.DueLine is null)
        {
            GfmNotices.Moved(centre.Db, movement);
        }
    }

    private static void TellOwners(Centre centre, Movement movement, PurposeCode[] ownerships)
    {
        var nsn = movement.Account.Nsn;
        foreach (var owner in ownerships.SelectMany(code => ServiceOwnedAssets.RepresentativesFor(centre.Db, code, nsn))
            .Distinct())
        {
            var copy = (movement.Source ?? CardOf(centre, movement)).With(HouseFields.To, owner);
            foreach (var card in Quantities.Spread(
                copy, nsn, Math.Abs(movement.Quantity) * (movement.IsReversal ? -1 : 1)))
            {
                centre.Output.Send(card);
            }
        }
    }

    /// <summary>The card that reports a movement, without its address and quantity.</summary>
    public static Card CardOf(CentreView centre, Movement movement) => Card.Blank
        .With(Layout.DicField, movement.Dic)
        .With(HouseFields.Nsn, movement.Account.Nsn)
        .With(HouseFields.Unit, Nir.Get(centre.Db, movement.Account.Nsn).Unit)
        .With(StockFields.Document, movement.Document)
        .With(StockFields.Suffix, movement.Suffix)
        .With(StockFields.Depot, movement.Account.Location)
        .With(StockFields.Purpose, movement.Account.Purpose)
        .With(StockFields.Condition, movement.Account.Condition)
        .With(StockFields.Management, movement.Management)
        .With(MovementCard.Day, JulianDates.Ddd(centre.Date));
}
