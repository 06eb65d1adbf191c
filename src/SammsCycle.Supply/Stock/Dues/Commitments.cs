using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Stock;

/// <summary>The money that one buy has committed under one purchase request or contract.</summary>
internal sealed record Commitment(
    Nsn Nsn, string Document, string Request, DateOnly Date, string Orc, string FundCode, long Quantity, Money Amount)
{
    /// <summary>The unit cost as it was approved, or as a card has since given it. Zero if none was known.</summary>
    public Money Agreed { get; init; }

    /// <summary>The same at another quantity, and the same unit cost.</summary>
    public Commitment For(long quantity) =>
        this with { Quantity = quantity, Amount = new Money(Amount.Dollars / Quantity * quantity) };

    public Commitment At(Money cost) => this with { Amount = Commitments.ValueOf(Quantity, cost) };
}

/// <summary>
/// The money that approved buys have committed. A later change to an order is charged to the day of its approval, so
/// whatever is given back returns to the fund that it came from. All of it is ours.
/// </summary>
[Owns("commitment", "commitment_total")]
[Joins("due_in", "item")]
internal static class Commitments
{
    private const string Columns = "nsn, document, request, date, orc, fund_code, quantity, amount, agreed";

    // The largest quantity at the largest price would not fit in a stored amount.
    private const decimal MostDollars = 1e12m;

    private static readonly Batched Saved =
        new(Columns: 9, rows => $"REPLACE INTO commitment ({Columns}) VALUES {rows}");

    private static readonly Batched Totalled = new(
        Columns: 4,
        rows => $"""
            INSERT INTO commitment_total (date, orc, fund_code, amount) VALUES {rows}
            ON CONFLICT DO UPDATE SET amount = amount + excluded.amount
            """);

    public static Money ValueOf(long quantity, Money cost) => new(Math.Min(quantity * cost, MostDollars));

    /// <summary>What was committed on some days. An empty ORC or fund code asks for any.</summary>
    public static decimal Between(DatabaseReader db, DateOnly first, DateOnly last, string orc, string fundCode) =>
        db.Single<Money>(
            """
            SELECT coalesce(sum(amount), 0) FROM commitment_total
            WHERE date BETWEEN @first AND @last AND @orc IN ('', orc) AND @fundCode IN ('', fund_code)
            """,
            new { first, last, orc, fundCode }).Dollars;

    public static List<(YearMonth Month, Money Amount)> ByMonth(DatabaseReader db) =>
    [
        .. db.HotRead(
            "SELECT min(date), sum(amount) FROM commitment_total GROUP BY substr(date, 1, 7) ORDER BY 1",
            row => (YearMonth.Of(row.Date()), row.Money())),
    ];

    /// <summary>The items on which most was committed from a day on, largest first.</summary>
    public static List<(Nsn Nsn, Money Amount)> LargestSince(DatabaseReader db, DateOnly first, int most) =>
    [
        .. db.HotRead(
            "SELECT nsn, sum(amount) FROM commitment WHERE date >= ?1 GROUP BY nsn ORDER BY 2 DESC, 1 LIMIT ?2",
            row => (row.Nsn(), row.Money()),
            first,
            most),
    ];

    public static void Commit(Database db, DateOnly date, Item item, string request, long quantity) => Save(
        db,
        old: null,
        new Commitment(
            item.Nsn, request, request, date, item.Orc, item.FundClassificationCode, quantity,
            ValueOf(quantity, item.Cost))
        {
            Agreed = item.Cost,
        });

    /// <summary>
    /// Moves a quantity from a purchase request to a contract. Anything over the request is more money.
    /// </summary>
    public static void Award(Database db, Nsn nsn, string request, string contract, long quantity)
    {
        if (request == contract || Under(db, nsn, request).Find(each => each.Request == request) is not { } open)
        {
            return;
        }

        var left = open.For(Math.Max(0, open.Quantity - quantity));
        var moved =
            quantity > open.Quantity ? open.For(quantity).Amount.Stored : open.Amount.Stored - left.Amount.Stored;
        var earlier = Under(db, nsn, contract).Find(each => each.Request == request);
        Save(db, open, left);
        Save(db, earlier, open with
        {
            Document = contract,
            Quantity = (earlier?.Quantity ?? 0) + quantity,
            Amount = Money.FromStored((earlier?.Amount.Stored ?? 0) + moved),
        });
    }

    /// <summary>Adds a quantity to an order, or gives back the money for a negative one, latest buy first.</summary>
    public static void Change(Database db, Nsn nsn, string document, long more)
    {
        foreach (var each in Enumerable.Reverse(Under(db, nsn, document)).TakeWhile(_ => more != 0))
        {
            var quantity = Math.Max(0, each.Quantity + more);
            more -= quantity - each.Quantity;
            Save(db, each, each.For(quantity));
        }
    }

    public static bool HasAny(DatabaseReader db, Nsn nsn, string document) => Under(db, nsn, document).Count > 0;

    /// <summary>What a unit of an order now costs; null if no money is committed under it.</summary>
    public static Money? UnitCostOf(DatabaseReader db, Nsn nsn, string document) =>
        Under(db, nsn, document) is [var first, ..]
            ? new Money((first.Amount.Dollars / first.Quantity).RoundedTo(4))
            : null;

    public static void Reprice(Database db, Nsn nsn, string document, Money cost) =>
        Under(db, nsn, document).ForEach(each => Save(db, each, each.At(cost) with { Agreed = cost }));

    /// <summary>
    /// A purchase request has no price yet, so it follows the catalogue's cost down, and any open order follows it back
    /// up as far as was agreed. An order that was approved with no cost takes the first that is known.
    /// </summary>
    public static void FollowCosts(Database db)
    {
        var changed = db.HotRead(
            $"""
            SELECT DISTINCT nsn, document, fair FROM (
                SELECT nsn, document, type, amount / commitment.quantity AS now,
                    iif(agreed = 0, cost, min(cost, agreed)) AS fair
                FROM due_in CROSS JOIN commitment USING (nsn, document) CROSS JOIN item USING (nsn)
                WHERE due_in.quantity > 0 AND cost > 0)
            WHERE fair > now OR (fair < now AND type = {DueInType.PurchaseRequest.Sql})
            """,
            row => (Nsn: row.Nsn(), Document: row.Text(), Cost: row.Money()));
        foreach (var (nsn, document, cost) in changed.ToList())
        {
            foreach (var each in Under(db, nsn, document))
            {
                Save(db, each, each.At(cost) with { Agreed = each.Agreed.IsZero ? cost : each.Agreed });
            }
        }
    }

    /// <summary>The money stays as it is.</summary>
    public static void ChangeUnit(Database db, Nsn nsn, UnitFactor factor)
    {
        foreach (var each in db.HotRead($"SELECT {Columns} FROM commitment WHERE nsn = ?1", Read, nsn).ToList())
        {
            var quantity = factor.Exactly(each.Quantity).RoundedUp();
            Save(db, each, each with { Quantity = quantity, Agreed = factor.Convert(each.Agreed) });
        }
    }

    public static IEnumerable<string> Imbalances(CentreView centre) => centre.Db.Stream<DateOnly>(
        """
        SELECT DISTINCT date FROM (
            SELECT date, orc, fund_code, amount FROM commitment
            UNION ALL SELECT date, orc, fund_code, -amount FROM commitment_total)
        GROUP BY date, orc, fund_code HAVING sum(amount) <> 0
        """)
        .Select(date => $"the total committed on {date:O} is not the sum of that day's buys");

    private static List<Commitment> Under(DatabaseReader db, Nsn nsn, string document) =>
    [
        .. db.HotRead(
            $"SELECT {Columns} FROM commitment WHERE (nsn, document) = (?1, ?2) ORDER BY request", Read, nsn, document),
    ];

    private static void Save(Database db, Commitment? old, Commitment now)
    {
        var (nsn, document, request, date, orc, fundCode, quantity, amount) = now;
        if (quantity > 0)
        {
            db.HotAdd(Saved, nsn, document, request, date, orc, fundCode, quantity, amount, now.Agreed);
        }
        else
        {
            db.HotExecute(
                "DELETE FROM commitment WHERE (nsn, document, request) = (?1, ?2, ?3)", nsn, document, request);
        }

        db.HotAdd(Totalled, date, orc, fundCode, amount.Stored - (old?.Amount.Stored ?? 0));
    }

    private static Commitment Read(Row row) => new(
        row.Nsn(),
        Document: row.Text(),
        Request: row.Text(),
        row.Date(),
        Orc: row.Text(),
        FundCode: row.Text(),
        Quantity: row.Long(),
        Amount: row.Money())
    {
        Agreed = row.Money(),
    };
}
