using SammsCycle.Batch.Output;
using SammsCycle.Supply.Stock;
using static SammsCycle.Supply.Requisitions.RequisitionFields;

namespace SammsCycle.Supply.Requisitions;

/// <summary>AE_, AS_, AU_ and AB_: what the centre tells its customers.</summary>
internal static class CustomerStatus
{
    public static readonly Field<string?> DayShipped =
        Field.Digits("day_shipped", 57, 59).Else(Vrc.DateInvalid).Optional();
    public static readonly Field<string?> Tcn =
        Field.Text("tcn", 62, 76).Called("transportation control number").Optional();
    public static readonly Field<string?> Mode = Field.Text("mode", 77, 77).Optional();
    public static readonly Field<string?> Port = Field.Text("port", 78, 80).Optional();

    private const long MostCents = 9_999_999;

    private static readonly Field<string> Day = Field.Digits("day", 62, 64);
    private static readonly Field<Ric> Source = Field.Ric("source", 67);
    private static readonly Field<string?> ShipDate = Field.Digits("ship_date", 70, 73)
        .Called("estimated shipping date as YDDD")
        .Optional();

    private static readonly Field<string> Contract = Field.Text("contract", 60, 72);
    private static readonly Field<string?> Scheduled = ShipDate.At("ship_date", 77);

    public static Field[] SupplyFields { get; } =
        [.. Identifying(Quantities.Positive), Day, RequisitionFields.Status, Source, ShipDate, Price];

    public static Field[] ShipmentFields { get; } =
        [.. Abbreviated(Quantities.Positive), DayShipped, Priority, Tcn, Mode, Port];

    public static Layout[] Layouts { get; } =
    [
        Image("AE_", "Supply status", Standing.Standard, "MILSTRIP.", [HouseFields.From, .. SupplyFields]),
        Image("AS_", "Shipment status", Standing.Standard, "MILSTRIP.", [HouseFields.From, .. ShipmentFields]),
        Image("AU_", "Reply to a cancellation: already shipped", Standing.Standard, "An image of AS_.",
            [HouseFields.From, .. ShipmentFields]),
        Image("AB_", "Direct delivery notice", Standing.Standard, "MILSTRIP. The columns of the date are unverified.",
            [HouseFields.From, .. Abbreviated(Quantities.Positive), StockFields.Project, Contract, Scheduled]),
    ];

    /// <summary>Columns 7-61 of the requisition, as they stand for one line.</summary>
    public static Card ImageOf(string dic, Ric ric, Requisition requisition, RequisitionLine line)
    {
        var card = Card.Blank.With(Layout.DicField, dic)
            .With(HouseFields.From, ric)
            .WithColumnsOf(requisition.Card, 7, 61)
            .WithText(DemandCode, line.Suffix);
        return line.Nsn is { } nsn && nsn != requisition.Nsn ? card.With(StockNumber, nsn.Digits) : card;
    }

    /// <summary>A price that the columns cannot hold is left out.</summary>
    public static Card Priced(Card card, Money price) =>
        card.With(Price, (100 * price).Rounded() is <= MostCents and var cents ? cents : null);

    /// <summary>Sends supply status to all who are to have it.</summary>
    public static void Send(
        Centre centre, Requisition requisition, RequisitionLine line, StatusCode status, long? quantity = null)
    {
        var card = Supply(centre, requisition, line, status);
        Tell(centre, requisition, line, StatusRecipients.KindOf(status), card, quantity ?? line.Quantity);
    }

    /// <summary>Sends shipment status, as an AU_ if it answers a cancellation.</summary>
    public static void SendShipment(
        Centre centre, Requisition requisition, RequisitionLine line, long quantity, bool beatCancellation)
    {
        var (dic, kind) = beatCancellation ? ("AU", StatusKind.Essential) : ("AS", StatusKind.Shipment);
        Tell(centre, requisition, line, kind, Shipment(centre.Ric, requisition, line, dic), quantity);
    }

    /// <summary>Gives the contract under which a direct delivery will come.</summary>
    public static void SendContract(Centre centre, Requisition requisition, RequisitionLine line)
    {
        var notice = ImageOf("AB1", centre.Ric, requisition, line)
            .With(Contract, line.Contract)
            .With(Scheduled, ShipDateOf(line.DueDate, centre.Date));
        Tell(centre, requisition, line, StatusKind.Exception, notice, line.Quantity);
    }

    /// <summary>Sends a card with a quantity, over as many cards as it needs.</summary>
    public static void Send(StepOutput output, Card card, Nsn? nsn, long quantity)
    {
        foreach (var part in Quantities.Spread(card, nsn, quantity))
        {
            output.Send(part);
        }
    }

    /// <summary>Where a line stands: shipment status for what has gone, and supply status for the rest.</summary>
    public static IEnumerable<Card> Current(CentreView centre, Requisition requisition, RequisitionLine line)
    {
        var gone = Gone(centre, requisition, line, "AS");
        var rest = Supply(centre, requisition, line, line.Status.ForCustomer);
        return line.Status.IsComplete ? gone : gone.Concat(Quantities.Spread(rest, line.Nsn, line.Unshipped));
    }

    /// <summary>
    /// Answers a card with the status of the lines. One that waits for tonight's allocation gets its status then.
    /// </summary>
    public static void Answer(
        Centre centre, Card card, Requisition requisition, IEnumerable<RequisitionLine> lines, string shipped = "AS")
    {
        var answers = lines.Where(line => line.Status != LineStatus.Unsourced)
            .SelectMany(line => Gone(centre, requisition, line, shipped).Concat(Awaited(centre, requisition, line)))
            .ToList();
        foreach (var recipient in StatusRecipients.ToAnswer(card, requisition.Card))
        {
            answers.ForEach(answer => centre.Output.Send(For(recipient, answer)));
        }
    }

    /// <summary>Answers a card from its own columns, where there is no line to answer from.</summary>
    public static void Echo(Centre centre, Card card, StatusCode status, Requisition? requisition = null)
    {
        var answer = new Card("AE1").With(HouseFields.From, centre.Ric)
            .WithColumnsOf(card, 7, 61)
            .WithText(DemandCode, SuffixOf(card))
            .With(Day, JulianDates.Ddd(centre.Date))
            .With(RequisitionFields.Status, status)
            .With(Source, centre.Ric);
        foreach (var recipient in StatusRecipients.ToAnswer(card, requisition?.Card ?? card))
        {
            centre.Output.Send(For(recipient, answer));
        }
    }

    private static void Tell(
        Centre centre, Requisition requisition, RequisitionLine line, StatusKind kind, Card card, long quantity)
    {
        foreach (var recipient in StatusRecipients.Of(requisition.Card, kind))
        {
            Send(centre.Output, For(recipient, card), line.Nsn, quantity);
        }
    }

    private static Card For(char recipient, Card card) =>
        card.Image[2] == recipient ? card : card.Overlay(3, [recipient]);

    private static Card Supply(CentreView centre, Requisition requisition, RequisitionLine line, StatusCode status) =>
        Priced(ImageOf("AE1", centre.Ric, requisition, line), line.Price)
            .With(Day, JulianDates.Ddd(centre.Date))
            .With(RequisitionFields.Status, status)
            .With(Source, centre.Ric)
            .With(ShipDate, line.Status.IsOpen ? ShipDateOf(line.DueDate, centre.Date) : null);

    private static Card Shipment(Ric thisCentre, Requisition requisition, RequisitionLine line, string dic) =>
        ImageOf($"{dic}1", thisCentre, requisition, line)
            .Overlay(DayShipped.First, line.Shipment)
            .With(Priority, requisition.Priority);

    // What is late may still ship today, but not yesterday.
    private static string? ShipDateOf(DateOnly? due, DateOnly today) =>
        due is { } date ? JulianDates.Yddd(date < today ? today : date) : null;

    private static IEnumerable<Card> Gone(
        CentreView centre, Requisition requisition, RequisitionLine line, string dic) =>
        line.Shipped > 0 ? Quantities.Spread(Shipment(centre.Ric, requisition, line, dic), line.Nsn, line.Shipped) : [];

    // In an answer, what is being cancelled is still B9, and BA bears the day by which the depot should ship.
    private static IEnumerable<Card> Awaited(CentreView centre, Requisition requisition, RequisitionLine line)
    {
        if (line.Status.IsComplete)
        {
            return [];
        }

        var rest = Supply(centre, requisition, line, line.Status.ForCustomer);
        if (line.Status == LineStatus.Released)
        {
            var due = DepotTimes.Due(centre.Settings, requisition.Priority, line.StatusDate);
            rest = rest.With(ShipDate, ShipDateOf(due, centre.Date));
        }

        if (line.CancelQuantity == 0)
        {
            return Quantities.Spread(rest, line.Nsn, line.Unshipped);
        }

        var stopping = Supply(centre, requisition, line, StatusCode.BeingCancelled);
        var wanted = line.Unshipped - line.CancelQuantity;
        return Quantities.Spread(stopping, line.Nsn, line.CancelQuantity)
            .Concat(wanted > 0 ? Quantities.Spread(rest, line.Nsn, wanted) : []);
    }
}
