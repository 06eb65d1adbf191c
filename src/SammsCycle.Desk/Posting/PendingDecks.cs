using System.Security.Cryptography;
using SammsCycle.Batch;
using SammsCycle.Batch.Files;
using SammsCycle.Batch.Intake;
using SammsCycle.Batch.Runs;
using SammsCycle.Batch.Storage;
using SammsCycle.Supply.Work;

namespace SammsCycle.Desk;

/// <summary>A deck that the desk has written. One that a run has taken can no longer be taken back.</summary>
internal sealed record PendingDeck(string Name, List<Card> Cards, bool IsTaken)
{
    /// <summary>Its cards do not depend on one another, so any one can be taken back alone.</summary>
    public bool IsDivisible => Cards.TrueForAll(WorkDecision.Layout.Matches);
}

/// <summary>
/// The desk's decks that are in the inbox, or in a run that has yet to finish. It writes nothing else.
/// </summary>
internal sealed class PendingDecks
{
    private const int TokenLength = 8;

    private readonly Home home;
    private readonly DatabaseReader db;
    private readonly Dictionary<string, (PendingDeck Deck, Card Card)> answers = [];

    public PendingDecks(Home home, DatabaseReader db, IEnumerable<Run> unfinished)
    {
        this.home = home;
        this.db = db;
        var waiting = new Inbox(home).Waiting();
        var taken = unfinished.Where(run => run.Replaces is null)
            .Select(run => RunFolder.Of(home, run))
            .SelectMany(folder => folder.InputNames().Select(folder.InputFile));
        OtherFiles = [.. waiting.Select(file => Path.GetFileName(file)).Where(name => !DeskDeck.Is(name))];
        Decks =
        [
            .. taken.Select(file => Read(file, isTaken: true))
                .Concat(waiting.Select(file => Read(file, isTaken: false)))
                .OfType<PendingDeck>(),
        ];
        foreach (var deck in Decks)
        {
            foreach (var card in deck.Cards.Where(WorkDecision.Layout.Matches))
            {
                answers[WorkDecision.KeyOf(card)] = (deck, card);
            }
        }
    }

    public List<PendingDeck> Decks { get; }

    public IEnumerable<Card> Cards => Decks.SelectMany(deck => deck.Cards);

    /// <summary>What else lies in the inbox.</summary>
    public List<string> OtherFiles { get; }

    /// <summary>Each form carries one, by which <see cref="WriteOnce"/> knows it if it is sent twice.</summary>
    public static string NewToken() => RandomNumberGenerator.GetHexString(TokenLength, lowercase: true);

    /// <summary>
    /// The one way by which a form puts a deck in the inbox. The deck is named after the form's token and contents, so
    /// a form that is sent again writes nothing, and leads to the same page as it did before.
    /// </summary>
    /// <param name="visit">The form.</param>
    /// <param name="files">The home.</param>
    /// <param name="next">The link to go on to, given the deck's name.</param>
    /// <param name="judge">
    /// Gives a refusal, or else calls its argument with the cards and gives what that gives.
    /// </param>
    public static Answer WriteOnce(
        Visit visit, HomeFiles files, Func<string, string> next, Func<Func<IEnumerable<Card>, Answer>, Answer> judge)
    {
        var sent = visit.Form.OrderBy(field => field.Key, StringComparer.Ordinal).Select(field => $"{field}");
        var token = visit["token"] is "" ? NewToken() : Digest.Of(string.Join('\n', sent), TokenLength);
        lock (visit.Office.InboxLock)
        {
            var pending = files.Pending;
            return pending.DeckEnding($"-{token}.txt") is { } earlier
                ? new SeeOther(next(earlier))
                : judge(cards => new SeeOther(next(pending.Add(cards, visit.Office, token))));
        }
    }

    public (PendingDeck Deck, Card Card)? AnswerTo(WorkRow row) =>
        answers.TryGetValue(WorkDecision.KeyOf(row), out var answer) ? answer : null;

    /// <summary>
    /// Takes back a deck, or with a key one of its answers. False if a run has got there first; true if it has been
    /// taken back already.
    /// </summary>
    public bool TakeBack(string name, string key)
    {
        if (Decks.Find(each => each.Name == name && !each.IsTaken) is not { } deck)
        {
            return DeskDeck.Is(name) && DeckEnding(name) is null;
        }
        var left = key.Length > 0 && deck.IsDivisible
            ? deck.Cards.FindAll(card => WorkDecision.KeyOf(card) != key)
            : [];
        var path = Path.Combine(home.Inbox, deck.Name);

        // A run takes a deck by renaming it, and so does this, so only one of them can have it.
        var claimed = Path.Combine(home.Inbox, $".{deck.Name}");
        try
        {
            File.Move(path, claimed, overwrite: true);
        }
        catch (FileNotFoundException)
        {
            return false;
        }
        if (left.Count > 0)
        {
            DurableFile.WriteLines(path, left.Select(card => card.Image));
        }
        DurableFile.Delete(claimed);
        return true;
    }

    private string? DeckEnding(string ending) =>
        Decks.Find(deck => deck.Name.EndsWith(ending, StringComparison.Ordinal))?.Name
        ?? CardQueue.DeckEnding(db, ending);

    private string Add(IEnumerable<Card> cards, Office office, string token)
    {
        var name = DeskDeck.NameOf(office.Now(), token, office.Author);
        DurableFile.WriteLines(Path.Combine(home.Inbox, name), cards.Select(card => card.Image));
        return name;
    }

    // Null if it is not the desk's, or has just been moved. It is read so that a run can still take it meanwhile.
    private static PendingDeck? Read(string path, bool isTaken)
    {
        if (!DeskDeck.Is(Path.GetFileName(path)))
        {
            return null;
        }
        try
        {
            var options = new FileStreamOptions { Share = FileShare.ReadWrite | FileShare.Delete };
            using var reader = new StreamReader(path, options);
            var lines = reader.ReadToEnd().Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
            return new PendingDeck(Path.GetFileName(path), [.. lines.Select(line => new Card(line))], isTaken);
        }
        catch (IOException)
        {
            return null;
        }
    }
}
