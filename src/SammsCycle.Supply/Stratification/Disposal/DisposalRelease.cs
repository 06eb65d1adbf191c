using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Stratification;

/// <summary>A5J: orders a depot to send stock to the property disposal office.</summary>
internal static class DisposalRelease
{
    private const string IssueToDisposal = TransactionHistory.IssueToDisposal;

    private static readonly Field<Ric> Depot = Field.Ric("location", 4).Called("depot");
    private static readonly Field<Ric> Sender = Field.Ric("ric_from", 67);

    public static Layout Layout { get; } = new(
        "A5J", "Disposal release order", Standing.Standard,
        "MILSTRIP, to column 50; the rest follows A5_. The document number is ours. An AFJ follows it up.",
        [
            Depot, HouseFields.Nsn, HouseFields.Unit, Quantities.Positive, StockFields.Document, Sender,
            StockFields.Purpose, StockFields.Condition,
        ]);

    /// <summary>Any freeze in a family stops its disposals, since its balances are in doubt.</summary>
    public static bool IsFrozen(DatabaseReader db, Nsn head) =>
        FamilyOf(db, head).Any(item => NirFreezes.Of(db, item.Nsn).Count > 0);

    /// <summary>
    /// Drops a family's stock for general issue: the worst condition first, and members' stock before the head's.
    /// </summary>
    public static void Release(Centre centre, Nsn head, long quantity)
    {
        var stock = FamilyOf(centre.Db, head)
            .SelectMany(item => NirBalances.Of(centre.Db, item.Nsn).Select(balance => (item, balance)))
            .Where(each => each.balance.Purpose == PurposeCode.GeneralIssue)
            .OrderByDescending(each => each.balance.Condition.Rank)
            .ToList();
        foreach (var (item, balance) in stock)
        {
            for (var wanted = Math.Min(quantity, balance.Quantity); wanted > 0;)
            {
                var part = Quantities.Fitting(item.Nsn, wanted);
                Order(centre, item, balance.Account, part);
                wanted = wanted - part;
                quantity = quantity - part;
            }
        }
    }

    private static IEnumerable<Item> FamilyOf(DatabaseReader db, Nsn head) =>
        Nir.MembersOf(db, head).Append(Nir.Get(db, head));

    private static void Order(Centre centre, Item item, Account from, long quantity)
    {
        var serial =
            TransactionHistory.Of(centre.Db, item.Nsn).Count(entry => entry.Movement.Dic == IssueToDisposal) + 1;

        // An item of another class may have the same nine digits, and so have taken the number.
        var mayBeShared = !RequestNumbers.AreDistinct(centre.Settings);
        var document = Enumerable.Range(serial, 10_000)
            .Select(each => $"J{item.Nsn.Digits[4..]}{each % 10_000:0000}")
            .First(number => mayBeShared || OwnOrderFile.Under(centre.Db, new DocumentNumber(number)).Count == 0);
        OwnOrders.Send(centre, Layout.NewCard()
            .With(Depot, from.Location).With(HouseFields.Nsn, item.Nsn).With(HouseFields.Unit, item.Unit)
                .With(Quantities.Positive, quantity)
            .With(StockFields.Document, document).With(Sender, centre.Ric)
            .With(StockFields.Purpose, from.Purpose).With(StockFields.Condition, from.Condition));
    }
}
