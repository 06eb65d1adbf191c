using SammsCycle.Cards.Decks;
using SammsCycle.Supply;
using SammsCycle.Supply.Catalog;

namespace SammsCycle.Desk;

/// <summary>
/// A form for a whole card, made from its layout. With no layout, the card is shown as its 80 columns.
/// </summary>
/// <param name="Typed">The card as it stands, with its faults.</param>
/// <param name="ValueOf">What stands in each field's box.</param>
internal sealed record CardForm(TypedCard Typed, Func<Field, string> ValueOf)
{
    private const string Image = "image";

    public Card Card => Typed.Card;

    /// <summary>The questions about a card that has no faults.</summary>
    public List<Note> Doubts { get; init; } = [];

    public static CardForm Showing(Layout? layout, Card card, IReadOnlyList<Fault> faults) =>
        new(new TypedCard(layout, card, faults), field => field.Display(card));

    /// <param name="visit">The form that was sent.</param>
    /// <param name="files">The home.</param>
    /// <param name="layout">The form's layout.</param>
    /// <param name="original">The card that is being corrected, if one is.</param>
    public static CardForm Read(Visit visit, HomeFiles files, Layout? layout, Card? original = null)
    {
        var typed = layout is null
            ? TypedCard.Of(files.Centre, layout, Deck.CardOf(1, visit.All(Image).FirstOrDefault() ?? ""))
            : TypedCard.Of(files.Centre, layout, Sent, original);
        return new CardForm(typed, Sent) { Doubts = typed.Faults.Count > 0 ? [] : Slips.In(files, typed.Card) };

        string Sent(Field field) => visit[Box.InputOf(field.Name)];
    }

    /// <summary>The card's image, and its fields. A link may say what a field holds today, as now-NAME.</summary>
    public string Html(Visit visit, CentreView centre)
    {
        var layout = Typed.Layout;
        var fields = layout?.Fields ?? [];
        var present = PresentValues(centre);
        var boxes = fields.Select(field => FieldWords.BoxFor(layout!, field, centre.Db) with
        {
            Now = visit[$"now-{field.Name}"] is { Length: > 0 } given ? given : present.GetValueOrDefault(field.Name),
        });
        var image = new
        {
            IsImage = layout is null,
            Image = Card.Image.TrimEnd(),
            Ruler = Cards.Card.Ruler,
            Marks = Typed.Faults.Select(fault => fault.Marks),
        };
        return Templates.Fill("image", image)
            + Box.Html(
                [.. boxes], box => ValueOf(fields.First(each => each.Name == box.Name)), [.. Typed.Notes(), .. Doubts]);
    }

    /// <summary>Whether it changes an item's own record, whose columns are named as its fields are.</summary>
    public static bool ChangesAnItem(Layout layout) =>
        DeckCheck.TypeOf(layout.NewCard())?.Step == CatalogSubsystem.ItemChanges
        && layout.Fields.Any(field => ChangeableColumns().Any(column => column.Item.Name == field.Name));

    private static IEnumerable<(int Index, Listings.Column Item)> ChangeableColumns() =>
        Nir.Map.Exported.All.Index().Where(column => column.Item.Name is not ("nsn" or "ui" or "orc"));

    private Dictionary<string, string> PresentValues(CentreView centre)
    {
        if (Typed.Layout is not { } layout
            || !ChangesAnItem(layout)
            || PartNumbers.Resolve(centre.Db, ValueOf(HouseFields.Nsn)) is not { } nsn
            || Nir.Find(centre.Db, nsn) is not { } item)
        {
            return [];
        }
        var cells = Nir.Map.Exported.CellsOf(item);
        var values = ChangeableColumns().ToDictionary(column => column.Item.Name, column => cells[column.Index]);
        values["new_orc"] = item.Orc;
        values["qfd"] = $"{Supply.Demand.QuarterlyDemand.Of(centre, item):0.##}";
        return values;
    }
}
