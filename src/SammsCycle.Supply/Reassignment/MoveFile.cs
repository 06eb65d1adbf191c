using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Reassignment;

/// <summary>The families that are moving to another centre, or coming from one.</summary>
[Owns("reassignment")]
internal static class MoveFile
{
    private static readonly Remembered<bool> AnyGain = new(db => db.Any("SELECT 1 FROM reassignment WHERE is_gain"));

    private static readonly Remembered<bool> AnyLoss =
        new(db => db.Any($"SELECT 1 FROM reassignment WHERE NOT is_gain AND stage = {Stage.Transfer:D}"));

    public static MasterFile File { get; } = MasterFile.Of(
        "reassignments",
        "Families that are moving to or from another centre.",
        new Columns<Move>()
            .Text("nsn", move => move.Head)
            .Text("role", move => move.IsGain ? "gaining" : "losing")
            .Text("other_centre", move => move.OtherCentre)
            .Date("transfer_date", move => move.TransferDate)
            .Text("stage", move => move.Stage.ToString().ToLowerInvariant()),
        centre => Read(centre.Db, "TRUE"));

    public static Move? Find(DatabaseReader db, Nsn head) => Read(db, "nsn = @head", new { head }).FirstOrDefault();

    public static List<Move> LossesUnderWay(DatabaseReader db) =>
        Read(db, $"NOT is_gain AND stage < {(int)Stage.Transfer}");

    public static bool HasLosses(DatabaseReader db) => AnyLoss.In(db);

    public static bool HasGains(DatabaseReader db) => AnyGain.In(db);

    /// <summary>The reassignment by which this centre has given up the item's family, if it has.</summary>
    public static Move? LossOf(DatabaseReader db, Nsn nsn) =>
        Nir.Requested.Find(db, nsn) is { IsLogisticsLoss: true } item
        && Find(db, item.FamilyHead) is { IsGain: false, Stage: Stage.Transfer } move
            ? move
            : null;

    /// <summary>The centre that the item's family has been passed to, if it has.</summary>
    public static Ric? NewManagerOf(DatabaseReader db, Nsn nsn) => LossOf(db, nsn)?.OtherCentre;

    public static void Save(Database db, Move move) => db.Execute(
        """
        REPLACE INTO reassignment (nsn, is_gain, other_centre, transfer_date, is_consumable, stage)
        VALUES (@Head, @IsGain, @OtherCentre, @TransferDate, @IsConsumable, @Stage)
        """,
        move);

    public static void Delete(Database db, Nsn head) =>
        db.Execute("DELETE FROM reassignment WHERE nsn = @head", new { head });

    private static List<Move> Read(DatabaseReader db, string condition, object? parameters = null) => db.Query<Move>(
        $"""
        SELECT nsn AS head, is_gain, other_centre, transfer_date, is_consumable, stage FROM reassignment
        WHERE {condition} ORDER BY nsn
        """,
        parameters);
}
