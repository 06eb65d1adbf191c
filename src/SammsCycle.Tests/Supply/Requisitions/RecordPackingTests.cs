using CsCheck;
using SammsCycle.Cards;
using SammsCycle.Supply.Common;
using SammsCycle.Supply.Requisitions;

namespace SammsCycle.Tests.Supply.Requisitions;

public class RecordPackingTests
{
    private static readonly DocumentNumber Document = new("W81ABC63430001");
    private static readonly DateOnly Day = new(2026, 12, 9);

    private static readonly Gen<Card?> AnyCard = Gen.Char["AB 0é"].Array[0, Card.Width]
        .Select(text => text.Length == 0 ? null : new Card(new string(text)));

    private static readonly Gen<RequisitionEvent> AnyEvent = Gen.Select(
        Gen.Int[-4000, 4000], Gen.Enum<Happening>(), Gen.OneOfConst("", "A", "SMS"), Gen.Long, AnyCard,
        (days, kind, text, quantity, card) => new RequisitionEvent(
            Day.AddDays(days), Document, kind, text, quantity, new LineStatus("BA"), text, "SMC", card));

    [Fact]
    public void AnyEventsComeBackAsTheyWere() => AnyEvent.List[1, 12].Sample(
        events =>
        {
            var numbered = events.Select((each, at) => each with { Id = 1000 + (at * at) }).ToList();

            Assert.Equal(numbered, Repacked(new DocumentRecord(Document, null, numbered)).Events);
        },
        seed: "0000000000000",
        iter: 300);

    [Fact]
    public void ARequisitionComesBackWithEveryColumnOfItsRows()
    {
        var requisition = new Requisition
        {
            Id = 77,
            Card = new Card(RequisitionCards.Strip("A0A", 1, 10)),
            ItemClass = ItemClass.Nonstocked,
            Purpose = PurposeCode.Gfm,
            Quantity = 10,
            Received = Day,
            Dated = Day.AddDays(-3),
            NextSuffix = 2,
            ControlNumber = 0,
            DemandMonth = YearMonth.Of(Day),
            DemandLocation = "SMS",
            DemandQuantity = 9,
            Closed = Day.AddDays(5),
            Archived = Day.AddDays(40),
        };
        requisition.Lines.Add(new RequisitionLine
        {
            Number = 1,
            Suffix = "A",
            Nsn = new Nsn(1005000000001),
            Quantity = 10,
            Price = new Money(1.25m),
            Status = LineStatus.Released,
            StatusDate = Day.AddDays(1),
            Code = "BA",
            Location = "SMC",
            Condition = ConditionCode.Serviceable,
            Shipped = 4,
            Shipment = "TCN1",
            Contract = "SP010027C0001",
            ContractLine = "0002",
            DueDate = Day.AddDays(90),
            CancelQuantity = 3,
        });

        var unpacked = Repacked(new DocumentRecord(requisition.Document, requisition, [])).Requisition!;

        Assert.Equal(RequisitionRows.Of(requisition).Header, RequisitionRows.Of(unpacked).Header);
        Assert.Equal(RequisitionRows.Of(requisition).Lines, RequisitionRows.Of(unpacked).Lines);
    }

    // Archives are never migrated, so these bytes must mean the same for ever. Numbers are doubled, for their sign.
    [Fact]
    public void TheFormatIsFixed()
    {
        byte[] packed =
        [
            2, // One event,
            2, // of the record's own day,
            18, // a release,
            0, // with no suffix,
            10, // of five,
            1, 2, (byte)'B', (byte)'A', // in status BA, a new text,
            0, // with no code,
            2, 3, (byte)'S', (byte)'M', (byte)'S', // from SMS,
            1, 1, 3, (byte)'A', (byte)'5', (byte)'A', 0, // on a card that has A5A from column 1,
            0, // which is the last event,
            0, // and no requisition.
        ];
        var card = new Card($"{"A5A",-29}{Document}");
        var release = new RequisitionEvent(Day, Document, Happening.Released, "", 5, new("BA"), "", "SMS", card);

        Assert.Equal([release with { Id = 12 }], RecordPacking.Unpack(12, Document, Day, packed).Events);
    }

    [Fact]
    public void EachKindOfEventKeepsItsNumber() => Assert.StartsWith(
        "NoRecord Received Violated Held Reentered Allowed Modified Backordered FellDue Released ReleasedAgain "
        + "PostPosted Direct Awarded Shipped Denied DepotStatus Rejected CancellationAsked Cancelled NotCancelled "
        + "Followup Validated LocalIssue TurnedAway Reinstated Chased Unanswered Acknowledged",
        string.Join(' ', Enum.GetValues<Happening>()));

    private static DocumentRecord Repacked(DocumentRecord record) =>
        RecordPacking.Unpack(record.Id, record.Document, record.Day, RecordPacking.Pack(record));
}
