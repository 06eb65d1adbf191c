namespace SammsCycle.Supply.Catalog;

/// <summary>ZPN: an item's part number, and a name that is too long for a ZRY.</summary>
internal sealed class ItemNaming() : CardType(CatalogSubsystem.ItemChanges, Layout)
{
    private const string Add = "AD";
    private const string Change = "CH";

    // In a sheet, a column that is headed part_number says which item is meant.
    private static readonly Field<string?> PartNumber = Field.Text("new_part_number", 21, 44).Optional();
    private static readonly Field<string?> Name = Field.Text("name", 45, 76).Optional();
    private static readonly Field<string> Action = HouseFields.Action(Add, Change);

    private static readonly Layout Layout = new(
        "ZPN", "Part number and name of an item", Standing.Project,
        "AD follows the ZRY that adds an item, and is refused if the item has a part number already. "
        + "CH changes the fields that are not blank.",
        [HouseFields.To, HouseFields.Nsn, PartNumber, Name, HouseFields.Orc, Action]);

    /// <summary>Null unless the card is a ZPN that gives one.</summary>
    public static string? PartNumberOn(Card card) => Layout.Matches(card) ? card.Get(PartNumber) : null;

    /// <summary>What a ZPN calls its item; null for any other card.</summary>
    public static string? TitleOn(Card card) => Layout.Matches(card) ? card.Get(Name) ?? card.Get(PartNumber) : null;

    public override void Edit(CardEdit card, CentreView centre)
    {
        var item = card.FindItem(centre.Db);
        if (card.Get(PartNumber)?.Trim() is { } number
            && PartNumbers.ItemOf(centre.Db, number) is { } other
            && other != item?.Nsn)
        {
            card.Reject(PartNumber, Vrc.Duplicate, $"{other} already has that part number");
        }

        if (item is { PartNumber.Length: > 0 } && card.Card.Text(Action) == Add)
        {
            card.Reject(
                Action, Vrc.Duplicate, $"{item.Nsn} is already part {item.PartNumber}; change it with action {Change}");
        }

        card.RequireSomeChange([PartNumber, Name]);
    }

    public override void Post(Card card, Centre centre)
    {
        var item = Nir.Get(centre.Db, card.Get(HouseFields.Nsn));
        var number = card.Get(PartNumber)?.Trim() ?? item.PartNumber;
        Nir.Save(centre.Db, item with { PartNumber = number, Name = card.Get(Name) ?? item.Name });
    }
}
