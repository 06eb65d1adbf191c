using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Stock;
using SammsCycle.Supply.Violations;
using static SammsCycle.Supply.Requisitions.RequisitionFields;

namespace SammsCycle.Supply.Requisitions;

/// <summary>
/// F-114 and F-114A: a row for each entry of each section, with the appendix's captions on the elements that it has.
/// </summary>
internal static class StatusPrintout
{
    public static readonly Listing<Entry> Active = ListingOf("F-114", "Requisition control/status printout");
    public static readonly Listing<Entry> Inactive =
        ListingOf("F-114A", "Inactive requisition control/status printout");

    public static void Print(Centre centre, DocumentNumber document, string? orc, string reason)
    {
        var requisition = RequisitionFile.Find(centre.Db, document);
        orc ??= (requisition?.Nsn is { } nsn ? Nir.Find(centre.Db, nsn)?.Orc : null)
            ?? centre.Settings.Get(ViolationPath.DefaultOrc);
        var history = EventFile.Of(centre.Db, document);
        Part[] routing =
            [new("ROUTING", null, Elements(("DIC", "ZCW"), ("RIC", centre.Ric), ("REASON FOR INQUIRY", reason)))];
        var left = requisition is null ? null : ActiveFile.LeftOn(centre.Db, requisition);
        var parts = (requisition, left) switch
        {
            (null, _) => [new Part("NO RECORD", null, "")],
            (_, null) => ActiveParts(centre.Ric, requisition, history),
            (_, { } day) => InactiveParts(requisition, day, history),
        };
        foreach (var part in routing.Concat(parts))
        {
            centre.Output.Print(left is null ? Active : Inactive, new Entry(orc, document, part));
        }
    }

    /// <summary>
    /// Appendix F-114, paragraph 2: an upgrade that could not be released from backorder is printed unasked.
    /// </summary>
    public static void PrintUpgrades(Centre centre)
    {
        foreach (var document in AllocationQueue.TakeUpgrades(centre.Db))
        {
            if (RequisitionFile.Get(centre.Db, document).In(LineStatus.Backordered).Count > 0)
            {
                Print(centre, document, null, "UPGRADED, NOT RELEASED");
            }
        }
    }

    private static Listing<Entry> ListingOf(string number, string title) => new(number, title, new Columns<Entry>()
        .Text("orc", entry => entry.Orc)
        .Text("document", entry => entry.Document)
        .Text("section", entry => entry.Part.Section)
        .Text("suffix", entry => entry.Part.Line?.Suffix).Captioned("SFX")
        .Text("activity", entry => entry.Part.Line?.Status).Captioned("TY ACTY")
        .Text("status", entry => entry.Part.Line?.Status.ForCustomer).Captioned("MILS STAT")
        .Number("quantity", entry => entry.Part.Quantity ?? entry.Part.Line?.Quantity).Captioned("QTY")
        .Text("elements", entry => entry.Part.Elements))
    {
        PageBy = "orc",
        Source = "sections and captions from appendix F-114; the arrangement is ours",
    };

    private static IEnumerable<Part> ActiveParts(
        Ric thisCentre, Requisition requisition, List<RequisitionEvent> history) =>
    [
        Common(thisCentre, requisition, history.FindLast(IsArrival)?.Card ?? requisition.Card),
        .. history.Where(IsArrival).Select(arrival => Originating(requisition, arrival)),
        .. requisition.Lines.Select(line => Activity(requisition, line, history)),
        .. requisition.Lines.Where(line => line.Location.Length > 0).Select(line => new Part("MRO DATA", line, Elements(
            ("DIC", $"A5{requisition.Card.Dic[2]}"),
            ("LOC", line.Location),
            ("O/P", requisition.Purpose),
            ("COND", line.Condition),
            ("SIG", requisition.Card.Text(StockFields.Signal)),
            ("DEPOT STAT", line.Code),
            ("NO RCD CD", StatusIndicators.NoRecord(line, history)),
            ("OPEN QTY", line.Status == LineStatus.Released ? line.Unshipped : 0)))),
        .. history.Where(entry => entry.Kind == Happening.Denied).Select(denial => new Part("MRO DATA", null, Elements(
            ("DIC", denial.Card!.Dic), ("ACT SFX", denial.Suffix), ("LOC", denial.Location),
            ("DENL CD", denial.Card.Text(StockFields.Management))), denial.Quantity)),
        .. Confirmations(requisition, history),
        .. history.Where(entry => entry.Kind == Happening.Acknowledged).Select(entry => new Part(
            "MATERIEL RECEIPT ACKNOWLEDGMENT",
            requisition.Lines.Find(line => line.Suffix == entry.Suffix),
            Elements(("DIC", entry.Card!.Dic), ("MRA DATE", entry.Date), ("DISCREPANCY INDICATOR", entry.Code)),
            entry.Quantity)),
        .. requisition.In(LineStatus.Buying, LineStatus.OnContract).Select(line => new Part(
            "DUE-IN FILE ADDENDUM",
            line,
            Elements(
                ("TDIC", "DDS"),
                ("PROC DOCUMENT NO.", line.Contract),
                ("SUPPL-CLIIN", line.ContractLine),
                ("EDD", line.DueDate),
                ("DUE-IN-QTY", line.Unshipped),
                ("SHIPPED-QTY", line.Shipped),
                ("DOLA", line.StatusDate)))),
    ];

    private static IEnumerable<Part> InactiveParts(
        Requisition requisition, DateOnly left, List<RequisitionEvent> history) =>
    [
        new("IDENTIFICATION", null, Elements(
            ("TYPE", "I"),
            ("ORG-DIC", history.Find(IsArrival)?.Card?.Dic),
            ("TYPE-STK-NR", StockNumberType(requisition.Card)),
            ("DATE-CLOSE", requisition.Closed),
            ("DATE-ESTAB", left)), requisition.Quantity),
        .. requisition.Lines.Select(line => Activity(requisition, line, history)),
        .. Confirmations(requisition, history),
    ];

    private static bool IsArrival(RequisitionEvent entry) =>
        entry.Kind == Happening.Received || (entry.Kind == Happening.Reentered && entry.Left == LineStatus.Suspended);

    private static Part Common(Ric thisCentre, Requisition requisition, Card original)
    {
        return new("COMMON DATA", null, Elements(
            ("DSC", thisCentre.Code[^1]),
            ("M/S", original.Text(Media)),
            ("DMD", RequisitionDemand.CodeOf(original)),
            ("SUPL ADDR", requisition.Card.Text(StockFields.SupplementaryAddress)),
            ("SIG", requisition.Card.Text(StockFields.Signal)),
            ("FC", requisition.Card.Text(StockFields.Fund)),
            ("DIS", original.Text(StockFields.Distribution)),
            ("PRJ", requisition.Card.Text(StockFields.Project)),
            ("PRI", original.Text(Priority)),
            ("RDD", original.Text(Delivery)),
            ("ADV", requisition.Advice.Code),
            ("MOD M/S", Changed(Media)),
            ("MOD DIS", Changed(StockFields.Distribution)),
            ("MOD PRI", Changed(Priority)),
            ("MOD RDD", Changed(Delivery)),
            ("DMD LOC", requisition.DemandLocation),
            ("NXT SFX", requisition.UnusedSuffix),
            ("RCD STAT", requisition.Closed is null ? "O" : "C"),
            ("CLSD DATE", requisition.Closed)), requisition.Quantity);

        string Changed(Field field) =>
            requisition.Card.Text(field) == original.Text(field) ? "" : requisition.Card.Text(field);
    }

    private static Part Originating(Requisition requisition, RequisitionEvent arrival) => new(
        "ORIGINATING DATA",
        null,
        Elements(
            ("SFX", arrival.Suffix),
            ("DIC", arrival.Card!.Dic),
            ("TY/SN", StockNumberType(arrival.Card)),
            ("STOCK NUMBER", arrival.Card.Text(StockNumber)),
            ("UI", arrival.Card.Text(HouseFields.Unit)),
            ("DIR ACT", arrival.Card.Has(OffLineShipment.DirectedAction) ? 1 : null),
            ("POSITION 67-80", arrival.Card.Columns(67, 80).TrimEnd().ToString()),
            ("BIRTH DATE", requisition.Received),
            ("PROCD DATE", arrival.Date),
            ("SUBM TIME", Math.Max(0, requisition.Received.DayNumber - requisition.Dated.DayNumber))),
        arrival.Quantity);

    private static Part Activity(Requisition requisition, RequisitionLine line, List<RequisitionEvent> history) =>
        new("ACTIVITY DATA", line, Elements(
            ("STAT DATE", line.StatusDate),
            ("STOCK NUMBER", line.Nsn?.ToString() ?? requisition.Card.Text(StockNumber)),
            ("UI", requisition.Card.Text(HouseFields.Unit)),
            ("STD-UP", line.Price),
            ("SRC", line.Location.Length > 0 ? GfmRequisitions.IssueDic(requisition)[2..] : ""),
            ("VRC",
                line.Status == LineStatus.Suspended
                    ? history.FindLast(entry => entry.Kind == Happening.Violated)?.Code
                    : ""),
            ("MNIC", line.Status == LineStatus.Held ? line.Code : ""),
            ("VIOL CTRL NUMBER", requisition.ControlNumber),
            ("EAD/ESD", line.Status.IsOpen ? line.DueDate : null),
            ("CPI", StatusIndicators.Pending(line, history)),
            ("CPS", StatusIndicators.PassedOn(line, history)),
            ("CANC PENDING QTY", line.CancelQuantity > 0 ? line.CancelQuantity : null)));

    private static IEnumerable<Part> Confirmations(Requisition requisition, List<RequisitionEvent> history) =>
        history.Where(entry => entry is { Kind: Happening.Shipped, Card: not null }).Select(entry => new Part(
            "CONFIRMATION DATA",
            requisition.Lines.Find(line => line.Suffix == entry.Suffix),
            Elements(
                ("CONF D DATE", entry.Date),
                ("TCN", entry.Card!.Text(CustomerStatus.Tcn)),
                ("MODE", entry.Card.Text(CustomerStatus.Mode)),
                ("SHIP DAY", entry.Card.Text(CustomerStatus.DayShipped)),
                ("POE", entry.Card.Text(CustomerStatus.Port))),
            entry.Quantity));

    private static int StockNumberType(Card card)
    {
        if (NsnOf(card) is not null)
        {
            return 1;
        }

        return RequisitionDic.On(card).IsByPartNumber ? 2 : 3;
    }

    private static string Elements(params (string Caption, object? Value)[] elements) => string.Join("  ", elements
        .Select(element => (element.Caption, Text: element.Value is DateOnly date ? $"{date:O}" : $"{element.Value}"))
        .Where(element => element.Text.Length > 0).Select(element => $"{element.Caption} {element.Text}"));

    public sealed record Part(string Section, RequisitionLine? Line, string Elements, long? Quantity = null);

    public sealed record Entry(string Orc, DocumentNumber Document, Part Part);
}
