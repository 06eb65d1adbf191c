namespace SammsCycle.Supply.Reassignment;

/// <summary>
/// The packages that the gaining centre could not take. However many cards it has, each is one row of work and one
/// reply.
/// </summary>
[Owns("refused_package")]
[Joins("violation")]
internal static class Refusals
{
    /// <summary>The cause when a rerun at the losing centre has changed a package that was taken.</summary>
    public const string Superseded = "an earlier version was taken; rerun without it";

    // Package numbers come round again after a hundred, so only the latest are compared.
    private const int RecentPackages = 50;

    private static readonly Remembered<DateOnly, Dictionary<string, int>> CardsRefusedOn = new((db, date) => db
        .Query<Card>("SELECT card FROM violation WHERE date = @date AND card LIKE 'ZLX%'", new { date })
        .CountBy(PackageCards.NameOn)
        .ToDictionary());

    /// <summary>Notes a ZLX card that has become a violation.</summary>
    public static void Note(Centre centre, CardEdit card)
    {
        if (card.TryGet(HouseFields.Nsn, out var head)
            && card.TryGet(PackageCards.Losing, out var losing)
            && card.TryGet(PackageCards.Kind, out var kind)
            && card.TryGet(PackageCards.Number, out var number))
        {
            var label = new PackageLabel(head, losing, kind, number ?? "");
            centre.AtEndOfStep(label, () => Refuse(centre, label, card));
        }
    }

    public static bool HasAnyFrom(DatabaseReader db, Ric losing) =>
        db.Any("SELECT 1 FROM refused_package WHERE losing = @losing", new { losing });

    /// <summary>
    /// Whether an item is in a copy of the files that stands refused. The cards that came with it must not be posted,
    /// since their quantities may be in another unit. Only the refused cards name the members of the family.
    /// </summary>
    public static bool Cover(DatabaseReader db, Ric losing, Nsn nsn) => db.Any(
        $"""
        SELECT 1 FROM refused_package refused
        WHERE losing = @losing AND kind <= {PackageKind.Transfer:D} AND (nsn = @nsn OR instr((
            SELECT group_concat(substr(card, 35, 46), '' ORDER BY card) FROM (
                SELECT DISTINCT card FROM violation
                WHERE date = since AND card LIKE printf('ZLX___%d%013d%s______ZJM%%', kind, refused.nsn, losing))),
            @nsn) > 0)
        """,
        new { losing, nsn });

    /// <summary>A sound package ends the refusal of its own cards, and of any copy of the files before it.</summary>
    public static void Clear(Database db, Package package) => db.Execute(
        $"""
        DELETE FROM refused_package WHERE nsn = @Head AND losing = @OtherCentre AND (
            (kind = @Kind AND number = @Number)
            OR (@Kind NOT IN ({PackageKind.Sequel:D}, {PackageKind.History:D}) AND kind < @Kind
                AND kind < {PackageKind.Transfer:D})
            OR (@Kind <> {PackageKind.Sequel:D} AND kind = {PackageKind.History:D}))
        """,
        new { package.Move.Head, package.Move.OtherCentre, package.Kind, package.Number });

    private static void Refuse(Centre centre, PackageLabel label, CardEdit card)
    {
        var fault = card.Faults[0];
        var isDamaged = fault.Code != Vrc.Inconsistent.Code;
        var cause = fault.Message[(fault.Message.IndexOf(": ", StringComparison.Ordinal) + 2)..];
        if (isDamaged && IsStray(centre, card.Card))
        {
            return;
        }

        if (isDamaged && HasComeSound(centre, label))
        {
            if (!IsChangedByARerun(centre, label, card.Card))
            {
                return;
            }

            (isDamaged, cause) = (false, Superseded);
        }

        centre.Db.Execute(
            """
            INSERT INTO refused_package (nsn, losing, kind, number, since, cause)
            VALUES (@Head, @OtherCentre, @Kind, @Number, @Date, @cause)
            ON CONFLICT DO UPDATE SET cause = @cause
            """,
            new { label.Head, label.OtherCentre, label.Kind, label.Number, centre.Date, cause });
        PackageAnswer.Send(centre, label, isDamaged ? PackageAnswer.Damaged : PackageAnswer.Refused, cause);
        centre.Output.Count("reassignment packages refused");
    }

    // A rerun sends only the cards that have changed. The last is always among them, with a digest that is new here.
    private static bool IsChangedByARerun(CentreView centre, PackageLabel label, Card card) =>
        label.Kind.HandsOver
        && centre.Db.Query<Card>(
            "SELECT card FROM violation WHERE date = @Date AND card LIKE 'ZLX%' AND substr(card, 30, 3) = 'END'",
            new { centre.Date })
            .Where(last => PackageCards.NameOn(last) == PackageCards.NameOn(card))
            .Select(PackageCards.DigestOn)
            .Any(digest => PackageCards.IsDigest(digest) && !ReceivedPackages.Has(centre.Db, label, digest));

    // Damage to the columns that name its package leaves a card on its own. Its real package is refused as incomplete.
    private static bool IsStray(CentreView centre, Card card)
    {
        var cards = CardsRefusedOn.In(centre.Db, centre.Date);
        return cards.Count > 1 && cards.GetValueOrDefault(PackageCards.NameOn(card)) == 1;
    }

    // An advance copy has no number on its cards, so only one that came tonight is known to be the same.
    private static bool HasComeSound(CentreView centre, PackageLabel label) =>
        (label.Kind <= PackageKind.Transfer
            && ReceivedPackages.StageOf(centre.Db, label.Head, label.OtherCentre) == Stage.Transfer)
        || ReceivedPackages.Of(centre.Db, label.Head, label.OtherCentre).TakeLast(RecentPackages).Any(each =>
            each.Kind == label.Kind
            && Package.NumberOf(each.Kind, each.Serial) == label.Number
            && (label.Number.Length > 0 || each.Received == centre.Date));
}
