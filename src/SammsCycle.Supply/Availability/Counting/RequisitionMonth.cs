using SammsCycle.Supply.Requisitions;

namespace SammsCycle.Supply.Availability;

/// <summary>
/// What one requisition adds to the report, from its month's events and how it stands at the cutoff. However many
/// suffixes it has, it counts once on a line, and it comes off net demands for one reason at most.
/// </summary>
internal sealed class RequisitionMonth(Requisition requisition, List<Event> events, Period period, Counts counts)
{
    /// <summary>The details of <see cref="Measure.Advice2A"/>.</summary>
    public const string Direct = "direct", Backordered =
        "backordered", Shipped = "shipped", Refused = "rejected", Waiting = "waiting";

    /// <summary>The details of <see cref="Measure.PoeFilled"/>.</summary>
    public const string AtStockPoint = "stock point", Elsewhere = "elsewhere";

    private readonly Population who = counts.Who;
    private readonly List<RequisitionLine> lines = requisition.Lines;
    private readonly decimal value = requisition.Lines.Sum(line => line.Quantity * line.Price);

    // A further part under a new suffix is not a new demand.
    private readonly string? arrivedAs =
        events.Find(each => each.Kind == Happening.Received && each.Date == requisition.Received).Dic;

    /// <summary>The month's events include a corrected card.</summary>
    public bool WasCorrected =>
        events.Exists(each => each.Kind == Happening.Reentered && each.Left == LineStatus.Suspended);

    private bool IsNew => arrivedAs is not null;

    private bool IsBackordered => lines.Exists(line => line.Status == LineStatus.Backordered);

    private bool IsExtended => requisition.NotBefore is not null && IsBackordered;

    private bool IsInReview => lines.Exists(line => line.Status.IsInReview);

    private bool HasJustClosed => requisition.Closed is not null && events.Exists(each =>
        each.Kind is Happening.Shipped or Happening.Rejected or Happening.Cancelled
        || each.Status == LineStatus.ForceClosed);

    private bool IsPassed => events.Exists(each => each.Status == LineStatus.Passed);

    private bool IsRejected => Has(Happening.Rejected) && lines.TrueForAll(line => line.Status.IsRejection);

    private bool IsCancelled =>
        Has(Happening.Cancelled) && lines.TrueForAll(line => line.Status.IsCancelled || line.Status.IsRejection);

    // It was a violation, or with a manager or an MCA, when the month began.
    private bool LeftReview =>
        !IsNew && events.TakeWhile(each => each.Kind != Happening.Held).Any(each => each.Left.IsInReview
        && (each.Kind is Happening.Reentered or Happening.Allowed
            || (each.Kind is Happening.Rejected or Happening.Cancelled && !IsInReview)));

    private bool IsMeasured => !who.IsSetAside && !who.Has(Traits.Transferred);

    public void Count(bool hadCustomerError, IReadOnlySet<string> stockPoints)
    {
        CountDemand();
        CountOutcome();
        CountObligations();
        CountHandling(hadCustomerError);
        if (IsNew)
        {
            CountFirstAction(stockPoints);
        }
    }

    private bool Has(Happening kind)
    {
        foreach (var each in events)
        {
            if (each.Kind == kind)
            {
                return true;
            }
        }

        return false;
    }

    private bool WasExtendedOn(DateOnly date) => Admission.NotBefore(requisition, date) is not null;

    // Lines 1 to 4, and 7.
    private void CountDemand()
    {
        var leftReview = !who.IsSetAside && LeftReview;
        var fellDue = IsMeasured && Has(Happening.FellDue);
        var waitedForDate = !IsNew
            && !leftReview
            && (Has(Happening.FellDue) || IsExtended || (IsCancelled && WasExtendedOn(period.Eve)));
        counts.Count(
            Measure.OnHandAtStart,
            !IsNew && !who.IsSetAside && !waitedForDate && (requisition.Closed is null || HasJustClosed));
        counts.Count(Measure.Received, IsNew, arrivedAs is ['A', '3' or '4', _] ? arrivedAs[..2] : "A0");
        counts.AddDollars(Measure.ReceivedValue, IsNew ? value : 0);
        counts.Count(Measure.LeftReview, leftReview);
        counts.Count(Measure.FellDue, fellDue);
        var entered = IsNew || leftReview;
        var netDemands = entered ? 1 : 0;
        netDemands += fellDue ? 1 : 0;
        if (Deduction(entered) is { } reason)
        {
            counts.Add(reason, 1);
            netDemands--;
        }

        counts.AddDollars(Measure.NetValue, value * netDemands);
    }

    private Measure? Deduction(bool entered) => this switch
    {
        _ when who.IsSetAside && !IsNew => null,
        _ when who.IsUnprogrammedSale => Measure.FmsReceived,
        _ when who.IsSetAside => Measure.Project3AAReceived,
        { IsRejected: true } => Measure.Rejected,
        { IsPassed: true } => Measure.Passed,
        _ when !entered => null,
        { IsInReview: true } => Measure.StillInReview,
        _ when who.Has(Traits.Transferred) && (Has(Happening.Backordered) || Has(Happening.Direct)) =>
            Measure.TransferredReceived,
        _ when events.Exists(each => each.Kind == Happening.Backordered && WasExtendedOn(each.Date)) =>
            Measure.ExtendedReceived,
        _ => null,
    };

    // Lines 5 and 8.
    private void CountOutcome()
    {
        var shipped = HasJustClosed && lines.Exists(line => line.Shipped > 0);
        counts.Count(Measure.CancellationAsked, Has(Happening.CancellationAsked));
        counts.Count(Measure.Cancelled, IsCancelled);
        counts.AddDollars(Measure.CancelledValue, IsCancelled ? value : 0);
        counts.Count(
            Measure.ObligationCancelled,
            events.Exists(each => each.Kind == Happening.Cancelled && each.Left.IsOwed));
        counts.Count(Measure.Shipped, shipped);
        counts.AddDollars(Measure.ShippedValue, shipped ? lines.Sum(line => line.Shipped * line.Price) : 0);
    }

    // Lines 9, 21 to 23, 35, 36 and 41 to 45, and the backorders of parts 12, 17 and 19.
    private void CountObligations()
    {
        var age = period.AgeOf(requisition.Received);
        var owed = lines.FindAll(line => line.Status.IsOwed);
        counts.Count(Measure.FmsBackorder, who.Has(Traits.Fms) && IsBackordered, age);
        counts.Count(Measure.Project3AABackorder, who.Has(Traits.Project3AA) && IsBackordered, age);
        counts.Count(Measure.ExtendedBackorder, IsExtended, age);
        counts.Count(Measure.SetAsideAtEnd, IsExtended || (who.IsSetAside && requisition.Closed is null)
            || (!IsMeasured && owed.Count > 0));
        if (!IsMeasured)
        {
            return;
        }

        var backordered = NewlyBackordered();
        var direct = events.Sum(each => each.Kind == Happening.Direct && !each.Left.IsDirect ? each.Quantity : 0);
        if (backordered + direct > 0)
        {
            counts.Add(backordered > 0 ? Measure.BackorderEstablished : Measure.DirectEstablished, 1);
            counts.AddDollars(
                Measure.EstablishedValue, Math.Min(requisition.Quantity, backordered + direct) * lines[^1].Price);
            counts.Count(Measure.PlannedEstablished, RequisitionDemand.CodeOf(requisition.Card) == Recurrence.Planned);
            CountItem(Measure.ItemEstablished);
        }

        if (owed.Count > 0 && !IsExtended)
        {
            counts.Add(IsBackordered ? Measure.BackorderOutstanding : Measure.DirectOutstanding, 1, age);
            counts.AddDollars(Measure.OutstandingValue, owed.Sum(line => line.Unshipped * line.Price), age);
            CountItem(Measure.ItemOwed);
        }

        if (!IsNew && !WasExtendedOn(period.Eve) && OwedAtStart(owed.Sum(line => line.Quantity)))
        {
            CountItem(Measure.ItemOwedAtStart);
        }
    }

    // An extended date's backorder counts only for what cannot be released on the night that it falls due.
    private long NewlyBackordered()
    {
        var due = events.Find(each => each.Kind == Happening.FellDue).Date;
        return events.Sum(each => each.Kind switch
        {
            Happening.Backordered when !WasExtendedOn(each.Date) => each.Quantity,
            Happening.FellDue => each.Quantity,
            Happening.Released or Happening.Rejected when each.Left == LineStatus.Backordered && each.Date == due =>
                -each.Quantity,
            _ => 0,
        });
    }

    // Works back from what is owed now.
    private bool OwedAtStart(long owedNow) => 0 < owedNow + events.Sum(each => each.Kind switch
    {
        Happening.Backordered => -each.Quantity,
        Happening.Direct => each.Left.IsOwed ? 0 : -each.Quantity,
        Happening.Shipped => each.Status == LineStatus.Delivered ? Math.Max(1, each.Quantity) : 0,
        Happening.Released or Happening.PostPosted or Happening.Rejected or Happening.Cancelled =>
            each.Left.IsOwed ? each.Quantity : 0,
        _ => 0,
    });

    private void CountItem(Measure measure)
    {
        if (requisition.Nsn is { } nsn)
        {
            counts.AddItems(measure, nsn);
        }
    }

    // Lines 32 to 34.
    private void CountHandling(bool hadCustomerError)
    {
        var hasExceptionData = arrivedAs is [_, _, '5' or 'E'];
        counts.Add(Measure.Followup,
            events.Count(each =>
                each.Kind == Happening.Followup || each is { Kind: Happening.Received, Dic: ['A', 'T', _] }));
        counts.Count(
            Measure.PlannedReceived, IsNew && RequisitionDemand.CodeOf(requisition.Card) == Recurrence.Planned);
        counts.Count(Measure.ExceptionData, hasExceptionData);
        counts.Count(Measure.Corrected, hadCustomerError);
        counts.Count(Measure.Manual, hasExceptionData || hadCustomerError || Has(Happening.Held));
        foreach (var mnic in events.Where(each => each.Kind == Happening.Held).Select(each => each.Code).Distinct())
        {
            counts.Add(Measure.Held, 1, mnic);
        }
    }

    // Parts 3, 10A and 18. A referral order names its sender in 74-76.
    private void CountFirstAction(IReadOnlySet<string> stockPoints)
    {
        var first =
            events.Find(each =>
                each.Kind is Happening.Released or Happening.PostPosted or Happening.Backordered or Happening.Direct);
        var action = first.Kind switch
        {
            _ when IsRejected || IsCancelled || IsPassed => Refused,
            Happening.NoRecord => Waiting,
            Happening.Direct => Direct,
            Happening.Backordered => Backordered,
            _ => Shipped,
        };
        counts.Count(Measure.Advice2A, requisition.Advice.CannotBeHadLocally, action);
        counts.Count(Measure.StockPointReferral, arrivedAs is ['A', '4', _]
            && stockPoints.Contains(requisition.Card.Columns(74, 76).ToString()));
        if (who.ItemClass == ItemClass.Stocked && requisition.Document.Code is ['N' or 'R' or 'V' or 'Z', ..])
        {
            counts.Add(Measure.PoeDemand, 1);
            counts.Count(
                Measure.PoeFilled, action == Shipped && !Has(Happening.Backordered),
                stockPoints.Contains(first.Location ?? "") ? AtStockPoint : Elsewhere);
        }
    }
}
