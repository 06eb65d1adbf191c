using SammsCycle.Batch.Configuration;
using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Policy;

namespace SammsCycle.Supply.Stock;

/// <summary>
/// D4_ and D6_: a receipt. The materiel is in the depot, so it is posted in full whether or not it was due.
/// </summary>
/// <param name="cameWithShortCards">A setting that no night had before a receipt could leave columns blank.</param>
internal sealed class Receipt(Setting? cameWithShortCards = null) : MovementCard(Procurement, Other)
{
    // Appendix E-042 V's strict form is for a due-in. A receipt's line is only matched, so 000001 serves for 0001.
    private static readonly Field<string?> Line = Field.Text("line", 45, 50)
        .Called("line item number")
        .Else(StockVrc.LineInvalid)
        .Where(line => line.TrimStart().All(char.IsAsciiLetterOrDigit), "letters and digits")
        .Optional() with
    {
        FromTyped = StockFields.Line.FromTyped,
    };

    private static readonly Layout Procurement = LayoutOf(
        "D4_",
        "Materiel receipt, procurement instrument source",
        Standing.Unverified,
        "The document is the contract number; in a sheet its column may be headed `order`. That a blank unit, depot, "
        + "purpose or condition is the due-in's is ours.",
        StockFields.Document with { OtherName = "order" },
        Line,
        StockFields.Call);

    private static readonly Layout Other = LayoutOf(
        "D6_", "Materiel receipt, other than procurement instrument source", Standing.Standard, "MILSTRAP.",
        StockFields.Document, StockFields.SupplementaryAddress, StockFields.Signal, StockFields.Fund);

    /// <summary>The receipt of some of a due-in, which says no more than it must.</summary>
    public static IEnumerable<Card> Of(Ric thisCentre, Nsn nsn, string document, string line, long quantity) =>
        Quantities.Spread(
            Procurement.NewCard("D4S")
                .With(HouseFields.To, thisCentre)
                .With(HouseFields.Nsn, nsn)
                .With(StockFields.Document, document)
                .With(Line, line),
            nsn,
            quantity);

    /// <summary>What a card would receive on one line of an order; zero if it is about anything else.</summary>
    public static long QuantityFor(Card card, Nsn nsn, string document, string line) =>
        Procurement.Covers(card.Dic)
        && card.Text(HouseFields.Nsn) == nsn.Digits
        && card.Text(StockFields.Document) == document
        && (!card.Has(Line) || DueIn.IsSameLine(card.Text(Line), line))
        && card.TryGet(Quantities.Signed, out var quantity)
            ? quantity
            : 0;

    /// <summary>Moves a receipt that matched no due-in to the document that it should have had.</summary>
    public static void Match(Centre centre, Movement stray, DateOnly day, string document)
    {
        var dues = DueInFile.Under(centre.Db, stray.Account.Nsn, document).FindAll(due => due.Quantity > 0);

        // In this order the balance cannot go below zero, even if the stock has since been issued.
        Settle(centre, stray with { Document = StockFields.WithoutHyphens(document) }, day, dues);
        StockLedger.Post(centre, stray with { Quantity = -stray.Quantity, IsReversal = true });
    }

    public override Card FilledIn(Card card, CentreView centre)
    {
        var isWhole = card.Has(HouseFields.Unit) && card.Has(StockFields.Depot) && card.Has(StockFields.Purpose)
            && card.Has(StockFields.Condition);
        if (isWhole
            || (cameWithShortCards is not null && centre.Settings.Predate(cameWithShortCards))
            || !card.TryGet(HouseFields.Nsn, out var nsn)
            || ExpectedAt(card, centre.Db, nsn) is not { } at)
        {
            return card;
        }

        (Field Field, string Text)[] known =
        [
            (HouseFields.Unit, Nir.Get(centre.Db, nsn).Unit),
            (StockFields.Depot, at.Location.Code),
            (StockFields.Purpose, at.Purpose.Code),
            (StockFields.Condition, at.Condition.Code),
        ];
        return known.Where(each => !card.Has(each.Field))
            .Aggregate(card, (filled, each) => filled.WithText(each.Field, each.Text));
    }

    public override void Post(Card card, Centre centre)
    {
        var receipt = MovementOf(card, centre);
        var dues = DuesFor(card, centre.Db, receipt);
        DoubtfulReceipts.Note(centre, receipt, dues);
        Settle(centre, receipt, DayOf(card, centre.Date) ?? centre.Date, dues);
    }

    // Where the order's lines go to several depots, the card must say which, by its line, depot or quantity.
    private static Account? ExpectedAt(Card card, DatabaseReader db, Nsn nsn)
    {
        var under = DueInFile.Under(db, nsn, StockFields.DocumentOf(card));
        if (under.Count > 0 || !Procurement.Covers(card.Dic) || !Nir.Exists(db, nsn))
        {
            return LikelyAmong(under, card);
        }

        // With no due-in, it has come where its cancelled order was to go, or else where the item is due or is kept.
        var usual = new Balance { Nsn = nsn }.Account;
        var cancelled = AmendedDues.Under(db, nsn, StockFields.DocumentOf(card));
        if ((cancelled.Find(each => DueIn.IsSameLine(each.Line, card.Text(Line))) ?? cancelled.FirstOrDefault())
            is { } line)
        {
            return usual with { Location = line.Location };
        }

        var kept = NirBalances.Of(db, nsn).MaxBy(balance => balance.Quantity)?.Location;
        return LikelyAmong(DueInFile.Of(db, nsn).FindAll(due => due.IsBought), card)
            ?? usual with { Location = kept ?? Stores.All(db).FirstOrDefault(usual.Location) };
    }

    private static Account? LikelyAmong(List<DueIn> dues, Card card)
    {
        var quantity = card.TryGet(Quantities.Signed, out var units) ? units : 0;
        Predicate<DueIn>[] clues =
        [
            due => card.Has(Line) && due.HasLine(card.Text(Line).TrimStart()),
            due => due.Location.Code == card.Text(StockFields.Depot),
            due => (quantity < 0 ? due.Received : due.Quantity) > 0,
            due => due.Quantity == quantity,
        ];
        var likely = clues.Aggregate(dues, (left, clue) => left.Exists(clue) ? left.FindAll(clue) : left);
        return likely.Select(due => due.Account).Distinct().ToList() is [var only] ? only : null;
    }

    private static void Settle(Centre centre, Movement receipt, DateOnly day, List<DueIn> dues)
    {
        var left = Math.Abs(receipt.Quantity);
        foreach (var due in dues.TakeWhile(_ => left > 0))
        {
            // The last due-in takes whatever is over.
            var room = ReferenceEquals(due, dues[^1]) ? left : due.Quantity;
            var part = Math.Min(left, receipt.IsReversal ? due.Received : room);
            left -= part;
            var settling = receipt with { Quantity = Math.Sign(receipt.Quantity) * part, DueLine = due.Line };
            Apply(centre, due, settling, day);
        }

        if (Math.Abs(receipt.Quantity) - left is > 0 and var settled)
        {
            GfmNotices.Moved(centre.Db, receipt with { Quantity = Math.Sign(receipt.Quantity) * settled });
        }

        if (left > 0)
        {
            StockLedger.Post(centre, receipt with { Quantity = Math.Sign(receipt.Quantity) * left });
            centre.Output.Count("receipts with no due-in");
        }
    }

    protected override int Sign(Card card) => 1;

    // An award has no columns for a call number, so a call that is not on file is taken under its contract alone.
    protected override Movement MovementOf(Card card, CentreView centre)
    {
        var receipt = base.MovementOf(card, centre);
        var contract = StockFields.WithoutHyphens(card.Text(StockFields.Document));
        return receipt.Document != contract && !IsOnFile(receipt.Document) && IsOnFile(contract)
            ? receipt with { Document = contract }
            : receipt;

        bool IsOnFile(string document) => DueInFile.Under(centre.Db, receipt.Account.Nsn, document).Count > 0;
    }

    // Materiel may arrive at another depot or in another condition than was planned, and still settles its due-in.
    // But one in its own condition comes first, then one for its own purpose, and then one at its own depot.
    private static List<DueIn> DuesFor(Card card, DatabaseReader db, Movement receipt)
    {
        var line = receipt.Kind.IsReceiptFromProcurement ? card.Text(Line).TrimStart() : receipt.Suffix;
        var all = DueInFile.Under(db, receipt.Account.Nsn, receipt.Document);
        var named = all.FindAll(due => due.HasLine(line));
        var dues = named.Count > 0 ? named : all.FindAll(due => line.Length == 0 || due.Line.Length == 0);
        var live = dues.FindAll(due => (receipt.IsReversal ? due.Received : due.Quantity) > 0);
        return receipt.IsReversal
            ? LatestFirst(live, TransactionHistory.Under(db, receipt.Account.Nsn, receipt.Document), receipt.Account)
            : [.. (live.Count > 0 ? live : dues).OrderBy(due => Distance(due.Account, receipt.Account))];
    }

    private static (bool, bool, bool) Distance(Account due, Account received) =>
        (due.Condition != received.Condition, due.Purpose != received.Purpose, due.Location != received.Location);

    // A reversal undoes the account's last receipt first, so that an over-receipt does not open a delivery that is
    // complete.
    private static List<DueIn> LatestFirst(List<DueIn> dues, List<Movement> posted, Account at) =>
    [
        .. dues.OrderByDescending(due =>
            posted.FindLastIndex(each => !each.IsReversal && each.Account == at && each.DueLine == due.Line)),
    ];

    private static void Apply(Centre centre, DueIn due, Movement receipt, DateOnly day)
    {
        if (receipt.Quantity == 0)
        {
            return;
        }

        var after = due.Receiving(receipt.Quantity);
        StockLedger.Post(centre, receipt);
        DueInFile.Change(
            centre.Db, after with { FirstReceived = after.Received > 0 ? due.FirstReceived ?? day : null });
        centre.Output.Count("units over-received", Math.Max(0, after.OverReceived - due.OverReceived));
        LeadTimeUpdate.NoteReceipt(centre, due, after, day);
    }
}
