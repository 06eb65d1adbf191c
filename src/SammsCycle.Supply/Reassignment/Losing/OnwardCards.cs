namespace SammsCycle.Supply.Reassignment;

/// <summary>
/// The cards that the losing centre passes on. They travel in a package, so that each is posted once and in order.
/// </summary>
[Owns("onward_card")]
internal static class OnwardCards
{
    /// <summary>The DIC under which a package has them.</summary>
    public const string Dic = "FWD";

    /// <summary>
    /// Passing orders, cancellations and war reserve data also go on their own cards, as their standards have it.
    /// </summary>
    public static bool AlsoGoesOpenly(Card card) => card.Dic is ['A', '3' or 'C' or 'K', _] or ['D', 'M', _];

    public static void Add(Database db, Move move, Card card) => db.Execute(
        "INSERT INTO onward_card (nsn, image, is_sent) VALUES (@Head, @card, FALSE)", new { move.Head, card });

    /// <summary>Whether any card under a document number has been passed on.</summary>
    public static bool HasAnyUnder(DatabaseReader db, Move move, DocumentNumber document) => db.Any(
        "SELECT 1 FROM onward_card WHERE nsn = @Head AND substr(image, 30, 14) = @document",
        new { move.Head, document });

    /// <summary>The family's cards that have yet to go, which then count as sent.</summary>
    public static List<Card> Take(Database db, Nsn head)
    {
        var cards =
            db.Query<Card>("SELECT image FROM onward_card WHERE nsn = @head AND NOT is_sent ORDER BY id", new { head });
        db.Execute("UPDATE onward_card SET is_sent = TRUE WHERE nsn = @head AND NOT is_sent", new { head });
        return cards;
    }

    public static (string Dic, ExtractedTable Table) TableOf(List<Card> cards) =>
        (Dic, new ExtractedTable(["card"], [.. cards.Select(card => new object?[] { card.Image.TrimEnd() })]));

    public static List<Card> In(Package package) => [.. package.RowsOf(Dic).Select(row => new Card(row.Text("card")))];
}
