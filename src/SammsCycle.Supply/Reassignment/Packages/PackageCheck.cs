namespace SammsCycle.Supply.Reassignment;

/// <summary>
/// ZLQ: the losing centre's word about a package that it has sent before. One heads each resend, which would otherwise
/// be set aside as a deck that has come twice. One asks after a package that was taken, since a rerun at the gaining
/// centre may have withdrawn it.
/// </summary>
internal sealed class PackageCheck() : CardType(ReassignmentSubsystem.Extracts, Layout)
{
    public const string SentAgain = "S";
    public const string Query = "Q";

    private static readonly Field<string> Purpose = Field.Code("purpose", 27, SentAgain + Query);
    private static readonly Field<string> Digest = Field.Text("digest", 29, 60);
    private static readonly Field<int> Repeats = Field.Count("repeats", 72, 74);

    private static readonly Layout Layout = new(
        "ZLQ", "Check on logistics reassignment data", Standing.Project,
        "S heads a package that is sent again, so that its deck differs from the last. Q asks whether the gaining "
        + "centre still has a package that it took, and is answered only if it has not.",
        [
            HouseFields.To, PackageCards.Kind, HouseFields.Nsn, PackageCards.Losing, PackageAnswer.Number, Purpose,
            Digest, Repeats, PackageAnswer.Date,
        ]);

    public static void Send(Centre centre, SentPackage package, string purpose) => centre.Output.Send(Layout.NewCard()
        .With(HouseFields.To, package.Gaining)
        .With(PackageCards.Kind, package.Kind)
        .With(HouseFields.Nsn, package.Head)
        .With(PackageCards.Losing, centre.Ric)
        .WithText(PackageAnswer.Number, Package.NumberOf(package.Kind, package.Serial))
        .With(Purpose, purpose)
        .With(Digest, package.Digest)
        .With(Repeats, package.Repeats % 1000)
        .WithText(PackageAnswer.Date, JulianDates.Yyddd(centre.Date)));

    public override void Edit(CardEdit card, CentreView centre) => card.RequireFilled(Digest);

    public override void Post(Card card, Centre centre)
    {
        var label = new PackageLabel(
            card.Get(HouseFields.Nsn),
            card.Get(PackageCards.Losing),
            card.Get(PackageCards.Kind),
            card.Text(PackageAnswer.Number));
        if (card.Get(Purpose) == SentAgain)
        {
            centre.Output.Count("reassignment packages that came again");
        }
        else if (!ReceivedPackages.Has(centre.Db, label, card.Get(Digest)))
        {
            PackageAnswer.Send(centre, label, PackageAnswer.Missing, card.Get(Digest));
        }
    }
}
