using SammsCycle.Batch.Configuration;
using SammsCycle.Supply.Stock;
using static SammsCycle.Supply.Requisitions.ValidationCards;

namespace SammsCycle.Supply.Requisitions;

/// <summary>The quarterly round in which customers confirm that they still want their old backorders.</summary>
internal static class ValidationCycle
{
    public static readonly Setting<bool> IsOn = Setting.Switch(
        "ObligationValidation", true,
        "Asks customers each quarter to confirm their old backorders, and cancels those that get no reply. It is off "
        + "in a home that `import` has made.");

    private const int MostInABatch = 494;
    private const int MostBatches = 99;
    private const int DaysToAcknowledge = 30;

    /// <summary>
    /// Sends the requests in the first cycle on or after a cutoff: 20 January, April, July or October.
    /// </summary>
    public static void Start(Centre centre)
    {
        var month = YearMonth.Of(centre.Date.AddDays(-19)).QuarterStart;
        var cutoff = month.FirstDay.AddDays(19);
        var replyDue = (month + 2).FirstDay.AddDays(4);
        if (!ValidationFile.TryStart(centre.Db, cutoff) || centre.Date >= replyDue || !centre.Settings.Get(IsOn))
        {
            return;
        }

        var aged = RequisitionFile.AgedBackorders(
            centre.Db, cutoff, urgent: cutoff.AddDays(-30), routine: cutoff.AddDays(-75));
        var validators = new Validators(centre.Settings);
        var requests =
            from requisition in aged
            from line in requisition.In(LineStatus.Backordered)
            let request = RequestFor(centre.Ric, requisition, line)
                .With(CutoffDay, JulianDates.Ddd(cutoff))
                .With(ReplyDay, JulianDates.Ddd(replyDue))
            from part in Quantities.Spread(request, line.Nsn, line.Quantity)
            select part;
        foreach (var toOne in requests.GroupBy(validators.AddressOf).OrderBy(each => each.Key, StringComparer.Ordinal))
        {
            SendBatches(centre, toOne, cutoff, replyDue);
        }
    }

    /// <summary>
    /// Cancels what has had no reply by its date, and follows up each batch that has been silent for 30 days.
    /// </summary>
    public static void Enforce(Centre centre)
    {
        var db = centre.Db;
        if (!centre.Settings.Get(IsOn))
        {
            // Requests that were sent before it was turned off lapse, and cancel nothing.
            ValidationFile.DropOverdue(db, centre.Date);
            return;
        }

        foreach (var request in ValidationFile.Unanswered(db, centre.Date))
        {
            CancelBackorders(
                centre,
                request.Card,
                RequisitionFile.Of(db, request.Card)!,
                request.Quantity,
                LineStatus.CancelledForNoReply);
        }

        ValidationFile.DropOverdue(db, centre.Date);
        foreach (var batch in ValidationFile.SilentSince(db, centre.Date.AddDays(-DaysToAcknowledge)))
        {
            var header = batch.Header.With(Layout.DicField, ValidationCards.Followup);
            Transmit(centre, batch with { Header = header });
            ValidationFile.NoteFollowedUp(db, batch.Id);

            // The copy for the type commander in column 54. We know a ship or a squadron by the R or V of its address.
            if (header.Text(Address)[0] is 'R' or 'V' && header.Columns(54, 54) is not " ")
            {
                centre.Output.Send(header);
            }
        }
    }

    /// <summary>Sends a batch's control card and then its requests.</summary>
    public static void Transmit(Centre centre, ValidationBatch batch)
    {
        centre.Output.Send(batch.Header);
        foreach (var card in ValidationFile.RequestsOf(centre.Db, batch))
        {
            centre.Output.Send(card);
        }
    }

    /// <summary>Cancels only what is still on backorder, the card's suffix first, and says if any was.</summary>
    public static bool CancelBackorders(
        Centre centre, Card card, Requisition requisition, long quantity, LineStatus status)
    {
        var backorders = requisition.In(LineStatus.Backordered);
        if (quantity <= 0 || backorders.Count == 0)
        {
            return false;
        }

        var named = backorders.FindAll(line => line.Suffix == RequisitionFields.SuffixOf(card));
        Journal.Note(centre, Happening.CancellationAsked, card, status.Code);
        Cancelling.Cancel(centre, requisition, named.Count > 0 ? named : backorders, quantity, status);
        return true;
    }

    // Column 7 is blank but on grant aid.
    private static Card RequestFor(Ric thisCentre, Requisition requisition, RequisitionLine line)
    {
        var dic = $"AN{StatusRecipients.ToValidate(requisition.Card)}";
        var request = CustomerStatus.ImageOf(dic, thisCentre, requisition, line);
        return requisition.Document is { IsMilitaryAssistance: true, IsForeignSale: false }
            ? request
            : request.With(RequisitionFields.Media, null);
    }

    // The requests for an activity in column 54 make batches of their own, since they may share another's address.
    private static void SendBatches(Centre centre, IGrouping<string, Card> requests, DateOnly cutoff, DateOnly replyDue)
    {
        var batches = requests.GroupBy(Validators.DistributionCodeOf).SelectMany(each => each.Chunk(MostInABatch));
        foreach (var series in batches.Chunk(MostBatches))
        {
            foreach (var (index, cards) in series.Index())
            {
                var distribution = cards.Select(card => card.Text(StockFields.Distribution))
                    .FirstOrDefault(code => code is [not ' ', ..]);
                var header = Sent[0].NewCard()
                    .With(HouseFields.From, centre.Ric)
                    .With(BatchNumber, index + 1)
                    .With(Batches, series.Length)
                    .With(Count, cards.Length)
                    .With(Address, requests.Key)
                    .With(Cutoff, JulianDates.Yddd(cutoff))
                    .With(ReplyDue, JulianDates.Yddd(replyDue))
                    .With(StockFields.Distribution, distribution);
                Transmit(centre, ValidationFile.Add(centre.Db, header, cards, centre.Date, replyDue));
                centre.Output.Count("validation requests", cards.Length);
            }
        }
    }
}
