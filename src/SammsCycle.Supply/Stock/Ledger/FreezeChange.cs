using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Policy;

namespace SammsCycle.Supply.Stock;

/// <summary>ZJK: freezes an item's stock, or lifts the freeze.</summary>
internal sealed class FreezeChange() : CardType(CatalogSubsystem.ItemChanges, Layout)
{
    public const string Stop = "X";

    private const string Lift = "W";

    private static readonly Field<Ric?> Location = Field.Ric("location", 67).Else(Vrc.LocationInvalid).Optional();
    private static readonly Field<string> Code = Field.Code("freeze_code", 72, Stop + Lift);

    private static readonly Layout Layout = new(
        "ZJK", "Freeze document", Standing.Project,
        "Code X freezes and W lifts, as in appendix E-470 P. The columns are ours. "
        + "With no location the card applies to every depot.",
        [HouseFields.To, HouseFields.Nsn, Location, Code, HouseFields.Orc]);

    public override void Edit(CardEdit card, CentreView centre)
    {
        var item = card.FindItem(centre.Db);
        if (!card.TryGet(Location, out var location))
        {
            return;
        }

        if (location is { } depot && !Activities.IsDepot(centre.Db, depot))
        {
            card.Reject(Location, $"{depot} is not a depot of this centre");
        }
        else if (item is not null && card.Card.Text(Code) == Lift
            && !NirFreezes.Of(centre.Db, item.Nsn).Exists(freeze => location is null || freeze.Location == location))
        {
            card.Reject(
                Code,
                Vrc.NoSuchRecord,
                "there is no such freeze; one that covers every depot is lifted by a card with no location");
        }
    }

    public override void Post(Card card, Centre centre)
    {
        var nsn = card.Get(HouseFields.Nsn);
        var location = card.Get(Location);
        if (card.Get(Code) == Lift)
        {
            NirFreezes.Lift(centre.Db, nsn, location);
        }
        else
        {
            NirFreezes.Add(centre.Db, nsn, new Freeze(location, card.Get(Code), centre.Date));
        }
    }
}
