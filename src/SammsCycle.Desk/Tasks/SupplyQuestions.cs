using SammsCycle.Supply.Catalog;

namespace SammsCycle.Desk;

/// <summary>An item's supplier, min and max, on the forms that add and change it. They make a ZPS.</summary>
internal static class SupplyQuestions
{
    private const int MostSuppliersListed = 500;

    /// <summary>With an item, they show its present values.</summary>
    public static Box[] Boxes(TaskForm form, Item? item = null) =>
    [
        new("supplier", "Supplier")
        {
            Now = item?.Supplier,
            IsOptional = true,
            Hint = "choose one, or type a new name",
            Choices = [.. SupplierFile.All(form.Db).Take(MostSuppliersListed).Select(each => new Code(each.Name))],
            TakesOthers = true,
        },
        new("min", "Min")
        {
            Now = item is null ? null : $"{item.Min}",
            IsOptional = true,
            Hint = "your own reorder point, which is used if the item is bought by min and max",
        },
        new("max", "Max")
        {
            Now = item is null ? null : $"{item.Max}",
            IsOptional = true,
            Hint = "your own level to order up to",
        },
    ];

    /// <summary>The card's fields for the boxes that are to be sent; none if there are no such boxes.</summary>
    public static (string, object?)[] Fields(TaskForm form, Func<string, bool> isSent) =>
    [
        .. Boxes(form).Select(box => box.Name).Where(isSent).Select(name =>
            // A supplier on file goes by its code, since a card may not be able to hold its name.
            name == "supplier" && SupplierFile.Find(form.Db, form[name]) is { } known
                ? ("supplier_code", known.Code)
                : (name, (object?)form[name])),
    ];
}
