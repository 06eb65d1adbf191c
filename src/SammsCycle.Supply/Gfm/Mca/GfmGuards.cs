using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Policy;
using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Gfm;

/// <summary>Makes a violation of any card that would take GFM past its validation or its contract's account.</summary>
internal static class GfmGuards
{
    public static readonly ReasonCode ProjectMissing =
        new("XJ", "A card for GFM lacks its project, or its own DIC", Standing.Project);

    public static readonly ReasonCode FromContractor =
        new("XK", "A contractor may not send its own requisition", Standing.Project);

    public static readonly ReasonCode NoOpenContract =
        new("XL", "GFM has been shipped, and its contract is not open", Standing.Project);

    private static readonly Remembered<HashSet<string>> Contractors =
        new(db => [.. Activities.InRole(db, Activity.Contractor).Select(each => each.Code)]);

    private static readonly Remembered<ILookup<Nsn, McaRecord>> ByMaterial =
        new(db => McaFile.All(db).ToLookup(each => each.Nsn));

    private static readonly Remembered<HashSet<string>> MdnsOnFile =
        new(db => [.. McaFile.All(db).Select(each => each.Mdn), .. Gfmcf.All(db).Select(each => each.Mdn)]);

    public static IReadOnlyList<CardGuard> All { get; } =
    [
        CardGuard.On<RequisitionCard>(EditRequisition),
        CardGuard.On<LocalIssue>(EditDepotsIssue),
        CardGuard.On<ContractAward>(DirectiveNumbers.EditAward),
    ];

    private static void EditRequisition(CardEdit card, CentreView centre)
    {
        var db = centre.Db;
        if (MdnsOnFile.In(db).Count == 0 && Contractors.In(db).Count == 0)
        {
            return;
        }

        var dic = RequisitionDic.On(card.Card);
        var known = dic.IsModifier || dic.IsFollowupAsRequisition ? RequisitionFile.Of(db, card.Card) : null;
        if (known is not { IsSuspended: false })
        {
            EditNew(card, centre);
        }
        else if (dic.IsModifier && !GfmRequisitions.IsGfm(known.Card) && SignOfGfm(db, known.Card) is null)
        {
            var modified = RequisitionFields.Modifiable.Where(card.Has)
                .Aggregate(known.Card, (image, field) => image.WithColumnsOf(card.Card, field.First, field.Last));
            if (SignOfGfm(db, modified) is { } sign)
            {
                card.Reject(
                    StockFields.Project, GfmRequisitions.NotModifiable, $"{sign}; for GFM, send a new requisition");
            }
        }
    }

    private static void EditNew(CardEdit card, CentreView centre)
    {
        var db = centre.Db;
        var requisitioner = DocumentNumber.On(card.Card).Address;
        var isContractor = Contractors.In(db).Contains(requisitioner);
        if (!GfmRequisitions.IsGfm(card.Card))
        {
            if (isContractor)
            {
                RejectContractor(card, requisitioner);
            }

            if (SignOfGfm(db, card.Card) is { } sign)
            {
                card.Reject(
                    StockFields.Project,
                    ProjectMissing,
                    $"{sign}, so it is for GFM; enter project 2G7, 2G8, 3G5 or 3G8, and the MDN in 54-56 (213104g)");
            }

            return;
        }

        var contract = ContractStanding.Of(centre, card.Card.Text(StockFields.Distribution));
        var isShipped = OffLineShipment.ShippedBy(card.Card) is not null;

        // This centre's MCA refuses a contract's own contractor, and lists it, if the material has not yet left.
        var isOwnContractor = McaFile.OfMdn(db, contract.Mdn).Exists(record => record.Contractor == requisitioner);
        if (isOwnContractor ? isShipped : isContractor)
        {
            RejectContractor(card, requisitioner);
        }

        // 213104c: a shipment under an unknown number is posted, and then refused on F-502.
        if (isShipped && contract is { MayBeIssuedTo: false, Number: not null })
        {
            RejectContract(card, contract);
        }
    }

    // 213104f leaves the project blank between centres, so the project alone cannot be what marks GFM.
    private static string? SignOfGfm(DatabaseReader db, Card card)
    {
        if (RequisitionFields.NsnOf(card) is not { } asked)
        {
            return null;
        }

        // Admission puts a wrong class right, so the item that will be issued is the one to look at.
        var nsn = !Nir.Exists(db, asked) && Nir.WithNiinOf(db, asked) is [var only] ? only : asked;
        var mdn = card.Text(StockFields.Distribution);
        var shipTo = StockFields.ShipTo(card);
        var requisitioner = DocumentNumber.On(card).Address;
        if (CarriesMdn(db, mdn, nsn)
            || (MdnsOnFile.In(db).Contains(mdn) && McaFile.OfMdn(db, mdn).Exists(each => each.Contractor == shipTo)))
        {
            return $"it carries MDN {mdn}";
        }

        if (ByMaterial.In(db)[nsn].FirstOrDefault(each => each.Contractor == shipTo || each.Contractor == requisitioner)
            is { } record)
        {
            return $"contract {record.Contract} furnishes this material to {record.Contractor}";
        }

        return Contractors.In(db).Contains(shipTo) && Nir.Find(db, nsn) is { IsGfm: true }
            ? $"it sends a GFM material to contractor {shipTo}"
            : null;
    }

    // Columns 54-56 are also an ordinary distribution code, so they are an MDN only beside one of its materials.
    private static bool CarriesMdn(DatabaseReader db, string mdn, Nsn nsn) =>
        MdnsOnFile.In(db).Contains(mdn)
        && (ByMaterial.In(db)[nsn].Any(each => each.Mdn == mdn)
            || Reservations.Of(db, nsn).Count > 0
            || Nir.Find(db, nsn) is { IsGfm: true });

    private static void EditDepotsIssue(CardEdit card, CentreView centre)
    {
        var mdn = card.Card.Text(StockFields.Distribution);
        if (card.Get(Quantities.Signed) < 0)
        {
            return;
        }

        if (new MovementDic(card.Card.Dic).IsGfmIssue)
        {
            if (ContractStanding.Of(centre, mdn) is { MayBeIssuedTo: false } contract)
            {
                RejectContract(card, contract);
            }
        }
        else if (CarriesMdn(centre.Db, mdn, card.Get(HouseFields.Nsn))
            && (card.Get(StockFields.Purpose) != PurposeCode.Gfm || Gfmcf.WithMdn(centre.Db, mdn) is null))
        {
            card.Reject(Layout.DicField, ProjectMissing, $"it carries MDN {mdn}; GFM is issued as D7H or D7L");
        }
    }

    private static void RejectContractor(CardEdit card, string requisitioner) => card.Reject(
        RequisitionFields.Document,
        FromContractor,
        $"{requisitioner} is a contractor; the centre must requisition for it, under its own number (213401c(6))");

    private static void RejectContract(CardEdit card, ContractStanding contract) => card.Reject(
        StockFields.Distribution,
        NoOpenContract,
        $"{contract.Obstacle}; correct the MDN, or send the card again once a YPA or ZNR 08 has built the record");
}
