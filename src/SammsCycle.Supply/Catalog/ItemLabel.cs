namespace SammsCycle.Supply.Catalog;

/// <summary>
/// How an item is named to a person: by its name, or else by the planner's own part number. A stock number that we made
/// up is used only if the item has neither.
/// </summary>
/// <param name="Title">The headline.</param>
/// <param name="Number">The number that its people know it by; empty if that is the headline.</param>
internal readonly record struct ItemLabel(string Title, string Number)
{
    public static ItemLabel Of(Item item) => Of(item.Name, item.PartNumber, item.Nsn);

    public static ItemLabel Of(string name, string partNumber, Nsn? nsn)
    {
        var number = partNumber.Length > 0 ? partNumber : $"{nsn}";
        return name.Length == 0 || name == number ? new(number, "") : new(name.ReplaceLineEndings(" "), number);
    }

    public override string ToString() => Number.Length == 0 ? Title : $"{Title} ({Number})";
}
