using SammsCycle.Supply;
using SammsCycle.Supply.Work;

namespace SammsCycle.Desk;

/// <summary>A ticked row, and the card that answers it.</summary>
internal sealed record Choice(WorkRow Row, Card Card, WorkAnswer Answer);

/// <summary>Why a ticked row cannot be decided. One about the date has no row.</summary>
internal sealed record RowFault(RowId? Id, string Label, string Cause)
{
    public string Text => $"{Label}: {Cause}.";
}

/// <summary>
/// The ticked rows of a form, as the files now stand, under the action that was chosen. The confirmation and the deck
/// are both made from it, so they cannot differ.
/// </summary>
internal sealed class Selection
{
    private readonly Visit visit;
    private readonly HomeFiles files;
    private readonly WorkAction action;
    private readonly DateOnly? until;
    private readonly bool hasAskedForDate;

    /// <param name="visit">The form.</param>
    /// <param name="files">The home.</param>
    /// <param name="hasAskedForDate">False before the confirmation, which is where a date is entered.</param>
    public Selection(Visit visit, HomeFiles files, bool hasAskedForDate)
    {
        this.visit = visit;
        this.files = files;
        this.hasAskedForDate = hasAskedForDate;
        action = new WorkAction(WorkAction.CodeOf(visit["action"]));
        until = ReadDate();

        var found = new List<(RowId Id, WorkRow Row)>();
        foreach (var id in visit.All("row").Select(RowId.Parse).OfType<RowId>().DistinctBy(id => id with { Seal = "" }))
        {
            if (WorkList.Find(files.Centre, id.Kind, id.Nsn, id.Reference) is { } row)
            {
                found.Add((id, row));
            }
            else
            {
                Faults.Add(new RowFault(id, $"{id.Kind.Title}, {id.Nsn}", "it is no longer on the list"));
            }
        }

        var lastRun = files.Open.History.LastNumber();
        var lines = WorkLine.Of(files.Centre, found.Select(each => each.Row));
        foreach (var (id, line) in found.Select(each => each.Id).Zip(lines))
        {
            Judge(id, line, lastRun);
        }
        if (Choices.Count + Faults.Count == 0)
        {
            Faults.Add(new RowFault(null, "Nothing to decide", "tick at least one row that takes this action"));
        }
    }

    public List<Choice> Choices { get; } = [];

    public List<RowFault> Faults { get; } = [];

    /// <summary>The ticked rows that do not take the action, and so stay as they are.</summary>
    public List<RowId> PassedOver { get; } = [];

    private DateOnly? ReadDate()
    {
        var typed = visit["until"];
        var latest = JulianDates.Latest(files.Centre.Date);
        var isDate = DateOnly.TryParseExact(typed, "O", out var date);
        if (typed is "" || (isDate && date <= latest))
        {
            return isDate ? date : null;
        }
        var cause = isDate ? $"the latest that a card can hold is {latest:O}" : $"\"{typed}\" is not as yyyy-MM-dd";
        Faults.Add(new RowFault(null, "The date", cause));
        return null;
    }

    private void Judge(RowId id, WorkLine line, int lastRun)
    {
        var row = line.Row;
        if (row.Source.VerbFor(action) is not { } verb)
        {
            PassedOver.Add(id);
            return;
        }

        var decision = DecisionFor(id, line, verb);
        var card = decision is null ? null : WorkDecision.For(files.Centre.Ric, row, decision, lastRun);
        var cause = card switch
        {
            _ when files.Pending.AnswerTo(row) is not null => "it already has an answer, which is pending",
            _ when RowId.Of(line) != id => "its figures have changed since the page was shown",
            null => $"\"{visit[id.Box]}\" is not a whole number from 1 to {TypedQuantity.Most:N0}",
            _ when PendingOrders.ObstacleTo(files, WorkDecision.AnswerOn(card, files.Centre)!) is { } clash => clash,
            _ when verb.Date is { IfBlank: null } && until is null => hasAskedForDate ? "it needs a date" : null,
            _ => DeckCheck.EditThrough(files.Centre, card) is [var first, ..] ? first.Cause : null,
        };
        if (cause is null)
        {
            Choices.Add(new Choice(row, card!, WorkDecision.AnswerOn(card!, files.Centre)!));
        }
        else
        {
            Faults.Add(new RowFault(id, $"{row.Kind.Title}, {row.Label}", cause));
        }
    }

    // Null if the quantity cannot be read.
    private Decision? DecisionFor(RowId id, WorkLine line, WorkVerb verb)
    {
        var listed = new Decision(action, line.Row.Quantity, line.Row.Quantity, null, verb.Date is null ? null : until);
        if (!listed.Approves)
        {
            return listed;
        }

        return (visit.Form.ContainsKey(id.Box) ? TypedQuantity.Of(visit[id.Box]) : line.Proposed) switch
        {
            null => null,

            // The advice was to take none, so to approve it is to cancel.
            0 when line.Proposed == 0 && line.Row.Quantity > 0 => listed with { Action = WorkAction.Cancel },
            { } quantity => listed with { Quantity = quantity, SeenQuantity = line.Proposed },
        };
    }
}
