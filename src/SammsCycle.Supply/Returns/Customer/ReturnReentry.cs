using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Policy;
using SammsCycle.Supply.Policy.Tables;
using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;
using SammsCycle.Supply.Violations;

namespace SammsCycle.Supply.Returns;

/// <summary>
/// ZTX: an item manager's decision on a report of excess. It takes a card for each depot that is to receive a part.
/// </summary>
internal sealed class ReturnReentry() : PackageCard(ReturnsSubsystem.Decisions, Layout)
{
    private const int MostDepots = 5;

    private static readonly ReasonCode DepotInvalid = new("AC", "RIC on reentry invalid", Standing.Manual);
    private static readonly ReasonCode ReentryInvalid = new("DF", "Reentry code invalid", Standing.Manual);
    private static readonly ReasonCode PriorityInvalid = new("DH", "Reinput priority code invalid", Standing.Manual);
    private static readonly ReasonCode DateInvalid = new("GZ", "SM/TR status date invalid or blank", Standing.Manual);
    private static readonly ReasonCode TooManyDepots = new("RT", "More than 5 RICs on reentry", Standing.Manual);
    private static readonly ReasonCode StatusInvalid =
        new("XS", "Status codes invalid or incompatible", Standing.Manual);

    private static readonly Field<DocumentNumber> Document =
        StockFields.Document.At("document", 21).AsCode<DocumentNumber>();
    private static readonly Field<string?> StatusDate =
        Field.Digits("status_date", 56, 59).Optional().Else(DateInvalid);
    private static readonly Field<Ric?> Depot = Field.Ric("ship_to", 60).Optional().Else(DepotInvalid);
    private static readonly Field<string?> Priority =
        Field.Digits("priority", 63, 64)
            .Where(code => code is "03" or "13", "03 or 13")
            .Optional()
            .Else(PriorityInvalid);
    private static readonly Field<string> Reentry = Field.Code("reentry_code", 77, 78, "RE").Else(ReentryInvalid);
    private static readonly Field<string?> Orc = HouseFields.Orc.At("orc", 79);

    private static readonly List<(Field<ReturnStatus?> Status, Field<long?> Quantity)> Parts = PolicyFields.Repeat(
        3,
        35,
        7,
        (number, first) => (
            Field.Code($"status_{number}", first, first + 1, "SA", "SM", "SN", "TA", "TB", "TC", "TD", "TE", "TR", "T4")
                .AsCode<ReturnStatus>()
                .Optional()
                .Else(StatusInvalid),
            Field.Number($"quantity_{number}", first + 2, first + 6).Optional().Else(Vrc.QuantityInvalid)));

    private static readonly Layout Layout = new(
        "ZTX", "Materiel returns reentry", Standing.Manual,
        "The columns that appendix E-036 V names; the ORC in 79-80 is ours. "
        + "It goes out with the machine's proposal, and comes back with RE.",
        [
            HouseFields.To,
            HouseFields.Nsn,
            Document,
            .. Parts.SelectMany(part => new Field[] { part.Status, part.Quantity }),
            StatusDate,
            Depot,
            Priority,
            Reentry,
            Orc,
        ])
    {
        IgnoresOtherColumns = true,
    };

    public static Card For(Ric thisCentre, CustomerReturn report, Item item, List<ReturnLine> proposal, string depot) =>
        Parts.Zip(proposal).Where(each => each.Second.Quantity <= Quantities.MostOnACard).Aggregate(
            Layout.NewCard()
                .With(HouseFields.To, thisCentre)
                .With(HouseFields.Nsn, report.Nsn)
                .With(Document, report.Document)
                .With(Depot, new Ric(depot))
                .With(Priority, ReturnReply.Routine)
                .With(Orc, item.Orc),
            (card, each) =>
                card.With(each.First.Status, each.Second.Status).With(each.First.Quantity, each.Second.Quantity));

    /// <summary>A proposal as the manager sends it back.</summary>
    public static Card Reentering(Card proposal) => proposal.With(Reentry, "RE");

    protected override string PackageOf(Card card) => card.Text(Document);

    protected override void EditCard(CardEdit card, CentreView centre)
    {
        var report = card.TryGet(Document, out var document) ? ReturnsFile.Find(centre.Db, document) : null;
        if (report is null)
        {
            card.Reject(Document, "no report of excess has this number; a ZDT lists an item's");
        }
        else if (card.TryGet(HouseFields.Nsn, out var nsn) && nsn != report.Nsn)
        {
            card.Reject(HouseFields.Nsn, $"the report is for {report.Nsn}");
        }

        foreach (var (status, quantity) in Parts.Where((part, index) => index == 0 || IsUsed(card.Card, part)))
        {
            card.RequireFilled(status, quantity);
            if (card.TryGet(quantity, out var units) && units == 0)
            {
                card.Reject(quantity, "is zero; enter the quantity that has this status");
            }
        }

        var statuses = Parts.Where(part => card.Has(part.Status))
            .Select(part => new ReturnStatus(card.Card.Text(part.Status)))
            .ToList();
        if (!ReturnStatus.AreCompatible(statuses))
        {
            card.Reject(Parts[0].Status, $"{string.Join(" and ", statuses)} cannot be given together");
        }

        if (statuses.Exists(status => status.IsDelay)
            && JulianDates.Nearest(card.Card.Text(StatusDate), centre.Date) is null)
        {
            card.Reject(StatusDate, "status SM or TR needs the date of the delay, as YDDD");
        }

        if (statuses.Exists(status => status.IsReturned))
        {
            card.RequireFilled(Depot, Priority);
        }

        if (report is not null && card.TryGet(Depot, out var named) && named is { } depot)
        {
            var mission = Nir.HeadOf(centre.Db, report.Nsn).StorageMissionCode;
            if (!StorageMission.Records.WithKey(centre.Db, mission).Any()
                || !StorageMission.Pattern(centre.Db, mission)
                    .Exists(each => each.IsPreferred && each.Location == depot))
            {
                card.Reject(
                    Depot, $"{depot} is not a preferred depot of the item's storage mission, {mission}, in table 001");
            }
        }
    }

    protected override Objection? EditPackage(List<Card> cards, CentreView centre)
    {
        var report = ReturnsFile.Find(centre.Db, cards[0].Get(Document))!;
        var lines = LinesOn(cards);
        if (report.Decided == DecidedBy.Manager
            || ReturnsFile.LinesOf(centre.Db, report.Document).Exists(line => line.Received > 0))
        {
            return new(
                Document, Vrc.Duplicate, "the report has been decided by a manager, or its materiel has been received");
        }

        if (cards.Where(card => card.Has(Depot)).DistinctBy(card => card.Text(Depot)).Count() > MostDepots)
        {
            return new(Depot, TooManyDepots, $"the cards for this report name more than {MostDepots} depots");
        }

        if (!ReturnStatus.AreCompatible(lines.ConvertAll(line => line.Status)))
        {
            return new(Parts[0].Status, StatusInvalid, "the cards' statuses cannot be given together");
        }

        var offered = report.Quantity - ReturnCancellation.Total(centre.Db, report.Document);
        if (offered < report.Quantity && lines.Where(line => line.IsReturned).Sum(line => line.Quantity) > offered)
        {
            return new(
                Parts[0].Quantity, Vrc.QuantityInvalid, $"the customer now offers only {offered}; give the rest TC");
        }

        var total = lines.Sum(line => line.Quantity);
        return total != report.Quantity
            ? new(
                Parts[0].Quantity,
                Vrc.QuantityInvalid,
                $"the quantities add up to {total}, and {report.Quantity} were reported")
            : null;
    }

    protected override void PostPackage(List<Card> cards, Centre centre)
    {
        var report = ReturnsFile.Find(centre.Db, cards[0].Get(Document))!;
        var lines = LinesOn(cards);
        DueInFile.Under(centre.Db, report.Nsn, report.Document.Code)
            .ForEach(due => ExpectedReceipts.Reduce(centre, due, due.Quantity));
        ReturnsFile.DeleteLines(centre.Db, report.Document);
        ReturnsFile.Save(
            centre.Db, report with { Decided = lines[0].Status.IsDelay ? DecidedBy.Nobody : DecidedBy.Manager });
        if (lines[0].Status.IsDelay)
        {
            ReturnReply.Delay(
                centre, report, lines[0].Status, JulianDates.Nearest(cards[0].Text(StatusDate), centre.Date)!.Value);
        }
        else
        {
            var priority = cards.Min(card => card.Get(Priority)) ?? ReturnReply.Routine;
            ReturnReply.Answer(centre, report, lines, priority);
            if (priority != ReturnReply.Routine)
            {
                Remarks.Print(
                    centre, report.Card, report.Nsn, "RETURN AT PRIORITY 03, WHICH A SUPERVISOR MUST APPROVE");
            }
        }
    }

    // A part that is not used may be blank, or have a quantity of zeros.
    private static bool IsUsed(Card card, (Field<ReturnStatus?> Status, Field<long?> Quantity) part) =>
        card.Has(part.Status) || !card.TryGet(part.Quantity, out var quantity) || quantity > 0;

    private static List<ReturnLine> LinesOn(List<Card> cards) =>
    [
        .. cards.SelectMany(card => Parts.Where(part => card.Has(part.Status))
                .Select(part =>
                    new ReturnLine(card.Get(part.Status)!.Value, card.Get(part.Quantity)!.Value, card.Text(Depot))))
            .GroupBy(line => (line.Status, Depot: line.IsReturned ? line.Depot : ""))
            .Select(same => new ReturnLine(same.Key.Status, same.Sum(line => line.Quantity), same.Key.Depot)),
    ];
}
