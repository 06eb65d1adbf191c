using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Importing;

/// <summary>
/// Takes a planner's sheet into the master files, through the same edits and merges as `load --update`.
/// </summary>
internal sealed class SheetImport(
    Centre centre, string path, SheetReading reading, LastImport last, UnitConverter convert)
{
    public const string Step = "import";

    private readonly SkippedRows skipped = new(reading);

    public static Subsystem Parts => new("Importing")
    {
        Listings = () => [ImportedOrders.Listing, SkippedRows.Listing],
        Settings = [ImportedOrders.DaysToPlace],
    };

    /// <summary>The kinds of master file that an import may change.</summary>
    public static IReadOnlyList<string> Kinds { get; } = [Nir.Kind, NirBalances.Kind, "due-in", DemandFile.Kind];

    /// <exception cref="BadFileException">The sheet leaves a question open, or has a faulty cell.</exception>
    public static void Run(Centre centre, string path, ImportOptions options, UnitConverter convert)
    {
        var last = LastImport.In(centre.Db);
        var reading = SheetReading.Of(path, options, last);
        reading.RequireAnswers();
        if (reading.Data.Items.Count == 0)
        {
            throw new BadFileException(
                $"{reading.File}: there are no items under the headings in row {reading.Table.HeadingRow}; if they "
                + "are elsewhere, say where with --sheet, --heading-row or --first-row");
        }

        if (reading.Table.Sheet.Doubt is { } doubt)
        {
            centre.Output.Warn(doubt);
        }

        var import = new SheetImport(centre, path, reading, last, convert);
        while (!import.Attempt())
        {
            centre.Output.Log.Information("The sheet is read again without its faulty rows");
        }
    }

    /// <summary>Takes the sheet, or else undoes all and skips more rows. Says whether it was taken.</summary>
    private bool Attempt()
    {
        var faults = new LoadFaults(reading.File) { FindsAll = reading.Options.SkipsBadRows };
        var sheet = new SheetItems(reading, faults);
        var rowsAreSound = false;
        var isTaken = false;
        centre.Output.BeginTentative();
        try
        {
            using var savepoint = centre.Db.Savepoint();
            NoteReading(faults);
            sheet.Read(skipped.Others, new LeadingZeros(centre.Db, reading.Options.IgnoresLeadingZeros));
            rowsAreSound = true;
            Save(sheet, faults);
            faults.RefuseIfAny();
            savepoint.Keep();
            isTaken = true;
            faults.GiveWarnings(centre.Output.Warn);
        }
        catch (BadFileException refusal) when (faults.Found.Count > 0)
        {
            if (!reading.Options.SkipsBadRows || !skipped.Add(faults.Found, rowsAreSound ? sheet.All : []))
            {
                throw new BadFileException($"{refusal.Message}\n{FaultAdvice.For(reading, faults.Found)}");
            }
        }
        finally
        {
            centre.Output.Settle(keep: isTaken);
        }

        return isTaken;
    }

    private void NoteReading(LoadFaults faults)
    {
        foreach (var warning in reading.Questions.Warnings)
        {
            faults.Note(warning);
        }

        foreach (var row in reading.Data.Passed)
        {
            faults.Note(row.Topic, row.Number, row.Why);
        }

        foreach (var row in reading.Data.Items.Where(row => row.IsHidden))
        {
            faults.Note("hidden", row.Number, "the row is hidden, and is taken like any other");
        }

        skipped.Report(centre, faults);
    }

    private void Save(SheetItems sheet, LoadFaults faults)
    {
        var demand = new ImportedDemand(centre, reading, sheet, faults);
        var lastMonth = demand.Span?.LastMonth;
        var isOld = lastMonth < last.LastMonth || (reading.AsOf < last.AsOf && reading.Options.AsksInDoubt);
        if (isOld)
        {
            var why = lastMonth < last.LastMonth
                ? $"its demand ends in {lastMonth}, and an earlier import's in {last.LastMonth}"
                : $"it is as of {reading.AsOf:O}, and an earlier import as of {last.AsOf:O}";
            faults.Note(
                $"{why}. It is taken for an old sheet, so items on file keep their records, stock and orders. If the "
                + "earlier one was wrong, withdraw it with `samms rerun RUN --without NAME`");
        }

        var items = new ImportedCatalogue(centre, reading, sheet, faults) { OnlyAdds = isOld }.Save(convert);
        var counted = items.FindAll(each => each.IsNew || !isOld);
        var stock = new ImportedStock(centre, reading, faults);
        var orders = new ImportedOrders(centre, reading.Options.Today, last.LastMonth ?? YearMonth.Of(centre.Date));
        orders.Observe(counted);
        stock.Save(counted);
        demand.Save(items);
        var asOf = AsOf(sheet);
        foreach (var saved in counted.Where(each => each.Given.OnOrder is not null))
        {
            orders.Save(saved, stock.Whole(saved.Given, Target.OnOrder, saved.Given.OnOrder!.Value), asOf);
        }

        orders.Finish();
        new ControlTotals(centre, faults) { AreOfOldSheet = isOld }.Take(reading, items, demand.Span);
        last.Remember(centre.Db, reading, lastMonth);
        if (lastMonth > last.LastMonth && reading.Giving(Target.OnHand) is not null)
        {
            ImportedSheets.ForgetAll(centre.Db);
        }

        if (!isOld)
        {
            ImportedSheets.Remember(centre.Db, path, reading);
        }
    }

    // A home that runs only after each import has an old business date, and the sheet's last month with demand then
    // tells the time. That month has begun, but may not be over.
    private DateOnly AsOf(SheetItems sheet)
    {
        if (sheet.All.SelectMany(item => item.Figures).Max(each => (YearMonth?)each.Key) is not { } latest)
        {
            return centre.Date;
        }

        var reached = new[] { latest.LastDay, reading.Options.Today }.Min();
        return new[] { centre.Date, latest.FirstDay, reached }.Max();
    }
}
