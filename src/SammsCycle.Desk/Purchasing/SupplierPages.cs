using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Purchasing;
using SammsCycle.Supply.Requirements;

namespace SammsCycle.Desk;

/// <summary>The suppliers, and each one's own page.</summary>
internal static class SupplierPages
{
    public const string Section = "Suppliers";

    private const int NextDueShown = 10;

    public static string LinkTo(Visit visit, string name) => visit.Link("/supplier", ("name", name));

    public static Answer Index(Visit visit, HomeFiles files)
    {
        var (db, today) = (files.Centre.Db, files.Centre.Date);
        var open = OrderFile.Open(db).Select(line => LineProgress.Of(db, line))
            .ToLookup(each => each.Line.Supplier, StringComparer.OrdinalIgnoreCase);
        var waiting = BuyFile.WaitingBySupplier(db);
        var rows =
            from supplier in SupplierFile.All(db)
            where supplier.Name.Contains(visit["q"], StringComparison.OrdinalIgnoreCase)
            let lines = open[supplier.Name].Where(each => each.Open > 0).ToList()
            orderby lines.Count == 0 && !waiting.ContainsKey(supplier.Name)
            select (Cell[])
            [
                new Cell(supplier.Name, LinkTo(visit, supplier.Name)),
                Cell.Dollars(waiting.GetValueOrDefault(supplier.Name)) with { Link = BuysOf(visit, supplier) },
                Cell.Number(lines.DistinctBy(each => each.Line.Number).Count()),
                Cell.Dollars(lines.Sum(each => each.Open * each.Line.Cost)),
                Cell.Number(lines.Count(each => each.Due < today)),
            ];
        var table = Part.Table(
            "",
            ["Supplier", "Buys to decide", "Open orders", "Still to come", "Late lines"],
            rows,
            ifEmpty: "There are none. Import a sheet that has a Supplier column, or load suppliers.");
        return new Page("Suppliers", Section, [table]).For(visit, files);
    }

    public static Answer Show(Visit visit, HomeFiles files)
    {
        var centre = files.Centre;
        if (SupplierFile.Find(centre.Db, visit["name"]) is not { } supplier)
        {
            return Page.NotFound(visit, $"There is no supplier called \"{visit["name"]}\".");
        }

        var lines = OrderFile.OfSupplier(centre.Db, supplier.Name).ConvertAll(line => LineProgress.Of(centre.Db, line));
        var open = lines.FindAll(each => each.Open > 0);
        var arrived = lines.FindAll(each => each.FirstReceived is not null);
        var waiting = BuyFile.WaitingBySupplier(centre.Db).GetValueOrDefault(supplier.Name);
        List<string> parts =
        [
            Part.Facts(
            [
                new("Buys to decide", Cell.Dollars(waiting) with { Link = BuysOf(visit, supplier) }, Least(supplier)),
                new("Still to come", Cell.Dollars(open.Sum(each => each.Open * each.Line.Cost))),
                new("Late lines", Cell.Number(open.Count(each => each.Due < centre.Date))),
                .. LeadTimes(arrived),
            ]),
            Part.Table(
                "Open and late",
                ["Order", "Item", "Still to come", "Promised", "Now due", "Days late"],
                open.OrderBy(each => each.Due).Select(each => OpenRow(visit, each, centre.Date)),
                ifEmpty: "Nothing is on order."),
            NextDue(visit, centre, supplier),
            Part.Table(
                "Delivered",
                ["Order", "Item", "Ordered", "Received", "First came", "Days promised", "Days taken"],
                arrived.OrderByDescending(each => each.FirstReceived).Select(each => DeliveredRow(visit, each))),
        ];
        var lead = string.Join(" · ", new[] { supplier.Address, supplier.Contact }.Where(each => each.Length > 0));
        return new Page(supplier.Name, Section, parts) { Lead = lead }.For(visit, files);
    }

    private static string BuysOf(Visit visit, Supplier supplier) =>
        visit.Link("/", ("kind", WorkKind.Buy), ("sort", SupplierGroups.Sort), ("supplier", supplier.Name));

    private static string Least(Supplier supplier) =>
        supplier.MinimumOrder.IsZero ? "" : $"It takes no order under ${supplier.MinimumOrder.Dollars:N2}";

    private static Fact[] LeadTimes(List<LineProgress> arrived)
    {
        if (arrived.Count == 0)
        {
            return [];
        }

        var basis = $"the mean of {Wording.Count(arrived.Count, "line")}";
        var onTime = 100m * arrived.Count(each => each.ActualDays <= each.PromisedDays) / arrived.Count;
        return
        [
            new("Lead time promised", $"{arrived.Average(each => each.PromisedDays):0.#} days", basis),
            new("Lead time taken", $"{arrived.Average(each => each.ActualDays):0.#} days", "to the first delivery"),
            new("On time", $"{onTime:0}%", "of those lines"),
        ];
    }

    private static string NextDue(Visit visit, CentreView centre, Supplier supplier) => Part.Table(
        "Next due to be bought",
        ["Item", "In days", "Quantity", "Value"],
        SupplierStanding.NextDue(centre, supplier, NextDueShown).Select(each => (Cell[])
        [
            OrderPage.ItemCell(visit, each.Item),
            Cell.Number(each.Days),
            Cell.Number(each.Quantity),
            Cell.Dollars(each.Quantity * each.Item.Cost),
        ]));

    private static Cell[] OpenRow(Visit visit, LineProgress each, DateOnly today) =>
    [
        OrderPage.CellFor(visit, each.Line.Number),
        OrderPage.ItemCell(visit, each.Item),
        Cell.Number(each.Open),
        Cell.Of(each.Line.Promised),
        Cell.Of(each.Due),
        Cell.Number(each.Due < today ? today.DayNumber - each.Due.Value.DayNumber : null),
    ];

    private static Cell[] DeliveredRow(Visit visit, LineProgress each) =>
    [
        OrderPage.CellFor(visit, each.Line.Number),
        OrderPage.ItemCell(visit, each.Item),
        Cell.Number(each.Line.Quantity),
        Cell.Number(each.Received),
        Cell.Of(each.FirstReceived),
        Cell.Number(each.PromisedDays),
        Cell.Number(each.ActualDays),
    ];
}
