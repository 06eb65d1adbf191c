using System.Security.Cryptography;
using SammsCycle.Batch;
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
    private readonly Dictionary<string, (PendingDeck Deck, Card Card)> answers = [];

    public PendingDecks(Home home, IEnumerable<Run> unfinished)
    {
        this.home = home;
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

    /// <summary>What else lies in the inbox.</summary>
    public List<string> OtherFiles { get; }

    /// <summary>A form carries one, and its deck is named after it, so a form that is sent twice is known.</summary>
    public static string NewToken() => RandomNumberGenerator.GetHexString(TokenLength, lowercase: true);

    public (PendingDeck Deck, Card Card)? AnswerTo(WorkRow row) =>
        answers.TryGetValue(WorkDecision.KeyOf(row), out var answer) ? answer : null;

    public bool HasUsed(string token, DatabaseReader db) =>
        IsToken(token)
        && (Decks.Exists(deck => deck.Name.EndsWith($"-{token}.txt", StringComparison.Ordinal))
            || CardQueue.HasDeckEnding(db, $"-{token}.txt"));

    /// <summary>Puts a deck in the inbox, whole, and gives its name.</summary>
    public string Add(IEnumerable<Card> cards, DateTime now, string token)
    {
        var name = DeskDeck.NameOf(now, IsToken(token) ? token : NewToken());
        DurableFile.WriteLines(Path.Combine(home.Inbox, name), cards.Select(card => card.Image));
        return name;
    }

    /// <summary>Takes back a deck, or with a key one of its answers. False if a run has got there first.</summary>
    public bool TakeBack(string name, string key)
    {
        if (Decks.Find(each => each.Name == name && !each.IsTaken) is not { } deck)
        {
            return false;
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

    private static bool IsToken(string token) => token.Length == TokenLength && token.All(char.IsAsciiHexDigitLower);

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
