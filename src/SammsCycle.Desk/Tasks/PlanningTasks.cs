namespace SammsCycle.Desk;

/// <summary>A ZRG.</summary>
internal sealed class NeedTask() : DeskTask(
    "need", "Plan a one-off need", "A project or a shutdown will need stock, which is then bought in time for it.")
{
    private const int MonthsOffered = 36;

    public override string Words => "requirement nonrecurring future overhaul program dated reserve";

    public override string[] Cards => ["ZRG"];

    public override IEnumerable<Box> Boxes(TaskForm form) =>
    [
        Questions.Quantity(form, "How many"),
        new("support_month", "Needed in")
        {
            HidesCodes = true,
            Choices =
            [
                .. Enumerable.Range(0, MonthsOffered)
                    .Select(ahead => YearMonth.Of(form.Centre.Date) + ahead)
                    .Select(month => new Code($"{month}", $"{month.FirstDay:MMMM yyyy}")),
            ],
        },
        new("action", "Do") { Start = "AA", HidesCodes = true, Choices = Glossary.CodesOf("action", "ZRG") },
    ];

    public override void Fill(TaskForm form)
    {
        if (form.Quantity() is { } quantity)
        {
            form.Punch(
                "ZRG", ("quantity", quantity), ("support_month", form["support_month"]), ("action", form["action"]));
        }
    }
}

/// <summary>A ZR9 that forces a buy.</summary>
internal sealed class BuyTask() : DeskTask(
    "buy", "Buy an item now", "It is bought although it has not reached its reorder point.")
{
    public override string Words => "purchase supplier replenish force";

    public override string[] Cards => ["ZR9"];

    public override string About(TaskForm form) => "If the buy needs approval, it then appears on Today.";

    public override IEnumerable<Box> Boxes(TaskForm form) => [Questions.Quantity(form, "How many")];

    public override void Fill(TaskForm form)
    {
        if (form.Quantity() is { } quantity)
        {
            form.Punch("ZR9", ("quantity", quantity), ("action", Supply.Requirements.Study.ForcedBuy));
        }
    }
}
