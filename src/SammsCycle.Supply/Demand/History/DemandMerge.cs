using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Demand;

/// <summary>What a file says of one source of demand.</summary>
/// <param name="Row">Its first row.</param>
/// <param name="Source">The source.</param>
/// <param name="Months">The months that it replaces, in order.</param>
/// <param name="Entries">Those of them that had demand or returns.</param>
internal sealed record LoadedDemand(int Row, DemandSource Source, List<YearMonth> Months, List<MonthOfDemand> Entries)
{
    /// <summary>Where its history starts. From then on, a month with no entry had no demand.</summary>
    public required YearMonth First { get; init; }

    public required YearMonth Last { get; init; }

    /// <summary>A negative quantity is a return.</summary>
    public static MonthOfDemand Entry(YearMonth month, long quantity, long frequency) => quantity switch
    {
        < 0 => new(month, 0, 0, -quantity, frequency),
        0 => new(month, 0, 0),
        _ => new(month, quantity, frequency),
    };
}

/// <summary>Merges loaded demand into the history, without adding to what the centre has posted itself.</summary>
internal sealed class DemandMerge(Centre centre, LoadFaults faults)
{
    private readonly Database db = centre.Db;
    private readonly Action<Nsn> markForReview = ItemReview.Marker(centre.Db);
    private readonly DateOnly? firstRun = OldHistory.FirstRun(centre.Db);
    private readonly HashSet<YearMonth> ends = [];

    // There is then nothing to merge with, and no item need be marked: every forecast is still to be built.
    private readonly bool isFirstHistory = ScfDemandHistory.IsEmpty(centre.Db) && ScfForecasts.IsEmpty(centre.Db);

    /// <summary>The file does not tell planned issues from the rest, so dated requirements must.</summary>
    public bool DrawsOnPlans { get; init; }

    public void Replace(LoadedDemand loaded)
    {
        var old = isFirstHistory ? null : ScfDemandHistory.Find(db, loaded.Source);
        var unposted = WithoutPosted(loaded, old);
        var stream = Merged(DrawsOnPlans ? WithoutPlanned(unposted) : unposted, old);
        ScfDemandHistory.Save(db, loaded.Source, stream, isNew: old is null);
        ends.Add(loaded.Last);
        markForReview(loaded.Source.Nsn);
        if (!isFirstHistory)
        {
            ForecastRebuild.Mark(db, loaded.Source.Nsn);
        }
    }

    public void Finish()
    {
        faults.RefuseIfAny();
        foreach (var end in ends.Order())
        {
            OldHistory.NoteEnd(db, end);
            if (firstRun is { } first && OldHistory.IsOld(end, first))
            {
                faults.Note(
                    $"the history ends in {end}, long before the home's first run on {first:O}; the months between are "
                    + "unknown"
                );
            }
        }

        if (isFirstHistory)
        {
            UnusedReturns.FollowSetting(centre);
            ForecastRebuild.Build(centre, ItemScope.All);
        }
    }

    // What a dated requirement foretold is filed as nonrecurring, and so stays out of the forecast.
    private LoadedDemand WithoutPlanned(LoadedDemand loaded)
    {
        if (PlannedIssues.DrawFor(db, loaded) is not { Count: > 0 } drawn)
        {
            return loaded;
        }

        var planned = loaded with
        {
            Source = loaded.Source with { DemandCode = Recurrence.Nonrecurring },
            Months = [.. drawn.Keys],
            Entries = [.. drawn.Select(each => LoadedDemand.Entry(each.Key, each.Value, frequency: 1))],
        };
        var old = ScfDemandHistory.Find(db, planned.Source);
        ScfDemandHistory.Save(db, planned.Source, Merged(planned, old), isNew: old is null);
        return loaded with { Entries = loaded.Entries.ConvertAll(Rest) };

        MonthOfDemand Rest(MonthOfDemand entry) => drawn.GetValueOrDefault(entry.Month) is > 0 and var units
            ? LoadedDemand.Entry(entry.Month, entry.Quantity - units, entry.Frequency)
            : entry;
    }

    private IEnumerable<YearMonth> PostedIn(DemandStream? stream) =>
        from each in stream?.Months ?? []
        where each.Quantity > 0 && !(each.Month <= stream!.LoadedThrough)
        where firstRun is { } first && each.Month >= YearMonth.Of(first)
        select each.Month;

    // A row for the very source that was posted to replaces it, and doubles nothing.
    private LoadedDemand WithoutPosted(LoadedDemand loaded, DemandStream? old)
    {
        if (isFirstHistory || firstRun is not { } first || loaded.Last < YearMonth.Of(first))
        {
            return loaded;
        }

        var posted = ScfDemandHistory.Of(db, loaded.Source.Nsn).SelectMany(each => PostedIn(each.Stream))
            .Except(PostedIn(old)).ToHashSet();
        var leftOut = loaded.Entries.FindAll(entry => posted.Contains(entry.Month));
        foreach (var entry in leftOut.Where(entry => old?.Months.Contains(entry) != true))
        {
            faults.Note(
                $"posted {entry.Month}",
                loaded.Row,
                $"{entry.Quantity - entry.Returned} for {loaded.Source.Nsn} in {entry.Month} is left out, "
                + "since the home has posted the item's demand for that month itself");
            centre.Output.Count("months of demand left out");
        }

        return loaded with
        {
            Months = loaded.Months.FindAll(month => !posted.Contains(month)),
            Entries = loaded.Entries.FindAll(entry => !posted.Contains(entry.Month)),
        };
    }

    private DemandStream Merged(LoadedDemand loaded, DemandStream? old)
    {
        if (old is null)
        {
            return new DemandStream(loaded.First, loaded.Last, loaded.Entries);
        }

        var kept = old.Months.Where(each => loaded.Months.BinarySearch(each.Month) < 0);
        List<MonthOfDemand> months = [.. kept.Concat(loaded.Entries).OrderBy(each => each.Month)];

        // What was posted is known by lying past the end of what was loaded, so that end stops short of it.
        var last = PostedIn(old).Select(month => month - 1).Append(loaded.Last).Min();
        return last < loaded.First
            ? old with
            {
                First = YearMonth.Min(loaded.First, old.First),
                Months = months,
            }
            : new DemandStream(
                YearMonth.Min(loaded.First, old.First),
                YearMonth.Max(last, old.LoadedThrough ?? last),
                months);
    }
}
