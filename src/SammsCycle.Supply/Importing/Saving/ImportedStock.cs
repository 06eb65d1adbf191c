using SammsCycle.Supply.Policy;
using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Importing;

/// <summary>Books a sheet's stock as a count.</summary>
internal sealed class ImportedStock(Centre centre, SheetReading reading, LoadFaults faults)
{
    private readonly StockCounts counts = new(centre, faults);

    public void Save(List<SavedItem> items)
    {
        if (reading.Giving(Target.OnHand) is null && items.Exists(each => each.IsNew))
        {
            faults.Note("no column gives the stock on hand, so new items have none");
        }

        var stores = new StoreFigures(centre, reading, faults);
        foreach (var (given, item, isNew) in items)
        {
            var figures = new List<StockFigure>();
            foreach (var (holding, figure) in given.OnHand)
            {
                if (AccountOf(given.Row.Number, item.Nsn, holding) is { } account)
                {
                    figures.Add(new(account, Whole(given, Target.OnHand, figure), holding.Location.Length > 0));
                }
            }

            // An import that an earlier release took is replayed as that release booked it.
            var asGiven = isNew || !reading.Options.AsksInDoubt;
            foreach (var figure in asGiven ? figures : stores.Reconciled(given, figures))
            {
                counts.Post(given.Row.Number, figure.At, figure.Quantity, date: null);
            }
        }

        faults.RefuseIfAny();
    }

    /// <summary>A figure as it can be booked, with a warning if that is not as it stands.</summary>
    public long Whole(ImportedItem given, string target, decimal figure)
    {
        var whole = Math.Max(0, figure.Rounded());
        if (whole != figure)
        {
            var how = figure < 0 ? "is below zero, and is taken as" : "is rounded to";
            faults.Note(
                $"{target} {how}",
                given.Row.Number,
                reading.Giving(target)!.Heading,
                $"{figure} {how} {whole}");
        }

        return whole;
    }

    private Account? AccountOf(int row, Nsn nsn, Holding holding)
    {
        var usual = new Balance { Nsn = nsn };
        var store = holding.Location.Length > 0 ? Stores.Named(centre.Db, holding.Location) : usual.Location;
        var account = new Account(
            nsn,
            store ?? usual.Location,
            holding.Purpose.Length > 0 ? new PurposeCode(holding.Purpose) : usual.Purpose,
            holding.Condition.Length > 0 ? new ConditionCode(holding.Condition) : usual.Condition);
        var (target, cell, expected) = account switch
        {
            _ when store is null || !Activities.EnsureDepot(centre.Db, account.Location) =>
                (Target.Location, holding.Location, "a store: that is the code of another activity"),
            _ when !account.Purpose.IsWellFormed => (Target.Purpose, holding.Purpose, PurposeCode.Expected),
            _ when account.Condition.Code is not [var code] || !ConditionCode.Characters.Contains(code) =>
                (Target.Condition, holding.Condition, "a condition code, such as A"),
            _ => default,
        };
        if (target is null)
        {
            return account;
        }

        faults.Add(row, reading.Giving(target)!.Heading, $"{LoadFaults.Quoted(cell)} is not {expected}");
        return null;
    }
}
