using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Explanation;
using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Stock;
using SammsCycle.Supply.Work;

namespace SammsCycle.Desk;

/// <summary>An item, as verb SNIR showed it, with the derivation of each figure.</summary>
internal static class ItemPage
{
    private static readonly (string Words, string Card)[] Cards =
        [("Correct its demand history", "ZRZ"), ("Change how its levels are set", "ZR3")];

    public static Answer Show(Visit visit, HomeFiles files) =>
        Of(visit, files)?.For(visit, files) ?? Page.NotFound(visit, $"\"{visit["nsn"]}\" is not in the catalogue.");

    public static Page? Of(Visit visit, HomeFiles files)
    {
        var centre = files.Centre;
        if (PartNumbers.Resolve(centre.Db, visit["nsn"]) is not { } nsn || Nir.Find(centre.Db, nsn) is not { } item)
        {
            return null;
        }
        var levels = Levels.Of(centre, Positions.Of(centre, item.FamilyHead));
        List<Nsn> family = [item.FamilyHead, .. Nir.MembersOf(centre.Db, item.FamilyHead).Select(member => member.Nsn)];
        var tables = new ItemTables(visit, centre, family);
        var story = ItemExplanation.Of(centre, item).Sections;
        var work = WorkList.Rows(centre, new WorkFilter(Nsn: nsn) { WithSetAside = true }, most: 50);
        List<string> parts =
        [
            Part.Story([story[0]]),
            Facts(levels, item),
            Part.Steps(Steps(visit, item)),
            WorkTable.Of(visit, files, work, query: null),
            Part.Charts(ItemCharts.Of(centre, levels)),
            tables.Stock(),
            tables.DuesIn(),
            tables.Backorders(),
            tables.Buys(),
            tables.Received(),
            Part.Heading("How its figures are reached"),
            Part.Story(story.Skip(1), isFolded: true),
        ];
        return new Page(ItemLabel.Of(item).Title, "Items", parts)
        {
            Lead = NumbersOf(item),
            Remarks = [.. Freezes(centre, family), .. PendingPage.Written(visit, files)],
        };
    }

    private static string NumbersOf(Item item)
    {
        string[] numbers =
        [
            item.PartNumber is "" ? "" : $"Part number {item.PartNumber}",
            PartNumbers.IsLocal(item.Nsn) ? $"known on cards as {item.Nsn}" : $"Stock number {item.Nsn}",
        ];
        return string.Join(" · ", numbers.Where(each => each.Length > 0));
    }

    private static IEnumerable<Remark> Freezes(CentreView centre, List<Nsn> family) =>
        from nsn in family
        from freeze in NirFreezes.Of(centre.Db, nsn)
        let whose = family.Count == 1 ? "Its stock" : $"The stock of {ItemLabel.Of(Nir.Get(centre.Db, nsn))}"
        select new Remark(
            $"{whose} has been frozen at {freeze.Location?.Code ?? "every depot"} since {freeze.Date:O}, and is not "
            + "shipped until you unfreeze it.",
            IsWarning: true);

    private static IEnumerable<Cell> Steps(Visit visit, Item item) =>
    [
        .. DeskTask.All.Where(task => task.IsOfAnItem)
            .Select(task => new Cell(task.Title, task.Link(visit, ("nsn", item.Nsn)))),
        .. Cards.Select(each => new Cell(
            each.Words,
            visit.Link("/enter", ("card", each.Card), ("nsn", item.Nsn), ("ui", item.Unit), ("orc", item.Orc)))),
    ];

    private static string Facts(Levels levels, Item item)
    {
        var position = levels.Position;
        return Part.Facts(
            new("On hand", Cell.Number(position.OnHand, "#stock"), levels.Item.Unit),
            new("Due in", Cell.Number(position.DueIn, "#dues")),
            new("Backordered", Cell.Number(position.Backorders, "#backorders")),
            new("Forecast", Cell.Number(position.Schedule.Qfd, "#demand"), "a quarter (QFD)"),
            new("Lead time", Cell.Number(levels.LeadTimeDays, "#levels"), "days"),
            new("Safety level", Cell.Number(levels.SafetyLevel, "#levels")),
            new("Reorder point", Cell.Number(levels.ReorderPoint, "#reorder")),
            new("Price", $"${item.Price.Dollars:#,0.00##}", $"it costs ${item.Cost.Dollars:#,0.00##}"));
    }
}
