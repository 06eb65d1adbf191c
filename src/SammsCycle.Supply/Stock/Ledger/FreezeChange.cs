using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Policy;

namespace SammsCycle.Supply.Stock;

/// <summary>A stop on issues of an item at one depot or, with no location, at all of them.</summary>
internal sealed record Freeze(Ric? Location, string Code, DateOnly Date);

/// <summary>ZJK: freezes an item's stock, or lifts the freeze.</summary>
internal sealed class FreezeChange() : CardType(CatalogSubsystem.ItemChanges, Layout)
{
    private const string Lift = "W";

    private static readonly Field<Ric?> Location = Field.Ric("location", 67).Else(Vrc.LocationInvalid).Optional();
    private static readonly Field<string> Code = Field.Code("freeze_code", 72, "XW");

    private static readonly Layout Layout = new(
        "ZJK", "Freeze document", Standing.Project,
        "Code X freezes and W lifts, as in appendix E-470 P. The columns are ours. With no location the card applies to every depot.",
        [HouseFields.To, HouseFields.Nsn, Location, Code, HouseFields.Orc]);

    public static List<Freeze> Of(Database db, Nsn nsn) =>
    [
        .. db.Read(
            "SELECT nullif(location, ''), code, date FROM freeze WHERE nsn = ?1 ORDER BY location",
            row => new Freeze(row.SkipNull() ? null : row.Ric(), row.Text(), row.Date()),
            nsn),
    ];

    public override void Edit(CardEdit card, Centre centre)
    {
        var item = card.FindItem(centre);
        if (!card.TryGet(Location, out var location))
        {
            return;
        }

        if (location is { } depot && !Activities.IsDepot(centre, depot))
        {
            card.Reject(Location, $"{depot} is not a depot of this centre");
        }
        else if (item is not null && card.Card.Text(Code) == Lift
            && !Of(centre.Db, item.Nsn).Exists(freeze => location is null || freeze.Location == location))
        {
            card.Reject(
                Code, Vrc.NoSuchRecord, "there is no such freeze; one that covers every depot is lifted by a card with no location");
        }
    }

    public override void Post(Card card, Centre centre)
    {
        var (nsn, location) = (card.Get(HouseFields.Nsn), card.Text(Location));
        if (card.Get(Code) == Lift)
        {
            centre.Db.Run("DELETE FROM freeze WHERE nsn = ?1 AND ?2 IN ('', location)", nsn, location);
        }
        else
        {
            centre.Db.Run("INSERT OR IGNORE INTO freeze VALUES (?1, ?2, ?3, ?4)", nsn, location, card.Get(Code), centre.Date);
        }
    }
}
