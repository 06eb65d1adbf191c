using SammsCycle.Supply;
using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;
using SammsCycle.Supply.Work;

namespace SammsCycle.Desk;

/// <summary>Says what cards ask for, in sentences.</summary>
internal static class CardWords
{
    /// <summary>One card, without a full stop. One that the centre sends needs its layout.</summary>
    public static string Of(CentreView centre, Card card, Layout? layout = null)
    {
        if (WorkDecision.AnswerOn(card, centre) is { } answer)
        {
            return answer.Sentence;
        }

        layout ??= DeckCheck.TypeOf(card)?.LayoutOf(card);
        var item = card.TryGet(HouseFields.Nsn, out var nsn) ? Nir.Find(centre.Db, nsn) : null;
        var quantity = layout?.Fields.FirstOrDefault(field => field.Name == "quantity")?.Display(card);
        var goods = $"{quantity} {(item is null ? "" : ItemLabel.Of(item).Title)}".Trim();
        return (layout?.Title ?? card.Dic) + (goods.Length > 0 ? $": {goods}" : "");
    }

    /// <summary>Some cards, with one sentence for all the answers that share a verb.</summary>
    public static List<string> Summary(CentreView centre, IReadOnlyList<Card> cards)
    {
        var read = cards.Select(card => (Card: card, Answer: WorkDecision.AnswerOn(card, centre))).ToList();
        return
        [
            .. read.Where(each => each.Answer is null)
                .CountBy(each => Of(centre, each.Card))
                .Select(same => same.Value == 1 ? $"{same.Key}." : $"{same.Key} ({same.Value:N0} cards)."),
            .. WorkAnswer.ByVerb(read.Select(each => each.Answer).OfType<WorkAnswer>())
                .Select(each => $"{each.Sentence}."),
        ];
    }

    /// <summary>What came of a card that the last run posted, if there is more to say than "done".</summary>
    public static Sequel? SequelOf(CentreView centre, Card card)
    {
        if (WorkDecision.AnswerOn(card, centre) is { } answer)
        {
            return answer.Source.SequelOf(centre, answer);
        }
        return DeckCheck.TypeOf(card) switch
        {
            NewRequisition when RequisitionFile.Of(centre.Db, card) is { } order => HeldRequisitions.SequelOf(order),
            Receipt when card.TryGet(HouseFields.Nsn, out var nsn)
                && WorkList.Find(centre, WorkKind.Receipt, nsn, StockFields.DocumentOf(card)) is { } doubt
                && doubt.Since == centre.Date => new Sequel(doubt.Detail, IsSurprise: true),
            _ => null,
        };
    }
}
