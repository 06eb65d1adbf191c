using SammsCycle.Batch.Storage;

namespace SammsCycle.Batch.Output;

/// <summary>The cards that superseded runs sent. A rerun does not send them again, and recalls those that it does not produce.</summary>
internal sealed class SentCards(Database database)
{
    public void Add(IEnumerable<string> images)
    {
        foreach (var image in images)
        {
            database.Run("INSERT INTO sent_card (image) VALUES (?1)", image);
        }
    }

    /// <summary>Whether the card has been sent already. Each sending answers for one card only.</summary>
    public bool Take(string image) =>
        database.Run("DELETE FROM sent_card WHERE id = (SELECT min(id) FROM sent_card WHERE image = ?1)", image) > 0;

    public IEnumerable<string> TakeTheRest()
    {
        foreach (var image in database.Read("SELECT image FROM sent_card ORDER BY id", row => row.Text()))
        {
            yield return image;
        }

        Clear();
    }

    public void Clear() => database.Run("DELETE FROM sent_card");
}
