using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Explanation;
using SammsCycle.Supply.Gfm;
using SammsCycle.Supply.Purchasing;
using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Desk;

/// <summary>Finds an item by its number, part number or name, or a document by its number.</summary>
internal static class FindPage
{
    private const int MostItems = 100;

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

        var words = typed.Split([' ', ','], StringSplitOptions.RemoveEmptyEntries);
        var items = visit.Office.Names.For(files).Value.Find(words, MostItems)
            .Select(each => Nir.Find(db, each))
            .OfType<Item>()
            .ToList();
        if (items is [var only] && words.Length > 0)
        {
            return new SeeOther(visit.LinkTo(only.Nsn)!);
        }
        var table = Part.Table(
            "",
            ["Stock number", "Part number", "Name", "Unit", "Cost", "Manager"],
            items.Select(item => new[]
            {
                Cell.Of(item.Nsn, visit.LinkTo(item.Nsn)), item.PartNumber, Cell.Prose(item.Name), item.Unit,
                Cell.Dollars(item.Cost.Dollars), item.Orc,
            }));
        var lead = items.Count switch
        {
            0 when words.Length == 0 => "The catalogue is empty. `samms import` takes your own sheet of items.",
            0 => $"No item or document is known as \"{typed}\".",
            MostItems =>
                $"These are the first {MostItems}. Find others by stock number, part number or words of the name.",
            var count => $"{Wording.Count(count, "item")}.",
        };
        return new Page("Items", "Items", [table]) { Lead = lead }.For(visit, files);
    }

    public static Answer Document(Visit visit, HomeFiles files)
    {
        var number = visit["number"].ToUpperInvariant();
        if (OrderFile.IsOurs(files.Centre.Db, number))
        {
            return new SeeOther(OrderPage.LinkTo(visit, number));
        }
        if (number.Length == 0 || DocumentExplanation.Of(files.Centre, number) is not { } story)
        {
            return Page.NotFound(visit, $"No document is on file under \"{number}\".");
        }
        var db = files.Centre.Db;
        var asked = RequisitionFile.Find(db, new DocumentNumber(number))?.Nsn;
        List<Cell> links =
        [
            .. from nsn in DueInFile.Under(db, number)
            .Select(due => (Nsn?)due.Nsn)
            .Prepend(asked)
            .OfType<Nsn>()
            .Distinct()
               let item = Nir.Find(db, nsn)
               where item is not null
               select new Cell($"{item.Name} {nsn}", visit.LinkTo(nsn)),
        ];
        if (Gfmcf.Find(db, number) is not null)
        {
            links.Add(new Cell("The contract's GFM account", visit.Link("/gfm/contract", ("number", number))));
        }
        return new Page($"Document {number}", "Items", [Part.Links(links), Part.Story(story.Sections)])
            .For(visit, files);
    }
}
