using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Reassignment;

/// <summary>Passes on contracting's cards about the contracts and purchase requests that went with a family.</summary>
[Owns("onward_order")]
internal static class OnwardContracts
{
    public static void Note(Database db, Move move, DueIn due)
    {
        if (due.IsBought && due.Document != DueIn.Imported)
        {
            Note(db, move, due.Document);
        }
    }

    /// <summary>A YPA, a YPS or a YPM. Returns the card if it is about nothing that has gone.</summary>
    public static Card? Divert(Centre centre, Card card, Field document)
    {
        var named = card.TryGet(HouseFields.Nsn, out var nsn) ? MoveFile.LossOf(centre.Db, nsn) : null;
        var isOursToo = DueInFile.Under(centre.Db, card.Text(document)).Count > 0;
        var move = LossesUnder(centre.Db, card.Text(document))
            .Find(each => card.Has(HouseFields.Nsn) ? each == named : !isOursToo);
        if (move is null || card.Text(HouseFields.To) != centre.Ric.Code)
        {
            return card;
        }

        if (card.Dic == Contracts.Awarded)
        {
            Note(centre.Db, move, card.Text(ContractFields.Contract));
        }

        return Forwarding.PassOn(centre, move, card);
    }

    /// <summary>A YPE names no item. If it covers a whole contract, both centres may have lines of it.</summary>
    public static Card? DivertAmendment(Centre centre, Card card)
    {
        var (number, line) = (card.Text(AmendmentFields.Number), card.Text(AmendmentFields.LineNumber));
        var losses = LossesUnder(centre.Db, number);
        if (losses.Count == 0)
        {
            return card;
        }

        var isOursToo = ContractFields.StockLines(centre.Db, number, line).Count > 0
            || DirectDelivery.Under(centre.Db, number, line, LineStatus.Buying, LineStatus.OnContract).Count > 0;
        if (!isOursToo || line.Length == 0)
        {
            foreach (var move in losses.DistinctBy(each => each.OtherCentre))
            {
                OnwardCards.Add(centre.Db, move, card);
            }
        }

        return isOursToo ? card : null;
    }

    private static void Note(Database db, Move move, string document) => db.Execute(
        "INSERT OR IGNORE INTO onward_order (document, nsn) VALUES (replace(@document, '-', ''), @Head)",
        new { document, move.Head });

    private static List<Move> LossesUnder(DatabaseReader db, string document) =>
    [
        .. db.Query<Nsn>("SELECT nsn FROM onward_order WHERE document = @document ORDER BY nsn", new { document })
            .Select(head => MoveFile.LossOf(db, head))
            .OfType<Move>(),
    ];
}
