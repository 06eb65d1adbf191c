using SammsCycle.Supply.Violations;

namespace SammsCycle.Supply.Reassignment;

/// <summary>ZLX: a package from a losing centre. It is taken once, in its turn, and always answered.</summary>
internal sealed class ExtractPackage() : PackageCard(ReassignmentSubsystem.Extracts, PackageCards.Layout)
{
    public override void AnswerViolation(CardEdit card, Centre centre) => Refusals.Note(centre, card);

    protected override string PackageOf(Card card) => PackageCards.NameOn(card);

    protected override Objection? EditPackage(List<Card> cards, CentreView centre)
    {
        var ordered = PackageCards.InOrder(cards);
        if (PackageCards.DamageTo(ordered) is { } damage)
        {
            return damage;
        }

        var package = PackageCards.Read(ordered, centre.Date);
        var obstacle = ReceivedPackages.TurnOf(centre.Db, package) switch
        {
            Turn.Contradicts => Refusals.Superseded,
            Turn.Now when package.Kind <= PackageKind.Transfer => GainedItems.Obstacle(centre.Db, package),
            _ => null,
        };
        return obstacle is null ? null : new(HouseFields.Nsn, Vrc.Inconsistent, obstacle);
    }

    protected override void PostPackage(List<Card> cards, Centre centre)
    {
        var ordered = PackageCards.InOrder(cards);
        var package = PackageCards.Read(ordered, centre.Date);
        package.Move.Count(centre, PackageCards.Contents(ordered));
        switch (ReceivedPackages.TurnOf(centre.Db, package))
        {
            case Turn.Taken:
                PackageAnswer.Send(centre, package, PackageAnswer.Taken);
                break;
            case Turn.Outdated:
                PackageAnswer.Send(centre, package, PackageAnswer.Outdated);
                break;
            case Turn.Early:
                ReceivedPackages.Save(centre, package, waiting: ordered);
                break;
            default:
                TakeWithThoseThatWaited(centre, package);
                break;
        }

        Refusals.Clear(centre.Db, package);
    }

    private static void TakeWithThoseThatWaited(Centre centre, Package first)
    {
        for (var package = first; package is not null; package = ReceivedPackages.NextAfter(centre, package))
        {
            Gain.Take(centre, package);
            ReceivedPackages.Save(centre, package);
            PackageAnswer.Send(centre, package, PackageAnswer.Taken);
            centre.Output.Count("reassignment packages taken");
        }
    }
}
