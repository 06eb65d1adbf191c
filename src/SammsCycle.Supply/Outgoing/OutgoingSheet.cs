using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Outgoing;

/// <summary>
/// outgoing.csv: a row for each card of outgoing.txt, for systems that would rather not count columns.
/// </summary>
internal sealed class OutgoingSheet
{
    private static readonly string[] Leading =
        ["dic", "recipient", "party", "card", "nsn", "part_number", "ui", "quantity", "document", "suffix"];

    private readonly Dictionary<string, List<Layout>> byDic = [];
    private readonly Dictionary<string, int> places = Names.Index().ToDictionary(each => each.Item, each => each.Index);

    /// <summary>Every field of every outgoing card has a column, so the heading is the same each night.</summary>
    public static IReadOnlyList<string> Names => field ??=
    [
        .. Leading.Union(
            Routes.All.SelectMany(route => Routes.LayoutsOf(route.Dic))
                .SelectMany(layout => layout.Fields)
                .Select(each => each.Name)),
    ];

    public static void Write(DatabaseReader db, IEnumerable<Card> cards, TextWriter writer)
    {
        var sheet = new OutgoingSheet();

        // A quantity may be negative, and so must not be guarded as text is.
        var csv = new CsvTable(writer, [.. Names.Select(name => new Column(name, IsNumber: name == "quantity"))]);
        foreach (var card in cards)
        {
            csv.Write(sheet.CellsOf(db, card));
        }
    }

    private string[] CellsOf(DatabaseReader db, Card card)
    {
        if (!byDic.TryGetValue(card.Dic, out var layouts))
        {
            byDic[card.Dic] = layouts = Routes.LayoutsOf(card.Dic);
        }
        var cells = new string[Names.Count];
        Array.Fill(cells, "");
        var layout = layouts.Find(each => each.Matches(card)) ?? layouts.FirstOrDefault();
        foreach (var field in layout?.Fields ?? [Layout.DicField])
        {
            if (card.Has(field) && places.TryGetValue(field.Name, out var place))
            {
                cells[place] = field.Display(card);
            }
        }
        if (Nsn.TryParse(cells[places["nsn"]], out var nsn))
        {
            cells[places["nsn"]] = nsn.ToString();
            cells[places["part_number"]] = PartNumbers.AreUsed(db) ? PartNumbers.Of(db, nsn) : "";
        }
        (cells[places["recipient"]], cells[places["party"]]) = Routes.AddresseeOf(card);
        cells[places["card"]] = card.Image;
        return cells;
    }
}
