using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Policy;

namespace SammsCycle.Supply.Stock;

/// <summary>DF_: a due-in from any source other than a procurement instrument.</summary>
internal sealed class OtherDueIn() : DueInCard(Layout, LosingManager)
{
    private const string Kinds = "ABCDEGHJKLMNQRTUVXZ";
    private const string Requisitioned = "TUV";
    private const char Relocation = 'K';
    private const char Modification = 'L';
    private const char Loan = 'N';
    private const char RequisitionedFromDod = 'U';
    private const char Unspecified = 'Z';

    private static readonly Field<Ric?> LosingManager = Field.Ric("losing_manager", 76).Optional();

    private static readonly Layout Layout = LayoutOf(
        "DF_",
        "Due-in, other than procurement instrument source",
        StockFields.Suffix,
        StockFields.SupplementaryAddress,
        LosingManager);

    protected override void EditKind(CardEdit card, CentreView centre, Item? item, bool isReversal)
    {
        var kind = card.Card.Dic[2];
        var wrongDic = kind switch
        {
            _ when !Kinds.Contains(kind) => $"the third position is one of {Kinds}",
            Relocation when !isReversal => "a DFK is taken only as a reversal, with an overpunch in column 25",
            _ when Requisitioned.Contains(kind) && isReversal =>
                $"a {card.Card.Dic} is not reversed; cancel it with a YPE",
            _ => null,
        };
        if (wrongDic is not null)
        {
            card.Reject(Cards.Layout.DicField, Vrc.DicInvalid, wrongDic);
        }

        EditDocument(card, kind);
        if (card.Has(Distribution))
        {
            EditDistribution(card);
        }

        if (kind == Loan && !card.Has(Project))
        {
            card.Reject(Project, "the return of a loan needs its project number");
        }

        if (item is null || isReversal)
        {
            return;
        }

        if (!item.SupplyStatus.IsReplenished)
        {
            card.Reject(
                HouseFields.Nsn, ItemVrc.NotStocked, $"{item.Nsn} has SSC {item.SupplyStatus}, not 1, 4, 7, 8 or A");
        }

        if (card.TryGet(StockFields.Purpose, out var owner) && owner.IsServiceOwned
            && !ServiceOwnedAssets.RepresentativesFor(centre.Db, owner, item.Nsn).Any())
        {
            card.Reject(
                StockFields.Purpose,
                StockVrc.NoRepresentative,
                $"no RIC represents owner {owner} for this class; add one with a ZLB");
        }

        if (kind == RequisitionedFromDod
            && !card.HasFaults
            && Match(card.Card, centre.Db) is { } known
            && (known.Quantity > 0 || !ReusedNumbers.On(centre.Date).IsFormerUse(new(known.Document), known.DueDate)))
        {
            card.Reject(
                StockFields.Document,
                Vrc.Duplicate,
                "this requisition is already due in; another purchase needs its own number");
        }
    }

    protected override long Reversible(DueIn due, DatabaseReader db) => due.Dic == Contracts.Awarded ? 0 : due.Quantity;

    protected override string LineOf(Card card) => card.Text(StockFields.Suffix);

    // Materiel that this centre has ordered, or is taking over, counts as an asset. What others send back does not.
    protected override DueInType TypeOf(Card card) =>
        Requisitioned.Contains(card.Dic[2]) || card.Dic[2] == Reassignment ? DueInType.Transfer : DueInType.Return;

    private static void EditDocument(CardEdit card, char kind)
    {
        if (!card.TryGet(StockFields.Document, out var document)
            || (kind == Modification && document.StartsWith("DLA100", StringComparison.Ordinal)))
        {
            return;
        }

        if (document.Length < (kind == Unspecified ? 6 : 14))
        {
            card.Reject(StockFields.Document, kind == Unspecified
                ? "must start with an address of six characters"
                : "must fill all fourteen columns");
        }
        else if (kind != Unspecified && !document[6..10].All(char.IsAsciiDigit))
        {
            card.Reject(36, 39, Vrc.NotNumeric, $"the document's date, \"{document[6..10]}\", is not four digits");
        }
        else if (Requisitioned.Contains(kind) && document[10] is not ('J' or 'K' or 'L')
            && !(kind == RequisitionedFromDod && card.Card.Text(Project) == "2Q1"))
        {
            card.Reject(StockFields.Document, $"on a {card.Card.Dic}, column 40 must be J, K or L");
        }
    }
}
