using Microsoft.AspNetCore.Http;
using SammsCycle.Supply.Work;

namespace SammsCycle.Desk;

/// <summary>Turns ticked rows into one deck. If any has changed since it was shown, none is decided.</summary>
internal static class Deciding
{
    /// <summary>
    /// The inside of the confirmation: what would be done, or what stands in its way. It writes nothing.
    /// </summary>
    public static Answer Review(Visit visit, HomeFiles files)
    {
        var centre = files.Centre;
        var selection = new Selection(visit, files, hasAskedForDate: false);
        var choices = selection.Choices;
        var verbs = choices.Select(choice => choice.Answer.Verb).Distinct().ToList();
        var dates = verbs.Select(verb => verb.Date).OfType<DateQuestion>().ToList();
        var review = new
        {
            Faults = selection.Faults.Select(fault => new { Row = $"{fault.Id}", fault.Text, fault.Cause }).ToList(),
            Lines = WorkAnswer.ByVerb(choices.Select(choice => choice.Answer))
                .Select(each => new { each.Sentence, Effect = EffectOf(each.Answers) }),
            Doubts = choices.Select(DoubtOf).OfType<string>().Concat(SmallOrders.Among(files, choices)).ToList(),
            Rows = choices.ConvertAll(choice => new { choice.Answer.Sentence, choice.Row.Label.Number }),
            PassedOver = selection.PassedOver.Select(id => $"{id}").ToList(),
            Others = Wording.Count(selection.PassedOver.Count, "other ticked row"),
            Date = dates.FirstOrDefault()?.Caption,
            NeedsDate = dates.Exists(date => date.IfBlank is null),
            IfBlank = string.Join(' ', dates.Select(date => date.IfBlank).OfType<string>().Distinct()),
            Earliest = $"{centre.Date.AddDays(1):O}",
            Latest = $"{JulianDates.Latest(centre.Date):O}",
            Action = visit["action"],
            Button = verbs.Select(verb => verb.Button).Distinct().ToList() is [var only] ? only : "Do all of this",
        };
        return new PlainText(Templates.Fill("confirm", review)) { Type = "text/html" };

        string? DoubtOf(Choice choice) =>
            choice.Row.Source.Doubt(centre, choice.Row, choice.Answer.Decision) is { } doubt
                ? $"{choice.Row.Label.Title}: {doubt}"
                : null;
    }

    public static Answer Decide(Visit visit, HomeFiles files) => PendingDecks.WriteOnce(
        visit,
        files,
        next: deck => visit.Link(WorkTable.PathOf(visit), [.. WorkTable.PlaceOf(visit), ("written", deck)]),
        write =>
        {
            var selection = new Selection(visit, files, hasAskedForDate: true);
            return selection.Faults.Count > 0
                ? Refuse(visit, files, selection.Faults.ConvertAll(fault => fault.Text))
                : write(selection.Choices.Select(choice => choice.Card));
        });

    private static string EffectOf(List<WorkAnswer> same)
    {
        var lowered = same.Count(each => each.Decision.Approves && each.Decision.Quantity < each.Decision.SeenQuantity);
        var ifLower = $"You have lowered the quantity of {Wording.Count(lowered, "row")}. {same[0].Source.IfLower}";
        return $"{same[0].Verb.Effect} {(lowered > 0 ? ifLower : "")}".Trim();
    }

    private static Answer Refuse(Visit visit, HomeFiles files, List<string> faults)
    {
        var page = (visit["nsn"] is "" ? null : ItemPage.Of(visit, files)) ?? TodayPage.Of(visit, files);
        return page
            .Refusing(StatusCodes.Status409Conflict, "Nothing was decided. The rows are as they now stand.", faults)
            .For(visit, files);
    }
}
