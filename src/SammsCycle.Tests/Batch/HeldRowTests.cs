using CsCheck;
using Microsoft.Data.Sqlite;
using SammsCycle.Batch.Storage;

namespace SammsCycle.Tests.Batch;

/// <summary>Rows that wait to be written together must read as if each had been written at once.</summary>
public sealed class HeldRowTests : IDisposable
{
    private static readonly Batched Parts = Batched.Insert("part", "id");
    private static readonly Batched Uses = Batched.Insert("part_use", "part");

    private readonly string folder = TemporaryFolders.InMemory();
    private readonly Database db;

    public HeldRowTests()
    {
        db = Database.Create(Path.Combine(folder, "test.db"));
        db.Script(
            """
            CREATE TABLE part (id INTEGER PRIMARY KEY) STRICT;
            CREATE TABLE part_use (part INTEGER NOT NULL REFERENCES part) STRICT;
            """);
    }

    private enum Act
    {
        Add,
        AddAndUse,
        Count,
        UndoAnAdd,
        KeepAnAdd,
    }

    [Fact]
    public void EveryWayOfReadingSeesTheRowsThatWait()
    {
        using var transaction = db.Begin();
        db.HotAdd(Parts, 1);
        Assert.Equal(1, db.Single<long>("SELECT count(*) FROM part"));
        db.HotAdd(Parts, 2);
        Assert.Equal(2, HotCount("part"));
        db.HotAdd(Parts, 3);
        Assert.Equal(3, db.HotExecute("DELETE FROM part"));
    }

    [Fact]
    public void ACommitWritesThemAndARollbackForgetsThem()
    {
        using (var committed = db.Begin())
        {
            db.HotAdd(Parts, 1);
            committed.Commit();
        }

        using (db.Begin())
        {
            db.HotAdd(Parts, 2);
        }

        Assert.Equal([1], db.Query<long>("SELECT id FROM part"));
    }

    [Fact]
    public void ARefusedRowFailsTheCommit()
    {
        using (var transaction = db.Begin())
        {
            db.HotAdd(Parts, 1);
            db.HotAdd(Parts, 1);
            Assert.Throws<SqliteException>(transaction.Commit);
        }

        Assert.Equal(0, HotCount("part"));
    }

    [Fact]
    public void AnyMixOfAddsReadsAndSavepointsKeepsCount() =>
        Gen.Select(Gen.Enum<Act>(), Gen.Int[1, 2 * Batched.Rows + 1]).Array[1, 12].ForAll(
            acts =>
            {
                using var neverCommitted = db.Begin();
                long parts = 0;
                long uses = 0;
                foreach (var act in acts.SelectMany(run => Enumerable.Repeat(run.Item1, run.Item2)))
                {
                    switch (act)
                    {
                        case Act.Add:
                            db.HotAdd(Parts, ++parts);
                            break;
                        case Act.AddAndUse:
                            db.HotAdd(Parts, ++parts);
                            db.HotAdd(Uses, parts);
                            uses++;
                            break;
                        case Act.Count:
                            Assert.Equal(uses, HotCount("part_use"));
                            break;
                        case Act.UndoAnAdd:
                            AddInASavepoint(parts + 1, keep: false);
                            break;
                        case Act.KeepAnAdd:
                            AddInASavepoint(++parts, keep: true);
                            break;
                    }
                }

                Assert.Equal(parts, HotCount("part"));
                Assert.Equal(uses, HotCount("part_use"));
            },
            cases: 40);

    public void Dispose()
    {
        db.Dispose();
        Directory.Delete(folder, recursive: true);
    }

    private void AddInASavepoint(long id, bool keep)
    {
        using var savepoint = db.Savepoint();
        db.HotAdd(Parts, id);
        if (keep)
        {
            savepoint.Keep();
        }
    }

    private long HotCount(string table) => db.HotFind($"SELECT count(*) FROM {table}", row => row.Long());
}
