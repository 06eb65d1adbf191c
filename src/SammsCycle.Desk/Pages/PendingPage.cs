using Microsoft.AspNetCore.Http;
using SammsCycle.Supply;
using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Work;

namespace SammsCycle.Desk;

/// <summary>What waits in the inbox. It can be taken back, or posted at once.</summary>
internal static class PendingPage
{
    private const int MostCardsShown = 500;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(3);

    /// <summary>Tells of the deck that the last form has made.</summary>
    public static IEnumerable<Remark> Written(Visit visit, HomeFiles files) =>
        from deck in files.Pending.Decks
        where deck.Name == visit["written"]
        select new Remark(
            $"{Wording.Count(deck.Cards.Count, "card")} pending. The next cycle posts them, or you can post now.");

    public static Answer Show(Visit visit, HomeFiles files) => Of(visit, files).For(visit, files);

    public static Answer TakeBack(Visit visit, HomeFiles files)
    {
        lock (visit.Office.InboxLock)
        {
            if (files.Pending.TakeBack(visit["deck"], visit["answer"]))
            {
                return new SeeOther(visit.Link(visit["from"] == "today" ? "/" : "/pending"));
            }
        }
        return Of(visit, files)
            .Refusing(StatusCodes.Status409Conflict, "It is too late: a run has taken that deck, or it was taken back.")
            .For(visit, files);
    }

    // The home is closed again before the cycle starts.
    public static Answer PostNow(Visit visit)
    {
        visit.Office.Cycle.Start(["cycle", "--date", $"{visit.Office.Read(DateToPost):O}"], Patience);
        return new SeeOther(visit.Link("/pending", ("posted", "yes")));
    }

    private static DateOnly DateToPost(HomeFiles files) => files.Open.History.LastCycleDate() ?? files.Centre.Date;

    private static Page Of(Visit visit, HomeFiles files)
    {
        var cycle = visit.Office.Cycle;
        var isRunning = cycle.IsRunning;
        var decks = files.Pending.Decks;
        var pending = new
        {
            visit.Key,
            Date = $"{DateToPost(files):O}",
            IsRunning = isRunning,
            files.Pending.OtherFiles,
            Decks = decks.Select(deck => new
            {
                deck.Name,
                deck.IsTaken,
                Count = Wording.Count(deck.Cards.Count, "card"),
                TakeBack = visit.Link("/take-back", ("deck", deck.Name)),
                Cards = deck.Cards.Take(MostCardsShown / decks.Count + 1)
                    .Select(card => new { Words = Describe(files, card), Image = card.Image.TrimEnd() }),
            }),
        };
        return new Page("Pending", "Pending", [Templates.Fill("pending", pending)])
        {
            Lead = decks.Count + files.Pending.OtherFiles.Count == 0 ? "The inbox is empty." : "",
            Remarks = [.. Written(visit, files), .. Posted(visit, isRunning), .. Refused(visit, files)],
            Reloads = isRunning,
        };
    }

    private static Remark[] Posted(Visit visit, bool isRunning) => visit.Office.Cycle.Outcome switch
    {
        _ when isRunning => [new("The cycle is running.")],
        { } outcome when visit["posted"] is not "" =>
        [
            new(outcome.ExitCode == 0 ? "Posted." : "The cycle did not post everything.", outcome.ExitCode != 0)
            {
                Details = [.. outcome.Output.Split('\n')],
            },
        ],
        _ => [],
    };

    private static Remark[] Refused(Visit visit, HomeFiles files)
    {
        var history = files.Open.History;
        var counts = visit["posted"] is "" ? [] : history.Standing().TakeLast(1).SelectMany(history.CountsOf);
        var refused = counts.Where(count => count.Name == "cards violated").Sum(count => count.Count);
        return refused == 0
            ? []
            : [new($"The last run refused {Wording.Count(refused, "card")}. Today says why.", IsWarning: true)];
    }

    private static string Describe(HomeFiles files, Card card)
    {
        var item = card.TryGet(HouseFields.Nsn, out var nsn) ? Nir.Find(files.Centre.Db, nsn) : null;
        var isAnswer =
            WorkDecision.Layout.Matches(card) && WorkDecision.Layout.Fields.All(field => field.Accepts(card));
        var what = isAnswer
            ? $"{WorkTable.WordsFor(card.Get(WorkDecision.Kind))}: {WorkTable.Describe(card)}"
            : DeckCheck.TypeOf(card)?.LayoutOf(card).Title;
        return item is null ? $"{what}" : $"{what}, {item.Name} {item.PartNumber}".TrimEnd();
    }
}
