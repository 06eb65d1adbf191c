using SammsCycle.Batch.Storage;

namespace SammsCycle.Batch.Archives;

/// <summary>An archive file, all of whose records are from before its cutoff.</summary>
internal sealed record Archive(
    long Id, string Name, DateOnly Made, DateOnly Cutoff, long Bytes, string Digest, DateOnly? GivenUp);

/// <summary>The database's list of its archives.</summary>
[Owns("archive", "archive_key")]
internal static class ArchiveCatalog
{
    private static readonly Remembered<List<Archive>> Kept = new(db => All(db).FindAll(each => each.GivenUp is null));

    private static readonly Remembered<string, List<Archive>> ByKey = new((db, key) =>
    {
        var ids = db.Query<long>("SELECT archive FROM archive_key WHERE key = @key", new { key });
        return Kept.In(db).FindAll(archive => ids.Contains(archive.Id));
    });

    /// <summary>Every archive that has been made, oldest first.</summary>
    public static List<Archive> All(DatabaseReader db) =>
        db.Query<Archive>("SELECT id, name, made, cutoff, bytes, digest, given_up FROM archive ORDER BY id");

    /// <summary>Those that have not been given up, oldest first.</summary>
    public static IReadOnlyList<Archive> InUse(DatabaseReader db) => Kept.In(db);

    /// <summary>Those in use that hold any record with a key.</summary>
    public static IReadOnlyList<Archive> Holding(DatabaseReader db, string key) =>
        Kept.In(db).Count == 0 ? [] : ByKey.In(db, key);

    /// <summary>The day before which records may be gone for good; null if no archive has been given up.</summary>
    public static DateOnly? GoneBefore(DatabaseReader db) =>
        db.Single<DateOnly?>("SELECT max(cutoff) FROM archive WHERE given_up IS NOT NULL");

    public static void Add(Database db, Archive archive, IEnumerable<string> keys)
    {
        db.Execute(
            "INSERT INTO archive (name, made, cutoff, bytes, digest) VALUES (@Name, @Made, @Cutoff, @Bytes, @Digest)",
            archive);
        var id = db.LastInsertedId;
        foreach (var key in keys)
        {
            db.Execute("INSERT INTO archive_key (key, archive) VALUES (@key, @id)", new { key, id });
        }
    }

    /// <summary>Stops consulting the archives that were made by a day, and returns how many.</summary>
    public static int GiveUp(Database db, DateOnly today, DateOnly madeBy)
    {
        db.Execute(
            "DELETE FROM archive_key WHERE archive IN (SELECT id FROM archive WHERE made <= @madeBy)", new { madeBy });
        return db.Execute(
            "UPDATE archive SET given_up = @today WHERE given_up IS NULL AND made <= @madeBy", new { today, madeBy });
    }

    /// <summary>Stops finding archives by some of their keys. The condition may name the key and the cutoff.</summary>
    public static void ForgetKeys(Database db, string condition) => db.Execute(
        $"DELETE FROM archive_key WHERE (SELECT {condition} FROM archive WHERE id = archive_key.archive)");
}
