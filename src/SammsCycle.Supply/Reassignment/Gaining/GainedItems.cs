using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Policy.Tables;
using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Reassignment;

/// <summary>The inventory records of a family that is being gained: appendix C-15's "update or establish".</summary>
internal static class GainedItems
{
    public static List<Nsn> In(Package package) => [.. package.RowsOf(ExtractFile.Items.Dic).Select(row => row.Nsn)];

    /// <summary>Why the package does not fit what is listed here, in few words for a ZLY; null if it does.</summary>
    public static string? Obstacle(DatabaseReader db, Package package)
    {
        var family = In(package);
        if (MoveFile.Find(db, package.Move.Head) is { Stage: < Stage.Transfer, IsGain: false } other)
        {
            return $"the gainer must call off its move to {other.OtherCentre}";
        }

        foreach (var row in package.RowsOf(ExtractFile.Items.Dic))
        {
            switch (Nir.Find(db, row.Nsn))
            {
                case { } item when item.Unit != row.Text("ui") && HasOwnBusiness(db, item.Nsn, withDemand: false):
                    return $"{item.Nsn} is {item.Unit}, not {row.Text("ui")}; change a unit";
                case { IsGfm: true } item:
                    return $"{item.Nsn} is GFM at the gaining centre";
                case { } item when item.Nsn != package.Move.Head
                    && Nir.MembersOf(db, item.Nsn).Exists(member => !family.Contains(member.Nsn)):
                    return $"{item.Nsn} heads a family; revise by ZRY";
            }
        }

        return null;
    }

    /// <summary>
    /// Whether this centre already supplies the family, and so must go on buying it until the transfer.
    /// </summary>
    public static bool IsSuppliedHere(DatabaseReader db, Package package) =>
        Nir.Find(db, package.Move.Head) is { HasSupplyControlRecord: true, IsDeleted: false }
        && In(package).Exists(nsn => HasOwnBusiness(db, nsn, withDemand: true));

    /// <summary>
    /// Files the records. A field that the losing centre has not changed since its last copy stays as it is here, so a
    /// change that this centre has made meanwhile is kept.
    /// </summary>
    public static void Save(Centre centre, Package package, ExtractedTable? lastCopy, bool isControlled)
    {
        var db = centre.Db;
        var items = package.Find(ExtractFile.Items.Dic)!;
        foreach (var row in items.Named)
        {
            var listed = Nir.Find(db, row.Nsn);
            var here = ExtractFile.RecordOf(db, row.Nsn).Named.FirstOrDefault();
            var before = lastCopy?.Named.FirstOrDefault(each => each.Nsn == row.Nsn);
            var values = items.Columns.Select(column =>
                here is not null && before is not null && Equals(before[column], row[column])
                    ? here[column]
                    : row[column]);
            Nir.Portable.TakeIn(db, items.Columns, [[.. values]], replacing: true);

            // Managers and procurement groups are each centre's own.
            var item = Nir.Get(db, row.Nsn) with { HasSupplyControlRecord = isControlled, Pgc = listed?.Pgc ?? "" };
            item.Orc = listed is { IsDeleted: false } ? listed.Orc : item.Orc;
            var code = package.LosingCode;
            Nir.Save(db, package.Move.IsConsumable && TransferDefaults.For(centre, item.Nsn.Fsc, code) is { } defaults
                ? item with { AltDays = defaults.AltDays, PltDays = defaults.PltDays, LosingManager = code }
                : item);
        }
    }

    /// <summary>Lists the conditional substitutes that this centre does not know, as another manager's items.</summary>
    public static void AddSubstitutes(Database db, Package package)
    {
        var named = package.Find(ExtractFile.Named.Dic);
        var unknown = package.RowsOf(ExtractFile.Named.Dic).Select(row => row.Nsn).Where(nsn => !Nir.Exists(db, nsn));
        var added = unknown.ToList();
        named?.InsertInto(db, Nir.Portable, replacing: false);
        added.ForEach(nsn => LeaveToAnotherManager(db, Nir.Get(db, nsn) with { FamilyHead = nsn, Pgc = "" }));
    }

    /// <summary>Puts the records back as they were before the first copy came.</summary>
    public static void Restore(Database db, List<Nsn> family, ExtractedTable? ownRecords)
    {
        var own = ownRecords?.Named.Select(row => row.Nsn).ToList() ?? [];
        foreach (var nsn in family.Except(own))
        {
            LeaveToAnotherManager(db, Nir.Get(db, nsn) with { FamilyHead = nsn });
        }

        ownRecords?.InsertInto(db, Nir.Portable, replacing: true);
        own.ForEach(nsn => ItemReview.Mark(db, nsn));
    }

    private static void LeaveToAnotherManager(Database db, Item item) =>
        Nir.Save(db, item with { KeyCode = Item.OtherLostKey, HasSupplyControlRecord = false });

    private static bool HasOwnBusiness(DatabaseReader db, Nsn nsn, bool withDemand) =>
        NirBalances.Of(db, nsn).Exists(balance => balance.Quantity > 0)
        || DueInFile.Of(db, nsn).Exists(due => due.Dic != DueInPackage.Dic)
        || RequisitionFile.BackorderedFor(db, nsn).Count > 0
        || (withDemand && ScfDemandHistory.Of(db, nsn).ToList().Count > 0);
}
