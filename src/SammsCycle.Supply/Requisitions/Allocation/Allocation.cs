using SammsCycle.Batch.Configuration;
using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requisitions;

/// <summary>
/// Allocates one family's stock over its backorders and new requisitions together, in the order of the queue, and
/// dates what is left on backorder.
/// </summary>
internal sealed class Allocation
{
    public static readonly Setting<decimal> UmmipsMonths = Setting.Number(
        "UmmipsLevelMonths", 0, 0, 12, "The stock that is kept for priorities 01 to 03, in months of demand.");

    private const int LowestUrgentPriority = 3;
    private const int FamiliesInABlock = 64;

    private readonly Centre centre;
    private readonly List<IRequestedItem> family;
    private readonly Shelf shelf;
    private readonly Lazy<long> reorderLevel;
    private readonly long ummipsLevel;

    private ShipDates? shipDates;

    private Allocation(Centre centre, WaitingFamily waiting, Func<CentreView, Nsn, long> reorderLevelOf)
    {
        this.centre = centre;
        family = waiting.Items;
        waiting.Lots.ForEach(lot => lot.DeniedTo = CountRequests.DeniedAt(centre.Db, lot.Account));
        shelf = new Shelf(waiting.Lots);
        var head = family[0].Nsn;
        reorderLevel = new(() => reorderLevelOf(centre, head));
        var months = centre.Settings.Get(UmmipsMonths);
        ummipsLevel = months == 0 ? 0 : (months * QuarterlyDemand.Of(centre, Nir.Get(centre.Db, head)) / 3).Rounded();
    }

    public static void Run(Centre centre, Func<CentreView, Nsn, long> reorderLevel)
    {
        foreach (var requisition in RequisitionFile.FallingDue(centre.Db, centre.Date))
        {
            requisition.NotBefore = null;
            requisition.In(LineStatus.Backordered)
                .ForEach(line => Journal.Note(centre, Happening.FellDue, requisition, line));
            RequisitionFile.Save(centre.Db, centre.Date, requisition);
            if (requisition.IsFillOrKill)
            {
                AllocationQueue.Upgrade(centre.Db, requisition);
            }
        }

        CountRequests.CloseAdjusted(centre);
        var heads = AllocationQueue.FamiliesToServe(centre.Db, centre.Date);
        AllocationQueue.ForgetReviews(centre.Db, centre.Date);
        var families = centre.ReadInBlocks(
            [.. heads.Chunk(FamiliesInABlock)],
            (files, block) => block.Select(head => WaitingFamily.Of(files, head)));
        foreach (var family in families)
        {
            new Allocation(centre, family, reorderLevel).Serve(family.Queue);
        }

        StatusPrintout.PrintUpgrades(centre);
    }

    private void Serve(List<(Requisition Requisition, IRequestedItem Item)> queue)
    {
        foreach (var (asRead, item) in queue)
        {
            // One that waits for several items is in several queues, and may have been served since it was read.
            var isInOneQueue = asRead.Lines.TrueForAll(line => line.Nsn == item.Nsn);
            var requisition = isInOneQueue ? asRead : RequisitionFile.Numbered(centre.Db, asRead.Id!.Value);
            var changed = false;
            foreach (var line in requisition.In(LineStatus.Unsourced, LineStatus.Backordered))
            {
                changed |= Source(requisition, line, item);
            }

            if (changed)
            {
                requisition.DemandLocation =
                    requisition.DemandLocation is ""
                        ? RequisitionItem.HomeDepot(centre.Db, item)
                        : requisition.DemandLocation;
                RequisitionDemand.PostAndSave(centre, requisition);
            }
        }

        if (shipDates is not null)
        {
            family.ForEach(item => AllocationQueue.ReviewDatesOn(centre.Db, item.Nsn, shipDates.NextReview));
        }
    }

    // Returns whether anything was done to the line.
    private bool Source(Requisition requisition, RequisitionLine line, IRequestedItem item)
    {
        var isNew = line.Status == LineStatus.Unsourced;
        if (isNew && !item.IsStocked)
        {
            DirectDelivery.Request(centre, requisition, line, item);
            return true;
        }

        var rest = requisition.NotBefore is null ? Fill(requisition, line, item) : line;
        if (rest is null)
        {
            return true;
        }

        if (requisition.IsFillOrKill)
        {
            Journal.Decide(centre, requisition, rest, LineStatus.NotAvailable, Happening.Rejected);
            return true;
        }

        shipDates ??= new ShipDates(centre.Date, family.SelectMany(member => DueInFile.Of(centre.Db, member.Nsn)));
        var promised = rest.DueDate = isNew ? null : rest.DueDate;
        rest.DueDate = shipDates.Promise(requisition, rest, item, shelf.DeniedTo(requisition) >= rest.Quantity);
        var hasChanged = rest != line || rest.DueDate != promised;
        if (isNew)
        {
            Journal.Decide(centre, requisition, rest, LineStatus.Backordered, Happening.Backordered);
            centre.Output.Count("lines backordered");
            ListSubstitutes(requisition, item);
        }
        else if (hasChanged)
        {
            CustomerStatus.Send(centre, requisition, rest, StatusCode.Backordered);
            centre.Output.Count("ship dates revised", rest.DueDate != promised ? 1 : 0);
        }

        return hasChanged;
    }

    // Appendix E-215 P, 4(1): only a person may offer a conditional substitute to the customer.
    private void ListSubstitutes(Requisition requisition, IRequestedItem item)
    {
        foreach (var substitute in ConditionalSubstitutes.Of(centre.Db, item.Nsn))
        {
            var onHand = NirBalances.Of(centre.Db, substitute)
                .Where(balance => balance.Condition.IsIssuable && balance.Purpose == requisition.Purpose)
                .Sum(balance => balance.Quantity);
            if (onHand > 0 && requisition.AllowsSubstitute)
            {
                var remark = $"BACKORDERED; SUBSTITUTE {substitute} HAS {onHand} TO OFFER";
                Remarks.Print(centre, requisition.Card, item.Nsn, remark);
            }
        }
    }

    // Releases what the shelf allows, and returns the line that is left.
    private RequisitionLine? Fill(Requisition requisition, RequisitionLine line, IRequestedItem item)
    {
        var lots = shelf.For(requisition, item);
        var allowed = lots.Count == 0 ? 0 : shelf.Total(requisition.Purpose) - KeptFrom(requisition);
        while (allowed > 0 && Shelf.Choose(lots, item.Nsn, Math.Min(allowed, line.Quantity)) is { } lot)
        {
            var quantity = Quantities.Fitting(lot.Item.Nsn, Math.Min(allowed, Math.Min(lot.Quantity, line.Quantity)));
            if (quantity < line.Quantity && !requisition.CanSplit)
            {
                // Its suffixes are spent, so it must wait for one whole shipment. Nobody behind it may take the stock
                // meanwhile.
                lots.ForEach(each => each.Quantity = 0);
                break;
            }

            var rest = quantity < line.Quantity ? requisition.SplitOff(line, line.Quantity - quantity) : null;
            Releases.Release(centre, requisition, line, lot.Item, lot.Account);
            lot.Quantity -= quantity;
            allowed -= quantity;
            if (rest is null)
            {
                return null;
            }

            line = rest;
        }

        return line;
    }

    // Project 3AA is filled only from stock above the reorder level (appendix F-67A, part 19).
    private long KeptFrom(Requisition requisition)
    {
        if (requisition.Priority <= LowestUrgentPriority || requisition.Purpose != PurposeCode.GeneralIssue)
        {
            return 0;
        }

        return ProjectCode.On(requisition.Card) == ProjectCode.AboveReorderLevel
            ? Math.Max(ummipsLevel, reorderLevel.Value)
            : ummipsLevel;
    }
}
