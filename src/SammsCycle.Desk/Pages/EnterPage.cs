using Microsoft.AspNetCore.Http;
using SammsCycle.Cards.Decks;
using SammsCycle.Supply;

namespace SammsCycle.Desk;

/// <summary>A form for any card that the centre takes in (verb SODE).</summary>
internal static class EnterPage
{
    private static readonly Dictionary<string, string> Titles = new()
    {
        ["Catalog"] = "Items",
        ["Requirements"] = "Buys and requirements",
        ["Gfm"] = "Government furnished materiel",
        ["Stratification"] = "Disposal",
        ["WarReserve"] = "War reserve",
        ["Work"] = "The work list",
    };

    private static IEnumerable<Layout> Layouts => SupplySystem.Cards.SelectMany(type => type.Layouts);

    public static Answer Show(Visit visit, HomeFiles files)
    {
        if (visit["card"] is "")
        {
            return Index(visit, files);
        }
        return LayoutOf(visit) is { } layout
            ? PageOf(visit, files, Fresh(visit, files, layout), earlier: []).For(visit, files)
            : Page.NotFound(visit, $"The centre takes in no card called \"{visit["card"]}\".");
    }

    public static Answer Enter(Visit visit, HomeFiles files)
    {
        if (LayoutOf(visit) is not { } layout)
        {
            return Page.NotFound(visit, $"The centre takes in no card called \"{visit["card"]}\".");
        }
        var form = CardForm.Read(visit, files.Centre, layout, Card.Blank);
        var earlier = visit.All("earlier")
            .Select(line => Deck.CardOf(1, line))
            .Where(each => each.Flaw is null)
            .Select(each => each.Card)
            .ToList();
        return PendingDecks.WriteOnce(
            visit,
            files,
            next: deck => visit.Link("/pending", ("written", deck)),
            write =>
            {
                var insists = visit["then"] == "insist" && MayInsist(files, form, earlier);
                if (form.Faults.Count > 0 && !insists)
                {
                    return PageOf(visit, files, form, earlier)
                        .Refusing(StatusCodes.Status422UnprocessableEntity, "The card is faulty, and is not entered.")
                        .For(visit, files);
                }
                return visit["then"] == "more"
                    ? PageOf(visit, files, form, [.. earlier, form.Card]).For(visit, files)
                    : write([.. earlier, form.Card]);
            });
    }

    private static Layout? LayoutOf(Visit visit) =>
        Layouts.FirstOrDefault(layout => layout.Name.Equals(visit["card"], StringComparison.OrdinalIgnoreCase));

    // The edit cannot see cards that are still to be posted, on which a well-formed one may depend.
    private static bool MayInsist(HomeFiles files, CardForm form, List<Card> earlier) =>
        form.Faults.Count > 0
        && earlier.Count + files.Pending.Decks.Count + files.Pending.OtherFiles.Count > 0
        && form.Layout!.Fields.All(field => field.Accepts(form.Card))
        && form.Faults.All(fault => fault.Code != Vrc.Unreadable.Code);

    private static Answer Index(Visit visit, HomeFiles files)
    {
        var words = visit["q"].Split(' ', StringSplitOptions.RemoveEmptyEntries);
        List<string> tables =
        [
            .. from subsystem in SupplySystem.Subsystems
               orderby subsystem.Name is "Violations" or "Policy" or "Reassignment"
               let title = Titles.GetValueOrDefault(subsystem.Name, subsystem.Name)
               select Part.Table(title, ["Card", "What it does"], RowsOf(subsystem)),
        ];
        var search =
            Templates.Fill("search", new { visit.Key, Search = visit["q"], Hint = "Words of its title, or its code" });
        var lead = tables.TrueForAll(table => table.Length == 0) ? "No card has those words." : "";
        return new Page("Enter a card", "Enter", [search, .. tables]) { Lead = lead }.For(visit, files);

        IEnumerable<Cell[]> RowsOf(Subsystem subsystem) =>
            from layout in subsystem.Cards().SelectMany(type => type.Layouts)
            where words.All(word => $"{layout.Name} {layout.Title}".Contains(word, StringComparison.OrdinalIgnoreCase))
            let link = visit.Link("/enter", ("card", layout.Name))
            select new[] { new Cell(layout.Name) { Style = "card" }, Cell.Prose(layout.Title) with { Link = link } };
    }

    // A link may fill in fields, as those from an item's page do.
    private static CardForm Fresh(Visit visit, HomeFiles files, Layout layout)
    {
        return new CardForm(layout, Card.Blank, [], StartOf);

        string StartOf(Field field) => field switch
        {
            _ when field.Name != "key" && visit[field.Name] is not "" => visit[field.Name],
            _ when ReferenceEquals(field, Layout.DicField) => layout.Dic.Replace('_', 'A'),
            { Name: "ric", First: 4 } => files.Centre.Ric.Code,
            _ when TakesOnly(field, field.Expected) => field.Expected,
            _ => "",
        };
    }

    private static bool TakesOnly(Field field, string code) =>
        !field.IsOptional && code.Length == field.Width && !code.Any(char.IsLower)
            && field.Accepts(Card.Blank.WithText(field, code));

    private static Page PageOf(Visit visit, HomeFiles files, CardForm form, List<Card> earlier)
    {
        var layout = form.Layout!;
        var html =
            form.Html(visit.Link("/enter", ("card", layout.Name)), "Enter", earlier, MayInsist(files, form, earlier));
        return new Page($"{layout.Title} ({layout.Name})", "Enter", [html]) { Lead = layout.Source };
    }
}
