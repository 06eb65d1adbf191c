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
    [
        ("Change lead times or levels", "ZR3"), ("Change the forecast", "ZSF"), ("Correct demand", "ZRZ"),
        ("Study it or force a buy", "ZR9"), ("Change the catalogue record", "ZRY"), ("Freeze or lift", "ZJK"),
    ];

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
        var story = ItemExplanation.Of(centre, item).Sections;
        var work = WorkList.Rows(centre, new WorkFilter(Nsn: nsn) { WithSetAside = true }, most: 50);
        List<string> parts =
        [
            Part.Story(story.Take(1)),
            Facts(levels),
            WorkTable.Of(visit, files, work, query: null),
            Part.Charts("", ItemCharts.Of(centre, levels)),
            Part.Links(Cards.Select(each => new Cell($"{each.Words} ({each.Card})", FormFor(visit, each.Card, item)))),
            Stock(visit, centre, family),
            DuesIn(visit, centre, family),
            Backorders(visit, centre, family),
            Part.Story(story.Skip(1)),
        ];
        string[] numbers = [$"{nsn}", item.PartNumber is "" ? "" : $"part {item.PartNumber}"];
        return new Page(item.Name.Length > 0 ? item.Name : $"{nsn}", "Items", parts)
        {
            Lead = string.Join(" · ", numbers.Where(each => each.Length > 0)),
            Remarks = [.. PendingPage.Written(visit, files)],
        };
    }

    private static string FormFor(Visit visit, string card, Item item) =>
        visit.Link("/enter", ("card", card), ("nsn", item.Nsn), ("ui", item.Unit), ("orc", item.Orc));

    private static string Facts(Levels levels)
    {
        var position = levels.Position;
        return Part.Facts(
            new(
                "On hand",
                Cell.Number(position.OnHand, "#stock"),
                $"{levels.Item.Unit}, at ${levels.Item.Cost.Dollars:#,0.00##}"),
            new("Due in", Cell.Number(position.DueIn, "#dues")),
            new("Backordered", Cell.Number(position.Backorders, "#backorders")),
            new("Forecast", Cell.Number(position.Schedule.Qfd, "#demand"), "a quarter (QFD)"),
            new("Lead time", Cell.Number(levels.LeadTimeDays, "#levels"), "days"),
            new("Safety level", Cell.Number(levels.SafetyLevel, "#levels")),
            new("Reorder point", Cell.Number(levels.ReorderPoint, "#reorder")));
    }

    private static string Stock(Visit visit, CentreView centre, List<Nsn> family) => Part.Table(
        "Stock",
        ["Item", "Depot", "Purpose", "Condition", "Quantity"],
        from nsn in family
        from balance in NirBalances.Of(centre.Db, nsn)
        where balance.Quantity > 0
        select new[]
        {
            Cell.Of(nsn, visit.LinkTo(nsn)), Cell.Of(balance.Location), Cell.Of(balance.Purpose),
            Cell.Of(balance.Condition), Cell.Number(balance.Quantity),
        },
        "None.");

    private static string DuesIn(Visit visit, CentreView centre, List<Nsn> family) => Part.Table(
        "Dues-in",
        ["Document", "Line", "From", "Depot", "Due", "Still due", "Received"],
        from due in family.SelectMany(nsn => DueInFile.Of(centre.Db, nsn))
        orderby due.DueDate
        select new[]
        {
            new Cell(due.Document, visit.LinkToDocument(due.Document)), due.Line, due.Type.Code.Replace('-', ' '),
            Cell.Of(due.Location), $"{due.DueDate:O}{(due.DueDate < centre.Date ? ", late" : "")}",
            Cell.Number(due.Quantity), Cell.Number(due.Received),
        },
        "None.");

    private static string Backorders(Visit visit, CentreView centre, List<Nsn> family) => Part.Table(
        "Backorders",
        ["Requisition", "Priority", "Received", "Promised", "Quantity", "Why it waits"],
        from entry in family.SelectMany(nsn => BackorderExport.Of(centre, nsn))
        let document = entry.Requisition.Document
        select new[]
        {
            new Cell($"{document}{entry.Line.Suffix}", visit.LinkToDocument(document)),
            $"{entry.Requisition.Priority:00}", Cell.Of(entry.Requisition.Received), Cell.Of(entry.Line.DueDate),
            Cell.Number(entry.Line.Quantity), Cell.Prose(entry.Reason),
        },
        "None.");
}
