using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Requirements;

namespace SammsCycle.Supply.Reassignment;

/// <summary>
/// The gaining centre's side. Until the transfer the family has no supply control record here, so nothing is bought for
/// it, unless this centre was supplying it already.
/// </summary>
internal static class Gain
{
    /// <summary>Does the work of a package whose turn it is.</summary>
    public static void Take(Centre centre, Package package)
    {
        switch (package.Kind)
        {
            case PackageKind.Sequel:
                Handover.Take(centre, package);
                break;
            case PackageKind.History:
                TakeHistory(centre.Db, package);
                break;
            case PackageKind.CallOff:
                CallOff(centre, package);
                break;
            default:
                TakeStage(centre, package);
                break;
        }
    }

    private static void TakeStage(Centre centre, Package package)
    {
        var db = centre.Db;
        var head = package.Move.Head;
        var family = GainedItems.In(package);
        var lastCopy = TakenExtract.Of(db, head);
        var earlier = MoveFile.Find(db, head);
        var isTransfer = package.Kind == PackageKind.Transfer;
        var isSuppliedHere = GainedItems.IsSuppliedHere(db, package);
        var ownRecords = lastCopy.GetValueOrDefault(TakenExtract.OwnRecords)
            ?? ExtractFile.RecordsOf(db, earlier is { IsGain: true, Stage: < Stage.Transfer } ? [] : family);

        TakeOutLastCopy(db, family, earlier, lastCopy);
        GainedItems.Save(
            centre, package, lastCopy.GetValueOrDefault(ExtractFile.Items.Dic), isTransfer || isSuppliedHere);
        var takesControlFiles = isTransfer || (package.Kind == PackageKind.Extract && !isSuppliedHere);
        if (takesControlFiles)
        {
            GainedControlFiles.Add(centre, package);
        }

        var hasLaterHistory = ReceivedPackages.Of(db, head, package.Move.OtherCentre)
            .Exists(each => each.Kind == PackageKind.History && each.Serial > package.Serial);
        if (package.Kind >= PackageKind.Extract && !hasLaterHistory)
        {
            TransferredHistory.Replace(db, family, package.Find(ExtractFile.History.Dic));
        }

        MoveFile.Save(db, package.Move);
        Notices.Delete(db, WorkKind.Reassignment, head, PackageKind.CallOff.Word);
        if (isTransfer)
        {
            family.ForEach(nsn => DueInPackage.Forget(db, nsn));
            Handover.Take(centre, package);
            centre.AtEndOfStep(typeof(SafetyGoals), () => SafetyGoals.Refresh(centre));
            return;
        }

        TakenExtract.Add(db, head, TakenExtract.OwnRecords, ownRecords);
        foreach (var (dic, table) in package.Tables.Where(each => IsKept(each.Dic)))
        {
            TakenExtract.Add(db, head, dic, table);
        }

        bool IsKept(string dic) =>
            dic == ExtractFile.Items.Dic
            || (takesControlFiles && GainedControlFiles.Files.Any(file => file.Dic == dic));
    }

    // A family that is coming back has its old history here, and an earlier release kept no copy of an extract.
    private static void TakeOutLastCopy(
        Database db, List<Nsn> family, Move? earlier, Dictionary<string, ExtractedTable> lastCopy)
    {
        if (earlier is null)
        {
            return;
        }

        if (lastCopy.Count == 0 && earlier is { IsGain: false } or { Stage: Stage.Extract })
        {
            family.ForEach(nsn => GainedControlFiles.Clear(db, nsn));
        }

        GainedControlFiles.TakeOut(db, earlier.Head, lastCopy);
        TakenExtract.Delete(db, earlier.Head);
    }

    private static void TakeHistory(Database db, Package package)
    {
        var history = package.Find(ExtractFile.History.Dic);
        TransferredHistory.Replace(db, [.. history?.Named.Select(row => row.Nsn).Distinct() ?? []], history);
        if (UnderWay(db, package) is { } move)
        {
            MoveFile.Save(db, move with { TransferDate = package.Move.TransferDate });
        }
    }

    private static void CallOff(Centre centre, Package package)
    {
        var db = centre.Db;
        if (UnderWay(db, package) is not { } move)
        {
            // It has overtaken the extract, whose dues-in must open nothing when they come.
            if (MoveFile.Find(db, package.Move.Head) is null)
            {
                GainedItems.In(package).ForEach(nsn => DueInPackage.CallOff(db, nsn, package.Extracted));
            }

            return;
        }

        var lastCopy = TakenExtract.Of(db, move.Head);
        var family = lastCopy.GetValueOrDefault(ExtractFile.Items.Dic)?.Named.Select(row => row.Nsn).ToList()
            ?? Nir.FamilyOf(db, move.Head).ConvertAll(item => item.Nsn);
        TakeOutLastCopy(db, family, move, lastCopy);
        GainedItems.Restore(db, family, lastCopy.GetValueOrDefault(TakenExtract.OwnRecords));
        TransferredHistory.Replace(db, family, null);
        family.ForEach(nsn => DueInPackage.CallOff(db, nsn, package.Extracted));
        ForecastRebuild.Mark(db, move.Head);
        MoveFile.Delete(db, move.Head);
        var reason =
            $"{move.OtherCentre} has called off the transfer of {move.TransferDate:O}, and its files have been "
            + "taken out again. Any stock or order that was posted here for the item is still here.";
        Notices.Save(db, new Notice(WorkKind.Reassignment, move.Head, package.Kind.Word, centre.Date, 0, reason));
    }

    private static Move? UnderWay(DatabaseReader db, Package package) =>
        MoveFile.Find(db, package.Move.Head) is { IsGain: true, Stage: < Stage.Transfer } move
        && move.OtherCentre == package.Move.OtherCentre
            ? move
            : null;
}
