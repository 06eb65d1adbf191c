using SammsCycle.Supply.Demand;

namespace SammsCycle.Desk;

/// <summary>Opens on an item's present values, and makes a card for each group of them that is changed.</summary>
internal sealed class ChangeItemTask() : DeskTask(
    "change", "Change an item", "Type over its name, price, supplier, lead times, forecast or levels.")
{
    public static readonly Box NameBox = new("name", "Name") { IsOptional = true };
    public static readonly Box PartNumberBox = new("new_part_number", "Part number") { IsOptional = true };

    public override string Words => "edit update cost description part number status manager vendor min max";

    public override string[] Cards => ["ZRY", "ZPN", "ZPS", "ZR3", "ZSF"];

    public override IEnumerable<Box> Boxes(TaskForm form)
    {
        var item = form.Item;
        var forecast = QuarterlyDemand.Of(form.Centre, item);
        Box[] catalogued =
        [
            NameBox with { Now = item.Name },
            PartNumberBox with { Now = item.PartNumber },
            new("cost", "Cost") { Now = $"{item.Cost.Dollars:0.00##}", Hint = "what you pay for one, in dollars" },
            new("price", "Price") { Now = $"{item.Price.Dollars:0.00##}", Hint = "what a customer pays for one" },
            new("ssc", "Supply status") { Now = item.SupplyStatus.Code, Choices = Glossary.CodesOf("ssc") },
            .. SupplyQuestions.Boxes(form, item),
        ];
        Box[] levels =
        [
            new("alt_days", "Time to place an order") { Now = $"{item.AltDays}", Hint = "days (ALT)" },
            new("plt_days", "Supplier's lead time")
            {
                Now = $"{item.PltDays}",
                Hint = "days (PLT); if both times are 0, those of table 020 apply",
            },
            new("qfd", "Forecast")
            {
                Now = $"{forecast:0.##}",
                Hint = "units in a quarter; yours stands until the next forecast",
            },
            new("safety_level", "Fixed safety level")
            {
                Now = item is { HasFixedSafetyLevel: true, SafetyLevel: > 0 } ? $"{item.SafetyLevel}" : "",
                IsOptional = true,
                Hint = "blank to have it follow demand",
            },
            new("new_orc", "Manager") { Now = item.Orc, Hint = "their code (ORC) of two characters" },
        ];
        return catalogued.Concat(item.CarriesRequirements ? levels : []).Select(box => box with { Start = box.Now! });
    }

    public override void Fill(TaskForm form)
    {
        // Only what this person has changed is sent, so that a change which was made meanwhile is not undone.
        var changed = Boxes(form).Where(box => form[box.Name] != form.Visit[$"was-{box.Name}"]).ToList();
        foreach (var box in changed.Where(box => form[box.Name] is "" && box.Name != "safety_level"))
        {
            form.Refuse(box.Name, "it cannot be made blank; enter a value");
        }
        if (changed.Count == 0)
        {
            form.Refuse("", "Nothing has been changed.");
        }
        if (form.HasFaults)
        {
            return;
        }

        // A card that gives only a price would move a cost that is equal to it, which this form shows apart.
        Punch("ZPN", ["name", "new_part_number"], ("action", "CH"));
        Punch("ZRY", ["price", "cost", "ssc"], ("action", "CH"), ("cost", Has("price") ? form.Item.Cost.Dollars : ""));
        Punch(
            "ZR3",
            ["alt_days", "plt_days", "new_orc", "safety_level"],
            ("safety_level_code", Has("safety_level") ? SafetyCodeOf(form["safety_level"]) : ""));
        if (form.Item is { IsNew: true, NewItemQfd: not null } && Has("qfd"))
        {
            form.Punch("ZR3", ("new_item_qfd", form["qfd"]));
        }
        else
        {
            Punch("ZSF", ["qfd"]);
        }

        if (SupplyQuestions.Fields(form, Has) is [_, ..] supply)
        {
            form.Punch("ZPS", supply);
        }

        bool Has(string name) => changed.Exists(box => box.Name == name);

        void Punch(string dic, string[] fields, params (string, object?)[] others)
        {
            if (fields.Any(Has))
            {
                form.Punch(dic, [.. others, .. fields.Where(Has).Select(field => (field, (object?)form[field]))]);
            }
        }
    }

    private static SafetyLevelKind SafetyCodeOf(string level) =>
        level is "" ? SafetyLevelKind.Variable : SafetyLevelKind.Fixed;
}
