using SammsCycle.Batch.Intake;
using SammsCycle.Batch.Runs;
using SammsCycle.Cards.Sheets;
using SammsCycle.Supply;
using SammsCycle.Supply.Outgoing;
using SammsCycle.Supply.Purchasing;
using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Violations;
using SammsCycle.Supply.Work;

namespace SammsCycle.Desk;

/// <summary>What a finished run did with the desk's cards, and what it leaves for a person to send or recall.</summary>
internal sealed class RunAccount(Visit visit, HomeFiles files, Run run)
{
    private const int MostMessagesShown = 200;
    private const int MostToldOneByOne = 40;

    private static readonly Lazy<Dictionary<string, string>> Remedies = new(() =>
        SupplySystem.Messages().DistinctBy(message => message.Id).ToDictionary(
            message => message.Id, message => message.Remedy));

    private readonly RunFolder folder = RunFolder.Of(files.Open.Home, run);
    private readonly CentreView centre = files.Centre;

    public Run Run => run;

    /// <summary>The cards that it refused, and its messages.</summary>
    public IEnumerable<Remark> Troubles()
    {
        var refused =
            files.Open.History.CountsOf(run).Where(each => each.Name == "cards violated").Sum(each => each.Count);
        Remark[] faulty =
        [
            new($"Run {run.Number} refused {Wording.Count(refused, "faulty card")}.", IsWarning: true)
            {
                Link = new Cell("Correct them", visit.Link("/", ("kind", WorkKind.Violation))),
            },
        ];
        var areStillListed = refused > 0 && WorkList.Rows(centre, new WorkFilter(WorkKind.Violation), most: 1).Any();
        return (areStillListed ? faulty : []).Concat(Messages());
    }

    /// <summary>Its messages to the operator, each kind with what to do about it.</summary>
    public IEnumerable<Remark> Messages() =>
        from text in File.Exists(folder.Messages) ? File.ReadLines(folder.Messages) : []
        group text by text.Split(' ')[0] into same
        let count = Wording.Count(same.Count(), "message")
        select new Remark($"Run {run.Number} left {count} for the operator:", IsWarning: true)
        {
            Details = [.. same.Take(MostMessagesShown)],
            Advice = Remedies.Value.GetValueOrDefault(same.Key),
        };

    /// <summary>Cards that went out before a rerun, and that it did not make again.</summary>
    public IEnumerable<Remark> Recalls()
    {
        if (CardsIn(folder.Recall) is { Count: > 0 } cards)
        {
            var text = $"Run {run.Number} is a rerun, and {Wording.Count(cards.Count, "card")} that went out before it "
                + "must be recalled. Tell whoever got each one.";
            yield return new Remark(text, IsWarning: true)
            {
                Details = [.. cards.Select(RecallOf)],
                Link = new Cell("The cards to recall", RunFiles.Link(visit, folder, Path.GetFileName(folder.Recall))),
            };
        }
    }

    /// <summary>First the cards that were refused or changed, one by one, and then the rest.</summary>
    public IEnumerable<Remark> Decisions()
    {
        var fates = Fates().ToLookup(each => each.Sequel?.IsSurprise == true);
        if (fates[true].ToList() is { Count: > 0 } surprises)
        {
            yield return new Remark("Refused, or not quite as you asked:", IsWarning: true)
            {
                Details = surprises.ConvertAll(Told),
                Link = new Cell("Go to Today", visit.Link("/")),
            };
        }
        var taken = fates[false].ToLookup(each => each.Sequel?.IsUnfinished == true);
        if (taken[true].ToList() is { Count: > 0 } unfinished)
        {
            yield return new Remark("Begun, and waiting for an answer:") { Details = unfinished.ConvertAll(Told) };
        }
        if (taken[false].ToList() is { Count: > 0 } done)
        {
            yield return new Remark("Done as you asked:")
            {
                Details = done.Count <= MostToldOneByOne
                    ? done.ConvertAll(Told)
                    : CardWords.Summary(centre, done.ConvertAll(each => each.Card)),
            };
        }

        string Told(Fate fate) => $"{CardWords.Of(centre, fate.Card)}. {fate.Sequel?.Text}".TrimEnd();
    }

    /// <summary>The run's cards for others. A manager's own cards are left out, since Today has their rows.</summary>
    public IEnumerable<Remark> ToSend()
    {
        foreach (var orders in OrderPage.ToPrint(visit, files, run))
        {
            yield return orders;
        }

        var kinds = Sent()
            .CountBy(card => (card.Dic, Party: Routes.PartyOf(card)))
            .Select(same => (same.Key.Dic, Count: same.Value, same.Key.Party))
            .Where(kind => kind.Party != Routes.Manager && kind.Dic != OrderCard.Dic)
            .ToList();
        if (kinds.Count > 0)
        {
            yield return new Remark(
                $"Run {run.Number} has these to be sent on, by whatever collects your outbox or else by you:")
            {
                Details = kinds.ConvertAll(kind =>
                    $"To {PartyOf(kind.Party)}: {TitleOf(kind.Dic)} ({kind.Dic}), "
                    + $"{Wording.Count(kind.Count, "card")}."),
                Link = new Cell(
                    "The cards, as a sheet", RunFiles.Link(visit, folder, Path.GetFileName(folder.OutgoingSheet))),
            };
        }
    }

    private static List<Card> CardsIn(string path) =>
        File.Exists(path) ? [.. File.ReadLines(path).Select(image => new Card(image))] : [];

    private static string PartyOf(string? party) => party == Routes.Contracting ? party : $"the {party}";

    private static string TitleOf(string dic) =>
        Routes.LayoutsOf(dic).FirstOrDefault()?.Title is [var first, .. var rest]
            ? char.ToLowerInvariant(first) + rest
            : "card";

    private static Sequel AwaitingAnswerTo(Card request) => new(
        $"So far there is only a request to {PartyOf(Routes.PartyOf(request))}. Order "
        + $"{ChangeRequest.OrderAskedAbout(request)} stays as it is until they agree; then enter that with "
        + "Change or cancel an order.")
    {
        IsUnfinished = true,
    };

    private IEnumerable<Card> Sent() =>
        (File.Exists(folder.Outgoing) ? File.ReadLines(folder.Outgoing) : []).Select(image => new Card(image));

    private string RecallOf(Card card)
    {
        var what = CardWords.Of(centre, card, Routes.LayoutsOf(card.Dic).FirstOrDefault());
        return $"From {PartyOf(Routes.PartyOf(card))}: {what}.";
    }

    private IEnumerable<Fate> Fates()
    {
        var revisions = Revisions().ToLookup(each => each.Nsn);
        var requests = new Lazy<ILookup<string, Card>>(() => Sent()
            .Where(card => ChangeRequest.OrderAskedAbout(card) is not null)
            .ToLookup(card => card.Text(HouseFields.Nsn)));
        var held = new CardQueue(files.Open.Database).Held().ToLookup(card => (card.File, card.Line));

        // The files show how things stand now, which is the work of this run only until another follows it.
        var isLatest = run.Number == files.Open.History.LastNumber();
        foreach (var deck in folder.InputNames().Where(DeskDeck.Is))
        {
            var refusals = ViolationFile.OfFile(centre.Db, run.Date, deck).ToLookup(each => each.Line);
            foreach (var (index, card) in CardsIn(folder.InputFile(deck)).Index())
            {
                var faults = refusals[index + 1].SelectMany(each => each.Faults).Select(each => each.Cause).ToList();
                var sequel = faults switch
                {
                    [_, ..] => new Sequel($"It was refused: {string.Join("; ", faults)}.", IsSurprise: true),
                    _ when held.Contains((deck, index + 1)) =>
                        new Sequel("It was not posted: it tripped a program fault, and is held.", IsSurprise: true),
                    _ when RequestFor(card) is { } request => AwaitingAnswerTo(request),
                    _ => WithCut(card, isLatest ? CardWords.SequelOf(centre, card) : null),
                };
                yield return new Fate(card, sequel);
            }
        }

        Card? RequestFor(Card card) =>
            WorkDecision.AnswerOn(card, centre) is { Source: OrderWork, Decision.Approves: true, Nsn: { } nsn }
            && requests.Value[nsn.Digits].ToList() is [var first, ..]
                ? first
                : null;

        Sequel? WithCut(Card card, Sequel? sequel)
        {
            var answer = WorkDecision.AnswerOn(card, centre);
            var cut = answer is { Decision: { Approves: true } asked }
                ? revisions[$"{answer.Nsn}"].FirstOrDefault(each =>
                    each.Reference == answer.Reference && each.Was == asked.Quantity && each.Now < each.Was)
                : null;
            return cut is null
                ? sequel
                : new Sequel($"It was cut to {cut.Now:N0}, because {cut.Why}. {sequel?.Text}", IsSurprise: true);
        }
    }

    private List<Cut> Revisions()
    {
        var path = Path.Combine(folder.Listings, $"{Restudy.Listing.Number}.csv");
        if (!File.Exists(path))
        {
            return [];
        }
        using var sheet = Sheet.Open(path, ["outcome"], alternatives: [], notation: null);
        return
        [
            .. sheet.Rows().Select(row => new Cut(
                row.Cell("nsn"),
                row.Cell("reference"),
                row.NumberUnder("was"),
                row.NumberUnder("now"),
                row.Cell("reason"))),
        ];
    }

    private sealed record Fate(Card Card, Sequel? Sequel);

    private sealed record Cut(string Nsn, string Reference, decimal? Was, decimal? Now, string Why);
}
