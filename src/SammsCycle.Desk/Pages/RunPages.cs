using SammsCycle.Batch.Runs;
using SammsCycle.Supply;
using SammsCycle.Supply.Reporting;

namespace SammsCycle.Desk;

/// <summary>The nights: how they have gone over time, and each one's steps, messages and listings.</summary>
internal static class RunPages
{
    private const int RunsToAPage = 50;
    private const int RunsLookedAt = 10;

    private static readonly Dictionary<string, string> FileTitles = new()
    {
        ["report.html"] = "The night's report",
        ["outgoing.csv"] = "Cards to send, as a sheet",
        ["outgoing.txt"] = "Cards to send",
        ["recall.txt"] = "Cards to recall",
        ["cpp.txt"] = "Messages for the operator",
        ["run.log"] = "The log",
    };

    public static Answer Index(Visit visit, HomeFiles files)
    {
        var history = files.Open.History;
        var before = int.TryParse(visit["before"], out var number) ? number : int.MaxValue;
        var runs = history.All().Where(run => run.Number < before).Reverse().ToList();
        var table = Part.Table(
            "Runs, newest first",
            ["Run", "State", "Seconds", "Cards read", "Cards refused", "Sent to depots", "Backordered", "Buys"],
            from run in runs.Take(RunsToAPage)
            let counts = history.CountsOf(run).ToLookup(count => count.Name, count => count.Count)
            let link = visit.Link("/run", ("number", run.Number))
            select new[]
            {
                new Cell(run.Folder, link), StateOf(run),
                Cell.Number(history.StepsOf(run).Sum(step => step.Milliseconds) / 1000m),
                Total(counts["cards read"], link), Total(counts["cards violated"], link),
                Total(counts["release orders"], link), Total(counts["lines backordered"], link),
                Total(counts["buys approved"], link),
            },
            "Nothing has run yet.");
        Cell[] older = runs.Count > RunsToAPage
            ? [new("Older runs", visit.Link("/runs", ("before", runs[RunsToAPage - 1].Number)))]
            : [];
        var charts = Part.Charts(NightCharts.Of(files.Centre.Db));
        var recent = history.Standing().TakeLast(RunsLookedAt).Reverse().ToList();
        var accounts = recent.ConvertAll(run => new RunAccount(visit, files, run));
        List<Remark> needs =
        [
            .. accounts.SelectMany(account => account.Recalls()),
            .. accounts.Where(account => account.Run.Date == recent[0].Date).SelectMany(account => account.Troubles()),
        ];
        return new Page("Runs", "Runs", [charts, table, Part.Links(older)])
        {
            Lead = needs.Count == 0 && recent.Count > 0
                ? "The latest runs have left nothing to recall or to put right."
                : "",
            Remarks = [.. needs, .. accounts.Take(1).SelectMany(account => account.ToSend())],
        }.For(visit, files);
    }

    public static Answer Show(Visit visit, HomeFiles files)
    {
        var history = files.Open.History;
        if (history.All().Find(each => $"{each.Number}" == visit["number"]) is not { } run)
        {
            return Page.NotFound(visit, $"There is no run \"{visit["number"]}\".");
        }
        var folder = RunFolder.Of(files.Open.Home, run);
        var served = RunFiles.In(folder);
        var account = new RunAccount(visit, files, run);
        List<string> parts =
        [
            Part.Links(served.Where(name => !name.Contains('/')).Select(name => FileCell(TitleOf(name), name))),
            Part.Table(
                "Listings",
                ["Title", "Listing", "Data"],
                from listing in SupplySystem.Batch.Listings
                let name = $"listings/{listing.Number}"
                where served.Contains($"{name}.txt")
                orderby listing.Number
                select new[] { FileCell(listing.Title, $"{name}.txt"), listing.Number, FileCell("CSV", $"{name}.csv") },
                "None."),
            Steps(history, run, folder),
            Part.Table(
                "Files that came in",
                ["File"],
                served.Where(name => name.StartsWith("input/", StringComparison.Ordinal))
                    .Select(name => new[] { FileCell(Path.GetFileName(name), name) })),
        ];
        return new Page($"Run {run.Number}: {run.Name}, {run.Date:O}", "Runs", parts)
        {
            Lead = $"It is {StateOf(run)}. Its folder is {run.Folder}. {run.Failure}",
            Remarks = run is { State: RunState.Finished, IsSuperseded: false }
                ? [.. account.Recalls(), .. account.Troubles(), .. account.Decisions(), .. account.ToSend()]
                : [.. account.Recalls(), .. account.Messages()],
        }.For(visit, files);

        Cell FileCell(string text, string file) => new(text, RunFiles.Link(visit, folder, file));
    }

    private static string TitleOf(string file) =>
        FileTitles.TryGetValue(file, out var title) ? $"{title} ({file})" : file;

    private static string Steps(RunHistory history, Run run, RunFolder folder)
    {
        var planned = File.Exists(folder.PlanFile) ? folder.ReadPlan().Steps : [];
        var done = history.StepsOf(run).ToDictionary(step => step.Position, step => step.Milliseconds);
        var counts = history.CountsOf(run).ToLookup(count => count.Position, count => $"{count.Name} {count.Count:N0}");
        return Part.Table(
            "Steps that did something",
            ["Step", "As of", "Seconds", "Counts"],
            from step in planned.Index()
            let isToCome = run.State == RunState.Open && !done.ContainsKey(step.Index)
            where isToCome || counts[step.Index].Any()
            select new[]
            {
                $"{step.Item}", Cell.Of(run.Kind == RunKind.Load ? null : step.Item.Date),
                Cell.Number(isToCome ? null : done.GetValueOrDefault(step.Index) / 1000m),
                Cell.Prose(isToCome ? "not run yet" : string.Join(", ", counts[step.Index])),
            },
            "None is on record. The run's log has them all.");
    }

    private static Cell Total(IEnumerable<long> counts, string link) =>
        counts.Any() ? Cell.Number(counts.Sum(), link) : Cell.Number(null);

    private static string StateOf(Run run) => run switch
    {
        { IsSuperseded: true } => "replaced by a rerun",
        { State: RunState.Finished } => "finished",
        { Failure: null } => "unfinished",
        _ => "failed",
    };
}
