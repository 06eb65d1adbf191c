using SammsCycle.Cards.Sheets;

namespace SammsCycle.Cards.Decks;

/// <summary>Punches the cards that someone has typed as rows under their field names.</summary>
internal static class TypedCards
{
    private const char DidNotFit = '*';
    private const string Addressee = "ric";

    public static IEnumerable<DeckCard> Read(string path, IReadOnlyList<Layout> layouts, string? centre)
    {
        using var sheet = Sheet.Open(path, [Layout.DicField.Name]);
        var layoutsOf = new Dictionary<string, List<Layout>>();
        foreach (var row in sheet.Rows())
        {
            var dic = row.Cell(Layout.DicField.Name).ToUpperInvariant();
            if (!layoutsOf.TryGetValue(dic, out var candidates))
            {
                layoutsOf[dic] = candidates = [.. layouts.Where(layout => layout.Covers(dic))];
            }

            yield return candidates.Count == 0 ? Punch(row, [Layout.DicField], dic: null) : Punch(row, candidates, centre);
        }
    }

    private static DeckCard Punch(SheetRow row, List<Layout> candidates, string? centre)
    {
        var layout = candidates.MaxBy(each =>
        {
            var selectors = each.Fields.Where(field => field.Selects).ToList();
            var card = Punch(row, selectors, dic: null).Card;
            var accepted = selectors.Count(field => field.Accepts(card));
            return (accepted == selectors.Count && accepted > 0, accepted);
        })!;
        var punched = Punch(row, layout.Fields, layout.Name);
        return centre is not null && row.Sheet.IndexOf(Addressee) < 0 && layout.Fields.FirstOrDefault(IsAddressee) is { } addressee
            ? punched with { Card = punched.Card.WithText(addressee, centre) }
            : punched;

        static bool IsAddressee(Field field) => field is { Name: Addressee, First: 4 };
    }

    private static DeckCard Punch(SheetRow row, IReadOnlyList<Field> fields, string? dic)
    {
        var card = Card.Blank;
        Flaw? flaw = null;
        foreach (var field in fields.Where(field => row.Cell(field.Name).Length > 0))
        {
            var typed = row.Cell(field.Name);
            var plain = field.IsNumber && row.Sheet.Numbers.TryRead(typed, out var number, out _) ? number.ToString() : typed;
            var columns = field.FromTyped(plain.ToUpperInvariant());
            if (columns.Length > field.Width || columns.AsSpan().ContainsAnyExceptInRange(' ', '~'))
            {
                flaw ??= new Flaw(field.First, field.Last, $"{field.Name} \"{typed}\" does not fit; enter {field.Expected}");
                columns = new string(DidNotFit, field.Width);
            }

            card = card.WithText(field, columns);
        }

        if (dic is not null && row.FilledOutside(fields.Select(field => field.Name)) is { } stray)
        {
            var nearest = Wording.Nearest(stray, fields.Select(field => field.Name));
            flaw ??= new Flaw(1, 3, $"{dic} has no field \"{stray}\"; the nearest is \"{nearest}\"");
        }

        return new DeckCard(row.Number, card, flaw);
    }
}
