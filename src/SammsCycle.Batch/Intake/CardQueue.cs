using SammsCycle.Batch.Storage;
using SammsCycle.Cards;
using SammsCycle.Cards.Decks;

namespace SammsCycle.Batch.Intake;

/// <summary>A card in the queue, and where it came from.</summary>
internal sealed record PendingCard(long Id, long Deck, string File, int Line, Card Card, Flaw? Flaw, string? HeldFor)
{
    /// <summary>Whoever its file says has decided it; null if it does not say.</summary>
    public string? Author { get; init; }

    /// <summary>The card was raised by the system itself, for a later subsystem.</summary>
    public bool IsInternal => File == CardQueue.InternalDeck;
}

internal sealed record TakenDeck(string Name, DateOnly Date);

internal sealed record CardTotals(long Read, long Posted, long Violated, long Held, long Queued);

/// <summary>
/// Cards that wait for their step. Each is counted against its deck when it leaves, so the totals always add up.
/// </summary>
[Owns("deck", "pending_card")]
internal sealed class CardQueue(Database database)
{
    public const string InternalDeck = "(internal)";

    private const int BatchSize = 16 * Batched.Rows;

    private const string Select = """
        SELECT card.id, card.deck, deck.name, card.line, card.image, card.held, card.flaw_first, card.flaw_last,
            card.flaw, card.author
        FROM pending_card card CROSS JOIN deck ON deck.id = card.deck
        """;

    private static readonly Batched Queued =
        Batched.Insert("pending_card", "deck, line, image, flaw_first, flaw_last, flaw, author");

    // A row is a card, its deck, and whether the card was violated.
    private static readonly Batched Settled = new(
        Columns: 3,
        rows => $"DELETE FROM pending_card WHERE id IN (SELECT column1 FROM (VALUES {rows}))",
        rows => $"""
            UPDATE deck SET posted = posted + taken - faulty, violated = violated + faulty
            FROM (SELECT column2 AS source, count(*) AS taken, sum(column3) AS faulty FROM (VALUES {rows}) GROUP BY 1)
            WHERE id = source
            """);

    public long OpenDeck(string name, DateOnly date)
    {
        database.Execute("INSERT INTO deck (name, date) VALUES (@name, @date)", new { name, date });
        return database.LastInsertedId;
    }

    /// <summary>Records the digest by which a repeat of the deck will be known; null if a repeat is harmless.</summary>
    public void Seal(long deck, string? digest) =>
        database.Execute("UPDATE deck SET digest = @digest WHERE id = @deck", new { deck, digest });

    public TakenDeck? DeckWith(string? digest) =>
        database.Find<TakenDeck>("SELECT name, date FROM deck WHERE digest = @digest ORDER BY id", new { digest });

    /// <summary>The name of a deck that has been taken in, given its end; null if there is none.</summary>
    public static string? DeckEnding(DatabaseReader files, string ending) =>
        files.Find<string>("SELECT name FROM deck WHERE name LIKE '%' || @ending", new { ending });

    /// <summary>Queues the cards, and returns how many there were.</summary>
    public int Add(long deck, IEnumerable<DeckCard> cards)
    {
        var count = 0;
        foreach (var each in cards)
        {
            var (line, card, flaw) = each;
            database.HotAdd(Queued, deck, line, card.Image, flaw?.First, flaw?.Last, flaw?.Cause, each.Author);
            count++;
        }

        database.HotExecute("UPDATE deck SET cards = cards + ?2 WHERE id = ?1", deck, count);
        return count;
    }

    /// <summary>Queues an internal transaction. It is posted by the next step that takes its kind.</summary>
    public void AddInternal(Card card, DateOnly date)
    {
        var (deck, cards) = database.HotFind(
            "SELECT id, cards FROM deck WHERE date = ?1 AND name = ?2",
            row => (row.Long(), row.Int()),
            date,
            InternalDeck);
        Add(deck == 0 ? OpenDeck(InternalDeck, date) : deck, [new DeckCard(cards + 1, card)]);
    }

    /// <summary>
    /// The cards with any of these DICs, oldest first; an underscore stands for any character. The caller may settle
    /// each as it comes, and cards queued meanwhile are handed out too.
    /// </summary>
    public IEnumerable<PendingCard> Waiting(IEnumerable<string> dics)
    {
        // Most cards in the queue are for some other step, and their first two letters show it at less cost than LIKE.
        var distinct = dics.Distinct().ToList();
        var starts = distinct.Select(dic => dic[..2]).Distinct().ToList();
        var mayBeWanted = starts.TrueForAll(start => start.IsLettersAndDigits())
            ? $"substr(card.image, 1, 2) IN ('{string.Join("', '", starts)}')"
            : "TRUE";
        SqlValue[] patterns = [.. distinct.Select(dic => (SqlValue)(dic + "%"))];
        var wanted = string.Join(" OR ", patterns.Select((_, index) => $"card.image LIKE ?{index + 2}"));
        var sql = $"""
            {Select} WHERE card.id > ?1 AND {mayBeWanted} AND card.held IS NULL AND ({wanted})
            ORDER BY card.id LIMIT {BatchSize}
            """;
        var after = 0L;
        while (database.HotRead(sql, ReadCard, [after, .. patterns]).ToList() is [.., var last] batch)
        {
            foreach (var card in batch)
            {
                yield return card;
            }

            after = last.Id;
        }
    }

    public List<PendingCard> Held() =>
        [.. database.HotRead($"{Select} WHERE card.held IS NOT NULL ORDER BY card.id", ReadCard)];

    public void Settle(PendingCard card, bool violated) => database.HotAdd(Settled, card.Id, card.Deck, violated);

    /// <summary>Queues, in a card's place, the cards that it stands for. They keep its source.</summary>
    public void Replace(PendingCard card, IEnumerable<Card> others)
    {
        database.HotExecute("DELETE FROM pending_card WHERE id = ?1", card.Id);
        database.HotExecute("UPDATE deck SET cards = cards - 1 WHERE id = ?1", card.Deck);
        Add(card.Deck, others.Select(other => new DeckCard(card.Line, other) { Author = card.Author }));
    }

    /// <summary>Keeps the card out of every step until it is released, which a null cause does.</summary>
    public void Hold(PendingCard card, string? cause) =>
        database.Execute("UPDATE pending_card SET held = @cause WHERE id = @Id", new { card.Id, cause });

    public CardTotals Totals() => database.Single<CardTotals>(
        """
        SELECT coalesce(sum(cards), 0) AS read,
               coalesce(sum(posted), 0) AS posted,
               coalesce(sum(violated), 0) AS violated,
               (SELECT count(held) FROM pending_card) AS held,
               (SELECT count(*) - count(held) FROM pending_card) AS queued
        FROM deck
        """);

    /// <summary>Describes each deck whose cards are not all accounted for.</summary>
    public static IEnumerable<string> Imbalances(DatabaseReader database) => database
        .Stream<DeckTotal>(
            """
            SELECT name, date, cards, posted + violated + coalesce(waiting, 0) AS counted
            FROM deck LEFT JOIN (SELECT deck, count(*) AS waiting FROM pending_card GROUP BY deck) ON deck = id
            WHERE cards <> counted
            """)
        .Select(deck =>
            $"deck {deck.Name} of {deck.Date:O}: {deck.Cards} cards were read, but {deck.Counted} are accounted for");

    private static PendingCard ReadCard(Row row) => new(
        Id: row.Long(),
        Deck: row.Long(),
        File: row.Text(),
        Line: row.Int(),
        Card: new Card(row.Text()),
        HeldFor: row.TextOrNull(),
        Flaw: FlawOf(first: row.IntOrNull(), last: row.IntOrNull(), cause: row.TextOrNull()))
    {
        Author = row.TextOrNull(),
    };

    private static Flaw? FlawOf(int? first, int? last, string? cause) =>
        cause is null ? null : new Flaw(first!.Value, last!.Value, cause);

    private sealed record DeckTotal(string Name, DateOnly Date, long Cards, long Counted);
}
