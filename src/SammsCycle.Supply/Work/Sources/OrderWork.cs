using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Purchasing;

namespace SammsCycle.Supply.Work;

/// <summary>
/// The rows that a study of an item's orders makes. An approval goes by a fresh study, not by the row.
/// </summary>
internal abstract class OrderWork(WorkKind kind, string name, string advice, Urgency urgency)
    : NoticeWork(kind, name, advice, urgency)
{
    public override string? Objection(CentreView centre, WorkRow row, Decision decision)
    {
        if (decision.Quantity > decision.SeenQuantity)
        {
            return $"is more than the {decision.SeenQuantity:N0} that were listed; enter that many, or fewer";
        }

        var fresh = OrderStudy.Of(centre, row.Nsn!.Value) is { } study ? Watch.RowsOf(centre, study) : [];
        return fresh.Any(each => each.Kind == Kind && each.Reference == row.Reference)
            ? null
            : "the facts have changed, and a fresh study no longer calls for this; see the next work list";
    }

    protected static OrderStudy StudyOf(CentreView centre, WorkRow row) => OrderStudy.Of(centre, row.Nsn!.Value)!;

    /// <summary>Cuts purchase requests, and asks about contracts. True if an answer must now be waited for.</summary>
    protected static bool CutBack(Centre centre, OrderStudy study, long most)
    {
        var cutback = study.Cutback!;
        var cuts = CutbackRules.Spread(Math.Min(most, cutback.Quantity), study.Dues, study.Levels);
        foreach (var cut in cuts)
        {
            if (cut.IsFree)
            {
                ChangeRequest.Cancel(centre, cut.Due, cut.Quantity);
            }
            else
            {
                ChangeRequest.Send(centre, OrderChange.CutOrDefer, cut.Due, cut.Quantity, cutback.NeededOn);
            }
        }

        ItemReview.Mark(centre.Db, study.Levels.Item.Nsn);
        return cuts.Exists(cut => !cut.IsFree);
    }
}
