using static SammsCycle.Supply.Requisitions.MassCancellationFields;

namespace SammsCycle.Supply.Requisitions;

/// <summary>
/// ZLZ: one card of a mass or universal cancellation. It waits on file until its package is complete.
/// </summary>
internal sealed class MassCancellationCard() : CardType(RequisitionsSubsystem.Changes, MassCancellationFields.Layout)
{
    public override void Edit(CardEdit card, CentreView centre)
    {
        var width = card.Card.Text(MassCancellationFields.Type) switch { "B" => 5, "M" => 3, _ => 6 };
        if (card.Has(Element) && (card.Card.Text(Element).Length != width || card.Card.Text(Element)[0] == ' '))
        {
            card.Reject(Element, $"this type of cancellation fills {width} columns");
        }

        if (card.Card.Text(MassCancellationFields.Type) == "B")
        {
            card.RequireFilled(QualifierType);
        }

        EditCriterion(card, QualifierType, Qualifier);
        EditCriterion(card, ExceptionType, MassCancellationFields.Exception);
        if (!card.HasFaults)
        {
            EditPackage(card, centre.Db);
        }
    }

    public override void Post(Card card, Centre centre)
    {
        if (card.Has(Delete))
        {
            MassCancellation.Report(centre.Output, card, "PACKAGE DELETED");
            MassCancellation.Remove(centre.Db, card);
        }
        else
        {
            MassCancellation.Add(centre.Db, card, card.Get(Sequence));
        }
    }

    private static void EditCriterion(CardEdit card, Field type, Field data)
    {
        if (card.Has(type) || card.Has(data))
        {
            card.RequireFilled(type, data);
        }

        var text = card.Card.Text(data);
        var expected = card.Card.Text(type) switch
        {
            "B" when text.Length != 5 || text[0] == ' ' => "a basic Service code and a project code",
            "C" when !IsDigits(2) => "a supply group of two digits",
            "D" when !IsDigits(4) => "a supply class of four digits",
            "E" when !IsDigits(13) => "a stock number of 13 digits",
            "G" when !IsDigits(4) || int.Parse(text[1..]) is < 1 or > 366 => "a date as YDDD",
            "H" when text is not ("1" or "2" or "3") => "1, 2 or 3",
            "J" when text.Length < 14 => "a document number",
            "L" when !IsDigits(2) || int.Parse(text) is < 1 or > 15 => "a priority from 01 to 15",
            _ => null,
        };
        if (expected is not null && text.Length > 0)
        {
            card.Reject(data, $"\"{text}\" is not {expected}");
        }

        bool IsDigits(int count) => text.Length == count && text.All(char.IsAsciiDigit);
    }

    private static void EditPackage(CardEdit card, DatabaseReader db)
    {
        var waiting = MassCancellation.WaitingWith(db, card.Card);
        if (card.Has(Delete))
        {
            if (waiting.Count == 0)
            {
                card.Reject(
                    Delete, Vrc.NoSuchRecord, "no such package is waiting; one that has been run cannot be taken back");
            }
        }
        else if (card.Get(Sequence) > card.Get(Actions))
        {
            card.Reject(Sequence, Vrc.Inconsistent, "is more than the number of actions");
        }
        else if (waiting.Exists(other => other.Get(Sequence) == card.Get(Sequence)))
        {
            card.Reject(Sequence, Vrc.Duplicate, "the package already has this card");
        }
        else if (waiting.Exists(other => other.Get(Actions) != card.Get(Actions)))
        {
            card.Reject(Actions, Vrc.Inconsistent, $"the package's other cards give {waiting[0].Get(Actions):000}");
        }
    }
}
