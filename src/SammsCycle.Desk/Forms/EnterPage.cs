using SammsCycle.Supply;
using SammsCycle.Supply.Gfm;

namespace SammsCycle.Desk;

/// <summary>Opens on the everyday tasks. The list of every card is a click or a search away.</summary>
internal static class EnterPage
{
    // In the order in which they are listed. Any other subsystem follows, under its own name.
    private static readonly OrderedDictionary<string, string> Titles = new()
    {
        ["Requisitions"] = "Customers' orders, depots and contracts",
        ["Stock"] = "Stock and dues-in",
        ["Catalog"] = "Items",
        ["Requirements"] = "Buys and requirements",
        ["Demand"] = "Demand history",
        ["Returns"] = "Returns and offers",
        ["Stratification"] = "Disposal",
        ["Gfm"] = "Government furnished materiel",
        ["WarReserve"] = "War reserve",
        ["Work"] = "The work list",
    };

    public static Answer Show(Visit visit, HomeFiles files)
    {
        if (visit["card"] is not "")
        {
            return CardPage.Show(visit, files);
        }

        var words = visit["q"].Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var showsCards = words.Length > 0 || visit["all"] is not "";
        var tasks = DeskTask.All.Where(task => Fits(words, $"{task.Title} {task.Purpose} {task.Words}", task.Cards))
            .Where(_ => visit["all"] is "")
            .Select(task => new { task.Title, task.Purpose, Link = task.Link(visit) })
            .ToList();
        List<string> tables = showsCards ? [.. Tables(visit, files, words)] : [];
        var search = Templates.Fill(
            "search", new { visit.Key, Search = visit["q"], Hint = "Find a task or a card: price, new item, D4S" });
        var other = visit["all"] is ""
            ? new Cell("The full list of cards", visit.Link("/enter", ("all", "yes")))
            : new Cell("The everyday tasks", visit.Link("/enter"));
        var isEmpty = tasks.Count == 0 && tables.TrueForAll(table => table.Length == 0);
        return new Page(
            visit["all"] is "" ? "What do you want to do?" : "Every card",
            "Enter",
            [search, Templates.Fill("tasks", new { Tasks = tasks }), Part.Links(other), .. tables])
        {
            Lead = isEmpty
                ? "No task or card has those words."
                : "What you enter waits under Pending until a run posts it, and can be taken back until then.",
        }.For(visit, files);
    }

    private static bool Fits(string[] words, string text, IEnumerable<string> cards) => words.All(word =>
        text.Contains(word, StringComparison.OrdinalIgnoreCase) || cards.Any(card => IsCodeOf(card, word)));

    private static bool IsCodeOf(string card, string word) =>
        card.StartsWith(word, StringComparison.OrdinalIgnoreCase)
        || (card is [_, _, '_'] && word.Length == 3 && word.StartsWith(card[..2], StringComparison.OrdinalIgnoreCase));

    private static IEnumerable<string> Tables(Visit visit, HomeFiles files, string[] words)
    {
        var showsGfm = words.Length > 0 || GfmUse.IsIn(files.Centre.Db);
        return
            from subsystem in SupplySystem.Subsystems
            where showsGfm || subsystem.Name != "Gfm"
            orderby Titles.IndexOf(subsystem.Name) is >= 0 and var place ? place : Titles.Count
            select Part.Table(
                Titles.GetValueOrDefault(subsystem.Name, subsystem.Name), ["Card", "What it does"], RowsOf(subsystem));

        IEnumerable<Cell[]> RowsOf(Subsystem subsystem) =>
            from layout in subsystem.Cards().SelectMany(type => type.Layouts)
            let tasks = DeskTask.All.Where(task => task.Cards.Contains(layout.Name)).ToList()
            let captions = string.Join(' ', layout.Fields.Select(field => field.Caption))
            let everyday = string.Join(' ', tasks.Select(task => $"{task.Title} {task.Words}"))
            where Fits(words, $"{layout.Title} {captions} {everyday}", [layout.Name])
            orderby tasks.Count == 0
            let link = visit.Link("/enter", ("card", layout.Name))
            select new[] { new Cell(layout.Name) { Style = "card" }, Cell.Prose(layout.Title) with { Link = link } };
    }
}
