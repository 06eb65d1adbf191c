using System.Globalization;
using SammsCycle.Supply.Policy.Tables;

namespace SammsCycle.Supply.Catalog;

/// <summary>
/// ZRY: catalogues an item, gives it a supply control record, or changes its catalogue data and its family.
/// </summary>
internal sealed class CatalogRecord() : CardType(CatalogSubsystem.ItemChanges, Layout)
{
    private const string Add = "AD";
    private const string Change = "CH";
    private const string NoKeyCode = "--";

    private static readonly Field<string?> Unit =
        HouseFields.Unit.Where(unit => unit.All(char.IsAsciiLetter), "two letters").Optional();
    private static readonly Field<Money?> Price = Cents("price", 25);
    private static readonly Field<Money?> Cost = Cents("cost", 34);
    private static readonly Field<SupplyStatusCode?> SupplyStatus =
        Field.Code("ssc", 43, SupplyStatusCode.Characters)
            .AsCode<SupplyStatusCode>()
            .Called("supply status code")
            .Optional();
    private static readonly Field<int?> ShelfLife =
        Field.Count("shelf_life_months", 44, 45).Optional().Else(Vrc.NotNumeric);

    private static readonly Field<string?> KeyCode = Field.Text("key_code", 46, 47)
        .Where(
            code => code == NoKeyCode || (code.Length == 2 && code.All(char.IsAsciiLetterOrDigit)),
            "two letters or digits, or -- for none").Optional();

    private static readonly Field<Nsn?> FamilyHead =
        Field.Nsn("family_head", 48).Optional().Else(ItemVrc.FamilyInvalid);
    private static readonly Field<string?> Name = Field.Text("name", 61, 76).Optional();
    private static readonly Field<string> Action = HouseFields.Action(Add, Change);
    private static readonly Field[] Changes = [Price, Cost, SupplyStatus, ShelfLife, KeyCode, FamilyHead, Name];

    private static readonly Layout Layout = new(
        "ZRY", "Catalog record", Standing.Project,
        "AD adds a new item under the sender's ORC, or gives a catalogued item its supply control record (213902h). "
        + "CH changes the fields that are not blank. An item that names itself as family head leaves its family. "
        + "A key code that starts with D deletes the item. A ZPN gives a part number, or a longer name.",
        [HouseFields.To, HouseFields.Nsn, Unit, .. Changes, HouseFields.Orc, Action]);

    public override void Edit(CardEdit card, CentreView centre)
    {
        var isAddition = card.Card.Text(Action) == Add;
        var item = isAddition ? AlreadyCatalogued(card, centre.Db) : card.FindItem(centre.Db);
        if (isAddition && item is null)
        {
            card.RequireFilled(card.Has(Cost) ? [Unit] : [Unit, Price]);
        }
        else if (isAddition && item is { HasSupplyControlRecord: true })
        {
            card.Reject(
                HouseFields.Nsn, Vrc.Duplicate, $"{item.Nsn} is already catalogued; change it with action {Change}");
        }

        // Every quantity on file is in the old unit, so a card cannot change it.
        if (card.Has(Unit))
        {
            card.RequireUnitOf(item);
        }

        if (card.TryGet(ShelfLife, out var months)
            && ItemRules.OfNsoShelfLife(item is { IsNso: true }, months ?? 0) is { } cause)
        {
            card.Reject(ShelfLife, ItemVrc.CategoryInvalid, $"{cause}; change its category with a ZR3 first");
        }

        EditFamily(card, centre.Db, item?.Unit ?? card.Card.Text(Unit));
        if (!isAddition)
        {
            card.RequireSomeChange(Changes);
        }
    }

    public override void Post(Card card, Centre centre)
    {
        var item = Nir.Find(centre.Db, card.Get(HouseFields.Nsn)) ?? NewItem(card, centre.Db);
        var costFollowsPrice = item.Cost == item.Price;
        Nir.Save(centre.Db, item with
        {
            Price = card.Get(Price) ?? item.Price,
            Cost = card.Get(Cost) ?? (costFollowsPrice ? card.Get(Price) : null) ?? item.Cost,
            SupplyStatus = card.Get(SupplyStatus) ?? item.SupplyStatus,
            ShelfLifeMonths = card.Get(ShelfLife) ?? item.ShelfLifeMonths,
            KeyCode = card.Get(KeyCode)?.Replace(NoKeyCode, "") ?? item.KeyCode,
            FamilyHead = card.Get(FamilyHead) ?? item.FamilyHead,
            Name = card.Get(Name) ?? item.Name,
            HasSupplyControlRecord = item.HasSupplyControlRecord || card.Get(Action) == Add,
        });
    }

    private static Item? AlreadyCatalogued(CardEdit card, DatabaseReader db) =>
        card.TryGet(HouseFields.Nsn, out var nsn) ? Nir.Find(db, nsn) : null;

    private static Item NewItem(Card card, DatabaseReader db)
    {
        var nsn = card.Get(HouseFields.Nsn);
        var policy = NewItemPolicy.Records.ForClass(db, nsn.Fsc);
        var cost = card.Get(Cost) ?? card.Get(Price)!.Value;
        var surcharge = SurchargeRate.For(db, card.Get(SupplyStatus) ?? SupplyStatusCode.Stocked).Percent / 100;
        var item = new Item
        {
            Nsn = nsn,
            FamilyHead = nsn,
            Unit = card.Text(Unit),
            AgeCode = ItemAge.New,
            AltDays = policy.AltDays,
            PltDays = policy.PltDays,
        };
        return item with
        {
            Cost = cost,
            Price = new Money(((1 + surcharge) * cost).RoundedTo(2)),
            Orc = card.Get(HouseFields.Orc) ?? item.Orc,
        };
    }

    private static void EditFamily(CardEdit card, DatabaseReader db, string unit)
    {
        if (!card.TryGet(HouseFields.Nsn, out var nsn)
            || !card.TryGet(FamilyHead, out var named)
            || named is not { } headNsn
            || headNsn == nsn)
        {
            return;
        }

        if (ItemRules.OfFamily(db, nsn, unit, headNsn) is { } cause)
        {
            card.Reject(FamilyHead, $"{headNsn} {cause}");
        }
    }

    // Cents have no room for a price such as 1.909, so such a price is punched with its point.
    private static Field<Money?> Cents(string name, int first)
    {
        var cents = Field.Factor(name, first, first + 8, 2);
        var dollars = cents with
        {
            Expected = $"{cents.Expected}, or up to four decimals after a written point",
            Parse = Parse,
            FromTyped = typed => IsExact(typed, out var exact) && exact != exact.RoundedTo(2)
                ? typed.PadLeft(cents.Width, '0')
                : cents.FromTyped(typed),
            ToTyped = columns => IsExact(columns, out var exact) ? $"{exact}" : cents.ToTyped(columns),
        };
        return dollars.As(figure => new Money(figure), money => money.Dollars).Optional().Else(Vrc.NotNumeric);

        bool Parse(ReadOnlySpan<char> columns, out decimal figure) =>
            cents.Parse(columns, out figure) || IsExact(columns, out figure);
    }

    private static bool IsExact(ReadOnlySpan<char> text, out decimal dollars) =>
        decimal.TryParse(text, NumberStyles.AllowDecimalPoint, null, out dollars) && dollars.Scale is >= 1 and <= 4;
}
