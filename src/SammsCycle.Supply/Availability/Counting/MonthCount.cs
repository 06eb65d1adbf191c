using SammsCycle.Supply.Policy;
using SammsCycle.Supply.Requisitions;

namespace SammsCycle.Supply.Availability;

/// <summary>
/// Counts each requisition that was open in the month with its events, and then the events that are left over. Each of
/// two cores takes half of the requisitions.
/// </summary>
internal sealed class MonthCount
{
    // Appendix F-67A, line 33C.
    private static readonly string[] CustomerErrors = ["AN", "AT", "AU", "AY", "BJ", "DO", "FM", "OU"];

    private readonly Tally tally = new();
    private readonly CentreView centre;
    private readonly Period period;
    private readonly Classifier classifier;
    private readonly HashSet<string> stockPoints;
    private readonly DepotWork depots;
    private readonly MonthEvents events;

    private MonthCount(CentreView centre, Period period, Classifier classifier)
    {
        this.centre = centre;
        this.period = period;
        this.classifier = classifier;
        stockPoints = [.. Activities.StockPoints(centre.Db).Select(ric => ric.Code)];
        depots =
            new DepotWork(period, [.. DepotTimes.Groups.Select(group => centre.Settings.Get(group.Days))], stockPoints);
        events = new MonthEvents(period);
    }

    public static Tally Take(Centre centre, Period period)
    {
        var classifier = Classifier.For(centre, period);
        var whole = new MonthCount(centre, period, classifier);
        var halves = centre.ReadInHalves((files, half) => new MonthCount(files, period, classifier).CountActive(half));
        foreach (var half in halves)
        {
            whole.tally.Add(half.tally);
            whole.events.Join(half.events);
        }

        whole.CountRest();
        ItemCount.Take(centre, period, classifier, whole.tally);
        whole.CarryForward(Measure.PoeDemand, Measure.PoeDemandEarlier);
        whole.CarryForward(Measure.PoeFilled, Measure.PoeFilledEarlier);
        return whole.tally;
    }

    private MonthCount CountActive(int half)
    {
        foreach (var requisition in RequisitionFile.HalfOpenAfter(centre.Db, period.Eve, half))
        {
            Count(requisition, events.Take(centre.Db, requisition.Document));
        }

        return this;
    }

    private void CountRest()
    {
        foreach (var document in events.Rest(centre.Db))
        {
            if (document.Requisition is { } id)
            {
                Count(RequisitionFile.Numbered(centre.Db, id), document.Events);
            }
            else
            {
                CountUnfiled(document);
            }
        }
    }

    private void Count(Requisition requisition, List<Event> its)
    {
        var counts = tally[classifier.Of(requisition.Card, requisition.ItemClass, requisition.Nsn, requisition.Dated)];
        var month = new RequisitionMonth(requisition, its, period, counts);
        month.Count(month.WasCorrected && HadCustomerError(requisition), stockPoints);
        depots.Count(requisition, its, counts);
    }

    // A late card may be about a requisition that has left for an archive.
    private void CountUnfiled(DocumentEvents document)
    {
        var cards = document.Cards;
        var late = document.Events.FindAll(entry => entry.Kind != Happening.LocalIssue);
        if (late.Count > 0 && RequisitionFile.FindArchived(centre.Db, new(document.Number)) is { } archived)
        {
            Count(archived, late);
            cards = cards.FindAll(each => each.Kind == Happening.LocalIssue);
        }

        LooseCards.Count(centre, classifier, cards, tally);
    }

    private void CarryForward(Measure measure, Measure earlier) => tally.Add(
        TallyFile.EarlierInYear(centre.Db, period.Month, measure).Select(fact => fact with { Measure = earlier }));

    private bool HadCustomerError(Requisition requisition) =>
        Journal.Of(centre.Db, requisition.Document)
            .Exists(entry => entry.Kind == Happening.Violated && entry.Code.Split(' ').Intersect(CustomerErrors).Any());
}
