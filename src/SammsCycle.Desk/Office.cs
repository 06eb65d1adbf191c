using SammsCycle.Batch;
using SammsCycle.Batch.Configuration;
using SammsCycle.Batch.Jobs;
using SammsCycle.Batch.Runs;
using SammsCycle.Supply;
using SammsCycle.Supply.Reporting;

namespace SammsCycle.Desk;

/// <summary>The home as one request sees it. It is closed when the request has been answered.</summary>
internal sealed record HomeFiles(OpenHome Open, CentreView Centre)
{
    /// <summary>Differs whenever a run or a setting has changed what the files give.</summary>
    public string Stamp => field ??= $"{Open.History.Stamp()} {string.Join(' ', Centre.Settings.Values.Values)}";

    public List<Run> Unfinished => field ??= Open.History.Unfinished();

    public PendingDecks Pending => field ??= new PendingDecks(Open.Home, Centre.Db, Unfinished);
}

/// <summary>What lasts from one request to the next. It holds nothing of the home open.</summary>
internal sealed class Office
{
    private readonly IReadOnlyDictionary<string, string> variables;
    private readonly TextWriter errors;

    public Office(Home home, IReadOnlyDictionary<string, string> variables, Func<DateTime> now, TextWriter errors)
    {
        this.variables = variables;
        this.errors = TextWriter.Synchronized(errors);
        Home = home;
        Now = now;
        Work = new Kept<WorkIndex>(this, files => new WorkIndex(files.Centre)) { Patience = TimeSpan.FromSeconds(2) };
        Names = new Kept<NameIndex>(this, files => new NameIndex(files.Centre.Db));
        Outlook = new Kept<Foretelling>(this, Foretelling.Of);
        Overview = new Kept<Overview>(this, files => new Overview(files.Centre));
        Cycle = new BatchProcess(home, variables);
        Adoption = new BatchProcess(home, variables);
    }

    public Home Home { get; }

    public Func<DateTime> Now { get; }

    /// <summary>The name that goes with each decision. Nothing checks it.</summary>
    public string Author { get; init; } = "";

    public Kept<WorkIndex> Work { get; }

    public Kept<NameIndex> Names { get; }

    public Kept<Foretelling> Outlook { get; }

    public Kept<Overview> Overview { get; }

    public BatchProcess Cycle { get; }

    public BatchProcess Adoption { get; }

    /// <summary>Held from the look at what is pending until the new deck is in the inbox.</summary>
    public Lock InboxLock { get; } = new();

    public T Read<T>(Func<HomeFiles, T> read)
    {
        var settings = Settings.Load(Home.SettingsFile, SupplySystem.Batch.Settings, variables);
        using var open = OpenHome.ToRead(Home, SupplySystem.Batch, settings, CancellationToken.None);
        using var snapshot = open.Database.Snapshot();
        var date =
            open.History.CurrentDate() ?? BusinessCalendar.Today(Now(), settings.Get(BatchSettings.DayStartsAtHour));
        return read(new HomeFiles(open, new CentreView(open.Database, date, settings)));
    }

    public void Report(string trouble) => errors.WriteLine($"samms: {trouble}");
}
