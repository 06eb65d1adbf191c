using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Explanation;
using SammsCycle.Supply.Policy;
using SammsCycle.Supply.Purchasing;
using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Desk;

/// <summary>Finds an item by its number, part number or name, or a document by its number.</summary>
internal static class FindPage
{
    private const int MostItems = 100;

    /// <summary>The item that has a number, or else the first that have some words.</summary>
    public static List<Item> Items(Visit visit, HomeFiles files, string typed)
    {
        var db = files.Centre.Db;
        if (PartNumbers.Resolve(db, typed) is { } nsn && Nir.Find(db, nsn) is { } item)
        {
            return [item];
        }
        var words = typed.Split([' ', ','], StringSplitOptions.RemoveEmptyEntries);
        var found = visit.Office.Names.For(files).Value.Find(words, MostItems);
        return [.. found.Select(each => Nir.Find(db, each)).OfType<Item>()];
    }

    public static Answer Show(Visit visit, HomeFiles files)
    {
        var db = files.Centre.Db;
        var typed = visit["q"];
        if (PartNumbers.Resolve(db, typed) is { } nsn && Nir.Exists(db, nsn))
        {
            return new SeeOther(visit.LinkTo(nsn)!);
        }
        if (OrderFile.SupplierOf(db, typed.ToUpperInvariant()) is not null)
        {
            return new SeeOther(OrderPage.LinkTo(visit, typed));
        }
        if (SupplierFile.Find(db, typed) is { } supplier)
        {
            return new SeeOther(SupplierPages.LinkTo(visit, supplier.Name));
        }
        if (typed.Length > 0 && DocumentExplanation.Of(files.Centre, typed) is not null)
        {
            return new SeeOther(visit.LinkToDocument(typed));
        }
        if (GfmContractPage.LinkTo(visit, db, typed.ToUpperInvariant()) is { } account)
        {
            return new SeeOther(account);
        }

        var items = Items(visit, files, typed);
        if (items is [var only] && typed.Length > 0)
        {
            return new SeeOther(visit.LinkTo(only.Nsn)!);
        }
        var table = Part.Table(
            "",
            ["Item", "Number", "Unit", "Cost", "Manager"],
            items.Select(item => new[]
            {
                Cell.Name(item, visit.LinkTo(item.Nsn)), ItemLabel.Of(item).Number, item.Unit,
                new Cell($"${item.Cost.Dollars:#,0.00##}") { Style = "number" }, item.Orc,
            }));
        var lead = items.Count switch
        {
            0 when typed.Length == 0 => "The catalogue is empty. `samms import` takes your own sheet of items.",
            0 => $"No item or document is known as \"{typed}\".",
            MostItems =>
                $"These are the first {MostItems}. Find others by stock number, part number or words of the name.",
            var count => $"{Wording.Count(count, "item")}.",
        };
        var add = DeskTask.Of<AddItemTask>();
        return new Page("Items", "Items", [Part.Steps(new Cell(add.Title, add.Link(visit))), table]) { Lead = lead }
            .For(visit, files);
    }

    public static Answer Document(Visit visit, HomeFiles files)
    {
        var centre = files.Centre;
        var number = visit["number"].ToUpperInvariant();
        if (OrderFile.IsOurs(centre.Db, number))
        {
            return new SeeOther(OrderPage.LinkTo(visit, number));
        }
        if (number.Length == 0 || DocumentExplanation.Of(centre, number) is not { } story)
        {
            return Page.NotFound(visit, $"No document is on file under \"{number}\".");
        }

        List<Cell> links =
        [
            .. DocumentExplanation.ItemsOf(centre.Db, number)
                .Select(item => new Cell($"{ItemLabel.Of(item)}", visit.LinkTo(item.Nsn))),
        ];
        if (GfmContractPage.LinkTo(visit, centre.Db, number) is { } account)
        {
            links.Add(new Cell("The contract's GFM account", account));
        }
        var toReceive = Part.Table(
            "To be received",
            ["Item", "Line", "Depot", "Still due", "", ""],
            DueInFile.Under(centre.Db, number).Select(due => new[]
            {
                Cell.Name(Nir.Get(centre.Db, due.Nsn), visit.LinkTo(due.Nsn)), due.Line,
                Stores.NameOf(centre.Db, due.Location), Cell.Number(due.Quantity), ReceiveTask.StepFor(visit, due),
                AmendTask.StepFor(visit, due),
            }));
        List<string> parts =
        [
            Part.Links(links),
            Part.Story(story.Sections.Take(1)),
            Part.Steps(StepsFor(visit, centre, number)),
            toReceive,
            ShipTask.Table(visit, centre, "To be shipped", OpenShipment.Under(centre, number)),
            Part.Story(story.Sections.Skip(1)),
        ];
        return new Page($"Document {number}", "Items", parts).For(visit, files);
    }

    private static IEnumerable<Cell> StepsFor(Visit visit, CentreView centre, string number)
    {
        if (RequisitionFile.Find(centre.Db, new DocumentNumber(number)) is { Closed: null } order)
        {
            if (order.In(LineStatus.Held).Count > 0)
            {
                yield return new("Ship or reject it", visit.Link("/", ("q", number)));
            }
            var open = order.Lines.Where(line => line.Status.IsOpen).Sum(line => line.Unshipped);
            yield return new(
                "Cancel the order", visit.Link("/enter", ("card", "AC1"), ("document", number), ("quantity", open)));
        }
    }
}
