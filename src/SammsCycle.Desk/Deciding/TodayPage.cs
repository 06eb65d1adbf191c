using SammsCycle.Batch.Storage;
using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Work;

namespace SammsCycle.Desk;

/// <summary>The work list, by manager.</summary>
internal static class TodayPage
{
    public static Answer Show(Visit visit, HomeFiles files) => Of(visit, files).For(visit, files);

    public static Page Of(Visit visit, HomeFiles files)
    {
        var query = WorkQuery.Of(visit);
        var (index, isCurrent) = visit.Office.Work.For(files);
        var page = index.Select(query);
        var rows = isCurrent
            ? page.Rows
            : page.Rows.Select(row => WorkList.Find(files.Centre, row.Kind, row.Nsn, row.Reference)).OfType<WorkRow>();

        List<Remark> remarks = isCurrent
            ? []
            : [new("The files have changed. These rows are up to date, and new ones are still being looked for.")];
        List<string> parts = index.Tallies.Count == 0
            ? [FirstNight(visit, files)]
            :
            [
                FirstNight(visit, files),
                Filters(visit, files.Centre.Db, query, index),
                FundsAndSorts(visit, files, query, index),
                WorkTable.Of(visit, files, rows, query),
                Pager(visit, query, page),
            ];
        return new Page("Today", "Today", parts)
        {
            Lead = LeadOf(files, query, index, page),
            IsLeadBeside = true,
            Remarks = [.. remarks, .. PendingPage.Written(visit, files)],
        };
    }

    private static string LeadOf(HomeFiles files, WorkQuery query, WorkIndex index, WorkPage page) => page.Count switch
    {
        _ when index.Tallies.Count == 0 && files.Open.History.LastCycleDate() is null =>
            "No night has run yet. Load or import your items, and then run one.",
        var count when query.IsOfSetAside => $"{Wording.Count(count, "row")} put off or dismissed.",
        _ when index.Tallies.TrueForAll(each => each.IsSetAside) => "Nothing needs a person.",
        0 => "No row fits.",
        var count => $"{Wording.Count(count, "row")} for a person, worth ${page.Value:N2}.",
    };

    private static string FirstNight(Visit visit, HomeFiles files) => files.Open.History.LastCycleDate() is null
        ? Part.Button("Run the first night", PostingNow.Link(visit, files))
        : "";

    private static string Filters(Visit visit, DatabaseReader db, WorkQuery query, WorkIndex index)
    {
        var first = query with { Page = 1 };
        var shown = index.Tallies.FindAll(each => each.IsSetAside == query.IsOfSetAside);
        var ofKind = shown.Where(each => query.Kind is "" || each.Kind.Code == query.Kind);
        var ofManager = index.Tallies.Where(each => query.Orc is "" || each.Orc == query.Orc);
        var setAside = ofManager.Where(each => each.IsSetAside).ToList();
        var waiting = ofManager.Where(each => !each.IsSetAside).ToList();
        var everyKind = first with { Kind = "", IsOfSetAside = false };
        object[] aside = setAside.Count == 0 ? [] : [Chip("Put off", setAside, everyKind with { IsOfSetAside = true })];
        var managers = ofKind.GroupBy(each => each.Orc).OrderBy(same => same.Key, StringComparer.Ordinal);
        var kinds =
            WorkKind.All.GroupJoin(waiting, kind => kind, each => each.Kind, (kind, tallies) => (kind, tallies));
        return Templates.Fill("filters", new
        {
            Managers = managers
                .Select(same => Chip(ManagerFile.Describe(db, same.Key), same, first with { Orc = same.Key }))
                .Prepend(Chip("All", ofKind, first with { Orc = "" }))
                .ToList(),
            Kinds = kinds.Where(each => each.tallies.Any())
                .Select(each => Chip(each.kind.Title, each.tallies, everyKind with { Kind = each.kind.Code }))
                .Prepend(Chip("All", waiting, everyKind))
                .Concat(aside),
            HasManagers = query.Orc is not "" || shown.DistinctBy(each => each.Orc).Count() > 1,
            query.Search,
            Hidden = (first with { Search = "" }).Values.Append((Name: "key", Value: visit.Key))
                .Where(each => $"{each.Value}" != "")
                .Select(each => new { each.Name, Value = $"{each.Value}" }),
        });

        object Chip(string name, IEnumerable<WorkTally> tallies, WorkQuery leadsTo) => new
        {
            Name = name,
            Count = $"{tallies.Sum(each => each.Rows):N0}",
            Link = visit.Link("/", leadsTo.Values),
            IsChosen = leadsTo == first,
        };
    }

    private static string FundsAndSorts(Visit visit, HomeFiles files, WorkQuery query, WorkIndex index)
    {
        var open = FundFile.Balances(files.Centre).Where(each =>
            each.Fund.IsOpenOn(files.Centre.Date) && (each.Fund.Orc is "" || each.Fund.Orc == query.Orc));
        var left = open.Select(each => new Cell(
            $"Funds of {each.Fund.Holder}: {Cell.Dollars(each.Committed).Text} committed, "
            + $"{Cell.Dollars(each.Left).Text} left until {each.Fund.To:O}",
            visit.Link("/overview")));
        var byRank = visit.Link("/", (query with { Sort = "rank", Page = 1 }).Values);
        var links = index.HasRanks ? left.Append(new Cell("Sort buys by their rank for funds", byRank)) : left;
        return Part.Links(links.Concat(SupplierGroups.Links(visit, index, query)));
    }

    private static string Pager(Visit visit, WorkQuery query, WorkPage page)
    {
        if (page.Count <= WorkQuery.PageSizes[0])
        {
            return "";
        }
        var other = WorkQuery.PageSizes.First(size => size != query.PageSize);
        return Part.Links(
            To("First", 1),
            To("Previous", page.Page - 1),
            $"Page {page.Page:N0} of {page.Pages:N0}",
            To("Next", page.Page + 1),
            To("Last", page.Pages),
            new Cell($"Show {other} to a page", visit.Link("/", (query with { Page = 1, PageSize = other }).Values)));

        Cell To(string name, int number) => number < 1 || number > page.Pages || number == page.Page
            ? name
            : new Cell(name, visit.Link("/", (query with { Page = number }).Values));
    }
}
