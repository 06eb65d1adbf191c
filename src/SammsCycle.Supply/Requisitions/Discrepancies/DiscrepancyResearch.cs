using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requisitions;

/// <summary>
/// What the files say of a report: its category's letter in the appendix, if it has one, and the cards to submit in
/// order.
/// </summary>
internal sealed record Finding(string Category, string Text, params IReadOnlyList<Card> Corrections)
{
    /// <summary>The first correction takes a receipt off another depot, and the second posts it at this one.</summary>
    public bool MovesReceipt { get; init; }
}

/// <summary>
/// Matches a depot's report to the requisition and transaction history, as appendix E-259 P has a clerk do. It posts
/// nothing.
/// </summary>
internal sealed class DiscrepancyResearch
{
    private readonly Centre centre;
    private readonly Card report;
    private readonly Account account;
    private readonly Item item;
    private readonly long quantity;
    private readonly Requisition? requisition;
    private readonly List<RequisitionEvent> events;
    private readonly List<Movement> movements;

    public DiscrepancyResearch(Centre centre, Card report, Account account)
    {
        this.centre = centre;
        this.report = report;
        this.account = account;
        item = Nir.Get(centre.Db, account.Nsn);
        quantity = report.TryGet(Quantities.Positive, out var reported) ? reported : 0;
        requisition = RequisitionFile.Of(centre.Db, report);
        events = EventFile.Of(centre.Db, DocumentNumber.On(report));
        movements = TransactionHistory.Under(centre.Db, account.Nsn, Document);
    }

    private string Document => report.Text(StockFields.Document);

    private YearMonth? Month => report.Get(DiscrepancyFields.Month);

    private List<Movement> Here => movements.FindAll(IsHere);

    private long DroppedHere => -Here.Where(each => each.Kind.IsIssue).Sum(each => each.Quantity);

    private RequisitionLine? LineHere => requisition?.Lines.Where(line => line.Location == account.Location.Code)
        .MinBy(line => (line.Suffix != report.Text(StockFields.Suffix), line.Status != LineStatus.Released));

    public Finding Find() => report.Text(DiscrepancyFields.Reason) switch
    {
        "A-1" => OrderNotReceived(),
        "A-2" => ReceiptNotPosted(),
        "A-3" or "A-4" => OrderNotDropped(),
        "A-5" => CancellationNotReinstated(),
        "A-6" => DuplicateOrder(),
        "A-7" => ReactivatedOrder(),
        "A-8" => new("", "FOR DEPOT USE ONLY"),
        "A-9" => ReceiptDuplicated(),
        _ => Inquire($"THE BALANCE OF RECORD IS {NirBalances.OnHand(centre.Db, account)}; COMPARE THE DEPOT'S REMARKS"),
    };

    private static bool IsReceipt(Movement movement) => movement.Kind.IsReceipt;

    private Finding OrderNotReceived()
    {
        if (LineHere is not { } line || line.Status != LineStatus.Released)
        {
            return Inquire("NO RELEASE ORDER IS OPEN AT THIS DEPOT");
        }

        if (Has(Happening.ReleasedAgain) && line.DepotStatus != StatusCode.NoRecord)
        {
            return new("f", "THE ORDER HAS ALREADY BEEN SENT AGAIN");
        }

        var saidNoRecord = line.DepotStatus == StatusCode.NoRecord;
        var text = saidNoRecord ? "THE DEPOT HAS ANSWERED BF" : "ONLY THE ORDER IS RECORDED";
        if (DocumentNumber.On(report).IsMilitaryAssistance)
        {
            var duplicate = Releases.Order(centre.Ric, requisition!, line);
            return new(saidNoRecord ? "b" : "a", $"{text}; SEND THE DEPOT THIS DUPLICATE", duplicate);
        }

        return new(saidNoRecord ? "d" : "c", text, About("AF1", line, line.Unshipped));
    }

    private Finding OrderNotDropped()
    {
        if (DroppedHere >= quantity)
        {
            return new("", "THE ISSUE IS POSTED AT THIS DEPOT");
        }

        if (requisition is null or { IsSuspended: true })
        {
            return new("b", "NO SOUND REQUISITION IS ON RECORD", PostPost("A0A", ""));
        }

        if (requisition.In(LineStatus.Held, LineStatus.Backordered) is [var waiting, ..])
        {
            var decision = ManagerReview.OffLine(centre.Ric, requisition, waiting, account.Location);
            return new(
                "a",
                "THE REQUISITION STILL WAITS",
                decision.With(Quantities.Positive, Math.Min(quantity, waiting.Quantity)));
        }

        // A document number is never taken twice here, so the appendix's duplicate requisition is a referral under the
        // next suffix.
        var referral = PostPost("A4A", requisition.UnusedSuffix ?? "");
        if (Has(Happening.PostPosted) && requisition.In(LineStatus.Released) is [var wrong, ..])
        {
            return new("d", $"POST-POSTED TO {wrong.Location}; SEND THE CARDS ON SUCCESSIVE CYCLES",
                About("AC1", wrong, wrong.Unshipped), DepotCancels("AE6", wrong), referral);
        }

        return new("c", "NOT ISSUED FROM THIS DEPOT; VERIFY THE OFF-LINE ORDER", referral);
    }

    private Finding CancellationNotReinstated() => LineHere switch
    {
        { CancelQuantity: > 0 } line when line.Status == LineStatus.Released =>
            new("b", "THE DEPOT'S REPLY IS NOT POSTED", DepotCancels("AG6", line)),
        { } line
            when line.Status == LineStatus.Released
                && !Here.Exists(each => each.IsReversal && each.Suffix == line.Suffix) => new(
            "b", "NO CANCELLATION IS POSTED; VERIFY IT, AND SEND THE CARDS ON SUCCESSIVE CYCLES",
            About("AC1", line, Math.Min(quantity, line.Unshipped)), DepotCancels("AG6", line)),
        _ when Here.Exists(each => each.Kind.IsIssue && each.IsReversal) => new("a", "THE ISSUE IS REVERSED"),
        _ => Inquire("NO RELEASE ORDER IS OPEN AT THIS DEPOT"),
    };

    // The appendix corrects a confirmed order with a ZHR, whose layout we do not hold. An issue for the second shipment
    // does the same.
    private Finding DuplicateOrder() => LineHere switch
    {
        { } line when line.Status == LineStatus.Released =>
            new("b", "NO CONFIRMATION IS POSTED", About("ARA", line, line.Unshipped + quantity)),
        { } line when line.Status == LineStatus.Shipped && DroppedHere < line.Quantity + quantity =>
            new("a", "ONE SHIPMENT IS CONFIRMED", Strap("D7Z", quantity)),
        { } line when line.Status == LineStatus.Shipped => new("", "BOTH SHIPMENTS ARE POSTED"),
        _ => Inquire("NO RELEASE ORDER WENT TO THIS DEPOT"),
    };

    private Finding ReactivatedOrder()
    {
        var dates = string.Concat(events
            .Where(entry =>
                entry.Kind is Happening.Released or Happening.Followup or Happening.DepotStatus
                    or Happening.ReleasedAgain)
            .Select(entry => $"{entry.Card?.Dic} {entry.Date:O}; "));
        return DroppedHere >= quantity
            ? new("", $"{dates}THE STOCK WAS DROPPED WITH THE FIRST ORDER")
            : new("", $"{dates}THE STOCK IS NOT DROPPED", Strap("D7Z", quantity - DroppedHere));
    }

    private Finding ReceiptNotPosted()
    {
        var during = ReceiptMatching.During(Month, HistoryOf(item.Nsn));
        var receipts = during.FindAll(each => IsReceipt(each) && IsHere(each));
        if (IsAmong(receipts))
        {
            return ReceiptSpokenFor()
                ?? (receipts.Exists(each => each.Account.Condition == ConditionCode.Litigation)
                    ? new("a", "POSTED IN CONDITION L")
                    : new("", "THE RECEIPT IS POSTED"));
        }

        var missing = ReceiptMatching.Missing(quantity, receipts);
        var since = ReceiptMatching.Since(Month, HistoryOf(item.Nsn));
        var gains = since.FindAll(each => IsHere(each) && (each.Kind.IsGain || (each.Kind.IsLoss && each.IsReversal)));
        if (ReceiptMatching.TimesPosted(missing, gains) > 0)
        {
            return SpokenFor(ReportsIn("b"), missing, gains) ?? new("b", "POSTED AS AN ADJUSTMENT");
        }

        var relatives = Nir.FamilyOf(centre.Db, item.FamilyHead).Select(each => each.Nsn).Except([item.Nsn]);
        foreach (var relative in relatives)
        {
            var posted = ReceiptMatching.During(Month, HistoryOf(relative)).FindAll(IsReceipt);
            if (IsAmong(posted))
            {
                return SpokenFor(ReportsIn("c"), quantity, posted)
                    ?? new("c", $"POSTED TO {relative}; HAVE THE DEPOT REMARK THE STOCK");
            }
        }

        if (IsAmong(since.FindAll(each => IsReceipt(each) && IsHere(each))))
        {
            return Inquire($"{quantity} WERE POSTED AFTER THAT MONTH; SEE WHETHER IT IS THE SAME DELIVERY");
        }

        var dues = DueInFile.Under(centre.Db, item.Nsn, Document);
        var usualDic = dues.Exists(due => due.Type == DueInType.Contract) ? "D4S" : "D6A";
        var dic = report.Get(DiscrepancyFields.Reported) is ['D', '4' or '6', _] reported ? reported : usualDic;
        return Misplaced(during, dues) is { } wrong
            ? new(
                "",
                $"POSTED AT {wrong.Account.Location}; THESE CARDS MOVE IT HERE",
                Strap(wrong.Dic, -quantity, wrong.Account),
                Strap(dic, missing))
            {
                MovesReceipt = true,
            }
            : new("d", "THE RECEIPT IS NOT POSTED; SEE FIRST WHETHER IT IS A VIOLATION", Strap(dic, missing));
    }

    // One receipt settles one report. The months overlap, so another report may have had the one that matches this.
    private Finding? ReceiptSpokenFor()
    {
        var history = HistoryOf(item.Nsn).FindAll(entry => IsReceipt(entry.Movement) && IsHere(entry.Movement));
        bool IsOwn(HistoryEntry entry) => ReceiptMatching.IsDuring(Month, entry);
        var rivals = DiscrepancyRegister.Like(centre.Db, report)
            .FindAll(other => history.Exists(entry => IsOwn(entry) && MayHaveSettled(entry, other)));
        var shared = history.Where(entry =>
            IsOwn(entry) || entry.Movement.IsReversal || rivals.Exists(other => MayHaveSettled(entry, other)));
        return SpokenFor(rivals, quantity, [.. shared.Select(entry => entry.Movement)]);
    }

    // A report is settled by a receipt that was found at once, or by the correction that was printed for it.
    private static bool MayHaveSettled(HistoryEntry receipt, DiscrepancyRegister.Entry other) => other.Category switch
    {
        "d" => receipt.Date >= other.Received,
        "" or "a" => other.Completed == other.Received
            && ReceiptMatching.IsDuring(other.Card.Get(DiscrepancyFields.Month), receipt),
        _ => false,
    };

    private List<DiscrepancyRegister.Entry> ReportsIn(string category) =>
        DiscrepancyRegister.Like(centre.Db, report).FindAll(other => other.Category == category);

    private Finding? SpokenFor(List<DiscrepancyRegister.Entry> rivals, long amount, List<Movement> postings) =>
        rivals.Count > 0 && ReceiptMatching.TimesPosted(amount, postings) <= rivals.Count
            ? Inquire($"WHAT IS POSTED ANSWERS REPORT {rivals[^1].Card.Text(DiscrepancyFields.ControlNumber)}; "
                + "SEE WHETHER THIS IS ANOTHER DELIVERY")
            : null;

    // Where an order goes to both depots, the other's receipt of its own share is another delivery.
    private Movement? Misplaced(List<Movement> posted, List<DueIn> dues)
    {
        var isSharedOut = dues.Exists(due => due.Location == account.Location && due.Quantity > 0);
        return posted.Where(each => IsReceipt(each) && !IsHere(each))
            .Where(each => !(isSharedOut && dues.Exists(due => due.Location == each.Account.Location)))
            .GroupBy(each => each.Account)
            .FirstOrDefault(receipts => IsAmong([.. receipts]))
            ?.Last();
    }

    private Finding ReceiptDuplicated()
    {
        var receipts = ReceiptMatching.During(Month, HistoryOf(item.Nsn))
            .FindAll(each => IsReceipt(each) && each.Account == account);
        var all = movements.FindAll(each => IsReceipt(each) && each.Account == account);
        return (ReceiptMatching.TimesPosted(quantity, receipts), ReceiptMatching.TimesPosted(quantity, all)) switch
        {
            ( > 1, _) => new("", "THE RECEIPT IS POSTED TWICE", Strap(receipts[^1].Dic, -quantity)),
            (_, > 1) => Inquire($"{quantity} WERE ALSO POSTED IN ANOTHER MONTH; SEE WHETHER IT IS THE SAME DELIVERY"),
            _ => new("", "NO DUPLICATE IS POSTED"),
        };
    }

    private bool IsHere(Movement movement) => movement.Account.Location == account.Location;

    private bool IsAmong(List<Movement> receipts) => ReceiptMatching.TimesPosted(quantity, receipts) > 0;

    private List<HistoryEntry> HistoryOf(Nsn nsn) =>
        [.. TransactionHistory.Of(centre.Db, nsn).Where(entry => entry.Movement.Document == Document)];

    private bool Has(Happening kind) => events.Exists(entry => entry.Kind == kind);

    private Finding Inquire(string text) => new(
        "",
        text,
        [
            Addressed("ZQA").With(HouseFields.Nsn, item.Nsn),
            Addressed("ZCJ").With(HouseFields.Nsn, item.Nsn),
            .. events.Take(1).Select(_ => Addressed("ZCX").With(StockFields.Document, Document)),
        ]);

    private Card Addressed(string dic) => Card.Blank.With(Layout.DicField, dic).With(HouseFields.To, centre.Ric);

    private Card Reporting(string dic, long amount) => Quantities.Spread(
        Addressed(dic)
            .With(HouseFields.Nsn, item.Nsn)
            .With(HouseFields.Unit, item.Unit)
            .With(StockFields.Document, Document),
        item.Nsn,
        amount).First();

    private Card Strap(string dic, long amount) => Strap(dic, amount, account);

    private Card Strap(string dic, long amount, Account at) =>
        Reporting(dic, amount).WithText(StockFields.Suffix, report.Text(StockFields.Suffix))
            .With(StockFields.Depot, at.Location).With(StockFields.Purpose, at.Purpose)
            .With(StockFields.Condition, at.Condition);

    private Card PostPost(string dic, string suffix) =>
        Reporting(dic, quantity - DroppedHere)
            .WithText(StockFields.Suffix, suffix)
            .With(OffLineShipment.DirectedAction, OffLineShipment.PostPost)
            .With(RequisitionFields.DirectedDepot, account.Location);

    private Card About(string dic, RequisitionLine line, long amount) =>
        Reporting(dic, amount).WithText(StockFields.Suffix, line.Suffix);

    private Card DepotCancels(string dic, RequisitionLine line) =>
        About(dic, line, line.Unshipped).With(RequisitionFields.Status, StatusCode.Cancelled);
}
