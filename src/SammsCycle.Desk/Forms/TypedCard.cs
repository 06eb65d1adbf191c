using SammsCycle.Cards.Decks;
using SammsCycle.Cards.Sheets;
using SammsCycle.Supply;
using SammsCycle.Supply.Catalog;

namespace SammsCycle.Desk;

/// <summary>A card that has been punched from a form, and what the night's own edits find wrong with it.</summary>
internal sealed record TypedCard(Layout? Layout, Card Card, IReadOnlyList<Fault> Faults)
{
    /// <summary>Punches values as a row of typed cards is punched, and edits the card against the files.</summary>
    /// <param name="centre">The files.</param>
    /// <param name="layout">The card's layout.</param>
    /// <param name="typed">What was typed for each field.</param>
    /// <param name="original">The card that is being corrected, whose other columns may be worth keeping.</param>
    public static TypedCard Of(CentreView centre, Layout layout, Func<Field, string> typed, Card? original = null)
    {
        using var sheet = Sheet.Of("the form", [new RawRow(1, [Cards.Layout.DicField.Name])]);
        var options = new DeckOptions { Aliases = PartNumbers.ForCards(centre.Db) };
        var punched = new TypedCards(sheet, options).Punch(1, layout.Fields, field => Plain(field, typed(field)));
        var kept = layout.IgnoresOtherColumns ? layout.Gaps() : [];
        var whole = kept.Aggregate(
            punched.Card, (card, gap) => card.WithColumnsOf(original ?? Card.Blank, gap.First, gap.Last));
        var edited = Of(centre, layout, punched with { Card = whole });

        var tooLate =
            from field in layout.Fields
            let latest = JulianDates.Latest(centre.Date)
            where FieldWords.IsDate(field) && DateOnly.TryParseExact(typed(field), "O", out var date) && date > latest
            select Unreadable(field.First, field.Last, $"the latest date that a card can hold is {latest:O}");
        return edited with { Faults = [.. tooLate, .. edited.Faults] };
    }

    public static TypedCard Of(CentreView centre, Layout? layout, DeckCard punched)
    {
        var (_, card, flaw) = punched;
        var faults = DeckCheck.EditThrough(centre, card).Where(fault => fault.First != flaw?.First).ToList();
        if (flaw is not null)
        {
            faults.Add(Unreadable(flaw.First, flaw.Last, flaw.Cause));
        }
        return new TypedCard(layout, card, faults);
    }

    /// <summary>Each fault beside its field, in terms of what is typed there.</summary>
    public List<Note> Notes() =>
    [
        .. from fault in Faults
           let fields = Layout?.Fields.Where(each => fault.First <= each.Last && fault.Last >= each.First).ToList()
           select fields is [var field]
               ? new Note(field.Name, Reworded(fault.Cause, field)) { Code = fault.Code }
               : new Note("", fields is [_, ..] ? fault.Cause : fault.Message) { Code = fault.Code },
    ];

    private static Fault Unreadable(int first, int last, string cause) => new(Vrc.Unreadable.Code, first, last, cause);

    private static string Reworded(string cause, Field field) =>
        (FieldWords.HintFor(field) is { Length: > 0 } hint ? cause.Replace(field.Expected, hint) : cause)
            .Replace(
                "does not fit; enter text",
                $"cannot go on a card; use at most {field.Width} characters: A to Z without accents, digits and "
                + "plain punctuation")
            .Replace("is not in the NIR", "is not in the catalogue");

    // Digits that fill the field and start with a zero are the card's own columns: 000001250 is 12.50, and not 1,250.
    private static string Plain(Field field, string typed) =>
        typed.Length == field.Width && typed is ['0', ..] && typed.All(char.IsAsciiDigit) && FieldWords.HasPoint(field)
            ? field.ToTyped(typed)
            : typed;
}
