using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Stock;
using SammsCycle.Supply.Violations;
using static SammsCycle.Supply.Requisitions.OffLineShipment;
using static SammsCycle.Supply.Requisitions.RequisitionFields;

namespace SammsCycle.Supply.Requisitions;

/// <summary>A card that can put a requisition on record.</summary>
internal abstract class RequisitionCard(string step, params Layout[] layouts) : CardType(step, layouts)
{
    /// <summary>The customer hears of the delay, and the requisition waits on record for a sound card.</summary>
    public override void AnswerViolation(CardEdit card, Centre centre)
    {
        if (card.Faults.Any(fault => fault.Code == Vrc.Duplicate.Code))
        {
            GfmArrivals.Add(centre.Db, card.Card, ArrivalKind.Repeated);
            return;
        }

        if (!Document.Accepts(card.Card))
        {
            return;
        }

        var known = RequisitionFile.Of(centre.Db, card.Card);
        if (known is { IsSuspended: true } || (known is null && !EarlyCancellation.TurnsAway(centre, card.Card)))
        {
            var controlNumber = Suspense.NumberOf(centre.Db, ViolationFile.LastId(centre.Db));
            Admission.Suspend(centre, card, known, controlNumber);
            CustomerStatus.Echo(centre, card.Card, StatusCode.Delayed);
        }
    }

    protected static Layout LayoutOf(
        string dic, string title, bool mayBeAbbreviated = false, Field[]? keptIfAbsent = null) => new(
        dic, title, Standing.Standard,
        "MILSTRIP, to column 66. Code 7 in column 77 and a depot in 78-80 post a shipment that was ordered off-line "
        + "(appendix E-259 P).",
        [
            HouseFields.To, Document, DemandCode, DirectedAction, Field.Text("depot", 78, 80).Optional(), .. Modifiable,
            .. mayBeAbbreviated
                ? [StockNumber.Optional(), HouseFields.Unit.Optional(), Quantities.Positive.Optional()]
                : new Field[] { StockNumber, HouseFields.Unit, Quantities.Positive },
        ])
        {
            IgnoresOtherColumns = true,
            KeptIfAbsent = keptIfAbsent ?? [],
        };

    /// <summary>
    /// The edits of a card that is to be a requisition. An NSN that is not in the catalogue is no fault: it gets status
    /// CG.
    /// </summary>
    protected static void EditAsNew(CardEdit card, DatabaseReader db)
    {
        var kind = card.Card.Dic[2];
        if (!"12457ABDE".Contains(kind))
        {
            card.Reject(
                Layout.DicField,
                Vrc.DicInvalid,
                "the third position is 1, 2, 4, 5 or 7 overseas, and otherwise A, B, D or E");
        }

        card.Require(HouseFields.Unit, Quantities.Positive);
        if (card.Has(StockNumber) && RequisitionDic.On(card.Card).IsByStockNumber)
        {
            card.Require(HouseFields.Nsn);
        }
        else
        {
            card.Require(StockNumber);
        }

        var nsn = NsnOf(card.Card);
        var item = nsn is { } known ? Nir.Requested.Find(db, known) : null;
        card.RequireUnitOf(item);
        card.EditThousands(nsn);
        if (item is { IsLogisticsLoss: true })
        {
            card.Reject(
                HouseFields.Nsn,
                Vrc.LogisticsLoss,
                $"{item.Nsn} has gone to another manager (key code {item.KeyCode})");
        }

        if (card.Card.Text(DirectedAction) == PostPost)
        {
            Releases.EditPostPost(card, db, item, GfmRequisitions.PurposeOf(db, card.Card));
        }
        else
        {
            Addressing.Edit(card);
        }
    }
}
