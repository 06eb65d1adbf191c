using SammsCycle.Batch.Intake;

namespace SammsCycle.Supply.Violations;

/// <summary>Why a package is refused, and the field to point at on each of its cards.</summary>
internal sealed record Objection(Field Field, ReasonCode Reason, string Cause);

/// <summary>
/// A card that means something only with the others of its package, in the same deck. A package is posted or refused whole.
/// </summary>
internal abstract class PackageCard(string step, params Layout[] layouts) : CardType(step, layouts)
{
    public sealed override void Edit(CardEdit card, Centre centre)
    {
        EditCard(card, centre);
        Gather(centre);
        var (id, package) = centre.Db.First(
            "SELECT id, package FROM package_card WHERE image = ?1 AND NOT seen ORDER BY id", row => (row.Long(), row.Text()),
            card.Card.Image);
        if (!centre.Db.Exists("SELECT 1 FROM package_card WHERE package = ?1 AND seen", package)
            && Judge(CardsOf(centre, package), centre) is { } found)
        {
            centre.Db.Run(
                "UPDATE package_card SET vrc = ?2, first_column = ?3, last_column = ?4, cause = ?5 WHERE package = ?1",
                package, found.Reason.Code, found.Field.First, found.Field.Last, found.Cause);
        }

        centre.Db.Run("UPDATE package_card SET seen = 1 WHERE id = ?1", id);
        var fault = centre.Db.First(
            "SELECT vrc, first_column, last_column, cause FROM package_card WHERE id = ?1 AND vrc IS NOT NULL",
            row => new Fault(row.Text(), row.Int(), row.Int(), row.Text()),
            id);
        if (fault is not null && !card.HasFaults)
        {
            card.Reject(fault.First, fault.Last, new ReasonCode(fault.Code, "", Standing.Project), fault.Message);
        }
    }

    /// <summary>The first card to be posted does the work of them all.</summary>
    public sealed override void Post(Card card, Centre centre)
    {
        var package = centre.Db.First(
            "SELECT package FROM package_card WHERE image = ?1 AND seen AND NOT posted AND vrc IS NULL ORDER BY id", row => row.Text(),
            card.Image);
        if (package is not null)
        {
            centre.Db.Run("UPDATE package_card SET posted = 1 WHERE package = ?1", package);
            PostPackage(CardsOf(centre, package), centre);
        }
    }

    /// <summary>What the cards of one package have in common.</summary>
    protected abstract string PackageOf(Card card);

    protected virtual void EditCard(CardEdit card, Centre centre)
    {
    }

    /// <summary>Edits a package whose cards have each passed their own edits.</summary>
    protected abstract Objection? EditPackage(List<Card> cards, Centre centre);

    protected abstract void PostPackage(List<Card> cards, Centre centre);

    private static List<Card> CardsOf(Centre centre, string package) =>
        [.. centre.Db.Read("SELECT image FROM package_card WHERE package = ?1 ORDER BY id", row => new Card(row.Text()), package)];

    private Objection? Judge(List<Card> cards, Centre centre)
    {
        foreach (var edit in cards.Select(card => new CardEdit(card, Vrc.FieldInvalid)))
        {
            EditFields(edit, centre);
            EditCard(edit, centre);
            if (edit.HasFaults)
            {
                return new(Layout.DicField, Vrc.PackageRefused, $"another card of its package is faulty ({edit.Faults[0].Message})");
            }
        }

        return EditPackage(cards, centre);
    }

    // The verdicts are kept in the database, so that they are rolled back with the cards after a program fault.
    private void Gather(Centre centre)
    {
        var dic = Layouts[0].Dic;
        if (centre.Db.Exists("SELECT 1 FROM package_card WHERE package >= ?1 AND package < ?1 || '~' AND NOT seen", dic))
        {
            return;
        }

        foreach (var pending in new CardQueue(centre.Db).Waiting([dic]).Where(pending => pending.Flaw is null))
        {
            centre.Db.Run(
                "INSERT OR IGNORE INTO package_card (id, package, image) VALUES (?1, ?2, ?3)",
                pending.Id, $"{dic} {pending.Deck} {PackageOf(pending.Card)}", pending.Card.Image);
        }

        centre.AtEndOfStep(typeof(PackageCard), () => centre.Db.Run("DELETE FROM package_card"));
    }
}
