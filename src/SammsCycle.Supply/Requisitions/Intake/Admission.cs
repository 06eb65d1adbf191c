using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Stock;
using SammsCycle.Supply.Violations;

namespace SammsCycle.Supply.Requisitions;

/// <summary>
/// Puts a requisition on record. It is rejected, held for a manager, or left for the night's allocation.
/// </summary>
internal static class Admission
{
    // Appendix F-67A, part 17.
    private const int DaysBeforeExtendedDelivery = 50;

    // A customer's calendar may be a little ahead of ours.
    private const int MostDaysPostdated = 30;

    /// <summary>
    /// Admits a card that has passed its edits. What is known of its number is a faulty card, an earlier part, or
    /// nothing.
    /// </summary>
    public static void Admit(Centre centre, Card card, Requisition? known)
    {
        if (known is null && EarlyCancellation.TurnsAway(centre, card))
        {
            return;
        }

        var purpose = GfmRequisitions.PurposeOf(centre.Db, card);
        var requisition = known is { IsSuspended: false } ? known : Open(centre.Date, card, known, purpose);
        var item = RequisitionItem.Classify(centre.Db, requisition);
        var isCorrected = item is null && requisition.Lines.Count == 0 && TryCorrectClass(centre.Db, requisition);
        item = isCorrected ? RequisitionItem.Classify(centre.Db, requisition) : item;
        var suffix = RequisitionFields.ArrivingSuffixOf(card);
        var line = requisition.Add(
            suffix, card.Get(Quantities.Positive), item?.Price ?? default, LineStatus.None, centre.Date);
        AllocationQueue.Submit(line);
        if (known is { IsSuspended: true })
        {
            Journal.Note(centre, Happening.Reentered, requisition, line, LineStatus.Suspended.Code, card);
            CloseSuspense(centre, known, ViolationStatus.Reentered);
        }
        else
        {
            Journal.Note(centre, Happening.Received, requisition, line, card: card);
            centre.Output.Count("requisitions received");
        }

        if (item is null)
        {
            RequisitionDemand.PostNonNsn(centre, card, line.Quantity);
        }

        if (isCorrected)
        {
            CustomerStatus.Send(centre, requisition, line, StatusCode.NumberCorrected);
        }

        PrintRemarks(centre, card, requisition);
        Route(centre, isCorrected ? requisition.Card : card, requisition, line, item);
        RequisitionDemand.PostAndSave(centre, requisition);
    }

    /// <summary>Records a faulty card in status BD.</summary>
    public static void Suspend(Centre centre, CardEdit card, Requisition? known, long? controlNumber)
    {
        var requisition = Open(centre.Date, card.Card, known, PurposeCode.GeneralIssue);
        var price = RequisitionItem.Classify(centre.Db, requisition)?.Price ?? default;
        var quantity = card.TryGet(Quantities.Positive, out var readable) ? readable : 0;
        var line = requisition.Add("", quantity, price, LineStatus.Suspended, centre.Date);
        if (known is null)
        {
            Journal.Note(centre, Happening.Received, requisition, line, card: card.Card);
        }

        Journal.Note(
            centre,
            Happening.Violated,
            requisition,
            line,
            string.Join(' ', card.Faults.Select(fault => fault.Code).Distinct()));
        var stillOpen = known?.ControlNumber is { } old && Suspense.Find(centre.Db, old) is not null;
        requisition.ControlNumber = controlNumber ?? (stillOpen ? known!.ControlNumber : null);
        if (known is not null && known.ControlNumber != requisition.ControlNumber)
        {
            CloseSuspense(centre, known, ViolationStatus.Reentered);
        }

        RequisitionFile.Save(centre.Db, centre.Date, requisition);
    }

    /// <summary>Closes the requisition's controlled violation, and says whether one was open.</summary>
    public static bool CloseSuspense(Centre centre, Requisition requisition, ViolationStatus status)
    {
        if (requisition.ControlNumber is not { } number || Suspense.Find(centre.Db, number) is null)
        {
            return false;
        }

        Suspense.Close(centre, number, status);
        return true;
    }

    /// <summary>
    /// S and a number of months in 62-64 ask for delivery by the end of that month after the document's own.
    /// </summary>
    public static DateOnly? NotBefore(Requisition requisition, DateOnly today) =>
        requisition.Card.Text(RequisitionFields.Delivery) is ['S', >= '0' and <= '9', >= '0' and <= '9'] code
        && (YearMonth.Of(requisition.Dated) + int.Parse(code[1..]))
            .LastDay.AddDays(-DaysBeforeExtendedDelivery) is var due
        && due > today
            ? due
            : null;

    private static void Route(
        Centre centre, Card card, Requisition requisition, RequisitionLine line, IRequestedItem? item)
    {
        if (OffLineShipment.ShippedBy(card) is { } depot)
        {
            Releases.PostPost(centre, requisition, line, item!, depot);
            GfmArrivals.Add(centre.Db, card, ArrivalKind.Shipped);
        }
        else if (Addressing.LacksFund(centre.Settings, card))
        {
            Journal.Decide(centre, requisition, line, LineStatus.NoFund, Happening.Rejected);
        }
        else if (item is { IsLogisticsLoss: true } || PassedOrders.Of(centre.Db, requisition) is not null)
        {
            // It is the gaining centre's to review, or the losing centre has reviewed it already.
            return;
        }
        else if (GfmRequisitions.IsGfm(card) && (requisition.Nsn is null || item is { IsDeleted: false }))
        {
            line.Status = LineStatus.Validating;
            GfmArrivals.Add(centre.Db, card, ArrivalKind.Waiting);
        }
        else if (requisition.Nsn is null)
        {
            ManagerReview.Hold(centre, requisition, line, ManagerReview.PartNumbered, null);
        }
        else if (item is null or { IsDeleted: true })
        {
            Journal.Decide(
                centre,
                requisition,
                line,
                item is null ? LineStatus.NotIdentified : LineStatus.Obsolete,
                Happening.Rejected);
        }
        else if (!requisition.ConfirmsQuantity && MaximumRelease.IsExceeded(centre, item, line.Quantity))
        {
            ManagerReview.Hold(centre, requisition, line, ManagerReview.OverMaximum, item);
        }
        else if (RequisitionDic.On(card).HasExceptionData)
        {
            ManagerReview.Hold(centre, requisition, line, ManagerReview.ExceptionData, item);
        }
    }

    // A stock number whose class is wrong still names its item, if just one has that item number and unit.
    private static bool TryCorrectClass(DatabaseReader db, Requisition requisition)
    {
        if (requisition.Nsn is not { } asked
            || Nir.WithNiinOf(db, asked) is not [var only]
            || Nir.Get(db, only) is not { IsDeleted: false } item
            || item.Unit != requisition.Card.Text(HouseFields.Unit))
        {
            return false;
        }

        requisition.Card = requisition.Card.With(HouseFields.Nsn, only);
        return true;
    }

    private static void PrintRemarks(Centre centre, Card card, Requisition requisition)
    {
        if (RequisitionDic.On(card).HasExceptionData && OffLineShipment.ShippedBy(card) is null)
        {
            Remarks.Print(centre, card, requisition.Nsn, "HAS EXCEPTION DATA, WHICH THE SHIPPER NEEDS");
        }

        if (requisition.Dated == centre.Date && DateOn(card, centre.Date) is { } dated && dated != centre.Date)
        {
            Remarks.Print(centre, card, requisition.Nsn, $"DATED AHEAD, {dated:O}; IT IS SERVED AS OF TODAY");
        }
    }

    // A year's digit may mean the past or the future. Taking the nearer keeps a slip from heading the queue.
    private static DateOnly? DateOn(Card card, DateOnly today) =>
        JulianDates.Nearest(card.Columns(36, 39).ToString(), today);

    private static Requisition Open(DateOnly today, Card card, Requisition? faulty, PurposeCode purpose)
    {
        var requisition = new Requisition
        {
            Id = faulty?.Id,
            Card = card,
            Purpose = purpose,
            Received = faulty?.Received ?? today,
            Dated = DateOn(card, today) is { } dated && dated <= today.AddDays(MostDaysPostdated) ? dated : today,
        };
        requisition.NotBefore = NotBefore(requisition, today);
        return requisition;
    }
}
