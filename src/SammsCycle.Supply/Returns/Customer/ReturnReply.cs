using SammsCycle.Batch.Output;
using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Stock;
using SammsCycle.Supply.Violations;

namespace SammsCycle.Supply.Returns;

/// <summary>FTR and FTZ: the answer to a report of excess, and the notice of its receipt.</summary>
internal static class ReturnReply
{
    public const string Routine = "13";

    private const int DaysToReturn = 120;
    private const string OtherFault = "SG";

    // The statuses that reject a report, by its violation. They are MILSTRIP's as we recall them, and are unverified.
    private static readonly Dictionary<string, string> Rejections = new()
    {
        [Vrc.RicInvalid.Code] = "SC",
        [Vrc.LogisticsLoss.Code] = "SC",
        [Vrc.NsnInvalid.Code] = "SD",
        [Vrc.ConditionInvalid.Code] = "SF",
        [Vrc.UnitInvalid.Code] = "SH",
    };

    private static readonly Field<Ric?> To = Field.Ric("ric_to", 4).Optional();
    private static readonly Field<string?> ShipTo = Field.Text("ship_to", 54, 56).Optional();
    private static readonly Field<string?> Priority = Field.Digits("priority", 60, 61).Optional();
    private static readonly Field<string?> DelayedUntil =
        Field.Digits("status_day", 62, 64).Called("the day to which SM or TR delays").Optional();
    private static readonly Field<ReturnStatus> Status = Field.Alphanumeric("status", 65, 66).AsCode<ReturnStatus>();
    private static readonly Field<Ric> From = Field.Ric("ric_from", 67);
    private static readonly Field<decimal?> Credit = Field.Factor("credit", 72, 80, 2).Optional();

    public static IReadOnlyList<string> Suffixes { get; } = [.. "ABCDEFGHJKLMQTUVWXYZ".Select(letter => $"{letter}")];

    public static Layout[] Layouts { get; } =
    [
        Define(
            "FTR",
            "Reply to a report of excess",
            "The credit is what is expected; it is blank if it does not fit. SC rejects a card for another manager, "
            + "SD for its NSN, SF for its condition, SH for its unit and SG for any other fault."),
        Define(
            "FTZ",
            "Receipt of a return",
            "The condition is as received. "
            + "Status TN gives credit, and TM none. TP cancels a TA that has not come, and TV a TB."),
    ];

    /// <summary>
    /// Records the parts under their suffixes, tells the customer, and opens a due-in for each that is to come back.
    /// </summary>
    public static void Answer(Centre centre, CustomerReturn report, List<ReturnLine> parts, string priority)
    {
        var item = Nir.Get(centre.Db, report.Nsn);
        foreach (var (index, part) in parts.Index())
        {
            var line = part with { Suffix = parts.Count == 1 ? "" : Suffixes[index], Price = item.Price };
            ReturnsFile.Save(centre.Db, report.Document, line);
            Tell(centre, report, line, priority);
            if (line.IsReturned)
            {
                ExpectedReceipts.Add(centre, new DueIn
                {
                    Nsn = report.Nsn,
                    Document = report.Document.Code,
                    Line = line.Suffix,
                    Quantity = line.Quantity,
                    DueDate = centre.Date.AddDays(DaysToReturn),
                    Type = DueInType.Return,
                    Location = new Ric(line.Depot),
                    Condition = report.Condition,
                    Opened = centre.Date,
                });
            }
        }

        centre.Output.Count("returns answered");
    }

    /// <summary>Sends the FTR for one part.</summary>
    public static void Tell(Centre centre, CustomerReturn report, ReturnLine line, string priority = Routine)
    {
        var percent = ReturnPolicy.CreditFor(centre.Db, Nir.HeadOf(centre.Db, report.Nsn), report.Condition) ?? 0;
        decimal? credit = line.Status == ReturnStatus.WithCredit ? line.Quantity * line.Price * percent / 100 : null;
        var reply = CardOf(centre.Ric, "FTR", report, line, line.Status, credit);
        reply = line.IsReturned ? reply.With(ShipTo, line.Depot).With(Priority, priority) : reply;
        Send(centre.Output, reply, report, line.Quantity);
    }

    /// <summary>Says again how a report stands. A receipt is not repeated, since its FTZ carries a credit.</summary>
    public static void Restate(Centre centre, CustomerReturn report)
    {
        var dues = DueInFile.Under(centre.Db, report.Nsn, report.Document.Code);

        // The dues-in of a lost item have gone with it, and have not lapsed.
        var mayHaveLapsed = !Nir.Get(centre.Db, report.Nsn).IsLogisticsLoss;
        var waiting = new ReturnLine(ReturnStatus.Delayed, report.Quantity);
        foreach (var line in ReturnsFile.LinesOf(centre.Db, report.Document).DefaultIfEmpty(waiting))
        {
            Tell(centre, report, line);
            var stillDue = dues.Where(due => due.Line == line.Suffix).Sum(due => due.Quantity);
            var lapsed = line.Quantity - line.Received - stillDue;
            if (mayHaveLapsed && line.IsReturned && lapsed > 0)
            {
                Cancel(centre, report, line, lapsed);
            }
        }
    }

    /// <summary>Answers a faulty card from its own columns. One that is in suspense may yet be corrected.</summary>
    public static void Reject(Centre centre, CardEdit card)
    {
        var isInSuspense = Suspense.NumberOf(centre.Db, ViolationFile.LastId(centre.Db)) is not null;
        var code = card.Faults.Select(fault => fault.Code).FirstOrDefault(Rejections.ContainsKey);
        var status = new ReturnStatus(code is null ? OtherFault : Rejections[code]);
        centre.Output.Send(new Card("FTR")
            .With(To, card.TryGet(ExcessReport.Sender, out var sender) ? sender : null)
            .WithColumnsOf(card.Card, 7, 53)
            .WithColumnsOf(card.Card, 57, 59)
            .With(Status, isInSuspense ? ReturnStatus.Delayed : status)
            .With(From, centre.Ric)
            .WithColumnsOf(card.Card, StockFields.Condition.First, StockFields.Condition.Last));
    }

    public static void Delay(Centre centre, CustomerReturn report, ReturnStatus status, DateOnly until) =>
        Send(
            centre.Output,
            CardOf(centre.Ric, "FTR", report, new(status, report.Quantity), status, null)
                .With(DelayedUntil, JulianDates.Ddd(until)),
            report,
            report.Quantity);

    public static void Acknowledge(
        Centre centre, CustomerReturn report, ReturnLine line, long quantity, ConditionCode received, decimal credit)
    {
        var status = credit != 0 ? ReturnStatus.ReceivedWithCredit : ReturnStatus.ReceivedWithoutCredit;
        var card = CardOf(centre.Ric, "FTZ", report, line, status, credit != 0 ? Math.Abs(credit) : null);
        Send(centre.Output, card.With(StockFields.Condition, received), report, quantity);
    }

    public static void Cancel(Centre centre, CustomerReturn report, ReturnLine line, long quantity)
    {
        var status = line.Status == ReturnStatus.WithCredit
            ? ReturnStatus.CancelledWithCredit
            : ReturnStatus.CancelledWithoutCredit;
        Send(centre.Output, CardOf(centre.Ric, "FTZ", report, line, status, null), report, quantity);
    }

    private static Card CardOf(
        Ric thisCentre, string dic, CustomerReturn report, ReturnLine line, ReturnStatus status, decimal? credit) =>
        new Card(dic)
            .With(To, report.Card.Get(ExcessReport.Sender))
            .WithColumnsOf(report.Card, 7, 53)
            .WithColumnsOf(report.Card, 57, 59)
            .With(StockFields.Suffix, line.Suffix)
            .With(Status, status)
            .With(From, thisCentre)
            .With(StockFields.Condition, report.Condition)
            .With(Credit, credit < 9_999_999 ? credit : null);

    private static void Send(StepOutput output, Card card, CustomerReturn report, long quantity)
    {
        foreach (var part in Quantities.Spread(card, report.Nsn, quantity))
        {
            output.Send(part);
        }
    }

    private static Layout Define(string dic, string title, string note) => new(
        dic, title, Standing.Unverified, $"An image of the report. {note}",
        [
            To, HouseFields.Nsn, HouseFields.Unit, Quantities.Signed, StockFields.Document, StockFields.Suffix, ShipTo,
            StockFields.Project, Priority, DelayedUntil, Status, From, StockFields.Condition, Credit,
        ]);
}
