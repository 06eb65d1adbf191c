using SammsCycle.Supply.Catalog;

namespace SammsCycle.Desk;

/// <summary>The first step of a task: what is it to be done to?</summary>
internal static class ItemChoice
{
    /// <summary>The items that fit what has been typed, each with a link to the task's form.</summary>
    public static Page Of(DeskTask task, TaskForm form)
    {
        var visit = form.Visit;
        var typed = Typed(form);
        var items = FindPage.Items(visit, form.Files, typed);
        var table = Part.Table(
            "",
            ["Item", "Number", "Unit"],
            items.Select(item => new[]
            {
                Cell.Name(item, task.Link(visit, ("nsn", item.Nsn))), ItemLabel.Of(item).Number, item.Unit,
            }));
        var page = PageOf(task, form, "Which item? Its name, part number or stock number", table);
        return items switch
        {
            [] when typed.Length > 0 => page with
            {
                Remarks = [new($"No item is known as \"{typed}\". One that is new must be posted first.", true)],
            },
            [var only] when typed.Length > 0 => page with { LeadsOnTo = task.Link(visit, ("nsn", only.Nsn)) },
            _ => page,
        };
    }

    public static string Typed(TaskForm form) => form.Visit["q"] is "" ? form.Visit["nsn"] : form.Visit["q"];

    public static Page PageOf(DeskTask task, TaskForm form, string question, params string[] parts)
    {
        var search = Templates.Fill(
            "search", new { form.Visit.Key, Task = task.Name, Search = Typed(form), Hint = question });
        return new Page(task.Title, "Enter", [search, .. parts]) { Lead = task.Purpose };
    }
}
