using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Desk;

/// <summary>A YPE that gives a line of an order a new date or a new quantity, or cancels it.</summary>
internal sealed class AmendTask() : DeskTask(
    "amend", "Change or cancel an order", "A supplier has agreed to a new date or quantity, or to a cancellation.")
{
    private const string Change = "amend_code";

    public override string Words => "amend reschedule delay late reduce purchase contract due";

    public override string[] Cards => ["YPE"];

    public override bool IsOfAnItem => false;

    /// <summary>An empty cell for stock that is being moved or returned, which no YPE can change.</summary>
    public static Cell StepFor(Visit visit, DueIn due) =>
        due.IsBought ? new("Change or cancel", LinkTo(visit, due.Nsn, due.Document, due.CardLine)) : new("");

    public static string LinkTo(Visit visit, Nsn? nsn, string order, string line = "") =>
        Of<AmendTask>().Link(visit, ("nsn", nsn), ("order", order), ("line", line));

    public override Page? Choice(TaskForm form) => DuesOf(form) is []
        ? ItemChoice.PageOf(
            this, form, DueChoice.Question, DueChoice.Table(form, due => due.IsBought, StepFor, "Nothing is on order."))
        : null;

    public override string About(TaskForm form) => DuesOf(form) is [var first, ..] dues
        ? $"{dues.Sum(due => due.Quantity):N0} are due on {first.Document}, by {first.DueDate:O}. This changes our "
            + "books only, so tell the supplier yourself."
        : "";

    public override IEnumerable<Box> Boxes(TaskForm form) =>
    [
        new(Change, "What has changed")
        {
            Start = AmendmentFields.Reschedule,
            HidesCodes = true,
            Choices =
            [
                new(AmendmentFields.Reschedule, "It has a new date"),
                new(AmendmentFields.Requantify, "It has a new quantity"),
                new(AmendmentFields.Cancel, "All that is still due is cancelled"),
            ],
        },
        new("due_date", "New date") { IsOptional = true, Hint = "such as 2027-01-31" },
        new("quantity", "New quantity") { IsOptional = true, Hint = $"still to come, in {form.Item.Unit}" },
    ];

    public override void Fill(TaskForm form)
    {
        var dues = DuesOf(form);
        var (due, change) = (dues[0], form[Change]);
        var isNewDate = change == AmendmentFields.Reschedule;
        if (PendingOrders.ObstacleTo(form.Files, due.Nsn, due.Document, cuts: !isNewDate) is { } obstacle)
        {
            form.Refuse("", $"{Part.Sentence(obstacle)}.");
        }
        RequireOnlyFor("due_date", isNewDate, "a new date");
        RequireOnlyFor("quantity", change == AmendmentFields.Requantify, "a new quantity");
        var quantity = change switch
        {
            AmendmentFields.Requantify when !form.HasFaults => form.Quantity(),
            AmendmentFields.Cancel => dues.Sum(each => each.Quantity),
            _ => null,
        };
        if (form.HasFaults)
        {
            return;
        }

        form.Punch(
            "YPE",
            (Change, change),
            ("contract", StockFields.WithoutHyphens(due.Document)),
            ("line", due.CardLine),
            ("due_date", form["due_date"]),
            ("quantity", quantity),
            ("action", change == AmendmentFields.Cancel ? AmendmentFields.Accept : ""));
        if (isNewDate && SharesItsLine(form, due))
        {
            form.Doubt("due_date", "The order has other items on the same line, which will get this date too.");
        }

        void RequireOnlyFor(string box, bool isChosen, string what)
        {
            if (isChosen == (form[box] is ""))
            {
                form.Refuse(box, isChosen ? $"enter {what}" : $"leave this blank, or choose \"It has {what}\" above");
            }
        }
    }

    private static bool SharesItsLine(TaskForm form, DueIn due) =>
        due.Document != DueIn.Imported
        && DueInFile.Under(form.Db, due.Document)
            .Exists(other => other.Nsn != due.Nsn && (due.CardLine is "" || other.HasLine(due.CardLine)));

    // A card names a line whole, however many depots and dates it has.
    private static List<DueIn> DuesOf(TaskForm form)
    {
        var open = form.HasItem
            ? DueInFile.Under(form.Db, form.Item.Nsn, form.Visit["order"]).FindAll(due => due.Quantity > 0)
            : [];
        var named = open.Find(due => due.IsBought && (form.Visit["line"] is "" || due.HasLine(form.Visit["line"])));
        return open.FindAll(due => named is not null && due.HasLine(named.CardLine));
    }
}
