using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Desk;

/// <summary>A ZCN, which takes its turn among the receipts and issues that are entered around it.</summary>
internal sealed class CountTask() : DeskTask(
    "count", "Enter a count", "You have counted what is on the shelf, and the books are to agree with it.")
{
    public override string Words => "stocktake inventory cycle physical adjust lost found gain loss correct";

    public override string[] Cards => [CountInTurn.Dic, "DJA"];

    public override string About(TaskForm form) => "Include what is waiting there to be shipped.";

    public override IEnumerable<Box> Boxes(TaskForm form) =>
    [
        Questions.Quantity(form, "How many are there"),
        Questions.Depot(form, "At"),
        Questions.Condition(),
        new("day", "Counted on")
        {
            Start = $"{Today(form):O}",
            Hint = "if it was earlier, stock that has moved since that day is allowed for",
        },
    ];

    public override void Fill(TaskForm form)
    {
        var latest = LatestDay(form);
        if (!DateOnly.TryParseExact(form["day"], "O", out var day) || day > latest || day < latest.AddMonths(-11))
        {
            form.Refuse("day", $"enter a date as yyyy-MM-dd, in the eleven months up to {latest:O}");
        }
        else if (form.Quantity(least: 0) is { } quantity)
        {
            var isInTurn = !form.Item.IsLogisticsLoss && !HasPendingDenial(form);
            form.Punch(
                isInTurn ? CountInTurn.Dic : "DJA",
                ("quantity", quantity),
                ("location", form["location"]),
                ("purpose", PurposeCode.GeneralIssue),
                ("condition", form["condition"]),
                ("day", isInTurn && day >= Today(form) ? "" : JulianDates.Ddd(day)));
        }
    }

    // A denial empties the balance late in the night, and only a DJA is posted after that.
    private static bool HasPendingDenial(TaskForm form) => form.Files.Pending.Cards.Any(card =>
        card.Dic is ['A', '6', _] && card.Text(HouseFields.Nsn) == form.Item.Nsn.Digits);

    private static DateOnly Today(TaskForm form) =>
        DateOnly.FromDateTime(form.Visit.Office.Now()) > form.Centre.Date ? LatestDay(form) : form.Centre.Date;

    // The card has no year, and a run would read any later day as last year's.
    private static DateOnly LatestDay(TaskForm form) => form.Centre.Date.AddDays(1);
}

/// <summary>A D6A for stock that has come back, or an FTE for stock that a customer offers to send.</summary>
internal sealed class ReturnTask() : DeskTask(
    "return", "Take a return", "A customer brings stock back, or asks whether to send it.")
{
    private const string Asks = "asks";

    public override string Words => "returned give back unused excess spare credit";

    public override string[] Cards => ["D6_", "FTE"];

    public override string About(TaskForm form) =>
        DueInFile.Of(form.Db, form.Item.Nsn).Exists(due => due.Type == DueInType.Return)
            ? "A return of this item is already expected. If this is that one, use Receive stock."
            : "";

    public override IEnumerable<Box> Boxes(TaskForm form) =>
    [
        new("stage", "The stock")
        {
            Start = "here",
            HidesCodes = true,
            Choices =
                [new("here", "is back at the depot"), new(Asks, "is with the customer, who asks whether to send it")],
        },
        Questions.Quantity(form, "How many"),
        Questions.Condition(),
        Questions.Depot(form, "If it is back, at"),
        Questions.Customer(form),
        Questions.Document(),
    ];

    public override void Fill(TaskForm form)
    {
        if (form.Quantity() is { } quantity)
        {
            form.Punch(
                form["stage"] == Asks ? "FTE" : "D6A",
                ("quantity", quantity),
                ("document", Questions.DocumentOf(form)),
                ("location", form["location"]),
                ("purpose", PurposeCode.GeneralIssue),
                ("condition", form["condition"]));
        }
    }
}

/// <summary>An A2A.</summary>
internal sealed class MoveTask() : DeskTask("move", "Move stock", "One depot is told to send stock to another.")
{
    public override string Words => "transfer redistribute relocate store warehouse";

    public override string[] Cards => ["A2_"];

    public override string About(TaskForm form) => FieldWords.Depots(form.Db).Count < 2
        ? "This home has only one depot. Add another with `samms load activities` first."
        : "It is due in there until you receive it.";

    public override IEnumerable<Box> Boxes(TaskForm form)
    {
        var source = Questions.Depot(form, "From", name: "ric");
        var other = source.Choices.FirstOrDefault(depot => depot.Value != source.Start)?.Value ?? "";
        var destination = source with { Name = "ship_to", Label = "To", Start = other };
        return [Questions.Quantity(form, "How many"), source, destination];
    }

    public override void Fill(TaskForm form)
    {
        if (form.Quantity() is not { } quantity)
        {
            return;
        }

        var from = Questions.AccountAt(form, form["ric"]);
        var there = PendingStock.Free(form.Files, from);
        var pending = there - NirBalances.OnHand(form.Db, from);
        (string, object?)[] move =
        [
            ("ric", form["ric"]), ("quantity", quantity), ("document", form.NewDocument()),
            ("ship_to", form["ship_to"]), ("priority", Questions.Routine),
        ];
        if (pending == 0)
        {
            form.Punch("A2A", move);
        }
        else if (quantity > there)
        {
            form.Refuse("quantity", Questions.Shortage(form, form["ric"], there, pending));
        }
        else
        {
            form.PunchDespite(StockVrc.Insufficient, "A2A", move);
        }
    }
}

/// <summary>A ZJK.</summary>
internal sealed class FreezeTask() : DeskTask(
    "freeze", "Freeze or unfreeze stock", "Frozen stock is not shipped, while its count or its quality is in doubt.")
{
    public override string Words => "hold block quarantine stop lift release";

    public override string[] Cards => ["ZJK"];

    public override IEnumerable<Box> Boxes(TaskForm form) =>
    [
        new("freeze_code", "Do")
        {
            Start = NirFreezes.Of(form.Db, form.Item.Nsn).Count > 0 ? "W" : "X",
            HidesCodes = true,
            Choices = Glossary.CodesOf("freeze_code"),
        },
        Questions.Depot(form, "At") with { Start = "", IsOptional = true, Hint = "blank for every depot" },
    ];

    public override void Fill(TaskForm form) =>
        form.Punch("ZJK", ("freeze_code", form["freeze_code"]), ("location", form["location"]));
}
