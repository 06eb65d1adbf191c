using SammsCycle.Batch.Storage;

namespace SammsCycle.Batch.Sending;

/// <summary>
/// Cards that superseded runs sent, while a rerun's own are compared with them. There may be millions, so they are held
/// in a table, within the caller's transaction.
/// </summary>
[Owns("sent_card")]
internal sealed class SentCards(Database database)
{
    private long count;

    public void Add(IEnumerable<string> images)
    {
        foreach (var image in images)
        {
            count += database.HotExecute("INSERT INTO sent_card (image) VALUES (?1)", image);
        }
    }

    /// <summary>Whether the card has been sent already. Each sending answers for one card only.</summary>
    public bool Take(string image)
    {
        const string Sql = "DELETE FROM sent_card WHERE id = (SELECT min(id) FROM sent_card WHERE image = ?1)";
        var isSent = count > 0 && database.HotExecute(Sql, image) > 0;
        count -= isSent ? 1 : 0;
        return isSent;
    }

    public IEnumerable<string> TakeTheRest()
    {
        foreach (var image in database.Stream<string>("SELECT image FROM sent_card ORDER BY id"))
        {
            yield return image;
        }

        database.Execute("DELETE FROM sent_card");
        count = 0;
    }
}
