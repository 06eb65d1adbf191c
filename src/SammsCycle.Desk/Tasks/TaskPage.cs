using Microsoft.AspNetCore.Http;
using SammsCycle.Supply.Catalog;

namespace SammsCycle.Desk;

/// <summary>Shows a task's form, and enters its cards as one deck.</summary>
internal static class TaskPage
{
    public static Answer Show(Visit visit, HomeFiles files)
    {
        var form = new TaskForm(visit, files);
        return TaskOf(visit) is { } task
            ? (task.Choice(form) ?? PageOf(task, form, box => box.Start)).For(visit, files)
            : NoSuchTask(visit);
    }

    public static Answer Enter(Visit visit, HomeFiles files) => TaskOf(visit) is { } task
        ? PendingDecks.WriteOnce(
            visit,
            files,
            next: deck => visit.Link("/pending", ("written", deck), ("do", task.Name), ("nsn", visit["nsn"])),
            write =>
            {
                var form = new TaskForm(visit, files);
                return Refusal(task, form)?.For(visit, files) ?? write(form.Cards);
            })
        : NoSuchTask(visit);

    private static DeskTask? TaskOf(Visit visit) => DeskTask.All.FirstOrDefault(task => task.Name == visit["do"]);

    private static Answer NoSuchTask(Visit visit) => Page.NotFound(visit, "There is no such task.");

    private static Page? Refusal(DeskTask task, TaskForm form)
    {
        if (task.Choice(form) is { } choice)
        {
            return choice.Refusing(StatusCodes.Status409Conflict, "Nothing is entered: that is no longer open.");
        }

        task.Fill(form);
        if (form.HasFaults)
        {
            form.Notes.RemoveAll(note => note.IsDoubt);
            return Again("Nothing is entered yet. Correct what is marked.");
        }
        if (Slips.AreOpen(form.Visit, form.Notes))
        {
            form.Offers.Add(Slips.Anyway(form.Notes));
            return Again(Slips.Question);
        }
        return null;

        Page Again(string why) =>
            PageOf(task, form, box => form[box.Name]).Refusing(StatusCodes.Status422UnprocessableEntity, why);
    }

    private static Page PageOf(DeskTask task, TaskForm form, Func<Box, string> valueOf)
    {
        var visit = form.Visit;
        var boxes = task.Boxes(form).ToList();
        var subject = visit.Query.Where(each => each.Key != "key").Select(each => (each.Key, (object?)each.Value));
        var html = Templates.Fill("form", new
        {
            Action = visit.Link("/task", subject),
            Token = PendingDecks.NewToken(),
            Hidden = boxes.Where(box => box.Now is not null).Select(box => new Code($"was-{box.Name}", WasOf(box))),
            Body = Box.Html(boxes, valueOf, [.. form.Notes.Distinct()]),
            Submit = task.Title,
            Buttons = form.Offers,
        });
        var another = new Cell("Choose another", task.Link(visit));
        Cell[] links = form.HasItem
            ? [new($"{ItemLabel.Of(form.Item)}", visit.LinkTo(form.Item.Nsn)), another]
            : [];
        var title = form.HasItem ? $"{task.Title}: {ItemLabel.Of(form.Item).Title}" : task.Title;
        return new Page(title, "Enter", [Part.Links(links), html]) { Lead = $"{task.Purpose} {task.About(form)}" };

        // A form that is shown again still has the values from when it was opened, against which changes are told.
        string WasOf(Box box) => visit.Form.Count > 0 ? visit[$"was-{box.Name}"] : box.Start;
    }
}
