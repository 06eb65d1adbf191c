namespace SammsCycle.Supply.Stock;

/// <summary>What contracting's cards do to dues-in for stock.</summary>
internal static class Contracts
{
    /// <summary>The DIC that a due-in carries when an award has opened it.</summary>
    public const string Awarded = "YPA";
    public const string Amended = "YPE";

    public static List<DueIn> RequestLines(DatabaseReader db, Nsn nsn, string request) =>
        DueInFile.Under(db, nsn, request).FindAll(due => due.Type == DueInType.PurchaseRequest && due.Quantity > 0);

    /// <summary>
    /// Moves a quantity from a purchase request's lines to a contract line, earliest delivery first. Each part goes to
    /// its own depot unless the award names one. Anything over the request goes with the last part.
    /// </summary>
    public static void Award(
        Centre centre, List<DueIn> request, string contract, string line, long quantity, DateOnly? delivery, Ric? depot)
    {
        var lines = request.OrderBy(due => due.Location != depot).ToList();
        var left = quantity;
        foreach (var due in lines.TakeWhile(_ => left > 0))
        {
            var part = ReferenceEquals(due, lines[^1]) ? left : Math.Min(left, due.Quantity);
            left -= part;
            ExpectedReceipts.Reduce(centre, due, Math.Min(part, due.Quantity));
            ExpectedReceipts.Add(centre, new DueIn
            {
                Nsn = due.Nsn,
                Document = contract,
                Line = line,
                Quantity = part,
                DueDate = delivery ?? due.DueDate,
                Location = depot ?? due.Location,
                Purpose = due.Purpose,
                Condition = due.Condition,
                Dic = Awarded,
                Opened = centre.Date,
            });
        }

        Commitments.Award(centre.Db, lines[0].Nsn, lines[0].Document, contract, quantity);
        LeadTimeUpdate.NoteAward(centre, lines[0]);
        GfmNotices.Contracted(centre.Db, Awarded, lines[0], quantity, contract);
    }

    /// <summary>Cancels a quantity of the lines, latest delivery first.</summary>
    public static void Cancel(Centre centre, List<DueIn> lines, long quantity)
    {
        foreach (var due in Enumerable.Reverse(lines).TakeWhile(_ => quantity > 0))
        {
            var part = Math.Min(quantity, due.Quantity);
            ExpectedReceipts.Reduce(centre, due, part);
            AmendedDues.Add(centre.Db, due, -part);
            Commitments.Change(centre.Db, due.Nsn, due.Document, -part);
            GfmNotices.Contracted(centre.Db, Amended, due, -part);
            quantity -= part;
        }
    }

    /// <summary>Sets what is still due on the lines.</summary>
    public static void ChangeQuantity(Centre centre, List<DueIn> lines, long quantity)
    {
        var more = quantity - lines.Sum(due => due.Quantity);
        if (more > 0)
        {
            DueInFile.Change(centre.Db, lines[^1] with { Quantity = lines[^1].Quantity + more });
            AmendedDues.Add(centre.Db, lines[^1], more);
            Commitments.Change(centre.Db, lines[^1].Nsn, lines[^1].Document, more);
            ReceiptNotice.Send(centre, lines[^1], more);
            GfmNotices.Contracted(centre.Db, Amended, lines[^1], more);
        }
        else
        {
            Cancel(centre, lines, -more);
        }
    }

    public static void Reschedule(Centre centre, DueIn due, DateOnly delivery)
    {
        DueInFile.Change(centre.Db, due with { DueDate = delivery });
        ReceiptNotice.Send(centre, due, -due.Quantity);
        ReceiptNotice.Send(centre, due with { DueDate = delivery }, due.Quantity);
    }

    /// <summary>Notes what a contractor has shipped. It stays due in until the depot receives it.</summary>
    public static void NoteShipment(Database db, List<DueIn> lines, long quantity)
    {
        foreach (var due in lines.TakeWhile(_ => quantity > 0))
        {
            var part = ReferenceEquals(due, lines[^1])
                ? quantity
                : Math.Clamp(due.Quantity + due.Received - due.Shipped, 0, quantity);
            quantity -= part;
            DueInFile.Open(db, due with { Shipped = due.Shipped + part });
        }
    }
}
