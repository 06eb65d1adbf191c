using SammsCycle.Supply.Catalog;

namespace SammsCycle.Desk;

/// <summary>
/// A ZRY, with a ZPN for the part number and the name, a ZR3 for the lead time and the forecast, and a ZPS.
/// </summary>
internal sealed class AddItemTask() : DeskTask("add", "Add an item", "Puts a new item in the catalogue.")
{
    public override string Words => "new item create part catalog sku";

    public override string[] Cards => ["ZRY", "ZPN", "ZPS"];

    public override bool IsOfAnItem => false;

    public override Page? Choice(TaskForm form) => null;

    public override IEnumerable<Box> Boxes(TaskForm form) =>
    [
        ChangeItemTask.NameBox,
        ChangeItemTask.PartNumberBox with { Hint = "your own; needed unless it has a stock number" },
        new("nsn", "Stock number (NSN)") { IsOptional = true, Hint = "13 digits; blank if it has none" },
        new("ui", "Unit") { Start = "EA", Hint = "such as EA, each, pair or box" },
        new("cost", "Cost") { Hint = "what you pay for one, in dollars, such as 12.50 or 1.909" },
        new("plt_days", "Supplier's lead time") { IsOptional = true, Hint = "days from the order to its delivery" },
        new("new_item_qfd", "Expected demand")
        {
            IsOptional = true,
            Hint = "units in a quarter; with none, it is not bought until it has had demand",
        },
        .. SupplyQuestions.Boxes(form),
    ];

    public override void Fill(TaskForm form)
    {
        if (NumberFor(form) is not { } nsn)
        {
            return;
        }
        if (form["cost"] is "")
        {
            form.Refuse("cost", "enter what you pay for one");
            return;
        }

        form.Punch("ZRY", ("nsn", nsn), ("ui", form["ui"]), ("cost", form["cost"]), ("action", "AD"));
        PunchIfGiven("ZPN", ["name", "new_part_number"], ("action", "AD"));

        // The lead time is the whole wait, as in an imported sheet, so table 020's time to place an order is left out.
        var timeToOrder = form["plt_days"] is "" ? "" : "0";
        PunchIfGiven("ZR3", ["plt_days", "new_item_qfd"], ("ui", form["ui"]), ("alt_days", timeToOrder));
        if (SupplyQuestions.Fields(form, box => form[box] is not "") is [_, ..] supply)
        {
            form.PunchDespite(Vrc.NsnInvalid, "ZPS", [("nsn", nsn), .. supply]);
        }

        // These follow the card that catalogues the item, so it is no fault that the item is not there yet.
        void PunchIfGiven(string dic, string[] fields, params (string, object?)[] others)
        {
            if (fields.Any(field => form[field] is not ""))
            {
                var typed = fields.Select(field => (field, (object?)form[field]));
                form.PunchDespite(Vrc.NsnInvalid, dic, [("nsn", nsn), .. others, .. typed]);
            }
        }
    }

    // An item that has no stock number gets the next local one that no pending card has taken.
    private static Nsn? NumberFor(TaskForm form)
    {
        var pending = form.Files.Pending.Cards.Where(card => card.Dic == "ZRY")
            .Select(card => card.TryGet(HouseFields.Nsn, out var nsn) ? nsn : default)
            .ToList();
        var part = form["new_part_number"].ToUpperInvariant();
        var given = Nsn.ReadTyped(form["nsn"]);
        if (form["nsn"] is not "" && given is null)
        {
            form.Refuse("nsn", "enter 13 digits, or leave it blank");
        }
        else if (given is { } nsn && (Nir.Exists(form.Db, nsn) || pending.Contains(nsn)))
        {
            form.Refuse("nsn", "an item already has that number");
        }
        else if (given is null && part is "")
        {
            form.Refuse("new_part_number", "enter a part number, or else a stock number");
        }
        else if (part is not "" && form.Files.Pending.Cards.Any(card => ItemNaming.PartNumberOn(card) == part))
        {
            form.Refuse("new_part_number", "an item that is pending already has that number");
        }

        var last = pending.Where(PartNumbers.IsLocal).Append(PartNumbers.LastLocal(form.Db)).Max();
        return form.HasFaults ? null : given ?? new Nsn(last.Number + 1);
    }
}
