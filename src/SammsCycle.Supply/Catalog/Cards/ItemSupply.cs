namespace SammsCycle.Supply.Catalog;

/// <summary>ZPS: whom an item is bought from, and the planner's own min and max.</summary>
internal sealed class ItemSupply() : CardType(CatalogSubsystem.ItemChanges, Layout)
{
    private static readonly Field<string?> Name = Field.Text("supplier", 21, 52).Optional();
    private static readonly Field<long?> Min = Field.Number("min", 53, 61).Else(Vrc.QuantityInvalid).Optional();
    private static readonly Field<long?> Max = Field.Number("max", 62, 70).Else(Vrc.QuantityInvalid).Optional();
    private static readonly Field<string?> Code = Field.Text("supplier_code", 71, 74).Optional();

    private static readonly Layout Layout = new(
        "ZPS", "Supplier, min and max of an item", Standing.Project,
        "It changes the fields that are not blank. A supplier that is new is added. One whose name a card cannot hold "
        + "is given by its code. A change of supplier clears the supplier's part number.",
        [HouseFields.To, HouseFields.Nsn, Name, Min, Max, Code, HouseFields.Orc]);

    public override void Edit(CardEdit card, CentreView centre)
    {
        var item = card.FindActiveItem(centre.Db);
        if (card.Has(Code) && card.Has(Name))
        {
            card.Reject(Code, Vrc.Inconsistent, "give the supplier's name or its code, not both");
        }
        else if (card.Get(Code) is { } code && SupplierFile.WithCode(centre.Db, code) is null)
        {
            card.Reject(Code, Vrc.Inconsistent, $"no supplier has the code {code}; see `samms export suppliers`");
        }

        if (card.TryGet(Min, out var min) && card.TryGet(Max, out var max) && (min ?? max) is not null
            && (max ?? item?.Max) < (min ?? item?.Min))
        {
            card.Reject(
                max is null ? Min : Max,
                Vrc.Inconsistent,
                $"the max, {max ?? item?.Max}, would be under the min, {min ?? item?.Min}");
        }

        card.RequireSomeChange([Name, Min, Max, Code]);
    }

    public override void Post(Card card, Centre centre)
    {
        var item = Nir.Get(centre.Db, card.Get(HouseFields.Nsn));
        var supplier = card.Get(Name) is { } name
            ? SupplierFile.Ensure(centre.Db, name.Trim())
            : SupplierFile.WithCode(centre.Db, card.Text(Code));
        var isAnother = supplier is not null && supplier != SupplierFile.Find(centre.Db, item.Supplier);
        Nir.Save(centre.Db, item with
        {
            Supplier = isAnother ? supplier!.Name : item.Supplier,
            SupplierPartNumber = isAnother && item.Supplier.Length > 0 ? "" : item.SupplierPartNumber,
            Min = card.Get(Min) ?? item.Min,
            Max = card.Get(Max) ?? item.Max,
        });
    }
}
