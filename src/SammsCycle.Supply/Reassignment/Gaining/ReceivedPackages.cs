namespace SammsCycle.Supply.Reassignment;

/// <summary>Where a sound package stands among those that have come before it.</summary>
internal enum Turn
{
    Now,

    /// <summary>It is a sequel, and the package before it has yet to be taken.</summary>
    Early,

    /// <summary>It is a copy of one that has been taken.</summary>
    Taken,

    /// <summary>A later package has made it needless.</summary>
    Outdated,

    /// <summary>A different package has its number, as after a rerun at the losing centre.</summary>
    Contradicts,
}

/// <summary>The gaining centre's record of the packages that have come, by which each is taken once.</summary>
[Owns("received_package")]
internal static class ReceivedPackages
{
    public static Turn TurnOf(DatabaseReader db, Package package)
    {
        var earlier = Of(db, package.Move.Head, package.Move.OtherCentre);
        if (earlier.Find(each => each.Digest == package.Digest) is { IsWaiting: false })
        {
            return Turn.Taken;
        }

        var stage = StageOf(db, package.Move.Head, package.Move.OtherCentre);
        if (package.Serial == 0)
        {
            return stage > package.Move.Stage || stage == Stage.Transfer ? Turn.Outdated : Turn.Now;
        }

        var hasRival = earlier.Exists(each => each.Serial == package.Serial && each.Digest != package.Digest);
        if (package.Kind == PackageKind.Sequel)
        {
            var mayFollow = package.Follows == 0
                ? stage == Stage.Transfer
                : earlier.Exists(each => each.Serial == package.Follows && !each.IsWaiting);
            return hasRival ? Turn.Contradicts : mayFollow ? Turn.Now : Turn.Early;
        }

        // A pass of the history replaces no other file, and a sequel adds to what came before it.
        var isOvertaken = earlier.Exists(each =>
            each.Serial > package.Serial
            && each.Kind != PackageKind.Sequel
            && (each.Kind != PackageKind.History || package.Kind == PackageKind.History));
        return (isOvertaken, stage) switch
        {
            (true, _) when package.Kind != PackageKind.Transfer => Turn.Outdated,
            (true, _) or (_, Stage.Transfer) => Turn.Contradicts,
            _ => Turn.Now,
        };
    }

    public static bool Has(DatabaseReader db, PackageLabel label, string digest) =>
        Of(db, label.Head, label.OtherCentre).Exists(each => each.Digest == digest);

    /// <summary>How far a family's move to this centre from another has gone.</summary>
    public static Stage StageOf(DatabaseReader db, Nsn head, Ric losing) =>
        MoveFile.Find(db, head) is { IsGain: true } move && move.OtherCentre == losing ? move.Stage : Stage.Scheduled;

    public static List<Entry> Of(DatabaseReader db, Nsn head, Ric losing) => db.Query<Entry>(
        """
        SELECT digest, serial, kind, received, cards IS NOT NULL AS is_waiting FROM received_package
        WHERE nsn = @head AND losing = @losing ORDER BY serial, received
        """,
        new { head, losing });

    /// <summary>Records a package as taken or, if its cards are given, as waiting.</summary>
    public static void Save(Centre centre, Package package, List<Card>? waiting = null) => centre.Db.Execute(
        """
        INSERT INTO received_package (nsn, losing, digest, serial, kind, received, cards)
        VALUES (@Head, @OtherCentre, @Digest, @Serial, @Kind, @Date, @Cards)
        ON CONFLICT DO UPDATE SET cards = @Cards
        """,
        new
        {
            package.Move.Head,
            package.Move.OtherCentre,
            package.Digest,
            package.Serial,
            package.Kind,
            centre.Date,
            Cards = waiting is null ? null : PackageCards.Pack(waiting),
        });

    /// <summary>The sequel that was waiting for a package that has just been taken.</summary>
    public static Package? NextAfter(CentreView centre, Package taken) => centre.Db
        .Query<string>(
            """
            SELECT cards FROM received_package WHERE nsn = @Head AND losing = @OtherCentre AND cards IS NOT NULL
            ORDER BY serial LIMIT 1
            """,
            new { taken.Move.Head, taken.Move.OtherCentre })
        .Select(cards => PackageCards.Read(PackageCards.Unpack(cards), centre.Date))
        .FirstOrDefault(package => TurnOf(centre.Db, package) == Turn.Now);

    public sealed record Entry(string Digest, int Serial, PackageKind Kind, DateOnly Received, bool IsWaiting);
}
