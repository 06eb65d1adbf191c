namespace SammsCycle.Cards;

/// <summary>
/// A card's columns. One layout drives its reading, its writing, its CSV form and its reference page.
/// </summary>
internal sealed class Layout
{
    public static readonly Field<string> DicField = Field.Alphanumeric("dic", 1, 3).Called("document identifier");

    private readonly Field[] selectors;

    /// <summary>
    /// Defines a layout. An underscore in <paramref name="dic"/> stands for any character, as in A0_.
    /// </summary>
    public Layout(string dic, string title, Standing standing, string source, IEnumerable<Field> fields)
    {
        Dic = dic;
        Name = dic;
        Title = title;
        Standing = standing;
        Source = source;
        Fields = [.. fields.Prepend(DicField).OrderBy(field => field.First)];
        selectors = [.. Fields.Where(field => field.Selects)];
    }

    public string Dic { get; }

    /// <summary>The DIC, or a longer name where one DIC has several layouts, such as ZTA018.</summary>
    public string Name { get; init; }

    public string Title { get; }

    public Standing Standing { get; }

    /// <summary>Where the layout comes from, and which part of it is ours.</summary>
    public string Source { get; }

    public IReadOnlyList<Field> Fields { get; }

    /// <summary>
    /// Columns outside the fields may hold anything. Otherwise they must be blank, which catches a shifted card.
    /// </summary>
    public bool IgnoresOtherColumns { get; init; }

    /// <summary>The fields that are filled with <see cref="Card.Kept"/> if a sheet has no column for them.</summary>
    public IReadOnlyList<Field> KeptIfAbsent { get; init; } = [];

    /// <summary>A second card for what this one has no room for. A typed row that has its fields makes both.</summary>
    public Layout? Trailer { get; init; }

    /// <summary>An empty card of this layout, to be filled in.</summary>
    public Card NewCard(string? dic = null) => Card.Blank.With(DicField, dic ?? Dic);

    public bool Covers(string dic) => dic.Length == 3 && Agrees(0, dic) && Agrees(1, dic) && Agrees(2, dic);

    public bool Matches(Card card) => Covers(card.Dic) && card.Passes(selectors);

    /// <summary>What to enter in a field, for someone who is reading the layout.</summary>
    public string Advice(Field field)
    {
        var entry = field switch
        {
            _ when ReferenceEquals(field, DicField) => Dic,
            { IsOptional: true, Expected: not "blank" } => $"{field.Expected}, or blank",
            _ => field.Expected,
        };
        return field.Caption == field.Name.Replace('_', ' ') ? entry : $"{field.Caption}: {entry}";
    }

    /// <summary>The runs of columns that belong to no field.</summary>
    public IEnumerable<(int First, int Last)> Gaps()
    {
        var next = 1;
        foreach (var field in Fields)
        {
            if (field.First > next)
            {
                yield return (next, field.First - 1);
            }

            next = Math.Max(next, field.Last + 1);
        }

        if (next <= Card.Width)
        {
            yield return (next, Card.Width);
        }
    }

    private bool Agrees(int position, string dic) => Dic[position] == '_' || Dic[position] == dic[position];
}
