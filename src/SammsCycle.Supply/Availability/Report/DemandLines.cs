using static SammsCycle.Supply.Availability.Measure;

namespace SammsCycle.Supply.Availability;

/// <summary>Lines 1 to 55 of appendix F-67A. Parts 1, 2, 5 to 8, 13 and 14 are each a choice of these.</summary>
internal static class DemandLines
{
    public static readonly (string Letter, string Caption)[] Ages =
        [("A", "1-30 DAYS OLD"), ("B", "31-90 DAYS OLD"), ("C", "91-180 DAYS OLD"), ("D", "OVER 180 DAYS OLD")];

    private static readonly (string Number, string Caption, Measure Measure)[] Deductions =
    [
        ("4A", "PASSING/REFERRAL ORDERS CREATED", Passed),
        ("4B", "DEMAND REJECTS TO CUSTOMER", Rejected),
        ("4C", "FMS", FmsReceived),
        ("4D", "3AA", Project3AAReceived),
        ("4E", "EXTENDED RDD NOT DUE FOR ISSUE", ExtendedReceived),
        ("4F", "TRANSFERRED BACKORDERS", TransferredReceived),
        ("4G", "VIOLATION/MGR REV STILL OUTSTANDING", StillInReview),
    ];

    /// <summary>Section F's further lines. The manual does not list them, so they are ours.</summary>
    public static IReadOnlyList<Line> Financial { get; } =
        [
            Line.Dollars("61", "DOLLAR VALUE CANCELLED", CancelledValue),
            Line.Dollars("62", "DOLLAR VALUE SHIPPED", ShippedValue),
        ];

    public static IReadOnlyList<Line> ByService { get; } =
    [
        Line.Of("1", "REQUISITIONS ON HAND", OnHandAtStart),
        Line.Of("2A", "NUMBER OF DEMANDS RECEIVED", Received),
        Line.Dollars("2B", "TOTAL DOLLAR VALUE DEMAND RCVD", ReceivedValue),
        .. Common(withGroups: true),
        .. Items(),
    ];

    public static IReadOnlyList<Line> ByGroup { get; } =
    [
        Line.Of("1", "REQUISITIONS ON HAND", OnHandAtStart),
        new Line("2A", "REQUISITIONS", figures => figures[Received, "A0"] + figures[Received, LooseCards.LocalIssue])
            .Over(Demands),
        new Line("2B", "PASSING ORDERS", figures => figures[Received, "A3"]).Over(Demands),
        new Line("2C", "REFERRAL ORDERS", figures => figures[Received, "A4"]).Over(Demands),
        Line.Of("2D", "TOTAL DEMANDS RECEIVED", Received),
        .. Breakout.ByService.Select((column, index) =>
            Line.Of("", "", Received).Only($"2D{index + 1}", column.Caption, column.Has).Over(Demands)),
        Line.Dollars("2E", "TOTAL DOLLAR VALUE DEMANDS RECEIVED", ReceivedValue),
        .. Common(withGroups: false),
    ];

    /// <summary>Line 33F: the MNICs that have no line of their own.</summary>
    public static bool IsOtherMnic(string mnic) => mnic is not ("B" or "C" or "M");

    private static decimal Demands(Figures figures) => figures[Received];

    private static decimal ToBeProcessed(Figures figures) => figures[OnHandAtStart] + figures[Received];

    private static decimal Deducted(Figures figures) => Deductions.Sum(each => figures[each.Measure]);

    private static decimal Net(Figures figures) =>
        figures[Received] + figures[FellDue] + figures[LeftReview] - Deducted(figures);

    private static decimal Established(Figures figures) => figures[BackorderEstablished] + figures[DirectEstablished];

    private static IEnumerable<Line> Common(bool withGroups) =>
    [
        new("3", "TOTAL TO BE PROCESSED", figures => ToBeProcessed(figures)),
        .. Deductions.Select(each => Line.Of(each.Number, each.Caption, each.Measure).Over(Demands)),
        new("4H", "TOTAL DEDUCTIONS", figures => Deducted(figures)),
        Line.Of("5", "CANCELLATION DOCUMENTS RECEIVED", CancellationAsked),
        Line.Of("5A", "CANCELLATION DOCUMENTS EFFECTED", Cancelled),
        Line.Of("5B", "MATERIEL OBLIGATION CANCELLATIONS", ObligationCancelled),
        new(
            "6",
            "TOTAL REQUIRING SHIPMENT",
            figures => ToBeProcessed(figures) - Deducted(figures) - figures[Cancelled]),
        Line.Of("7", "EXTENDED RDD DUE FOR ISSUE", FellDue),
        Line.Of("7A", "REENTERED FROM PREVIOUS PERIOD", LeftReview),
        new("7B", "NET DEMANDS", figures => Net(figures)),
        Line.Dollars("7C", "DOLLAR VALUE NET DEMAND", NetValue),
        Line.Of("8", "REQUISITION LINES SHIPPED", Shipped),
        Line.Of("9A", "BACKORDERS ESTABLISHED", BackorderEstablished),
        Line.Of("9B", "DIRECT VENDOR DELIVERY ESTABLISHED", DirectEstablished),
        .. Grouped(new("9C", "TOTAL MATERIEL OBLIGATIONS ESTABLISHED", figures => Established(figures)), withGroups),
        Line.Dollars("9D", "TOTAL DOLLAR VALUE B/O ESTABLISHED", EstablishedValue),
        Line.Percent("10", "PERCENT STOCK AVAILABILITY", figures => Net(figures) - Established(figures), Net),
        .. Outstanding("21", "BACKORDERS", withGroups, BackorderOutstanding),
        .. Outstanding("22", "DIRECT DELIVERIES", withGroups, DirectOutstanding),
        .. Outstanding("23", "MATERIEL OBLIGATIONS", withGroups, BackorderOutstanding, DirectOutstanding),
        .. Ages.Select((age, index) =>
            Line.Dollars($"23{"FGHI"[index]}", $"DOLLAR VALUE {age.Caption}", OutstandingValue, age.Letter)),
        Line.Dollars("23J", "TOTAL DOLLAR VALUE OUTSTANDING", OutstandingValue),
        new Line("31A", "LINES DELAYED 1-30 DAYS", figures => figures[Delayed, "A"]).Over(figures => figures[Delayed]),
        new Line("31B", "LINES DELAYED OVER 30 DAYS", figures => figures[Delayed, "B"])
            .Over(figures => figures[Delayed]),
        Line.Of("32", "FOLLOWUP DOCUMENTS RECEIVED", Followup),
        Line.Of("33", "DEMANDS THAT REQUIRED MANUAL PROCESSING", Manual).Over(Demands),
        Line.Of("33A", "IN NONMACHINEABLE FORM", ExceptionData).Over(Demands),
        new Line("33B", "PART NUMBERED (MNIC M)", figures => figures[Held, "M"]).Over(Demands),
        Line.Of("33C", "REJECTED FOR CORRECTION AND REENTERED", Corrected).Over(Demands),
        new Line("33D", "MANAGEMENT CONTROL (MNIC B)", figures => figures[Held, "B"]).Over(Demands),
        new Line("33E", "EXCEEDING MRQ (MNIC C)", figures => figures[Held, "C"]).Over(Demands),
        new Line("33F", "REASONS OTHER THAN A-E", figures => figures.Sum(Held, IsOtherMnic)).Over(Demands),
        Line.Of("34", "P DEMAND CODE REQUISITIONS RECEIVED", PlannedReceived),
        Line.Of("35", "OBLIGATIONS ESTABLISHED FOR P CODE", PlannedEstablished),
        Line.Of("36", "FMS/3AA/EXTENDED RDD NOT DUE EOP", SetAsideAtEnd),
    ];

    private static IEnumerable<Line> Grouped(Line line, bool withGroups) => !withGroups ? [line]
        : [
              line,
              .. Breakout.ByGroup.Select((column, index) =>
                  line.Only($"{line.Number}{index + 1}", column.Caption, column.Has)),
          ];

    private static IEnumerable<Line> Outstanding(string number, string what, bool withGroups, params Measure[] measures)
    {
        return Ages
            .Select(age =>
                new Line(
                    number + age.Letter,
                    $"{what} {age.Caption}",
                    figures => measures.Sum(each => figures[each, age.Letter]))
                .Over(Total))
            .Append(new Line($"{number}E", $"TOTAL {what} OUTSTANDING", figures => Total(figures)))
            .SelectMany(line => Grouped(line, withGroups));

        decimal Total(Figures figures) => measures.Sum(each => figures[each]);
    }

    private static IEnumerable<Line> Items()
    {
        return
        [
            Distinct("41", "NSNS WITH OBLIGATIONS ESTABLISHED", ItemEstablished),
            Distinct("42", "NSNS WITH OBLIGATIONS OUTSTANDING", ItemOwed),
            Distinct("43", "NSNS IN ZERO BALANCE WITH OBLIGATIONS", ItemOwedWithNoStock),
            Total(Line.Of("44", "NSNS CENTRALLY MANAGED", Measure.Items)),
            Distinct("45", "NSNS WITH OBLIGATIONS, FIRST TIME", ItemFirstEstablished),
            Total(Line.Of("51", "NSNS IN CONDITION L", ConditionLItems)),
            Total(Line.Dollars("52", "DOLLAR VALUE CONDITION L NSNS", ConditionLValue)),
            .. Ages.Select(age =>
                Total(new(
                    $"53{age.Letter}", $"CONDITION L {age.Caption}", figures => figures[ConditionLLines, age.Letter]))),
            Total(new(
                "53X", "CONDITION L, LOADED WITH NO DATE", figures => figures[ConditionLLines, ItemCount.AgeUnknown])),
            Total(Line.Of("53E", "TOTAL CONDITION L LINES", ConditionLLines)),
            Total(Line.Of("54", "BACKORDERS AGAINST NSNS IN CONDITION L", ConditionLBackorders)),
            Total(Line.Dollars("55", "TOTAL DOLLAR VALUE ALL INVENTORY", InventoryValue)),
        ];

        static Line Distinct(string number, string caption, Measure measure) =>
            new(number, caption, figures => figures.DistinctItems(measure));

        static Line Total(Line line) => line with { IsTotalOnly = true };
    }
}
