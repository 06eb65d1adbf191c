using SammsCycle.Supply.Stock;

namespace SammsCycle.Desk;

/// <summary>A D7A. What the depot does not have can be ordered instead, and so is backordered.</summary>
internal sealed class IssueTask() : DeskTask("issue", "Issue stock", "Someone takes stock from the shelf now.")
{
    public override string Words => "sell sale withdraw take out consume use pick";

    public override string[] Cards => ["D7_"];

    public override IEnumerable<Box> Boxes(TaskForm form) =>
    [
        Questions.Quantity(form, "How many"), Questions.Depot(form, "From"), Questions.Customer(form),
        Questions.Document("your own ticket or work order"),
        .. OrderTask.Fund(form).Select(box => box with { IsOptional = true }),
    ];

    public override void Fill(TaskForm form)
    {
        if (form.Quantity() is not { } wanted)
        {
            return;
        }

        var at = Questions.AccountAt(form, form["location"]);
        var there = PendingStock.Free(form.Files, at);
        var pending = there - NirBalances.OnHand(form.Db, at);
        var lacking = wanted - there;

        // A night fills orders before it moves stock, so a backorder would take what the move needs.
        if (lacking > 0 && PendingStock.IsMoving(form.Files, at.Nsn))
        {
            form.Refuse(
                "quantity",
                $"{Questions.Shortage(form, form["location"], there, pending)}. Issue fewer, take back the pending "
                + "move, or press Post now and then backorder the rest");
            return;
        }

        var isInSpiteOfDoubts = Slips.IsAnyway(form.Visit["then"]);
        if (lacking > 0 && form.Visit["then"] != Backordering(there, lacking) && !isInSpiteOfDoubts)
        {
            OfferBackorder(form, there, lacking, pending);
            return;
        }

        var document = form["document"] is "" ? Questions.DocumentOf(form) : form["document"];
        (string, object?)[] issue =
        [
            ("quantity", Math.Min(wanted, there)), ("document", document), ("location", at.Location),
            ("purpose", at.Purpose), ("condition", at.Condition), ("supplementary_address", form["customer"]),
        ];
        if (there > 0 && pending > 0)
        {
            form.PunchDespite(StockVrc.Insufficient, MovementDic.GeneralIssue, issue);
        }
        else if (there > 0)
        {
            form.Punch(MovementDic.GeneralIssue, issue);
        }
        if (lacking > 0)
        {
            OrderTask.PunchConfirmed(form, lacking);
        }

        // "Anyway" answers only the doubts that were shown, so the backorder must be one of them.
        if (lacking > 0 && (isInSpiteOfDoubts || form.Notes.Count > 0))
        {
            form.Doubt("quantity", $"{lacking:N0} will be backordered.");
        }
    }

    private static string Backordering(long there, long lacking) => $"issue-{there}-backorder-{lacking}";

    private static void OfferBackorder(TaskForm form, long there, long lacking, long pending)
    {
        form.Refuse(
            "quantity",
            $"{Questions.Shortage(form, form["location"], there, pending)}. What is backordered is shipped from "
            + "another depot if one has it, and otherwise when stock comes");
        var words = there == 0 ? $"Backorder {lacking:N0}" : $"Issue {there:N0} and backorder {lacking:N0}";
        form.Offers.Add(new(Backordering(there, lacking), words));
    }
}
