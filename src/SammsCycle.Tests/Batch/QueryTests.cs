using System.Data.Common;
using Dapper;
using Microsoft.Data.Sqlite;
using SammsCycle.Batch.Storage;
using SammsCycle.Supply.Common;

namespace SammsCycle.Tests.Batch;

public sealed class QueryTests : IDisposable
{
    private static readonly Part Bolt =
        new(new Nsn(5305000000001), new Ric("SMS"), new Money(1.25m), new(2026, 3, 9), 7, true);

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("samms-");
    private readonly Database db;

    public QueryTests()
    {
        db = Database.Create(Path.Combine(folder.FullName, "test.db"));
        db.Script(
            """
            CREATE TABLE part (
                nsn INTEGER PRIMARY KEY, depot TEXT, unit_price INTEGER, due TEXT, on_hand INTEGER, is_active INTEGER
            ) STRICT, WITHOUT ROWID;
            CREATE TABLE note (text TEXT) STRICT;
            """);
        db.Execute("INSERT INTO part VALUES (@Nsn, @Depot, @UnitPrice, @Due, @OnHand, @IsActive)", Bolt);
    }

    [Fact]
    public void ARecordComesBackAsItWasStored()
    {
        Assert.Equal(Bolt, db.Single<Part>("SELECT * FROM part WHERE nsn = @Nsn", new { Bolt.Nsn }));
        Assert.Equal(12_500, db.Single<long>("SELECT unit_price FROM part WHERE due = '2026-03-09'"));
        Assert.Equal(new YearMonth(2026, 3), db.Single<YearMonth>("SELECT 202603"));
        Assert.Null(db.Find<Nsn?>("SELECT nsn FROM part WHERE on_hand = 0"));
        Assert.Null(db.Single<DateOnly?>("SELECT max(due) FROM part WHERE on_hand = 0"));
    }

    [Fact]
    public void AMarkedRecordMayHaveFurtherProperties()
    {
        Assert.Equal(new Stocked(7) { Due = Bolt.Due }, db.Single<Stocked>("SELECT due, on_hand FROM part"));
        Assert.Throws<InvalidOperationException>(() => db.Single<Stocked>("SELECT due FROM part"));
    }

    [Fact]
    public void TheNativeBuildsMapperMakesTheSameRecordsAsDapper()
    {
        Assert.Equal(Bolt, WithoutDapper<Part>("SELECT * FROM part"));
        Assert.Equal(new Stocked(7), WithoutDapper<Stocked>("SELECT on_hand, NULL AS due FROM part"));
        Assert.Equal(Bolt.UnitPrice, WithoutDapper<Money?>("SELECT unit_price FROM part"));

        T WithoutDapper<T>(string sql)
        {
            using var reader = (DbDataReader)db.Connection.ExecuteReader(sql);
            reader.Read();
            return NativeRows.Read<T>(RowShape.Of(typeof(T), sql, reader), reader);
        }
    }

    [Fact]
    public void ANullInTheFirstRowDoesNotSpoilTheRest()
    {
        var rows = db.Query<Sparse>(
            "SELECT NULL AS count, NULL AS depot, NULL AS text, NULL AS flag UNION ALL SELECT 2, 'SMS', 'x', 1");

        Assert.Equal([new(null, null, null, null), new(2, new Ric("SMS"), "x", true)], rows);
    }

    [Theory]
    [InlineData("SELECT nsn, NULL AS depot, unit_price, due, on_hand, is_active FROM part", "column depot is NULL")]
    [InlineData("SELECT *, 1 AS extra FROM part", "are not its parameters")]
    [InlineData("SELECT nsn FROM part", "are not its parameters")]
    public void AnOrdinaryQueryThatDoesNotFitItsRecordFails(string sql, string cause) =>
        Assert.Contains(cause, Assert.Throws<InvalidOperationException>(() => db.Query<Part>(sql)).Message);

    [Theory]
    [InlineData("SELECT 0, NULL", "column 2 is NULL")]
    [InlineData("SELECT NULL, ''", "column 1 is NULL")]
    [InlineData("SELECT 0", "2 columns were read of the 1")]
    [InlineData("SELECT 0, '', 3", "2 columns were read of the 3")]
    public void AHotQueryThatDoesNotFitItsReaderFails(string sql, string cause) => Assert.Contains(
        cause,
        Assert.Throws<InvalidOperationException>(() => db.HotFind(sql, row => (row.Long(), row.Text()))).Message);

    [Fact]
    public void ARememberedValueLastsUntilItsTableIsWrittenOrRolledBack()
    {
        var reads = 0;
        var onHand = new Remembered<long>(files =>
        {
            reads++;
            return files.HotNumber("SELECT on_hand FROM part");
        });
        var doubled = new Remembered<long>(files => 2 * onHand.In(files));
        using var transaction = db.Begin();

        Assert.Equal(7, onHand.In(db));
        db.Execute("INSERT INTO note VALUES ('another table')");
        Assert.Equal(14, doubled.In(db));
        Assert.Equal(1, reads);

        for (var again = 8; again <= 9; again++)
        {
            db.HotExecute("SAVEPOINT card");
            db.HotExecute("UPDATE part SET on_hand = ?1", again);
            Assert.Equal(2 * again, doubled.In(db));
            db.HotExecute("ROLLBACK TO card");
            Assert.Equal(14, doubled.In(db));
        }

        db.Execute("UPDATE part SET on_hand = 1");
        Assert.Equal(2, doubled.In(db));
    }

    [Fact]
    public void ReadingAheadRefusesATableThatHasUncommittedChanges()
    {
        using var transaction = db.Begin();
        db.Execute("INSERT INTO note VALUES ('not yet committed')");

        Assert.Equal([7], db.ReadAhead(files => files.Query<int>("SELECT on_hand FROM part")));
        Assert.Throws<SqliteException>(() =>
            db.ReadAhead(files => files.Query<int>("SELECT count(*) FROM note")).ToList());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(25)]
    public void BlocksComeInOrderWhileTheCallerWrites(int blocks)
    {
        using var transaction = db.Begin();
        var multiples = db.ReadInBlocks<int, int>([.. Enumerable.Range(1, blocks)], files => block =>
            files.Query<int>("SELECT @block * on_hand FROM part UNION ALL SELECT -@block", new { block }));
        foreach (var multiple in multiples)
        {
            db.Execute("INSERT INTO note VALUES (@multiple)", new { multiple });
        }

        Assert.Equal(
            Enumerable.Range(1, blocks).SelectMany(block => new[] { $"{7 * block}", $"{-block}" }),
            db.Query<string>("SELECT text FROM note ORDER BY rowid"));
    }

    [Fact]
    public void ABlockSeesWhatTheStepHasWritten()
    {
        using var transaction = db.Begin();
        db.Execute("UPDATE part SET on_hand = 9");

        var read = db.ReadInBlocks<int, int>(
            [1, 2, 3, 4, 5], files => block => block < 3 ? [7] : files.Query<int>("SELECT on_hand FROM part"));

        Assert.Equal([7, 7, 9, 9, 9], read);
    }

    [Fact]
    public void AFaultInABlockReachesTheCaller()
    {
        var quotients = db.ReadInBlocks<int, int>([2, 1, 0, 3], _ => block => [6 / block]);

        Assert.Throws<DivideByZeroException>(() => quotients.ToList());
    }

    public void Dispose()
    {
        db.Dispose();
        folder.Delete(recursive: true);
    }

    private sealed record Part(Nsn Nsn, Ric Depot, Money UnitPrice, DateOnly Due, int OnHand, bool IsActive);

    [method: ExplicitConstructor]
    private sealed record Stocked(int OnHand)
    {
        public DateOnly? Due { get; init; }
    }

    private sealed record Sparse(int? Count, Ric? Depot, string? Text, bool? Flag);
}
