using SammsCycle.Supply.Requisitions;

namespace SammsCycle.Desk;

/// <summary>An A0A.</summary>
internal sealed class OrderTask() : DeskTask(
    "order", "Order for a customer", "A depot is told to ship it, and what is not in stock is backordered.")
{
    private const string Requisition = "A0A";

    public override string Words => "requisition sales request demand backorder";

    public override string[] Cards => ["A0_"];

    /// <summary>A routine order for a quantity that the person has just confirmed.</summary>
    public static void PunchConfirmed(TaskForm form, long quantity) => form.Punch(
        Requisition,
        ("quantity", quantity),
        ("document", form.NewDocument(form["customer"])),
        ("priority", Questions.Routine),
        ("advice", AdviceCode.QuantityConfirmed),
        ("fund", form["fund"]));

    public static IEnumerable<Box> Fund(TaskForm form) => form.Centre.Settings.Get(Addressing.RequireFundCode)
        ? [new("fund", "Fund code") { Hint = "two characters, which say whom to bill" }]
        : [];

    public override IEnumerable<Box> Boxes(TaskForm form) =>
    [
        Questions.Quantity(form, "How many"),
        Questions.Customer(form),
        new("priority", "Priority") { Start = Questions.Routine, Choices = Glossary.CodesOf("priority") },
        new("demand_code", "Will they order it again?")
        {
            Start = Recurrence.Recurring.Code,
            HidesCodes = true,
            Choices =
            [
                new(Recurrence.Recurring.Code, "Yes: count it in the forecast"),
                new(Recurrence.Nonrecurring.Code, "No: it is a one-off"),
            ],
        },
        .. Fund(form),
        Questions.Document(),
    ];

    public override void Fill(TaskForm form)
    {
        if (form.Quantity() is { } quantity)
        {
            form.Punch(
                Requisition,
                ("quantity", quantity),
                ("document", Questions.DocumentOf(form)),
                ("priority", form["priority"]),
                ("demand_code", form["demand_code"]),
                ("fund", form["fund"]));
        }
    }
}
