namespace SammsCycle.Supply.Catalog;

/// <summary>The edits that match a card to its item.</summary>
internal static class ItemEdits
{
    /// <summary>The item that the card names, deleted or not. Null, with violation AY, if there is none.</summary>
    public static Item? FindItem(this CardEdit card, DatabaseReader db, Field<Nsn>? field = null)
    {
        field ??= HouseFields.Nsn;
        if (!card.TryGet(field, out var nsn))
        {
            return null;
        }

        var item = Nir.Find(db, nsn);
        if (item is null)
        {
            card.Reject(field, Vrc.NsnInvalid, $"{nsn} is not in the NIR; correct it, or catalogue the item first");
        }

        return item;
    }

    /// <summary>
    /// As <see cref="FindItem"/>; a deleted item is also violation CI, or CU if it has gone to another manager.
    /// </summary>
    public static Item? FindActiveItem(this CardEdit card, DatabaseReader db, Field<Nsn>? field = null)
    {
        var item = card.FindItem(db, field);
        if (item is { IsDeleted: true })
        {
            var (reason, fate) = item.IsLogisticsLoss
                ? (Vrc.LogisticsLoss, "has gone to another manager")
                : (Vrc.NsnDeleted, "has been deleted");
            card.Reject(field ?? HouseFields.Nsn, reason, $"{item.Nsn} {fate} (key code {item.KeyCode})");
        }

        return item;
    }

    /// <summary>
    /// As <see cref="FindActiveItem"/>, for a card that concerns the supply control record: T2 and T7 apply too.
    /// </summary>
    public static Item? FindControlledItem(this CardEdit card, DatabaseReader db, Field<Nsn>? field = null)
    {
        var item = card.FindActiveItem(db, field);
        if (item is { IsFamilyHead: false })
        {
            card.Reject(
                field ?? HouseFields.Nsn,
                Vrc.NotFamilyHead,
                $"{item.Nsn} is a member of a family; send the card for its head, {item.FamilyHead}");
        }

        if (item is { HasSupplyControlRecord: false })
        {
            card.Reject(
                field ?? HouseFields.Nsn,
                Vrc.NoSupplyControlRecord,
                $"{item.Nsn} has no supply control record; add one with a ZRY");
        }

        return item;
    }

    /// <summary>A card that carries a quantity must carry the item's unit of issue in 23-24.</summary>
    public static void RequireUnitOf(this CardEdit card, IRequestedItem? item)
    {
        if (item is not null && card.Card.Text(HouseFields.Unit) != item.Unit)
        {
            var cause = card.Has(HouseFields.Unit)
                ? $"\"{card.Card.Columns(23, 24)}\" is not"
                : "is blank, and a quantity needs";
            card.Reject(HouseFields.Unit, $"{cause} the item's unit; enter {item.Unit}");
        }
    }

    /// <summary>A change card on which every change is blank has been mistyped or cut short.</summary>
    public static void RequireSomeChange(this CardEdit card, IReadOnlyList<Field> changes)
    {
        if (!card.HasFaults && !changes.Any(card.Has))
        {
            card.Reject(
                changes.Min(field => field.First),
                changes.Max(field => field.Last),
                Vrc.NothingToDo,
                "no change is entered");
        }
    }
}
