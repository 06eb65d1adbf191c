using Dapper;
using SammsCycle.Batch;
using SammsCycle.Batch.Files;
using SammsCycle.Batch.Runs;
using SammsCycle.Batch.Storage;
using SammsCycle.Cli;
using SammsCycle.Supply;
using SammsCycle.Supply.Violations;

namespace SammsCycle.Tests.Support;

internal sealed record Result(int Code, string Out, string Error);

/// <summary>A throwaway home, driven through the real commands in this process.</summary>
internal sealed class TestHome : IDisposable
{
    public const string FirstNight = "2026-12-09";

    private readonly string root = TemporaryFolders.InMemory();
    private int decks;

    public TestHome(bool initialized = true)
    {
        if (initialized)
        {
            CopyFolder(SharedHome.Original(WithoutPolicyViews).Folder, Folder);
        }
    }

    public string Folder => Path.Combine(root, "home");

    /// <summary>
    /// The environment of each command. A test has finished writing its decks, so no run waits for them.
    /// </summary>
    public Dictionary<string, string> Variables { get; } = new() { ["SAMMS_InboxQuietMilliseconds"] = "0" };

    public string Inbox => Path.Combine(Folder, "inbox");

    public string DatabaseFile => Path.Combine(Folder, "samms.db");

    public string Checkpoints => Path.Combine(Folder, "checkpoints");

    public DateTime Now { get; set; } = new(2026, 12, 9, 22, 0, 0);

    public IReadOnlyList<string> Runs =>
        [.. Directory.GetDirectories(Path.Combine(Folder, "runs")).Order(StringComparer.Ordinal)];

    /// <summary>The cards that the last run sent.</summary>
    public IReadOnlyList<string> Outgoing => File.ReadAllLines(Path.Combine(Runs[^1], "outgoing.txt"));

    /// <summary>The operator messages of the last run.</summary>
    public IReadOnlyList<string> Messages => File.ReadAllLines(Path.Combine(Runs[^1], "cpp.txt"));

    /// <summary>A home exactly as <c>init</c> makes it, which is slower to open.</summary>
    public static TestHome WithPolicyViews()
    {
        var home = new TestHome(initialized: false);
        home.Must("init");
        return home;
    }

    /// <summary>The home that a folder under testdata ends with.</summary>
    public static TestHome After(string scenario) =>
        SharedHome.CopyOf(() => new TestHome(initialized: false).Play(scenario), scenario);

    public Result Run(params string[] arguments)
    {
        using StringWriter output = new() { NewLine = "\n" }, error = new() { NewLine = "\n" };
        var code =
            Application.Run(
                [.. arguments, "--home", Folder],
                new Terminal(output, error, Variables, () => Now, CancellationToken.None));
        if (arguments is ["cycle" or "run" or "import", ..] && code is ExitCode.Finished or ExitCode.FileSetAside
            && output.ToString().Contains("Finished "))
        {
            WitnessAttribute.Observe(new Home(Folder), new RunFolder(Runs[^1]));
        }

        return new Result((int)code, output.ToString(), error.ToString());
    }

    /// <summary>Runs a command that must succeed, and gives its output.</summary>
    public string Must(params string[] arguments)
    {
        var result = Run(arguments);
        Assert.True(
            result.Code == 0, $"samms {string.Join(' ', arguments)} exited {result.Code}: {result.Error}{result.Out}");
        return result.Out;
    }

    /// <summary>Writes a file beside the home, and gives its path.</summary>
    public string Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name))!);
        File.WriteAllText(PathOf(name), text);
        return PathOf(name);
    }

    public string PathOf(string name) => Path.Combine(root, name);

    public TestHome Load(string kind, params string[] lines)
    {
        Must("load", kind, Write($"{kind}.csv", string.Join('\n', lines)));
        return this;
    }

    /// <summary>Puts a deck in the inbox, and gives its path.</summary>
    public string Send(params string[] cards)
    {
        var path = Path.Combine(Inbox, $"deck-{++decks:00}.txt");
        File.WriteAllLines(path, cards);
        return path;
    }

    /// <summary>Runs a cycle with the given cards, and gives the reason codes of its violations in order.</summary>
    public IReadOnlyList<string> Cycle(string date, params string[] cards) => Posting(cards, "cycle", "--date", date);

    /// <summary>As <see cref="Cycle"/>, for one job.</summary>
    public IReadOnlyList<string> Job(string job, string date, params string[] cards) =>
        Posting(cards, "run", job, "--date", date);

    /// <summary>Runs a cycle on the first night's date, in which every card must be posted.</summary>
    public TestHome Post(params string[] cards) => PostOn(FirstNight, cards);

    public TestHome PostOn(string date, params string[] cards)
    {
        if (Cycle(date, cards).Count > 0)
        {
            Assert.Fail($"a card was violated: {Export("violations")[^1]["message"]}");
        }

        return this;
    }

    public CsvRows Export(string kind) => CsvRows.Parse(Must("export", kind));

    /// <summary>The CSV form of a listing of the last run; no rows if it was not printed.</summary>
    public CsvRows Listing(string number) =>
        Path.Combine(Runs[^1], "listings", $"{number}.csv") is var path && File.Exists(path)
            ? CsvRows.Parse(File.ReadAllText(path))
            : [];

    public string Printed(string number) => File.ReadAllText(Path.Combine(Runs[^1], "listings", $"{number}.txt"));

    public void Sql(string script)
    {
        using var database = Database.Open(new Home(Folder).DatabaseFile);
        database.Script(script);
    }

    /// <summary>Runs a query as an analyst would, given all that follows its SELECT.</summary>
    public CsvRows Select(string rest)
    {
        using var database = Database.Open(DatabaseFile);
        using var reader = database.Connection.ExecuteReader($"SELECT {rest}");
        var rows = new CsvRows();
        while (reader.Read())
        {
            rows.Add(Enumerable.Range(0, reader.FieldCount).ToDictionary(reader.GetName, at => $"{reader[at]}"));
        }

        return rows;
    }

    /// <summary>Every export, for comparing one home with another.</summary>
    public string MasterFiles() => string.Concat(SupplySystem.Files.Select(file => Must("export", file.Kind)));

    public CsvRows Outbox(long after = 0) => CsvRows.Parse(Must("outbox", "--after", $"{after}"));

    /// <summary>The outbox's sends less its recalls, sorted. Each recall must be of a card that is out.</summary>
    public List<string> CardsThatStand()
    {
        var cards = new List<string>();
        foreach (var entry in Outbox())
        {
            if (entry["action"] == "send")
            {
                cards.Add(entry["card"]);
            }
            else
            {
                Assert.True(cards.Remove(entry["card"]), $"entry {entry["sequence"]} recalls a card that is not out");
            }
        }

        return [.. cards.Order(StringComparer.Ordinal)];
    }

    /// <summary>The name and digest of every file, to show that a command has changed nothing.</summary>
    public string[] Fingerprint() =>
    [
        .. Directory.GetFiles(Folder, "*", SearchOption.AllDirectories)
            .Where(file => Path.GetFileName(file) is not ("samms.lock" or "samms.db-wal" or "samms.db-shm"))
            .Select(file => $"{Path.GetRelativePath(Folder, file)} {DurableFile.DigestOf(file)}")
            .Order(StringComparer.Ordinal),
    ];

    /// <summary>Runs a command that must exit 2 with no file changed, and gives its message.</summary>
    public string Refusal(params string[] arguments)
    {
        var before = Fingerprint();
        var result = Run(arguments);
        Assert.True(result.Code == 2, $"samms {string.Join(' ', arguments)} exited {result.Code}: {result.Error}");
        Assert.Equal(before, Fingerprint());
        return result.Error;
    }

    /// <summary>Every card in every run's outgoing.txt, sorted.</summary>
    public string[] AllSent() =>
        [
            .. Runs.Select(run => Path.Combine(run, "outgoing.txt"))
                .Where(File.Exists)
                .SelectMany(File.ReadLines)
                .Order(StringComparer.Ordinal),
        ];

    /// <summary>The listings, cards and messages of a run, for comparing it with another.</summary>
    public static string OutputsOf(string run, bool withCards = true) => string.Concat(
        Directory.GetFiles(Path.Combine(run, "listings")).Order(StringComparer.Ordinal)
            .Concat(
                (withCards ? ["cpp.txt", "outgoing.txt"] : new[] { "cpp.txt" }).Select(name => Path.Combine(run, name)))
            .Select(file => $"{Path.GetFileName(file)}\n{File.ReadAllText(file)}"));

    public TestHome Copy()
    {
        var copy = new TestHome(initialized: false) { decks = decks };
        CopyFolder(Folder, copy.Folder);
        return copy;
    }

    /// <summary>Plays the commands.txt of a folder under testdata.</summary>
    public TestHome Play(string scenario)
    {
        using var output = new StringWriter();
        var terminal = new Terminal(output, output, Variables, () => Now, CancellationToken.None);
        Assert.True(
            Script.Play(Repository.PathOf("testdata", scenario), new Home(Folder), terminal) == ExitCode.Finished,
            output.ToString());
        return this;
    }

    public void Dispose() => Directory.Delete(root, recursive: true);

    // The analysts' views of the policy tables take half the time of opening a home, and the product never reads them.
    private static TestHome WithoutPolicyViews()
    {
        var home = WithPolicyViews();
        var views = home.Select("name FROM sqlite_schema WHERE type = 'view' AND name LIKE 'policy%'").Cells("name");
        home.Sql(string.Concat(views.Select(view => $"DROP VIEW {view};")));
        return home;
    }

    private static void CopyFolder(string from, string to)
    {
        Directory.CreateDirectory(to);
        foreach (var entry in new DirectoryInfo(from).GetFileSystemInfos())
        {
            Action<string, string> copy = entry is DirectoryInfo ? CopyFolder : File.Copy;
            copy(entry.FullName, Path.Combine(to, entry.Name));
        }
    }

    private List<string> Posting(string[] cards, params string[] command)
    {
        using var files = Database.Open(DatabaseFile);
        var before = ViolationFile.LastId(files);
        Must(cards.Length == 0 ? command : [.. command, "--repost", Path.GetFileName(Send(cards))]);
        Assert.DoesNotContain(Messages, message => message.Contains("PROGRAM FAULT"));
        return [.. ViolationFile.After(files, before).SelectMany(each => each.Lines).Select(line => line.Fault.Code)];
    }
}
