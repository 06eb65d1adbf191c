namespace SammsCycle.Supply.Work;

/// <summary>What an action does to one kind of row, in a person's words.</summary>
/// <param name="Action">The action on the card.</param>
/// <param name="Button">One to three words that start with the verb, such as "Buy".</param>
/// <param name="Sentence">What will be done to some rows, without a full stop: "Buy 3 items for $12,400.00".</param>
internal sealed record WorkVerb(WorkAction Action, string Button, Func<ChosenRows, string> Sentence)
{
    public static readonly WorkVerb Dismiss =
        new(WorkAction.Dismiss, "Dismiss", rows => $"Dismiss {rows.Called("notice", "about")}")
        {
            Effect = "Nothing else changes. A dismissed row comes back if it gets worse.",
        };

    public static readonly WorkVerb PutOff =
        new(WorkAction.Later, "Put off", rows => $"Put off {rows.Called("row", "about")}")
        {
            Effect = "A row that is put off comes back on the date, or sooner if its quantity grows.",
            Date = new("Put off until", "With no date, it is put off for a week."),
        };

    public static readonly WorkVerb BringBack =
        new(WorkAction.BringBack, "Bring back", rows => $"Bring {rows.Called("row", "about")} back to the work list");

    /// <summary>What follows from it that the verb does not say, as whole sentences.</summary>
    public string Effect { get; init; } = "";

    /// <summary>The date that it asks for, which the decision has as its Until; null if it takes none.</summary>
    public DateQuestion? Date { get; init; }
}

/// <param name="Caption">The words before the date, such as "Keep until".</param>
/// <param name="IfBlank">What happens with no date; null if one must be given.</param>
internal sealed record DateQuestion(string Caption, string? IfBlank = null);

/// <summary>Some rows that are given the same verb, as a sentence needs them.</summary>
/// <param name="Count">How many they are.</param>
/// <param name="First">The quantity and the item of the first, such as "900 HELMET, FLYER'S".</param>
/// <param name="Value">The value of them all, at the quantities that were chosen.</param>
internal sealed record ChosenRows(int Count, string First, decimal Value)
{
    /// <summary>"900 HELMET, FLYER'S", or "3 items".</summary>
    public string Goods => Count == 1 ? First : Wording.Count(Count, "item");

    public string Dollars => $"${Value:N2}";

    /// <summary>"the order for 900 HELMET, FLYER'S", or "3 orders".</summary>
    public string Called(string noun, string link = "of") =>
        Count == 1 && First.Length > 0 ? $"the {noun} {link} {First}" : Wording.Count(Count, noun);
}
