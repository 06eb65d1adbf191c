using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Work;

/// <summary>
/// A ZWK as a person would say it. It needs only the card, so it still serves when the row has left the list.
/// </summary>
internal sealed record WorkAnswer(WorkKind Kind, Nsn? Nsn, string Reference, Decision Decision, Item? Item)
{
    public WorkSource Source => WorkList.Sources.Where(source => source.Kind == Kind)
        .OrderBy(source => source.VerbFor(Decision.Action) is null)
        .First();

    /// <summary>A card that was typed by hand may have an action that its kind does not offer.</summary>
    public WorkVerb Verb => Source.VerbFor(Decision.Action)
        ?? new(Decision.Action, Decision.Action.Word, rows => $"Answer {rows.Called("row", "about")}");

    public decimal Value => Decision.Quantity * (Item?.Cost.Dollars ?? 0);

    /// <summary>Such as "Buy 900 HELMET, FLYER'S for $376,200.00", without a full stop.</summary>
    public string Sentence => Together([this]);

    private string Goods
    {
        get
        {
            var name = Item is null ? $"{Nsn}" : ItemLabel.Of(Item).Title;
            return Decision.Quantity > 0 && name.Length > 0 ? $"{Decision.Quantity:N0} {name}" : name;
        }
    }

    /// <summary>One sentence for each verb among some answers, with the answers that it covers.</summary>
    public static IEnumerable<(string Sentence, List<WorkAnswer> Answers)> ByVerb(IEnumerable<WorkAnswer> answers) =>
        answers.GroupBy(answer => answer.Verb).Select(same => (Together([.. same]), same.ToList()));

    private static string Together(List<WorkAnswer> same)
    {
        var rows = new ChosenRows(same.Count, same[0].Goods, same.Sum(answer => answer.Value));
        var sentence = same[0].Verb.Sentence(rows);
        var dates = same.Select(answer => answer.Decision.Until).Distinct().ToList();
        return dates is [{ } date] && same[0].Verb.Date is { } question
            ? $"{sentence} ({question.Caption.ToLowerInvariant()} {date:O})"
            : sentence;
    }
}

/// <summary>What came of an answer, in whole sentences. It is a surprise if it is not quite what was asked.</summary>
internal sealed record Sequel(string Text, bool IsSurprise = false)
{
    /// <summary>It has been set going, and now waits for somebody's answer.</summary>
    public bool IsUnfinished { get; init; }
}
