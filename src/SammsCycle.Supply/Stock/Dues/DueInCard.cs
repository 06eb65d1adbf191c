using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Stock;

/// <summary>
/// What DD_ and DF_ share: each opens or adds to a due-in, and its reversal takes from one (appendix E-042 V).
/// </summary>
internal abstract class DueInCard(Layout layout, Field<Ric?> losingManager) : CardType(StockSubsystem.Dues, layout)
{
    public static readonly Field<string> Delivery = Field.Digits("delivery", 73, 75)
        .Called("estimated delivery date")
        .Else(Vrc.DateInvalid)
        .Where(digits => int.Parse(digits[1..]) is >= 1 and <= 12, "the year's last digit and a two-digit month");

    protected const char Reassignment = 'X';

    protected static readonly Field<string?> Distribution = Field.Text("distribution", 54, 56)
        .Else(StockVrc.DistributionInvalid)
        .Where(code => code.TrimStart().All(char.IsAsciiLetterOrDigit), "letters or digits")
        .Optional();

    protected static readonly Field<string?> Project =
        Field.Alphanumeric("project", 57, 59).Else(StockVrc.ProjectInvalid).Optional();

    public override Ric? RejectsTo(Card card) =>
        card.Dic[2] == Reassignment && card.TryGet(losingManager, out var ric) ? ric : null;

    /// <summary>Paragraph 3 gives these faults to the item manager, and the rest to inventory accounting.</summary>
    public override string? ViolationOrc(CardEdit card, CentreView centre)
    {
        var isUnmatchedReturn = card.Card.Dic is "DFC" or "DFH" or "DFU" or "DFZ" && Has(StockVrc.Unmatched);
        return (isUnmatchedReturn || Has(Vrc.UnitInvalid) || Has(ItemVrc.FamilyInvalid))
            && card.TryGet(HouseFields.Nsn, out var nsn)
                ? Nir.Find(centre.Db, nsn)?.Orc
                : null;

        bool Has(ReasonCode reason) => card.Faults.Any(fault => fault.Code == reason.Code);
    }

    public override void Edit(CardEdit card, CentreView centre)
    {
        var item = card.FindItem(centre.Db);
        var isReversal = card.TryGet(Quantities.Signed, out var quantity) && quantity < 0;
        card.RequireUnitOf(item);
        card.RequireDepot(centre.Db, StockFields.Depot);
        card.EditThousands(item?.Nsn);
        if (card.Has(losingManager) && card.Card.Dic[2] != Reassignment)
        {
            card.Reject(
                losingManager,
                StockVrc.NotReassignment,
                "only a reassignment, with X in column 3, names a losing manager");
        }

        if (item is not null)
        {
            EditItem(card, centre, item, isReversal);
        }

        EditKind(card, centre, item, isReversal);
        if (isReversal && !card.HasFaults && Reversible(card.Card, centre.Db) is var due && due < -quantity)
        {
            card.Reject(StockFields.Document, StockVrc.Unmatched, due == 0
                ? "no due-in that a card may reverse has this document, line, depot, purpose and condition; "
                    + "a ZCJ lists those on file"
                : $"only {due} can be reversed");
        }
    }

    public override void Post(Card card, Centre centre)
    {
        var quantity = card.Get(Quantities.Signed);
        var at = StockFields.AccountOf(card);
        if (quantity < 0)
        {
            Reverse(centre, Match(card, centre.Db)!, -quantity);
            return;
        }

        ExpectedReceipts.Add(centre, new DueIn
        {
            Nsn = at.Nsn,
            Document = StockFields.DocumentOf(card),
            Line = LineOf(card),
            Quantity = quantity,
            DueDate = DeliveryMonth(card.Get(Delivery), centre.Date).LastDay,
            Type = TypeOf(card),
            Location = at.Location,
            Purpose = at.Purpose,
            Condition = at.Condition,
            Dic = card.Dic,
            Opened = centre.Date,
        });
    }

    protected static Layout LayoutOf(string dic, string title, params Field[] own) => new(
        dic,
        title,
        Standing.Manual,
        "The columns that appendix E-042 V edits. An overpunch in column 25 reverses the due-in.",
        [
            HouseFields.To, HouseFields.Nsn, HouseFields.Unit, Quantities.Signed, StockFields.Document, Distribution,
            Project, StockFields.Depot, StockFields.Purpose, StockFields.Condition, StockFields.Management, Delivery,
            .. own,
        ])
    {
        IgnoresOtherColumns = true,
    };

    protected abstract void EditKind(CardEdit card, CentreView centre, Item? item, bool isReversal);

    protected abstract string LineOf(Card card);

    protected abstract DueInType TypeOf(Card card);

    /// <summary>How much of a due-in that matches a reversal it may take.</summary>
    protected abstract long Reversible(DueIn due, DatabaseReader db);

    protected virtual void Reverse(Centre centre, DueIn due, long quantity) =>
        ExpectedReceipts.Reduce(centre, due, quantity);

    /// <summary>A purchase request is contracting's to change, with a YPE.</summary>
    protected DueIn? Match(Card card, DatabaseReader db) =>
        DueInFile.Under(db, card.Get(HouseFields.Nsn), StockFields.DocumentOf(card))
            .Where(due => (due.HasLine(LineOf(card)) || due.Line.Length == 0)
                && due.Account == StockFields.AccountOf(card)
                && due.Type != DueInType.PurchaseRequest)
            .MaxBy(due => Reversible(due, db) > 0);

    protected static void EditDistribution(CardEdit card)
    {
        if (card.Card.Text(Distribution) is not ['7' or '8', not ' ', _])
        {
            card.Reject(Distribution, $"on a {card.Card.Dic} it is 7 or 8 and then two letters or digits");
        }
    }

    private long Reversible(Card card, DatabaseReader db) => Match(card, db) is { } due ? Reversible(due, db) : 0;

    private static YearMonth DeliveryMonth(string digits, DateOnly today) => Enumerable.Range((today.Year / 10) - 1, 3)
        .Select(decade => new YearMonth((decade * 10) + (digits[0] - '0'), int.Parse(digits[1..])))
        .MinBy(month => Math.Abs(month - YearMonth.Of(today)));

    private void EditItem(CardEdit card, CentreView centre, Item item, bool isReversal)
    {
        if (card.Card.Dic[2] == Reassignment
            && card.Card.Text(losingManager) == centre.Ric.Code
            && !item.IsLogisticsLoss)
        {
            card.Reject(
                HouseFields.Nsn,
                StockVrc.NotALoss,
                $"this centre is named as the loser, but {item.Nsn} has no key code DX or DZ");
        }

        if (item.IsLogisticsLoss && !isReversal)
        {
            card.Reject(
                HouseFields.Nsn,
                Vrc.LogisticsLoss,
                $"{item.Nsn} {ItemRules.OfTakingIn(item)}");
        }

        if (!isReversal && !item.IsFamilyHead && Nir.Find(centre.Db, item.FamilyHead) is null or { IsDeleted: true })
        {
            card.Reject(
                HouseFields.Nsn,
                ItemVrc.FamilyInvalid,
                $"the head of its family, {item.FamilyHead}, is not a current item");
        }

        if (SupplyStatusCode.Nonstocked.Contains(item.SupplyStatus) && item.Price.IsZero)
        {
            card.Reject(
                HouseFields.Nsn,
                StockVrc.NoPrice,
                $"{item.Nsn} has SSC {item.SupplyStatus} and no standard price; price it first");
        }
    }
}
