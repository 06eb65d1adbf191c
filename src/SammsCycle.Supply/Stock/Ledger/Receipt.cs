namespace SammsCycle.Supply.Stock;

/// <summary>
/// D4_ and D6_: a receipt. The materiel is in the depot, so it is posted in full whether or not it was due.
/// </summary>
internal sealed class Receipt() : MovementCard(Procurement, Other)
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
        "The document is the contract number.",
        StockFields.Document,
        Line,
        StockFields.Call);

    private static readonly Layout Other = LayoutOf(
        "D6_", "Materiel receipt, other than procurement instrument source", Standing.Standard, "MILSTRAP.",
        StockFields.Document, StockFields.SupplementaryAddress, StockFields.Signal, StockFields.Fund);

    public override void Post(Card card, Centre centre)
    {
        var receipt = MovementOf(card, centre);
        var left = Math.Abs(receipt.Quantity);
        var dues = DuesFor(card, centre.Db, receipt);
        DoubtfulReceipts.Note(centre, receipt, dues);
        foreach (var due in dues.TakeWhile(_ => left > 0))
        {
            // The last due-in takes whatever is over.
            var room = ReferenceEquals(due, dues[^1]) ? left : due.Quantity;
            var part = Math.Min(left, receipt.IsReversal ? due.Received : room);
            left -= part;
            Apply(centre, due, receipt with { Quantity = Math.Sign(receipt.Quantity) * part, DueLine = due.Line });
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
    private static List<DueIn> DuesFor(Card card, DatabaseReader db, Movement receipt)
    {
        var line = receipt.Kind.IsReceiptFromProcurement ? card.Text(Line).TrimStart() : receipt.Suffix;
        var all = DueInFile.Under(db, receipt.Account.Nsn, receipt.Document);
        var named = all.FindAll(due => due.HasLine(line));
        var dues = named.Count > 0 ? named : all.FindAll(due => line.Length == 0 || due.Line.Length == 0);
        var live = dues.FindAll(due => (receipt.IsReversal ? due.Received : due.Quantity) > 0);
        return receipt.IsReversal
            ? LatestFirst(live, TransactionHistory.Under(db, receipt.Account.Nsn, receipt.Document), receipt.Account)
            : [.. (live.Count > 0 ? live : dues).OrderBy(due => due.Location != receipt.Account.Location)];
    }

    // A reversal undoes the account's last receipt first, so that an over-receipt does not open a delivery that is
    // complete.
    private static List<DueIn> LatestFirst(List<DueIn> dues, List<Movement> posted, Account at) =>
    [
        .. dues.OrderByDescending(due =>
            posted.FindLastIndex(each => !each.IsReversal && each.Account == at && each.DueLine == due.Line)),
    ];

    private static void Apply(Centre centre, DueIn due, Movement receipt)
    {
        if (receipt.Quantity == 0)
        {
            return;
        }

        var after = due.Receiving(receipt.Quantity);
        StockLedger.Post(centre, receipt);
        DueInFile.Change(centre.Db, after);
        centre.Output.Count("units over-received", Math.Max(0, after.OverReceived - due.OverReceived));
        LeadTimeUpdate.NoteReceipt(centre, due, after, DayOf(receipt.Source!, centre.Date) ?? centre.Date);
    }
}
