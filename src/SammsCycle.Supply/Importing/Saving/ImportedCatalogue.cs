using SammsCycle.Cards.Sheets;
using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Importing;

/// <summary>An item of the sheet, and its record once that is saved.</summary>
internal sealed record SavedItem(ImportedItem Given, Item Item, bool IsNew);

/// <summary>Restates a sheet's items as rows of the items file, and loads them as an update.</summary>
internal sealed class ImportedCatalogue(Centre centre, SheetReading reading, SheetItems sheet, LoadFaults faults)
{
    private const string Each = "EA";

    private readonly HashSet<int> newRows = [];
    private readonly ItemCells restated = new(centre.Db, reading, sheet.Cells, faults);

    /// <summary>The records of items on file are to stay as they are.</summary>
    public bool OnlyAdds { get; init; }

    private bool KeyIsTheName { get; } =
        reading.Giving(Target.Name) is null && UsualHeadings.Of(reading.Key!.Heading)?.Target == Target.Name;

    public List<SavedItem> Save(UnitConverter convert)
    {
        var cells = sheet.All.Select(CellsOf).ToList();
        faults.RefuseIfAny();
        var names = Target.OfItems.Where(name => cells.Exists(row => row.ContainsKey(name))).ToArray();
        var rows = sheet.All.Zip(cells, (item, row) =>
            new RawRow(item.Row.Number, [.. names.Select(name => row.GetValueOrDefault(name, ""))]));
        using var table = Sheet.Of(reading.File, rows.Prepend(new RawRow(reading.Table.HeadingRow, names)));
        var file = new LoadFile(table, ItemLoad.Columns, centre, new LoadRequest(IsUpdate: true, PartNumbers.Resolve))
        {
            Faults = faults,
            CaptionOf = CaptionOf,
            MayEditAhead = !reading.Options.SkipsBadRows,
        };
        var saved = new Dictionary<int, Item>();
        new ItemLoad(centre, file, convert) { Saved = saved.Add }.Run();
        return
        [
            .. sheet.All.Where(item => saved.ContainsKey(item.Row.Number))
                .Select(item => new SavedItem(item, saved[item.Row.Number], newRows.Contains(item.Row.Number))),
        ];
    }

    private string CaptionOf(string name) =>
        reading.Columns.FirstOrDefault(column =>
                column.Meaning is { } meaning && Target.FactOf(meaning.Target) == Target.FactOf(name))
            ?.Heading
        ?? name;

    private Dictionary<string, string> CellsOf(ImportedItem given)
    {
        var cells = restated.Of(given.Row);
        if (!cells.ContainsKey(Target.Nsn))
        {
            cells[Target.PartNumber] = given.Key.ReplaceLineEndings(" ");
        }

        var old = OnFile(cells);
        if (old is not null && OnlyAdds)
        {
            return cells.Where(cell => cell.Key is Target.Nsn or Target.PartNumber).ToDictionary();
        }

        if (old is null)
        {
            newRows.Add(given.Row.Number);
            cells.TryAdd(Target.Unit, Each);
            if (KeyIsTheName && cells.TryGetValue(Target.PartNumber, out var name))
            {
                cells[Target.Name] = name;
            }
        }

        SetPrice(given, cells, old);
        SetLeadTime(given, cells, old);
        if (given.Qfd is { } qfd)
        {
            cells[Target.Qfd] = $"{qfd.RoundedTo(2)}";
        }

        return cells;
    }

    private Item? OnFile(Dictionary<string, string> cells)
    {
        // A column of part numbers may hold some items' stock numbers, as they are written in an export.
        if (!cells.ContainsKey(Target.Nsn) && cells.TryGetValue(Target.PartNumber, out var part)
            && Nsn.TryParse(part, out var same) && part == $"{same}" && Nir.Exists(centre.Db, same))
        {
            cells[Target.Nsn] = part;
            cells.Remove(Target.PartNumber);
        }

        var nsn = cells.TryGetValue(Target.Nsn, out var typed)
            ? PartNumbers.Resolve(centre.Db, typed)
            : PartNumbers.ItemOf(centre.Db, cells.GetValueOrDefault(Target.PartNumber, ""));
        return nsn is { } found ? Nir.Find(centre.Db, found) : null;
    }

    private void SetPrice(ImportedItem given, Dictionary<string, string> cells, Item? old)
    {
        if (cells.TryGetValue(Target.Cost, out var cost) && (old is null || old.Price == old.Cost))
        {
            cells.TryAdd(Target.Price, cost);
        }

        if (old is null && cells.TryAdd(Target.Price, "0"))
        {
            faults.Note(
                "no price",
                given.Row.Number,
                "the item has no price, so it is worth nothing and its buys go to a person");
        }
    }

    // The sheet's lead time is the whole wait, so any administrative lead time comes out of it.
    private void SetLeadTime(ImportedItem given, Dictionary<string, string> cells, Item? old)
    {
        if (given.LeadTimeDays?.Rounded() is not { } days)
        {
            if (old is null && !cells.ContainsKey(Target.PltDays))
            {
                faults.Note(
                    "no lead time",
                    given.Row.Number,
                    "the item has no lead time, and takes a new item's from table 020");
            }

            return;
        }

        var hasOwn = decimal.TryParse(cells.GetValueOrDefault(Target.AltDays), out var own);
        var administrative = Math.Clamp(hasOwn ? own : old?.AltDays ?? 0, 0, Math.Max(0, days));
        cells[Target.AltDays] = $"{administrative}";
        cells[Target.PltDays] = $"{days - administrative}";
        if (days == 0)
        {
            faults.Note(
                "zero lead time",
                given.Row.Number,
                "a lead time of zero is taken as not known, and table 020's applies");
        }
    }
}
