using SammsCycle.Batch.Configuration;
using SammsCycle.Supply.Policy.Tables;

namespace SammsCycle.Supply.Reassignment;

/// <summary>
/// Numbers, sends and records the losing centre's packages, and sends again those that are not taken.
/// </summary>
internal static class Dispatcher
{
    public static readonly Setting<int> DaysToAnswer = Setting.Whole(
        "PackageAnswerDays", 7, 1, 90,
        "How long a losing centre waits for a reassignment package to be taken before it sends it again.");

    // A centre with an earlier release never answers, so the repeats must end.
    private const int MostRepeats = 3;

    private const int DaysBetweenChecks = 14;
    private const int DaysOfChecks = 90;

    public static void Send(
        Centre centre, Move move, PackageKind kind, IEnumerable<(string Dic, ExtractedTable Table)> tables)
    {
        var earlier = SentPackages.Of(centre.Db, move.Head);
        var serial = earlier.Count + 1;
        var follows = kind == PackageKind.Sequel ? earlier.FindLast(each => each.Kind.HandsOver)?.Serial ?? 0 : 0;
        var package = new Package(move, kind, centre.Settings.Get(TransferDefaults.ActivityCode), [.. tables]);
        if (EarlierNights.Include(centre))
        {
            Post(centre, move, PackageCards.Write(centre.Ric, package));
            return;
        }

        var cards = PackageCards.Write(centre.Ric, package.Numbered(serial, follows, centre.Date));
        foreach (var replaced in earlier.Where(each => each.IsOpen && Replaces(kind, move.OtherCentre, each)))
        {
            SentPackages.Save(centre.Db, replaced with { Cards = null });
        }

        SentPackages.Save(
            centre.Db,
            new SentPackage(move.Head, serial, kind, move.OtherCentre, PackageCards.DigestOf(cards), centre.Date)
            {
                LastSent = centre.Date,
                Cards = PackageCards.Pack(cards),
            });
        Post(centre, move, cards);
        centre.Output.Count("reassignment packages sent");
    }

    /// <summary>
    /// Whether a package goes again tonight. An advance copy that has no answer does not, since the transfer will hold
    /// all that it does, unless the transfer is waiting because an earlier copy was refused.
    /// </summary>
    public static bool IsDueAgain(SentPackage package, CentreView centre)
    {
        var hasWaited = package.LastSent.AddDays(centre.Settings.Get(DaysToAnswer)) <= centre.Date;
        return package switch
        {
            { IsWantedAgain: true } => true,
            { Kind.IsAdvanceCopy: true } =>
                hasWaited && SentPackages.StandRefused(SentPackages.Of(centre.Db, package.Head)),
            { Kind: PackageKind.History } => false,
            _ => hasWaited && (package.Repeats < MostRepeats || package.Answer == PackageAnswer.Refused),
        };
    }

    /// <summary>Sends the very same cards, so that the gaining centre knows them if it has had them before.</summary>
    public static void SendAgain(Centre centre, SentPackage package)
    {
        var repeats = package.IsWantedAgain ? 0 : package.Repeats + 1;
        var again = package with { LastSent = centre.Date, Repeats = repeats, Answer = "", IsWantedAgain = false };
        SentPackages.Save(centre.Db, again);
        PackageCheck.Send(centre, again, PackageCheck.SentAgain);
        var move = new Move(package.Head, IsGain: false, package.Gaining, centre.Date, false, Stage.Scheduled);
        Post(centre, move, PackageCards.Unpack(package.Cards!));
        centre.Output.Count("reassignment packages sent again");
    }

    /// <summary>Asks whether the gaining centre still has the stock and orders that it has lately taken.</summary>
    public static void CheckOnTaken(Centre centre)
    {
        var (earliest, latest) = (centre.Date.AddDays(-DaysOfChecks), centre.Date.AddDays(-DaysBetweenChecks));
        foreach (var package in SentPackages.TakenAndKept(centre.Db, earliest, latest))
        {
            PackageCheck.Send(centre, package, PackageCheck.Query);
            SentPackages.Save(centre.Db, package with { LastSent = centre.Date });
        }
    }

    private static bool Replaces(PackageKind kind, Ric gaining, SentPackage earlier) =>
        earlier.Gaining == gaining && kind switch
        {
            PackageKind.Sequel => false,
            PackageKind.History => earlier.Kind == PackageKind.History,
            _ => !earlier.Kind.HandsOver,
        };

    private static void Post(Centre centre, Move move, List<Card> cards)
    {
        cards.ForEach(centre.Output.Send);
        move.Count(centre, PackageCards.Contents(cards));
    }
}
