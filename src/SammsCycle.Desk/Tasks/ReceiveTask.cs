using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Desk;

/// <summary>The D4_ or D6_ that settles a due-in.</summary>
internal sealed class ReceiveTask() : DeskTask("receive", "Receive stock", "A delivery has arrived at a depot.")
{
    private const string NoOrder = "none";

    public override string Words => "receipt goods in delivery arrived book contract purchase due";

    public override string[] Cards => ["D4_", "D6_"];

    public static Cell StepFor(Visit visit, DueIn due) => new(
        "Receive", Of<ReceiveTask>().Link(visit, ("nsn", due.Nsn), ("order", due.Document), ("line", due.Line)));

    public override Page? Choice(TaskForm form)
    {
        if (DueOf(form) is not null || (form.HasItem && form.Visit["order"] == NoOrder))
        {
            return null;
        }

        var table = DueChoice.Table(
            form, _ => true, StepFor, "Nothing is on order. Find the item to receive it without one.");
        var without = DueChoice.Items(form).Take(3).Select(item => new Cell(
            $"Receive {ItemLabel.Of(item)} with no order on file", Link(
                form.Visit, ("nsn", item.Nsn), ("order", NoOrder))));
        return ItemChoice.PageOf(this, form, DueChoice.Question, table, Part.Links(without));
    }

    public override string About(TaskForm form) => DueOf(form) is { } due
        ? $"{due.Quantity:N0} are due on {due.Document}, by {due.DueDate:O}. If fewer came, the rest stays due."
        : "It settles no order.";

    public override IEnumerable<Box> Boxes(TaskForm form)
    {
        var due = DueOf(form);
        var depot = Questions.Depot(form, "At");
        return
        [
            Questions.Quantity(form, "How many came") with { Start = $"{due?.Quantity}" },
            depot with { Start = due?.Location.Code ?? depot.Start },
            Questions.Condition((due?.Condition ?? ConditionCode.Serviceable).Code),
            .. due is null ? [Questions.Document("the supplier's or your own")] : Array.Empty<Box>(),
        ];
    }

    public override void Fill(TaskForm form)
    {
        if (form.Quantity() is not { } quantity)
        {
            return;
        }

        var due = DueOf(form);
        var dic = due?.Type switch
        {
            var type when type == DueInType.Transfer => "D6K",
            var type when type == DueInType.Return => "D6A",
            _ => "D4S",
        };

        // A number that is too long for its columns goes on in those of the call number.
        var number = StockFields.WithoutHyphens(due?.Document ?? Questions.DocumentOf(form));
        var split = Math.Min(number.Length, StockFields.Document.Width);
        form.Punch(
            dic,
            ("quantity", quantity),
            ("document", number[..split]),
            ("call_number", number[split..]),
            (new MovementDic(dic).IsReceiptFromProcurement ? "line" : "suffix", due?.CardLine),
            ("location", form["location"]),
            ("purpose", due?.Purpose ?? PurposeCode.GeneralIssue),
            ("condition", form["condition"]));
        if (due is null && DueInFile.Of(form.Db, form.Item.Nsn).Count == 0)
        {
            form.Notes.RemoveAll(note => note is { IsDoubt: true, Box: "document" });
        }
    }

    private static DueIn? DueOf(TaskForm form) => form.HasItem
        ? DueInFile.Under(form.Db, form.Item.Nsn, form.Visit["order"])
            .Find(due => due.Quantity > 0 && (form.Visit["line"] is "" || due.Line == form.Visit["line"]))
        : null;
}
