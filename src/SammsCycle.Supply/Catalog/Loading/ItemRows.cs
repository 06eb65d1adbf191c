using SammsCycle.Supply.Policy.Tables;

namespace SammsCycle.Supply.Catalog;

/// <summary>An item as a row would leave it, and as it was.</summary>
internal sealed record ItemRow(int Number, Item Item, Item? Old)
{
    public UnitFactor? Factor { get; init; }

    /// <summary>A family head's part number, which may be that of a later row.</summary>
    public string? HeadToFind { get; init; }

    public bool ChangesUnit => Old is not null && Old.Unit != Item.Unit;
}

/// <summary>Reads and edits the rows of a file of items, each by itself. It changes nothing.</summary>
internal sealed class ItemRows(LoadFile file, bool isFirstLoad)
{
    public static readonly LoadColumn<UnitFactor?> Factor = LoadColumn.Text("ui_factor")
        .As(ItemUnits.ReadFactor, _ => "")
        .Where(factor => factor is not null, "with a new ui, how many of the old unit make one of it, as 100 or 1/12");

    private static readonly LoadColumn<string> Unit = LoadColumn.Unit("ui");

    // The war reserve is computed once a year, and the rest is a planner's own. A catalogue may know nothing of either.
    private static readonly (LoadColumn Column, Action<Item, Item> Keep)[] Kept =
    [
        (Nir.Owrmr, (item, old) => item.Owrmr = old.Owrmr),
        (Nir.PartNumber, (item, old) => item.PartNumber = old.PartNumber),
        (Nir.Min, (item, old) => item.Min = old.Min),
        (Nir.Max, (item, old) => item.Max = old.Max),
        (Nir.StartMonth, (item, old) => item.StartMonth = old.StartMonth),
        (Nir.OrderMultiple, (item, old) => item.OrderMultiple = old.OrderMultiple),
        (Nir.Criticality, (item, old) => item.Criticality = old.Criticality),
    ];

    private readonly SeenKeys<Nsn> seen = new();
    private readonly Dictionary<string, int> rowOfPart = new(StringComparer.OrdinalIgnoreCase);
    private Nsn? lastLocal;

    public bool IsFirstLoad => isFirstLoad;

    public static bool OutlastsReplacing(LoadColumn column) =>
        Array.Exists(Kept, kept => kept.Column.Name == column.Name);

    public int? RowOf(Nsn nsn) => seen.RowOf(nsn);

    public IEnumerable<ItemRow> Sound()
    {
        foreach (var _ in file.Rows())
        {
            var nsn = ReadKey();
            var row = Read(nsn, file.RowIsSound && !isFirstLoad ? Nir.Find(file.Files, nsn) : null);
            if (file.RowIsSound && file.IsFirstWith(nsn, seen, Nir.Key))
            {
                ItemLoadEdits.Apply(file, row);
                if (file.RowIsSound)
                {
                    yield return row;
                }
            }
        }
    }

    private Nsn ReadKey()
    {
        var part = file.Text(Nir.PartNumber.Name);
        if (part.Length == 0)
        {
            return file.Get(Nir.Key);
        }

        var holder = PartNumbers.ItemOf(file.Files, part);
        var nsn = file.Text(Nir.Key.Name).Length > 0 ? file.Get(Nir.Key) : holder ?? NextLocal();
        if (!rowOfPart.TryAdd(part, file.RowNumber))
        {
            file.Reject(Nir.PartNumber, $"is also in row {rowOfPart[part]}; keep one of the two");
        }
        else if (file.RowIsSound && holder is { } other && other != nsn)
        {
            file.Reject(Nir.PartNumber, $"is already the part number of {other}");
        }

        return nsn;
    }

    private Nsn NextLocal()
    {
        do
        {
            lastLocal = new Nsn((lastLocal ?? PartNumbers.LastLocal(file.Files)).Number + 1);
        }
        while (seen.RowOf(lastLocal.Value) is not null);

        return lastLocal.Value;
    }

    private ItemRow Read(Nsn nsn, Item? old)
    {
        var changesUnit =
            old is not null && file.Has(Factor) && file.IsFilled(Factor) && file.Get(Unit, old.Unit) != old.Unit;
        var factor = changesUnit ? file.Get(Factor) : null;
        var converted = factor is { } known ? ItemUnits.Convert(old!, known) : old;
        var head = HeadToFind();
        var item = file.IsUpdate && converted is not null ? Updated(converted) : Replacing(nsn, converted);
        return new ItemRow(file.RowNumber, item, old) { Factor = factor, HeadToFind = head };
    }

    private string? HeadToFind()
    {
        var typed = file.Has(Nir.FamilyHead) ? file.Text(Nir.FamilyHead.Name) : "";
        if (typed.Length == 0 || !file.Has(Nir.PartNumber) || file.FindItem(typed) is not null)
        {
            return null;
        }

        file.Clear(Nir.FamilyHead);
        return typed;
    }

    private Item Updated(Item old)
    {
        var item = Nir.Map.Overlay(old with { }, file);
        if (old.Cost == old.Price && !file.IsFilled(Nir.Cost))
        {
            item.Cost = item.Price;
        }

        return item;
    }

    private Item Replacing(Nsn nsn, Item? old)
    {
        file.RequireEnoughToAdd();
        var policy = NewItemPolicy.Records.ForClass(file.Files, nsn.Fsc);
        var defaults = new Item { Nsn = nsn, FamilyHead = nsn, AltDays = policy.AltDays, PltDays = policy.PltDays };
        if (old is not null)
        {
            foreach (var (_, keep) in Kept.Where(kept => !file.Has(kept.Column)))
            {
                keep(defaults, old);
            }

            defaults.Owrmrp = defaults.Owrmr > 0 && !file.Has(Nir.Owrmrp) ? old.Owrmrp : 0;
        }

        var item = Nir.Map.Overlay(defaults, file);
        item.Cost = file.IsFilled(Nir.Cost) ? item.Cost : item.Price;

        // Its part number is all that anyone knows a local item by.
        item.PartNumber =
            item.PartNumber.Length == 0 && PartNumbers.IsLocal(nsn) ? old?.PartNumber ?? "" : item.PartNumber;
        return item;
    }
}
