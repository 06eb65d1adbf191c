using SammsCycle.Supply;
using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Policy;
using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;
using SammsCycle.Supply.Work;

namespace SammsCycle.Desk;

/// <summary>Says what cards ask for, in sentences.</summary>
internal static class CardWords
{
    /// <summary>One card, without a full stop. One that the centre sends needs its layout, and one for an item that
    /// is not yet catalogued needs the item's name.</summary>
    public static string Of(CentreView centre, Card card, Layout? layout = null, string? newName = null)
    {
        if (WorkDecision.AnswerOn(card, centre) is { } answer)
        {
            return answer.Sentence;
        }

        var isOutgoing = layout is not null;
        layout ??= DeckCheck.TypeOf(card)?.LayoutOf(card);
        var item = card.TryGet(HouseFields.Nsn, out var nsn) ? Nir.Find(centre.Db, nsn) : null;
        var name = item is null ? newName ?? Typed("nsn") : ItemLabel.Of(item).Title;
        var quantity = long.TryParse(Typed("quantity"), out var units) ? $"{units:N0}" : "";
        var goods = $"{quantity} {name}".Trim();
        var depot = Typed("location") is { Length: > 0 } location ? $" at {Store(location)}" : "";
        var under = Typed("document") is { Length: > 0 } document ? $", under {document}" : "";
        return (isOutgoing || units < 0 ? "" : layout?.Dic) switch
        {
            "D7_" => $"Issue {goods}{depot}{under}",
            "D4_" or "D6_" => $"Receive {goods}{depot}{under}",
            "A0_" => $"Order {goods} for a customer{under}",
            "AR_" => $"Confirm the shipment of {goods}{under}",
            "A2_" => $"Move {goods} from {Store(Typed("ric"))} to {Store(Typed("ship_to"))}",
            "DJA" or CountInTurn.Dic when quantity.Length > 0 => $"Book a count of {goods}{depot}",
            "ZRG" when Typed("action") == "AA" => $"Plan for {goods} in {Typed("support_month")}",
            "ZR9" when quantity.Length > 0 => $"Buy {goods}",
            "ZJK" => $"{(Typed("freeze_code") == "X" ? "Freeze" : "Unfreeze")} {name}{depot}",
            "YPE" => AmendmentWords.Of(centre, card),
            "ZRY" when Typed("action") == "AD" => $"Add the item {name}, and set {Changes()}",
            "ZRY" or "ZPN" or "ZPS" or "ZR2" or "ZR3" or "ZSF" => $"For {name}, set {Changes()}",
            _ => (layout?.Title ?? card.Dic) + (goods.Length > 0 ? $": {goods}" : "") + under,
        };

        string Typed(string field) => layout?.Fields.FirstOrDefault(each => each.Name == field)?.Display(card) ?? "";

        string Store(string code) => Stores.NameOf(centre.Db, new Ric(code));

        string Changes() => string.Join(
            ", ",
            from field in layout!.Fields
            where card.Has(field) && field.Name is not ("dic" or "ric" or "nsn" or "ui" or "orc" or "action")
            let supplier = field.Name == "supplier_code" ? SupplierFile.WithCode(centre.Db, card.Text(field)) : null
            select supplier is null ? $"{field.Caption} to {field.Display(card)}" : $"supplier to {supplier.Name}");
    }

    /// <summary>Some cards, with one sentence for all the answers that share a verb.</summary>
    public static List<string> Summary(CentreView centre, IReadOnlyList<Card> cards)
    {
        var newName = cards.Select(ItemNaming.TitleOn).OfType<string>().ToList() is [var only] ? only : null;
        var read = cards.Select(card => (Card: card, Answer: WorkDecision.AnswerOn(card, centre))).ToList();
        return
        [
            .. read.Where(each => each.Answer is null)
                .CountBy(each => Of(centre, each.Card, newName: newName))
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
            NewRequisition when RequisitionFile.Of(centre.Db, card) is { } order => SequelOf(card, order),
            _ when card.Dic == "ZR9" && card.TryGet(HouseFields.Nsn, out var bought)
                && BuyFile.Latest(centre.Db, bought) is { } buy && buy.Status == BuyStatus.Recommended =>
                new Sequel("Nothing is ordered until you approve the buy on Today.") { IsUnfinished = true },
            Receipt when card.TryGet(HouseFields.Nsn, out var nsn)
                && WorkList.Find(centre, WorkKind.Receipt, nsn, StockFields.DocumentOf(card)) is { } doubt
                && doubt.Since == centre.Date => new Sequel(doubt.Detail, IsSurprise: true),
            _ => null,
        };
    }

    // Issue stock makes an order, with its quantity confirmed, only when the person has chosen a backorder.
    private static Sequel SequelOf(Card card, Requisition order)
    {
        var sequel = HeldRequisitions.SequelOf(order);
        var isAsChosen = card.Text(RequisitionFields.Advice) == AdviceCode.QuantityConfirmed.Code
            && order.Lines.TrueForAll(line => line.Status.IsAnyOf(LineStatus.Backordered, LineStatus.Released));
        return isAsChosen ? sequel with { IsSurprise = false } : sequel;
    }
}
