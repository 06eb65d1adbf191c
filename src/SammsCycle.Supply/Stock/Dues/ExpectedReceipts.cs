namespace SammsCycle.Supply.Stock;

/// <summary>Changes what a depot is to receive, and tells the depot.</summary>
internal static class ExpectedReceipts
{
    /// <summary>
    /// Adds to the due-in that has the same document, line and account, or else opens one. An award keeps each delivery
    /// date apart. The depot is told.
    /// </summary>
    public static void Add(Centre centre, DueIn due)
    {
        var lines = DueInFile.Under(centre.Db, due.Nsn, due.Document).FindAll(each => each.HasLine(due.Line));
        var free = Enumerable.Range(2, lines.Count).Select(due.LineOfPart).Prepend(due.Line)
            .First(line => !lines.Exists(each => each.Line == line));
        var alike = lines.FindAll(each => due.Dic != Contracts.Awarded || each.DueDate == due.DueDate);
        DueInFile.Change(centre.Db, alike.Find(each => each.Account == due.Account && each.Type == due.Type) is { } same
            ? same with { Quantity = same.Quantity + due.Quantity, DueDate = due.DueDate }
            : due with { Line = free });
        ReceiptNotice.Send(centre, due, due.Quantity);
    }

    /// <summary>Takes a quantity off a due-in that will not now arrive. The depot is told.</summary>
    public static void Reduce(Centre centre, DueIn due, long quantity)
    {
        DueInFile.Change(centre.Db, due with { Quantity = due.Quantity - quantity });
        ReceiptNotice.Send(centre, due, -quantity);
    }
}
