using Dapper;

namespace SammsCycle.Supply.Reassignment;

/// <summary>A package that the losing centre has sent, and what it has heard of it.</summary>
[method: ExplicitConstructor]
internal sealed record SentPackage(Nsn Head, int Serial, PackageKind Kind, Ric Gaining, string Digest, DateOnly Sent)
{
    /// <summary>When it last went, or was asked after.</summary>
    public DateOnly LastSent { get; init; }

    /// <summary>How often it has gone again for want of an answer.</summary>
    public int Repeats { get; init; }

    /// <summary>It came damaged, or a manager has asked for it, so it goes again tonight.</summary>
    public bool IsWantedAgain { get; init; }

    /// <summary>The code on the ZLY; empty if none has come since it was last sent.</summary>
    public string Answer { get; init; } = "";

    public DateOnly? Answered { get; init; }

    public string Cause { get; init; } = "";

    /// <summary>
    /// Its cards, which are kept until it is taken or a later package replaces it. Those that hand over stock and
    /// orders are kept for good, since they cannot be made again.
    /// </summary>
    public string? Cards { get; init; }

    public bool IsOpen => Cards is not null && Answer != PackageAnswer.Taken;

    /// <summary>The same package, which is to go again tonight even if it has been taken.</summary>
    public SentPackage Reopened() => this with { IsWantedAgain = true, Answer = IsOpen ? Answer : "" };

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
    public const string OpenSql = $"cards IS NOT NULL AND answer <> '{PackageAnswer.Taken}'";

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

    public static List<SentPackage> Open(DatabaseReader db) => Read(db, OpenSql);

    /// <summary>The transfers and sequels that were taken: first sent since one day, and last by another.</summary>
    public static List<SentPackage> TakenAndKept(DatabaseReader db, DateOnly since, DateOnly by) => Read(
        db,
        $"cards IS NOT NULL AND answer = '{PackageAnswer.Taken}' AND sent >= @since AND last_sent <= @by",
        new { since, by });

    /// <summary>A family's packages that are not taken, and its latest transfer and sequels even if they are.</summary>
    public static List<SentPackage> ToSendAgain(DatabaseReader db, Nsn head)
    {
        var sent = Of(db, head);
        var transfer = MoveFile.LossOf(db, head) is null
            ? null
            : sent.FindLast(each => each.Kind == PackageKind.Transfer);
        return sent.FindAll(each => each.IsOpen || (each.Cards is not null && each.Serial >= transfer?.Serial));
    }

    /// <summary>Whether the last word on a family's advance copies is a refusal.</summary>
    public static bool StandRefused(List<SentPackage> sent) =>
        sent.FindLast(each =>
            each.Kind == PackageKind.CallOff
            || (each.Kind.IsAdvanceCopy && each.Answer is PackageAnswer.Taken or PackageAnswer.Refused))
        is { Kind.IsAdvanceCopy: true, Answer: PackageAnswer.Refused };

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
