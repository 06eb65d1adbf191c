using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Stock;
using SammsCycle.Supply.Violations;

namespace SammsCycle.Supply.Requisitions;

/// <summary>ZCX: prints one document's history on F-45, or the status of a customer's requisitions on F-60.</summary>
internal sealed class RequisitionHistoryInquiry() : CardType(CatalogSubsystem.Inquiries, Layout)
{
    public static readonly Listing<(string Orc, RequisitionEvent Event)> Interrogation = new(
        "F-45",
        "Requisition history interrogation",
        EventFile.AddColumns(
            new Columns<(string Orc, RequisitionEvent Event)>().Text("orc", row => row.Orc), row => row.Event))
    {
        PageBy = "orc",
    };

    public static readonly Listing<(string Inquiry, Card? Card)> Reply = new(
        "F-60",
        "Reply to requisition history control file system inquiry",
        new Columns<(string Inquiry, Card? Card)>()
            .Text("inquiry", row => row.Inquiry).Captioned("TYPE OF INQUIRY")
            .Text("dic", row => row.Card?.Dic)
            .Text("document", row => row.Card?.Text(StockFields.Document) ?? "NO RECORD").Captioned("DOCUMENT NO.")
            .Text("suffix", row => row.Card?.Text(StockFields.Suffix)).Captioned("SF")
            .Text("card", row => row.Card))
    {
        PageBy = "inquiry",
        Source = "the 80-80 image, order and breaks from appendix F-60",
    };

    private const string ByAddress = "BA";
    private const string BySupplementaryAddress = "BB";
    private const string ByCountry = "BC";

    private static readonly Ric Headquarters = new("S9H");
    private static readonly Field<string?> Transmit =
        Field.Code("tic", 7, "123").Called("transmit indicator").Optional();
    private static readonly Field<string?> Address = Field.Text("address", 30, 35).Else(Vrc.DocumentInvalid).Optional();
    private static readonly Field<string?> Date = Field.Digits("date", 36, 39).Else(Vrc.DateInvalid).Optional();
    private static readonly Field<string?> Serial =
        Field.Alphanumeric("serial", 40, 43).Else(Vrc.DocumentInvalid).Optional();
    private static readonly Field<string?> Priorities =
        Field.Code("priorities", 60, 63, "0108", "0915", "0115").Optional();
    private static readonly Field<string?> Action =
        HouseFields.Action(ByAddress, BySupplementaryAddress, ByCountry).Optional();

    private static readonly Layout Layout = new(
        "ZCX", "Requisition history inquiry", Standing.Project,
        "Appendix F-60 gives columns 30-39, 45-50, 57-59 and the actions: BA by address, BB by supplementary address, "
        + "BC by country in 30-32 with any record control number in 46-50 or case in 48-50. The rest is ours. "
        + "With no action, 30-43 name one document for F-45.",
        [
            HouseFields.To, Transmit, Address, Date, Serial, StockFields.SupplementaryAddress, StockFields.Project,
            Priorities, HouseFields.Orc, Action,
        ]);

    public static Layout[] Sent { get; } =
    [
        RequisitionFields.Image(
            "CE1",
            "Supply status from history",
            Standing.Manual,
            "Appendix F-60.",
            [HouseFields.To, .. CustomerStatus.SupplyFields]),
        RequisitionFields.Image(
            "CS1",
            "Shipment status from history",
            Standing.Manual,
            "Appendix F-60.",
            [HouseFields.To, .. CustomerStatus.ShipmentFields]),
    ];

    public override bool IsInquiry(Card card) => true;

    public override void Edit(CardEdit card, CentreView centre)
    {
        var action = card.Card.Text(Action);
        card.RequireFilled(
            action switch
            {
                "" => [Address, Date, Serial],
                BySupplementaryAddress => [StockFields.SupplementaryAddress],
                _ => [Address],
            });
        if (action is ByAddress or ByCountry
            && card.Has(Address)
            && card.Card.Text(Address).Length < (action == ByAddress ? 6 : 3))
        {
            card.Reject(
                Address,
                action == ByAddress ? "action BA needs all six characters" : "action BC needs a Service and a country");
        }

        if (card.Has(Date) && RequisitionFields.CutoffOf(card.Card.Text(Date), centre.Date) is null)
        {
            card.Reject(Date, "is not a date as YDDD");
        }
    }

    public override void Post(Card card, Centre centre)
    {
        var orc = card.Get(HouseFields.Orc) ?? centre.Settings.Get(ViolationPath.DefaultOrc);
        if (!card.Has(Action))
        {
            var none = new RequisitionEvent(
                centre.Date, DocumentNumber.On(card), Happening.NoRecord, "", 0, LineStatus.None, "", "", null);
            foreach (var entry in EventFile.Of(centre.Db, none.Document).DefaultIfEmpty(none))
            {
                centre.Output.Print(Interrogation, (orc, entry));
            }

            return;
        }

        (string Caption, Field Field)[] keys =
        [
            ("A/C", Action),
            ("AAC", Address),
            ("SUPPADD", StockFields.SupplementaryAddress),
            ("DATE", Date),
            ("PROJ", StockFields.Project),
            ("IPD", Priorities),
            ("TIC", Transmit),
        ];
        var inquiry = string.Join(
            "  ",
            keys.Where(key => card.Has(key.Field))
                .Select(key => $"{key.Caption} {card.Text(key.Field)}")
                .Prepend($"ORC {orc}"));
        Ric[] recipients =
            card.Text(Transmit) switch
            {
                "1" => [Headquarters],
                "2" => [Headquarters, centre.Ric],
                "3" => [centre.Ric],
                _ => [],
            };
        foreach (var status in StatusCards(card, centre).DefaultIfEmpty())
        {
            centre.Output.Print(Reply, (inquiry, status));
            foreach (var recipient in status is null ? [] : recipients)
            {
                centre.Output.Send(status!.With(HouseFields.To, recipient));
            }
        }
    }

    private static IEnumerable<Card> StatusCards(Card card, CentreView centre)
    {
        var action = card.Text(Action);
        var start = action switch { ByAddress => card.Text(Address), ByCountry => card.Text(Address)[..3], _ => "" };
        var supplementary = action == ByAddress ? "" : card.Text(StockFields.SupplementaryAddress);
        var skipped = action == ByCountry ? supplementary.Length - supplementary.TrimStart().Length : 0;
        var priorities = card.Get(Priorities) ?? "0115";
        var search = new RequisitionSearch(
            start,
            RequisitionFields.CutoffOf(card.Text(Date), centre.Date),
            card.Text(StockFields.Project),
            FirstPriority: int.Parse(priorities[..2]),
            LastPriority: int.Parse(priorities[2..]))
        {
            SupplementaryEnd = supplementary[skipped..],
            SupplementarySkipped = skipped,
        };
        return from requisition in RequisitionFile.Matching(centre.Db, search)
               from line in requisition.Lines.OrderBy(line => line.Suffix, StringComparer.Ordinal)
               from status in CustomerStatus.Current(centre, requisition, line)
               select status.Overlay(1, "C");
    }
}
