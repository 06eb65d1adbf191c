using Microsoft.AspNetCore.Http;
using SammsCycle.Batch.Intake;
using SammsCycle.Batch.Runs;

namespace SammsCycle.Desk;

/// <summary>What waits in the inbox. It can be taken back, or posted at once.</summary>
internal static class PendingPage
{
    private const int MostCardsShown = 500;

    /// <summary>Tells of the deck that the last form has made. A form that is sent again may find it posted.</summary>
    public static IEnumerable<Remark> Written(Visit visit, HomeFiles files)
    {
        var name = visit["written"];
        if (files.Pending.Decks.Find(deck => deck.Name == name) is { } deck)
        {
            yield return new Remark(
                $"Pending: {string.Join(' ', CardWords.Summary(files.Centre, deck.Cards))} "
                + "The next night posts it, or you can post now.");
        }
        else if (DeskDeck.Is(name) && CardQueue.DeckEnding(files.Centre.Db, name) is not null)
        {
            yield return new Remark("That form has been posted, and is not entered twice.");
        }
    }

    public static Answer Show(Visit visit, HomeFiles files) => Of(visit, files).For(visit, files);

    public static Answer TakeBack(Visit visit, HomeFiles files)
    {
        lock (visit.Office.InboxLock)
        {
            if (files.Pending.TakeBack(visit["deck"], visit["answer"]))
            {
                return new SeeOther(
                    visit["from"] == "today"
                        ? visit.Link(WorkTable.PathOf(visit), WorkTable.PlaceOf(visit))
                        : visit.Link("/pending"));
            }
        }
        return Of(visit, files)
            .Refusing(StatusCodes.Status409Conflict, "It is too late to take that back: a run has taken it.")
            .For(visit, files);
    }

    private static Page Of(Visit visit, HomeFiles files)
    {
        var isRunning = visit.Office.Cycle.IsRunning;
        var decks = files.Pending.Decks;
        var isEmpty = decks.Count + files.Pending.OtherFiles.Count == 0;
        var pending = new
        {
            PostNow = PostingNow.Link(visit, files),
            Date = files.Open.History.LastCycleDate()?.ToString("O"),
            IsRunning = isRunning,
            files.Pending.OtherFiles,
            Decks = decks.Select(deck => ViewOf(visit, files, deck)),
            Output = visit["posted"] is "" || isRunning ? null : visit.Office.Cycle.Outcome?.Output,
        };
        return new Page("Pending", "Pending", [Part.Steps(NextSteps(visit)), Templates.Fill("pending", pending)])
        {
            Lead = isEmpty
                ? "Nothing waits to be posted."
                : $"{Wording.Count(decks.Sum(deck => deck.Cards.Count), "entry", "entries")} from the desk. "
                    + "Nothing changes until a run posts them, and until then you can take them back.",
            Remarks = isRunning ? [new("The cycle is running.")] : [.. Written(visit, files), .. Posted(visit, files)],
            Reloads = isRunning,
        };
    }

    // After a form, the same again or its item.
    private static IEnumerable<Cell> NextSteps(Visit visit)
    {
        if (DeskTask.All.FirstOrDefault(task => task.Name == visit["do"]) is { } task)
        {
            yield return new($"{task.Title}: another", task.Link(visit));
        }
        if (visit["card"] is not "")
        {
            yield return new("Enter another of these cards", visit.Link("/enter", ("card", visit["card"])));
        }
        if (visit["nsn"] is not "")
        {
            yield return new("Go to the item", visit.Link("/item", ("nsn", visit["nsn"])));
        }
    }

    private static object ViewOf(Visit visit, HomeFiles files, PendingDeck deck)
    {
        var isChosen = visit["all"] == deck.Name;
        var shown = isChosen ? deck.Cards : [.. deck.Cards.Take((MostCardsShown / files.Pending.Decks.Count) + 1)];
        return new
        {
            deck.Name,
            deck.IsTaken,
            IsOpen = isChosen,
            Summary = CardWords.Summary(files.Centre, deck.Cards),
            Count = Wording.Count(deck.Cards.Count, "card"),
            TakeBack = visit.Link("/take-back", ("deck", deck.Name)),
            Cards =
                shown.Select(card => new { Words = CardWords.Of(files.Centre, card), Image = card.Image.TrimEnd() }),
            More = shown.Count < deck.Cards.Count
                ? new Cell($"and {deck.Cards.Count - shown.Count:N0} more", visit.Link("/pending", ("all", deck.Name)))
                : null,
        };
    }

    private static List<Remark> Posted(Visit visit, HomeFiles files)
    {
        if (visit["posted"] is "")
        {
            return [];
        }

        var history = files.Open.History;
        var after = int.TryParse(visit["after"], out var number) ? number : history.LastNumber() - 1;
        var accounts = history.Standing()
            .Where(run => run.Number > after && run.State == RunState.Finished)
            .Select(run => new RunAccount(visit, files, run))
            .ToList();
        List<Remark> remarks =
        [
            .. accounts.SelectMany(account => account.Recalls()),
            .. accounts.SelectMany(account => account.Decisions()),
            .. accounts.SelectMany(account => account.Messages()),
            .. accounts.SelectMany(account => account.ToSend()),
        ];
        var head = visit.Office.Cycle.Outcome is { ExitCode: not 0 } failure
            ? new Remark("The cycle did not post everything.", IsWarning: true)
            {
                Details = [.. failure.Output.Split('\n')],
            }
            : Posted(needsALook: remarks.Exists(remark => remark.IsWarning));
        return [head, .. remarks];
    }

    private static Remark Posted(bool needsALook) =>
        needsALook ? new("Posted. Some of it needs your attention.", IsWarning: true) : new("Posted.");
}
