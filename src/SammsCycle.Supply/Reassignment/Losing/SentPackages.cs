using Dapper;

namespace SammsCycle.Supply.Reassignment;

/// <summary>A package that the losing centre has sent, and what it has heard of it.</summary>
[method: ExplicitConstructor]
internal sealed record SentPackage(Nsn Head, int Serial, PackageKind Kind, Ric Gaining, string Digest, DateOnly Sent)
{
    public DateOnly LastSent { get; init; }

    /// <summary>How often it has gone again for want of an answer.</summary>
    public int Repeats { get; init; }

    /// <summary>It came damaged, or a manager has asked for it, so it goes again tonight.</summary>
    public bool IsWantedAgain { get; init; }

    /// <summary>The code on the ZLY; empty if none has come since it was last sent.</summary>
    public string Answer { get; init; } = "";

    public DateOnly? Answered { get; init; }

    public string Cause { get; init; } = "";

    /// <summary>Its cards, which are kept until it is taken or a later package replaces it.</summary>
    public string? Cards { get; init; }

    public bool IsOpen => Cards is not null;

    public string Standing => Answer switch
    {
        PackageAnswer.Taken => "taken",
        _ when !IsOpen => "replaced",
        PackageAnswer.Refused => "refused",
        _ => "unanswered",
    };
}

/// <summary>The losing centre's record of its packages.</summary>
[Owns("sent_package")]
internal static class SentPackages
{
    public static MasterFile File { get; } = MasterFile.Of(
        "reassignment-packages",
        "The packages that this centre has sent to gaining centres, and whether each was taken.",
        new Columns<SentPackage>()
            .Text("nsn", package => package.Head)
            .Number("serial", package => package.Serial)
            .Text("kind", package => package.Kind.Word)
            .Text("gaining", package => package.Gaining)
            .Text("digest", package => package.Digest)
            .Date("sent", package => package.Sent)
            .Date("last_sent", package => package.LastSent)
            .Text("status", package => package.Standing)
            .Date("answered", package => package.Answered)
            .Text("cause", package => package.Cause),
        centre => Read(centre.Db, "TRUE"));

    public static List<SentPackage> Of(DatabaseReader db, Nsn head) => Read(db, "nsn = @head", new { head });

    public static List<SentPackage> Open(DatabaseReader db) => Read(db, "cards IS NOT NULL");

    public static void Save(Database db, SentPackage package) => db.Execute(
        """
        REPLACE INTO sent_package (
            nsn, serial, kind, gaining, digest, sent, last_sent, repeats, answer, answered, cause, cards,
            is_wanted_again)
        VALUES (
            @Head, @Serial, @Kind, @Gaining, @Digest, @Sent, @LastSent, @Repeats, @Answer, @Answered, @Cause, @Cards,
            @IsWantedAgain)
        """,
        package);

    private static List<SentPackage> Read(DatabaseReader db, string condition, object? parameters = null) =>
        db.Query<SentPackage>(
            $"""
            SELECT nsn AS head, serial, kind, gaining, digest, sent, last_sent, repeats, answer, answered, cause, cards,
                is_wanted_again
            FROM sent_package WHERE {condition} ORDER BY nsn, serial
            """,
            parameters);
}
