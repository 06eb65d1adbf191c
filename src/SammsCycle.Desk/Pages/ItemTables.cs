using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Policy;
using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Stock;
using SammsCycle.Supply.Work;

namespace SammsCycle.Desk;

/// <summary>The tables of an item's page. They cover its whole family, whose head is first.</summary>
internal sealed class ItemTables(Visit visit, CentreView centre, List<Nsn> family)
{
    private const int PastRowsShown = 20;

    public string Stock() => Part.Table(
        "Stock",
        ["Depot", .. IfFamily("Item"), "Held for", "Condition", "Quantity"],
        from nsn in family
        from balance in NirBalances.Of(centre.Db, nsn)
        where balance.Quantity > 0
        select (Cell[])
        [
            Stores.NameOf(centre.Db, balance.Location),
            .. IfFamily(Cell.Name(Nir.Get(centre.Db, nsn), visit.LinkTo(nsn))),
            Glossary.Spelt("purpose", balance.Purpose), Glossary.Spelt("condition", balance.Condition),
            Cell.Number(balance.Quantity),
        ],
        "None.");

    public string DuesIn() => Part.Table(
        "Dues-in",
        ["Order", "Line", "From", "Depot", "Due", "Still due", "Received", "", ""],
        from due in family.SelectMany(nsn => DueInFile.Of(centre.Db, nsn))
        orderby due.DueDate
        select new[]
        {
            new Cell(due.Document, visit.LinkToDocument(due.Document)), due.Line, due.Type.Code.Replace('-', ' '),
            Stores.NameOf(centre.Db, due.Location), $"{due.DueDate:O}{(due.DueDate < centre.Date ? ", late" : "")}",
            Cell.Number(due.Quantity), Cell.Number(due.Received), ReceiveTask.StepFor(visit, due),
            AmendTask.StepFor(visit, due),
        },
        "None.");

    public string Backorders() => Part.Table(
        "Backorders",
        ["Order", "Priority", "Received", "Promised", "Quantity", "Why it waits"],
        from entry in family.SelectMany(nsn => BackorderExport.Of(centre, nsn))
        let document = entry.Requisition.Document
        select new[]
        {
            new Cell($"{document}{entry.Line.Suffix}", visit.LinkToDocument(document)),
            Glossary.Spelt("priority", $"{entry.Requisition.Priority:00}"), Cell.Of(entry.Requisition.Received),
            Cell.Of(entry.Line.DueDate), Cell.Number(entry.Line.Quantity), Cell.Prose(entry.Reason),
        },
        "None.");

    public string Buys() => Part.Table(
        "Latest buys",
        ["Buy", "Proposed", "State", "Quantity", "Value"],
        Enumerable.Reverse(BuyFile.Of(centre.Db, family[0])).Take(PastRowsShown).Select(buy => new[]
        {
            new Cell(buy.Document, visit.LinkToDocument(buy.Document)), Cell.Of(buy.Date), buy.Standing,
            Cell.Number(buy.Quantity), Cell.Dollars(buy.Value),
        }));

    public string Received() => Part.Table(
        "Latest orders received in full",
        ["Order", "Line", "Was due", "Received"],
        family.SelectMany(nsn => DueInFile.WithClosed(centre.Db, nsn))
            .Where(due => due.Quantity == 0)
            .OrderByDescending(due => due.DueDate)
            .Take(PastRowsShown)
            .Select(due => new[]
            {
                new Cell(due.Document, visit.LinkToDocument(due.Document)), due.Line, Cell.Of(due.DueDate),
                Cell.Number(due.Received),
            }));

    private T[] IfFamily<T>(T cell) => family.Count > 1 ? [cell] : [];
}
