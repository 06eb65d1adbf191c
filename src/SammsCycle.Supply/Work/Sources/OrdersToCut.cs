using SammsCycle.Supply.Purchasing;

namespace SammsCycle.Supply.Work;

internal sealed class OrdersToCut() : OrderWork(
    WorkKind.Cutback,
    "orders to cut back",
    "approve each to cut its purchase requests and ask about its contracts, or dismiss it",
    Urgency.Routine)
{
    private const int DaysToAnswer = 30;

    public override IReadOnlyList<WorkVerb> Verbs { get; } =
    [
        new(WorkAction.Approve, "Cut back", rows => $"Cut {rows.Goods} from what is on order, worth {rows.Dollars}")
        {
            Effect = "A purchase request is cut at once. An order that has been placed stays due in until its "
                + "supplier agrees, and you enter that.",
        },
        WorkVerb.Dismiss,
    ];

    public override bool TakesQuantity => true;

    public override string IfLower => "The rest stays on order.";

    /// <summary>Puts off the row that will be left for the contracts, since they have been asked about.</summary>
    public static void AwaitAnswer(Centre centre, OrderStudy study)
    {
        var asked = study.Cutback!.Cuts.FindAll(cut => !cut.IsFree);
        var row = new WorkRow
        {
            Place = WorkList.Sources.Index().Single(each => each.Item is OrdersToCut).Index,
            Nsn = study.Levels.Item.Nsn,
            Reference = asked[0].Due.Document,
            Since = centre.Date,
            Quantity = asked.Sum(cut => cut.Quantity),
        };
        SetAside.Save(centre, row, centre.Date.AddDays(DaysToAnswer));
    }

    public override string? Objection(CentreView centre, WorkRow row, Decision decision) =>
        base.Objection(centre, row, decision)
        ?? (StudyOf(centre, row) is var study && CutbackRules.Spread(decision.Quantity, study.Dues, study.Levels) is []
            ? "is less than one pack; enter more, or dismiss the row"
            : null);

    public override void CarryOut(Centre centre, WorkRow row, Decision decision)
    {
        var study = StudyOf(centre, row);
        if (CutBack(centre, study, decision.Quantity) && study.Cutback!.Cuts.Exists(cut => !cut.IsFree))
        {
            AwaitAnswer(centre, study);
        }
    }
}
