using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Policy;

namespace SammsCycle.Supply.Stock;

/// <summary>The key of a balance.</summary>
internal readonly record struct Account(Nsn Nsn, Ric Location, string Purpose, string Condition)
{
    public override string ToString() => $"the balance of {Nsn} at {Location} in purpose {Purpose}, condition {Condition}";
}

/// <summary>A change to one balance. Its quantity is what it adds, so an issue or a loss is negative.</summary>
internal sealed record Movement(string Dic, Account Account, long Quantity, string Document)
{
    public string Suffix { get; init; } = "";

    public string Management { get; init; } = "";

    public bool IsReversal { get; init; }

    /// <summary>On a receipt, the line of the due-in that it was matched to.</summary>
    public string? DueLine { get; init; }

    /// <summary>The card that reported it, if one did.</summary>
    public Card? Source { get; init; }

    /// <summary>It is made for a GFM reservation, whose books need no notice of it.</summary>
    public bool IsReserving { get; init; }
}

/// <summary>The one way by which a balance changes.</summary>
internal static class StockLedger
{
    /// <summary>Stands for the DIC in the history, where a load has replaced a balance.</summary>
    public const string Loaded = "LOAD";

    private const string AtAccount = "(nsn, location, purpose, condition) = (?1, ?2, ?3, ?4)";

    public static long OnHand(Database db, Account at) =>
        db.Scalar($"SELECT quantity FROM balance WHERE {AtAccount}", at.Nsn, at.Location, at.Purpose, at.Condition);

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

    /// <summary>A loaded quantity opens a new balance. On one that exists, the difference goes into the history.</summary>
    public static void Load(Centre centre, Account at, long quantity)
    {
        var opened = centre.Db.Run(
            "INSERT INTO balance VALUES (?1, ?2, ?3, ?4, ?5, ?5) ON CONFLICT DO NOTHING",
            at.Nsn, at.Location, at.Purpose, at.Condition, quantity);
        if (opened == 0 && quantity - OnHand(centre.Db, at) is not 0 and var difference)
        {
            Write(centre, new Movement(Loaded, at, difference, ""));
        }
    }

    public static IEnumerable<string> Imbalances(Centre centre) => centre.Db.Read(
        """
        SELECT nsn, location, purpose, condition, sum(held), sum(accounted) FROM (
            SELECT nsn, location, purpose, condition, quantity AS held, opening AS accounted FROM balance WHERE quantity <> opening
            UNION ALL
            SELECT nsn, location, purpose, condition, 0, quantity FROM stock_transaction)
        GROUP BY 1, 2, 3, 4 HAVING sum(held) <> sum(accounted)
        """,
        row => $"{new Account(row.Nsn(), row.Ric(), row.Text(), row.Text())} is out by {row.Long() - row.Long()} against its history");

    private static void Write(Centre centre, Movement movement)
    {
        var (db, at) = (centre.Db, movement.Account);
        SqlValue[] change = [at.Nsn, at.Location, at.Purpose, at.Condition, movement.Quantity];
        if (db.Run($"UPDATE balance SET quantity = quantity + ?5 WHERE {AtAccount}", change) == 0)
        {
            db.Run("INSERT INTO balance VALUES (?1, ?2, ?3, ?4, ?5, 0)", change);
        }

        db.Run(
            "INSERT INTO stock_transaction VALUES (NULL, ?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12)",
            centre.Date, at.Nsn, at.Location, at.Purpose, at.Condition, movement.Dic, movement.Document, movement.Suffix,
            movement.Management, movement.IsReversal, movement.Quantity, movement.DueLine);
        ItemReview.Mark(db, at.Nsn);

        // A receipt may settle several dues-in, and gives its own notice of them all.
        if (movement.DueLine is null)
        {
            GfmNotices.Moved(centre, movement);
        }
    }

    private static void TellOwners(Centre centre, Movement movement, string[] ownerships)
    {
        var nsn = movement.Account.Nsn;
        foreach (var owner in ownerships.SelectMany(code => ServiceOwnedAssets.RepresentativesFor(centre, code, nsn)).Distinct())
        {
            var copy = (movement.Source ?? CardOf(centre, movement)).With(HouseFields.To, owner);
            foreach (var card in Quantities.Spread(copy, nsn, Math.Abs(movement.Quantity) * (movement.IsReversal ? -1 : 1)))
            {
                centre.Output.Send(card);
            }
        }
    }

    private static Card CardOf(Centre centre, Movement movement) => Card.Blank
        .With(Layout.DicField, movement.Dic).With(HouseFields.Nsn, movement.Account.Nsn)
        .With(HouseFields.Unit, ItemFile.Get(centre.Db, movement.Account.Nsn).Unit).With(StockFields.Document, movement.Document)
        .With(StockFields.Suffix, movement.Suffix).With(StockFields.Depot, movement.Account.Location)
        .With(StockFields.Purpose, movement.Account.Purpose).With(StockFields.Condition, movement.Account.Condition)
        .With(StockFields.Management, movement.Management).With(MovementCard.Day, JulianDates.Ddd(centre.Date));
}
