using SammsCycle.Batch.Output;
using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Requirements;

namespace SammsCycle.Supply.Gfm;

/// <summary>The month-end and as-required GFM forecast (chapter 13, sections IX and XI).</summary>
[Joins("item")]
internal sealed class GfmForecast(Centre centre)
{
    public static readonly CppMessage NoGroupRecord = new(
        "USRG20",
        1,
        "NO TABLE 011 RECORD FOR THIS PGC {0}",
        "Add the group with a ZTA and run `gfm-forecast` again, or enter its materials' requirements with a ZRS.",
        Standing.Manual);

    public static readonly CppMessage NoCrossReference = new(
        "USRG20", 2, "NO GFM CROSS-REFERENCE RECORD FOR THIS NSN {0}",
        "Add its materials with a ZRX, or correct its method of computation code with a ZR2. "
        + "The manual calls for this message; its words are missing from our copy.");

    public static readonly CppMessage NoGroup = new(
        "USRG20", 3, "NO PGC FOR GFM-SUPPORTED NSN {0}",
        "List the end item in table 011, or correct its method of computation code with a ZR2.");

    public static readonly CppMessage NotMaterial = new(
        "USRG25", 1, "NO MATCH NSN {0} GFM TRANS",
        "Catalogue the material with a ZRY, give it method of computation code E or H with a ZR2, or delete it "
        + "with a ZRX.",
        Standing.Manual);

    public static readonly CppMessage TooManyGroups = new(
        "USRG25", 2, "MORE THAN 75 PGCS SUPPORTED BY GFM NSN {0}",
        "All of its groups have been forecast. List them with ZRX action XF, and merge or delete some to keep to the "
        + "manual's limit.");

    private static readonly ItemScope EndItems = WithMethod(ComputationMethod.OfEndItems, "TRUE");

    private static readonly ItemScope UninhibitedMateriel =
        WithMethod(ComputationMethod.OfMateriel, $"qfd_inhibit NOT IN {InhibitCode.Inhibiting.SqlList}");

    private readonly YearMonth horizon = ScfTrailers.Horizon(centre.OpenMonth);
    private readonly Dictionary<Nsn, bool> takesForecast = [];

    public static void Run(Centre centre) => new GfmForecast(centre).Run();

    /// <summary>The parts of a group's foreseen buys that make up a material's requirements.</summary>
    public static List<MaterialNeed> SourcesOf(DatabaseReader db, string pgc, Nsn material) =>
        Nir.InGroup(db, pgc).Find(item => item.CarriesRequirements && item.IsGfmSupported) is { } lowest
        && ProcurementGroup.Find(db, pgc) is { } group
        && CrossReferenceFile.Find(db, lowest.Nsn, material) is { } allowance
            ? [
                  .. DeliverySchedule.Of(group, lowest.OperatingLevelMonths)
                      .NeedsOf(ProjectedBuyFile.Of(db, pgc), allowance.Mean),
              ]
            : [];

    private static ItemScope WithMethod(IEnumerable<ComputationMethod> methods, string condition) =>
        ItemScope.In($"SELECT nsn FROM item WHERE mcc <> '' AND mcc IN {methods.SqlList} AND {condition}");

    private void Run()
    {
        var groups = ReadGroups();
        ScfTrailers.DeleteGfm(centre.Db, UninhibitedMateriel);
        Notices.Delete(centre.Db, WorkKind.Gfm, UninhibitedMateriel);
        ProjectedBuyFile.Clear(centre.Db);
        foreach (var (pgc, items) in groups)
        {
            ForecastGroup(pgc, items);
        }

        ForecastDeletion.FollowForecast(centre);
    }

    private SortedDictionary<string, List<EndItem>> ReadGroups()
    {
        var groups = new SortedDictionary<string, List<EndItem>>(StringComparer.Ordinal);

        // Such a buy is not yet an asset, but its material has already come off the forecast, and must not be put back.
        var reserved = SuspenseFile.AboutToBeReleased(centre.Db);
        foreach (var position in Positions.Read(centre, EndItems).Where(position => position.Item.CarriesRequirements))
        {
            var item = position.Item;

            // Chapter 13 counts the lead time from the start of a month, and not from the day.
            var levels = Levels.Of(centre, position with { Today = null });
            if (item.Pgc.Length == 0)
            {
                centre.Output.Tell(NoGroup, item.Nsn.Digits);
                continue;
            }

            var assets = position.Assets + reserved.GetValueOrDefault(item.Nsn);
            groups.TryAdd(item.Pgc, []);
            groups[item.Pgc].Add(
                new(item.Nsn, position.Schedule, assets, levels.ReorderPoint, levels.LeadTimeMonths, levels.CycleMonths)
                {
                    OperatingLevelMonths = item.OperatingLevelMonths,
                });
        }

        return groups;
    }

    private void ForecastGroup(string pgc, List<EndItem> items)
    {
        if (ProcurementGroup.Find(centre.Db, pgc) is not { } group)
        {
            centre.Output.Tell(NoGroupRecord, pgc);
            return;
        }

        // The manual lets any of the group's items stand for it. We take the lowest.
        var allowances = CrossReferenceFile.MaterialsOf(centre.Db, items[0].Nsn);
        if (allowances.Count == 0)
        {
            centre.Output.Tell(NoCrossReference, items[0].Nsn.Digits);
            return;
        }

        allowances.ForEach(allowance => NoteUnequalMeans(pgc, items, allowance));
        var schedule = DeliverySchedule.Of(group, items[0].OperatingLevelMonths);
        var buys = GroupBuys.Project(items, schedule.MinimumCycleMonths, horizon - centre.OpenMonth);
        buys.ForEach(buy => ProjectedBuyFile.Add(centre.Db, pgc, buy));
        foreach (var allowance in allowances)
        {
            var months = schedule.NeedsOf(buys, allowance.Mean)
                .Where(need => need.Month <= horizon && need.Quantity > 0)
                .AggregateBy(need => need.Month, 0L, (sum, need) => sum + need.Quantity);
            foreach (var (month, quantity) in months.Where(_ => TakesForecast(allowance.Material)))
            {
                ScfTrailers.Set(
                    centre.Db,
                    new()
                    {
                        Nsn = allowance.Material,
                        Kind = Requirement.Gfm,
                        Month = month,
                        Pgc = pgc,
                        Quantity = quantity,
                    });
            }
        }

        centre.Output.Count("groups forecast");
    }

    // 213804a(2)(b) leaves it to a person to keep a material's mean allowance the same throughout a group.
    private void NoteUnequalMeans(string pgc, List<EndItem> items, Allowance used)
    {
        var reference = $"M{used.Material.Digits}";
        var other = items.Select(item => CrossReferenceFile.Find(centre.Db, item.Nsn, used.Material))
            .FirstOrDefault(allowance => allowance is not null && allowance.Mean != used.Mean);
        if (other is null)
        {
            Notices.Delete(centre.Db, WorkKind.Gfm, used.EndItem, reference);
            return;
        }

        var reason =
            $"Group {pgc} was forecast with this item's mean allowance of {used.Material}, {used.Mean:0.####}, "
            + $"but {other.EndItem} has {other.Mean:0.####}. Make them the same with a ZRX.";
        Notices.Save(centre.Db, new Notice(WorkKind.Gfm, used.EndItem, reference, centre.Date, 0, reason));
    }

    // Settled, reported and listed once for a material, however many groups need it.
    private bool TakesForecast(Nsn nsn)
    {
        if (takesForecast.TryGetValue(nsn, out var known))
        {
            return known;
        }

        if (Nir.Find(centre.Db, nsn) is not { IsGfm: true, HasSupplyControlRecord: true, IsDeleted: false } material)
        {
            centre.Output.Tell(NotMaterial, nsn.Digits);
            return takesForecast[nsn] = false;
        }

        if (CrossReferenceFile.SupportsTooManyGroups(centre.Db, nsn))
        {
            centre.Output.Tell(TooManyGroups, nsn.Digits);
        }

        var inhibited = material.QfdInhibit.Inhibits;
        centre.Output.Count(inhibited ? "materials inhibited" : "materials forecast");
        TrailerListing.Request(centre, nsn);
        return takesForecast[nsn] = !inhibited;
    }
}
