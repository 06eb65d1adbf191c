using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Reassignment;

/// <summary>What can be read of a package from any one of its cards.</summary>
internal sealed record PackageLabel(Nsn Head, Ric OtherCentre, PackageKind Kind, string Number);

/// <summary>ZLY: the gaining centre's answer to a package. The digest on it is the losing centre's proof.</summary>
internal sealed class PackageAnswer() : CardType(ReassignmentSubsystem.Extracts, Layout)
{
    public const string Taken = "T";
    public const string Outdated = "O";
    public const string Damaged = "D";
    public const string Refused = "R";
    public const string Missing = "M";

    public static readonly Field<string?> Number = PackageCards.Number.At("package_number", 24);

    /// <summary>It tells a further answer from a deck that has come twice.</summary>
    public static readonly Field<string?> Date = Field.Digits("date", 76, 80).Called("the day, as YYDDD").Optional();

    private const string UnknownPackage = "rerun";

    private static readonly Field<Ric> Gaining = Field.Ric("ric_from", 21);
    private static readonly Field<string> Answer =
        Field.Code("answer", 27, Taken + Outdated + Damaged + Refused + Missing);
    private static readonly Field<string> Detail = Field.Text("detail", 29, 75).Called("the digest, or the cause");

    private static readonly Layout Layout = new(
        "ZLY", "Answer to logistics reassignment data", Standing.Project,
        "T says that the package was taken, and O that a later one had made it needless; both give its digest. "
        + "D says that it came damaged, and R that it does not fit the gaining centre's files; both give the cause. "
        + "M answers a ZLQ: the package with that digest is no longer on file.",
        [HouseFields.To, PackageCards.Kind, HouseFields.Nsn, Gaining, Number, Answer, Detail, Date]);

    public static void Send(Centre centre, Package package, string answer) => Send(
        centre, new(package.Move.Head, package.Move.OtherCentre, package.Kind, package.Number), answer, package.Digest);

    public static void Send(Centre centre, PackageLabel label, string answer, string detail)
    {
        if (EarlierNights.Include(centre))
        {
            return;
        }

        centre.Output.Send(Layout.NewCard()
            .With(HouseFields.To, label.OtherCentre)
            .With(PackageCards.Kind, label.Kind)
            .With(HouseFields.Nsn, label.Head)
            .With(Gaining, centre.Ric)
            .WithText(Number, label.Number)
            .With(Answer, answer)
            .WithText(Date, JulianDates.Yyddd(centre.Date))
            .With(Detail, LocalCodes.Punchable(detail, Detail.Width)));
    }

    public override void Edit(CardEdit card, CentreView centre)
    {
        if (!card.HasFaults
            && PackagesNamedBy(card.Card, centre.Db).Count == 0
            && !IsUnrecorded(card.Card, centre.Db)
            && !IsWithdrawn(card.Card, centre.Db))
        {
            card.Reject(
                HouseFields.Nsn,
                Vrc.NoSuchRecord,
                $"no such package has gone to {card.Get(Gaining)}; see `samms export reassignment-packages`");
        }
    }

    public override void Post(Card card, Centre centre)
    {
        var (head, answer) = (card.Get(HouseFields.Nsn), card.Get(Answer));
        var isSettled = answer is Taken or Outdated;
        var packages = PackagesNamedBy(card, centre.Db);
        if (answer == Missing)
        {
            var cause = "IT IS NO LONGER ON FILE THERE, AS AFTER A RERUN";
            packages.FindAll(each => each.Cards is not null)
                .ForEach(each => SentPackages.Save(centre.Db, each.Reopened() with { Cause = cause }));
            return;
        }

        if (packages.Count == 0 && IsWithdrawn(card, centre.Db))
        {
            NoteWithdrawn(card, centre);
            return;
        }

        if (answer == Taken && packages.Exists(each => each.Kind.HandsOver && each.IsOpen))
        {
            Notices.Delete(centre.Db, WorkKind.Reassignment, head, UnknownPackage);
        }

        foreach (var package in packages.Where(each => isSettled ? each.Answer != Taken : each.IsOpen).TakeLast(1))
        {
            var answered = package with { Answer = answer, Answered = centre.Date, IsWantedAgain = answer == Damaged };
            var kept = answer == Taken && package.Kind.HandsOver ? package.Cards : null;
            SentPackages.Save(
                centre.Db,
                isSettled ? answered with { Cause = "", Cards = kept } : answered with { Cause = card.Get(Detail) });
        }

        if (packages.Count == 0 && isSettled)
        {
            Notices.Delete(centre.Db, WorkKind.Reassignment, head, Layout.Dic);
        }
        else if (packages.Count == 0)
        {
            var reason = $"{card.Get(Gaining)} could not take a package that an earlier release sent: "
                + $"{card.Get(Detail)}. Send it that night's ZLX cards again, from the run's outgoing.txt.";
            Notices.Save(centre.Db, new Notice(WorkKind.Reassignment, head, Layout.Dic, centre.Date, 0, reason));
        }
    }

    private static List<SentPackage> PackagesNamedBy(Card card, DatabaseReader db) =>
        SentPackages.Of(db, card.Get(HouseFields.Nsn)).FindAll(package =>
            package.Gaining == card.Get(Gaining)
            && package.Kind == card.Get(PackageCards.Kind)
            && (card.Get(Answer) is Taken or Outdated or Missing
                ? package.Digest == card.Get(Detail)
                : Package.NumberOf(package.Kind, package.Serial) == card.Text(Number)));

    // The gaining centre has taken a package that a rerun here has since changed, or left out.
    private static bool IsWithdrawn(Card card, DatabaseReader db) =>
        card.Get(Answer) == Taken
        && card.Get(PackageCards.Kind).HandsOver
        && PackageCards.IsDigest(card.Get(Detail))
        && Nir.Exists(db, card.Get(HouseFields.Nsn))
        && !IsUnrecorded(card, db);

    private static void NoteWithdrawn(Card card, Centre centre)
    {
        var gaining = card.Get(Gaining);
        var reason = $"{gaining} has taken a {card.Get(PackageCards.Kind).Word} package that is no longer on record "
            + $"here, as after a rerun, so both centres may count the same stock. Have {gaining} rerun the night on "
            + "which it took the package, without that deck. Then send any package that waits again, or dismiss this.";
        Notices.Save(
            centre.Db,
            new Notice(WorkKind.Reassignment, card.Get(HouseFields.Nsn), UnknownPackage, centre.Date, 0, reason));
    }

    // An earlier release kept no record of the packages that it sent.
    private static bool IsUnrecorded(Card card, DatabaseReader db) =>
        MoveFile.Find(db, card.Get(HouseFields.Nsn)) is { IsGain: false } move
        && move.OtherCentre == card.Get(Gaining)
        && (int)card.Get(PackageCards.Kind) <= (int)move.Stage
        && !SentPackages.Of(db, move.Head).Exists(package => package.Kind <= card.Get(PackageCards.Kind));
}
