using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Policy;

namespace SammsCycle.Supply.Importing;

/// <summary>Merges a sheet's demand, summed to months and rounded, into the history.</summary>
internal sealed class ImportedDemand(Centre centre, SheetReading reading, SheetItems sheet, LoadFaults faults)
{
    private readonly PartMonths partMonths = new(centre.Db);

    private readonly bool blanksAreZeros = reading.IsLog || (reading.Options.BlanksAreZeros
        ?? BlankMonths.AreZeros(sheet.All.Select(item => reading.Periods.Select(column => item.Row[column.Index]))));

    /// <summary>Null if the sheet has no demand. Columns that are blank all the way down do not lengthen it.</summary>
    public DemandSpan? Span { get; } = DemandSpan.Of(sheet.Periods, reading.IsLog);

    private List<YearMonth> AllMonths => field ??=
        [.. Enumerable.Range(0, Span!.LastMonth - Span.FirstMonth + 1).Select(nth => Span.FirstMonth + nth)];

    /// <summary>The months that the sheet speaks for.</summary>
    private List<YearMonth> Months => field ??= reading.IsLog
        ? AllMonths
        : [.. reading.Periods.Select(column => column.Period!.Value.Month).Intersect(AllMonths)];

    /// <summary>The demand that imports have filed for an item.</summary>
    public static IEnumerable<(DemandSource Source, DemandStream Stream)> OnFile(DatabaseReader db, Nsn nsn) =>
        ScfDemandHistory.Of(db, nsn).Where(each =>
            each.Source is { Service: "", Zone: "" }
            && each.Stream.LoadedThrough is not null
            && (each.Source.Location == "" || Stores.Has(db, new Ric(each.Source.Location))));

    public void Save(List<SavedItem> items)
    {
        if (Span is null)
        {
            if (items.Exists(each => each is { IsNew: true, Item.Qfd: null }))
            {
                faults.Note("no column gives demand, so new items have no forecast");
            }

            return;
        }

        NoteSpan(Span);
        NoteBlanks(items);
        NoteRounding();
        var merge = new DemandMerge(centre, faults) { DrawsOnPlans = true };
        foreach (var saved in items.Where(each => blanksAreZeros || each.Given.FirstMonth is not null))
        {
            var stores = StoresOf(saved);
            foreach (var (location, demand) in stores)
            {
                merge.Replace(Loaded(saved, SourceAt(saved, location), demand, Span));
            }

            Superseded(saved, stores, Span).ForEach(merge.Replace);
        }

        merge.Finish();
        centre.Output.Count("months of demand", Months.Count);
    }

    private static DemandSource SourceAt(SavedItem saved, string location) =>
        new(saved.Item.Nsn, location, Service: "", Recurrence.Recurring, Zone: "");

    // Under the stores' codes. A name that cannot be a store's is refused with the stock, or else taken as none.
    private List<(string Location, SheetDemand Demand)> StoresOf(SavedItem saved) => saved.Given.Demand.Count == 0
        ? [("", new SheetDemand())]
        : [.. saved.Given.Demand.Select(each => (CodeOf(each.Key), each.Value))];

    private string CodeOf(string store) => store.Length == 0 ? "" : Stores.Named(centre.Db, store)?.Code ?? "";

    // Demand by store and demand in all are the same demand, so a sheet of the one kind clears its months of the other.
    private List<LoadedDemand> Superseded(
        SavedItem saved, List<(string Location, SheetDemand Demand)> stores, DemandSpan span)
    {
        if (saved.IsNew || !Stores.HasAny(centre.Db))
        {
            return [];
        }

        var isByStore = stores.Exists(each => each.Location != "");
        var months = Months.FindAll(month =>
            blanksAreZeros || stores.Exists(each => each.Demand.FilledMonths.Contains(month)));
        return
        [
            .. from each in OnFile(centre.Db, saved.Item.Nsn)
               where each.Source.DemandCode == Recurrence.Recurring && (each.Source.Location == "") == isByStore
               where !stores.Exists(store => store.Location == each.Source.Location)
               let loaded = months.FindAll(month => month <= each.Stream.LoadedThrough)
               select new LoadedDemand(saved.Given.Row.Number, each.Source, loaded, [])
               {
                   First = each.Stream.First,
                   Last = span.StopsShort ? span.LastMonth - 1 : span.LastMonth,
               },
        ];
    }

    private YearMonth StartOf(SavedItem saved)
    {
        var startsWithSheet = reading.Options.BlanksAreZeros == true || (blanksAreZeros && !saved.Item.IsNew);
        return startsWithSheet ? Months[0] : saved.Given.FirstMonth ?? Months[0];
    }

    private LoadedDemand Loaded(SavedItem saved, DemandSource source, SheetDemand given, DemandSpan span)
    {
        var (row, first) = (saved.Given.Row.Number, StartOf(saved));
        var replaced = Months.FindAll(each => each >= first && (blanksAreZeros || given.FilledMonths.Contains(each)));
        var needsOld = !saved.IsNew && (reading.IsLog || span.PartMonths.Any() || partMonths.HasAny(source));
        var old = needsOld ? ScfDemandHistory.Find(centre.Db, source) : null;
        var figures = new SortedDictionary<YearMonth, decimal>(given.Months);
        var days = new List<DayOfDemand>();
        foreach (var month in span.PartMonths.Where(replaced.Contains))
        {
            var onFile = old?.Months.Where(each => each.Month == month).Sum(each => each.Quantity - each.Returned) ?? 0;
            onFile += old is null ? 0 : PlannedIssues.DrawnBySheet(centre.Db, source, month);
            var earlier = partMonths.Behind(source, month, onFile);
            if (earlier is null && onFile >= figures.GetValueOrDefault(month))
            {
                replaced.Remove(month);
                faults.Note($"kept {month}", row, $"the item keeps the {onFile} on file for {month}");
                continue;
            }

            var others = earlier?.FindAll(each => !span.Covers(each.Day)) ?? [];
            figures[month] = figures.GetValueOrDefault(month) + others.Sum(each => each.Quantity);
            days.AddRange(others.Concat(given.Days.Where(each => YearMonth.Of(each.Day) == month)));
        }

        NoteLowered(row, old, replaced, figures);
        var last = span.StopsShort && (old is not null || first < span.LastMonth) ? span.LastMonth - 1 : span.LastMonth;
        CloseUnfinishedMonth(source, old, last);
        partMonths.Replace(source, span.FirstMonth, span.LastMonth, days);
        var entries = figures.Where(each => replaced.BinarySearch(each.Key) >= 0)
            .Select(each => LoadedDemand.Entry(each.Key, each.Value.Rounded(), frequency: 1));
        return new LoadedDemand(row, source, replaced, [.. entries]) { First = first, Last = last };
    }

    // A log replaces the days that it covers, so a second one for the same days takes the first one's demand away.
    private void NoteLowered(
        int row, DemandStream? old, List<YearMonth> replaced, SortedDictionary<YearMonth, decimal> figures)
    {
        var lowered = (reading.IsLog ? old?.Months ?? [] : []).Where(each =>
            replaced.Contains(each.Month) && figures.GetValueOrDefault(each.Month).Rounded() < each.Quantity);
        foreach (var month in lowered.Take(1))
        {
            faults.Note(
                "lowered",
                row,
                $"the item's demand for {month.Month} falls from {month.Quantity} to "
                + $"{figures.GetValueOrDefault(month.Month):0.##}, since a log replaces the days that it covers. If "
                + $"each log is for one store, map that column to {Target.Location}; if not, join them in one file");
        }
    }

    // The month in which an earlier log stopped short lies past the end of the loaded history, where it would pass for
    // one that the home had posted. It joins the loaded history once a sheet reaches beyond it.
    private void CloseUnfinishedMonth(DemandSource source, DemandStream? old, YearMonth last)
    {
        var unfinished = old?.Months
            .Where(each => each.Month > old.LoadedThrough && each.Month <= last)
            .TakeWhile(each => partMonths.Behind(source, each.Month, each.Quantity - each.Returned) is not null)
            .ToList();
        if (unfinished is [.., var latest])
        {
            ScfDemandHistory.Save(centre.Db, source, old! with { LoadedThrough = latest.Month }, isNew: false);
        }
    }

    private void NoteSpan(DemandSpan span)
    {
        var what = reading.IsLog ? "the log" : "the demand";
        if (span.From != span.FirstMonth.FirstDay)
        {
            faults.Note($"{what} starts on {span.From:O}, so it may cover only part of {span.FirstMonth}");
        }

        if (span.To != span.LastMonth.LastDay)
        {
            var meanwhile = span.StopsShort ? ", and until then forecasts stop at the month before" : "";
            faults.Note(
                $"{what} ends on {span.To:O}, so it may cover only part of {span.LastMonth}; the next sheet can "
                + $"complete it{meanwhile}");
        }

        if (AllMonths.Except(Months).ToList() is [var missing, ..] gaps)
        {
            var others = gaps.Count > 1 ? $" or {gaps.Count - 1} later months" : "";
            faults.Note($"no column is for {missing}{others}; unless history is on file, that counts as no demand");
        }

        var whole = AllMonths.SkipLast(span.StopsShort ? 1 : 0);
        if (!whole.Any(month => month.EndsQuarter) && ScfForecasts.IsEmpty(centre.Db))
        {
            faults.Note("the demand reaches no quarter's end, so there is no forecast until one has passed");
        }
    }

    private void NoteBlanks(List<SavedItem> items)
    {
        var late = items.Count(each => StartOf(each) > Months[0] || (!blanksAreZeros && each.Given.FirstMonth is null));
        if (late > 0 && !reading.IsLog && reading.Options.BlanksAreZeros is null)
        {
            faults.Note(
                $"the blanks before the first figure of {Wording.Count(late, "item")} are read as unknown months, "
                + "which a forecast leaves out; if they mean no demand, add --blanks zero");
        }
    }

    private void NoteRounding()
    {
        var figures = sheet.All.SelectMany(item => item.Figures.Select(each => each.Value));
        if (figures.Count(figure => !decimal.IsInteger(figure)) is > 0 and var rounded)
        {
            var demand = figures.Where(figure => figure > 0).ToList();
            faults.Note(
                $"demand is rounded to whole units in {Wording.Count(rounded, "item-month")} with a fraction; "
                + $"its total of {demand.Sum():#,0.##} becomes {demand.Sum(figure => figure.Rounded()):N0}");
        }
    }
}
