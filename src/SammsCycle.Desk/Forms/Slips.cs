using SammsCycle.Supply;
using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Desk;

/// <summary>Finds what is probably a slip in a card that the night would nevertheless post.</summary>
internal static class Slips
{
    /// <summary>A figure is doubted if it is so many times what it was.</summary>
    private const int ManyTimes = 5;

    /// <summary>What a form says while its doubts are open.</summary>
    public const string Question = "Nothing is entered yet. Is this what you meant?";

    /// <summary>The button that enters a form in spite of these very doubts, and of no others.</summary>
    public static Code Anyway(IEnumerable<Note> doubts) =>
        new($"anyway-{Digest.Of(string.Join('\n', doubts))}", "Yes, enter it anyway");

    public static bool IsAnyway(string button) => button.StartsWith("anyway-", StringComparison.Ordinal);

    public static bool AreOpen(Visit visit, List<Note> doubts) =>
        doubts.Count > 0 && visit["then"] != Anyway(doubts).Value;

    public static List<Note> In(HomeFiles files, Card typed)
    {
        var centre = files.Centre;
        var type = DeckCheck.TypeOf(typed)!;
        var card = type.FilledIn(typed, centre);
        var item = card.TryGet(HouseFields.Nsn, out var nsn) ? Nir.Find(centre.Db, nsn) : null;
        var note = type switch
        {
            CountInTurn => InCount(files, card),
            _ when files.Pending.Cards.Contains(typed) => new Note("", "The very same card is pending already."),
            NewRequisition => InRequisition(centre, card, item),
            Receipt when card.Get(Quantities.Signed) > 0 => InReceipt(files, card, nsn),
            Confirmation => InShipment(centre, card),
            LocalIssue when NirFreezes.Of(centre.Db, nsn).Count > 0 => new Note("", "The item's stock is frozen."),
            CountCard when card.Has(Quantities.OrZero) => InCount(files, card),
            CatalogRecord or ForecastDataChange when item is not null => InChange(centre, card, type, item),
            _ => type.DoubtAbout(card, centre) is { } doubt ? new Note("quantity", $"Look again: {doubt}.") : null,
        };
        return note is null ? [] : [note with { IsDoubt = true }];
    }

    private static Note? InRequisition(CentreView centre, Card card, Item? item) => item switch
    {
        null when RequisitionFields.NsnOf(card) is { } nsn =>
            new("nsn", $"{nsn} is not in the catalogue, so the order would be rejected and its number used up."),
        { IsDeleted: true } => new("nsn", "The item is deleted, so the order would be rejected."),
        not null when MaximumRelease.IsExceeded(centre, item, card.Get(Quantities.Positive))
            && card.Text(RequisitionFields.Advice) != AdviceCode.QuantityConfirmed.Code =>
            new("quantity", "That is far more than is usually ordered, so it would be held for a review on Today."),
        _ => null,
    };

    private static Note? InReceipt(HomeFiles files, Card card, Nsn nsn)
    {
        var db = files.Centre.Db;
        var document = StockFields.DocumentOf(card);
        var dues = DueInFile.Under(db, nsn, document) is [_, ..] named
            ? named
            : DueInFile.Under(db, nsn, card.Text(StockFields.Document));
        if (dues.Count == 0)
        {
            var open = DueInFile.Of(db, nsn).Select(due => due.Document).Distinct().Take(3).ToList();
            var others = open.Count > 0 ? $" Did you mean {Wording.Either(open)}?" : "";
            return new MovementDic(card.Dic).IsReceiptFromProcurement
                ? new("document", $"No order for this item has that number, so none would be marked received.{others}")
                : null;
        }

        if (PendingOrders.IsCut(files, nsn, dues[0].Document))
        {
            return new("quantity", "A cut or cancellation of this order is pending, and would be posted first.");
        }

        var pending = files.Pending.Cards
            .Where(other => new MovementDic(other.Dic).IsReceipt && other.Text(HouseFields.Nsn) == nsn.Digits)
            .Where(other => StockFields.DocumentOf(other) == document)
            .Sum(other => other.TryGet(Quantities.Signed, out var quantity) ? quantity : 0);
        var due = dues.Sum(each => each.Quantity);
        var already = pending > 0 ? $", and a receipt of {pending:N0} is pending already" : "";
        return card.Get(Quantities.Signed) + pending > due
            ? new("quantity", $"Only {due:N0} are still due on this order{already}.")
            : null;
    }

    private static Note? InShipment(CentreView centre, Card card)
    {
        var suffix = RequisitionFields.SuffixOf(card);
        var ordered =
            RequisitionFile.Of(centre.Db, card)?.In(LineStatus.Released).Find(line => line.Suffix == suffix)?.Unshipped
            ?? OwnOrderFile.OpenFor(centre.Db, card)?.Unshipped;
        var shipped = card.Get(Quantities.Positive);
        return card.Dic[2] switch
        {
            _ when shipped > ordered => new("quantity", $"Only {ordered:N0} were to be shipped."),
            'A' or 'K' when shipped < ordered =>
                new("dic", $"This card closes the order, so the other {ordered - shipped:N0} would never be shipped."),
            _ => null,
        };
    }

    private static Note? InCount(HomeFiles files, Card card)
    {
        var booked = PendingStock.Free(files, StockFields.AccountOf(card));
        return IsFarFrom(card.Get(Quantities.OrZero), booked)
            ? new("quantity", $"The books have {booked:N0} there, which is very different.")
            : null;
    }

    private static Note? InChange(CentreView centre, Card card, CardType type, Item item)
    {
        (string Field, decimal Now)[] figures =
            [("price", item.Price.Dollars), ("cost", item.Cost.Dollars), ("qfd", QuarterlyDemand.Of(centre, item))];
        var doubts =
            from figure in figures
            from field in type.LayoutOf(card).Fields
            where field.Name == figure.Field && card.Has(field)
                && IsFarFrom(decimal.Parse(field.Display(card)), figure.Now)
            select new Note(field.Name, $"It is {figure.Now:#,0.####} now, so that is a very large change.");
        return doubts.FirstOrDefault();
    }

    private static bool IsFarFrom(decimal figure, decimal before) =>
        before > 0 && (figure > ManyTimes * before || ManyTimes * figure < before);
}
