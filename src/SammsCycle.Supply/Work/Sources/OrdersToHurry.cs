using SammsCycle.Supply.Purchasing;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Work;

internal sealed class OrdersToHurry() : OrderWork(
    WorkKind.Expedite,
    "orders to hurry",
    "approve each to ask for it sooner, or with the new date that you have been given",
    Urgency.Supply)
{
    private const int DaysToAnswer = 7;

    public override IReadOnlyList<WorkVerb> Verbs { get; } =
    [
        new(WorkAction.Approve, "Hurry", rows => $"Hurry {rows.Called("order", "for")}")
        {
            Effect = "If the row says that the order is also too large, it is cut back too.",
            Date = new("New delivery date", "With no date, a request goes out, and the row comes back in a week."),
        },
        WorkVerb.Dismiss,
    ];

    public override void CarryOut(Centre centre, WorkRow row, Decision decision)
    {
        var study = StudyOf(centre, row);
        var (late, needed) = study.Expedite!;
        if (study.HurriesAndCuts && CutBack(centre, study, long.MaxValue))
        {
            OrdersToCut.AwaitAnswer(centre, study);
        }

        // The cut may have changed the delivery, or taken all of it.
        if (DueInFile.Under(centre.Db, late.Nsn, late.Document).Find(each => each.Line == late.Line) is not { } due)
        {
            return;
        }

        if (decision.Until is { } date)
        {
            Contracts.Reschedule(centre, due, date);
            centre.Output.Count("deliveries given new dates");
        }
        else
        {
            ChangeRequest.Send(centre, OrderChange.Hurry, due, due.Quantity, needed);
            SetAside.Save(centre, row, centre.Date.AddDays(DaysToAnswer));
        }
    }
}
