using SammsCycle.Supply.Policy;
using SammsCycle.Supply.Requisitions;

namespace SammsCycle.Supply.Availability;

/// <summary>
/// Counts each document that is open, or that had events in the month, once and with all of them. It is in one of three
/// places: among the unfiled requisitions, among the unfiled events alone, or wholly in the history.
/// </summary>
internal sealed class MonthCount
{
    private const int DocumentsInABlock = 8192;
    private const int EventsInABlock = 65_536;

    // Appendix F-67A, line 33C.
    private static readonly string[] CustomerErrors = ["AN", "AT", "AU", "AY", "BJ", "DO", "FM", "OU"];

    private readonly Tally tally = new();
    private readonly CentreView centre;
    private readonly Period period;
    private readonly Classifier classifier;
    private readonly HashSet<string> stockPoints;
    private readonly DepotWork depots;

    private MonthCount(CentreView centre, Period period, Classifier classifier)
    {
        this.centre = centre;
        this.period = period;
        this.classifier = classifier;
        stockPoints = [.. Activities.StockPoints(centre.Db).Select(ric => ric.Code)];
        depots =
            new DepotWork(period, [.. DepotTimes.Groups.Select(group => centre.Settings.Get(group.Days))], stockPoints);
    }

    private delegate IEnumerable<DocumentRecord> Block(DatabaseReader files);

    public static Tally Take(Centre centre, Period period)
    {
        var classifier = Classifier.For(centre, period);
        var whole = new MonthCount(centre, period, classifier);
        var parts = centre.ReadInBlocks(
            Blocks(centre.Db, period), (view, block) =>
                new[] { new MonthCount(view, period, classifier).Count(block) });
        foreach (var part in parts)
        {
            whole.tally.Add(part);
        }

        ItemCount.Take(centre, period, classifier, whole.tally);
        whole.CarryForward(Measure.PoeDemand, Measure.PoeDemandEarlier);
        whole.CarryForward(Measure.PoeFilled, Measure.PoeFilledEarlier);
        return whole.tally;
    }

    private static List<Block> Blocks(DatabaseReader db, Period period)
    {
        var loose = EventFile.LooseAfter(db, period.AfterEvent);
        var looseSet = loose.ToHashSet();
        var filedBlocks = (RequisitionHistory.LastId(db) - period.AfterEvent + EventsInABlock - 1) / EventsInABlock;
        return
        [
            .. RequisitionFile.UnfiledIds(db).Chunk(DocumentsInABlock).Select(ids => Unfiled(ids[0], ids[^1])),
            .. loose.Chunk(DocumentsInABlock).Select(Loose),
            .. Enumerable.Range(0, (int)Math.Max(0, filedBlocks))
                .Select(nth => Filed(period.AfterEvent + ((long)nth * EventsInABlock))),
        ];

        static Block Unfiled(long first, long last) => files => RequisitionFile.UnfiledBetween(files, first, last)
            .Select(each => new DocumentRecord(each.Document, each, EventFile.In(files, each.Document)));

        static Block Loose(DocumentNumber[] documents) =>
            files => documents.Select(document => new DocumentRecord(document, null, EventFile.In(files, document)));

        Block Filed(long after) => files => RequisitionHistory.EndingBetween(files, after, after + EventsInABlock)
            .Where(record => !looseSet.Contains(record.Document) && !RequisitionFile.IsUnfiled(files, record.Document));
    }

    private Tally Count(Block block)
    {
        foreach (var (document, known, events) in block(centre.Db))
        {
            var ofMonth = events.FindAll(entry => entry.Id > period.AfterEvent && entry.Id <= period.LastEvent);
            var own = ofMonth.FindAll(entry => entry.Kind != Happening.LocalIssue);

            // A late card may be about a requisition that has been filed, or has left for an archive.
            var requisition = known ?? (own.Count > 0 ? RequisitionFile.Find(centre.Db, document) : null);
            if (requisition is not null && (own.Count > 0 || requisition.Closed is null))
            {
                Count(requisition, own.ConvertAll(Event.Of));
            }

            if (requisition is null || own.Count < ofMonth.Count)
            {
                var cards = ofMonth.Where(entry => requisition is null || entry.Kind == Happening.LocalIssue);
                LooseCards.Count(
                    centre, classifier, [.. cards.Select(each => (each.Kind, each.Card ?? Card.Blank))], tally);
            }
        }

        return tally;
    }

    private void Count(Requisition requisition, List<Event> its)
    {
        var counts = tally[classifier.Of(requisition.Card, requisition.ItemClass, requisition.Nsn, requisition.Dated)];
        var month = new RequisitionMonth(requisition, its, period, counts);
        month.Count(month.WasCorrected && HadCustomerError(requisition), stockPoints);
        depots.Count(requisition, its, counts);
    }

    private void CarryForward(Measure measure, Measure earlier) => tally.Add(
        TallyFile.EarlierInYear(centre.Db, period.Month, measure).Select(fact => fact with { Measure = earlier }));

    private bool HadCustomerError(Requisition requisition) =>
        EventFile.Of(centre.Db, requisition.Document)
            .Exists(entry => entry.Kind == Happening.Violated && entry.Code.Split(' ').Intersect(CustomerErrors).Any());
}
