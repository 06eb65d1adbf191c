namespace SammsCycle.Tests.Batch.Careless;

/// <summary>
/// Runs a home with every slip that an operator can make. Each command must either be refused with nothing changed, or
/// leave the cards and the books of a fresh home that was given only the inputs that survive.
/// </summary>
internal sealed class CarelessOperator : IDisposable
{
    // The home starts with two loads, which the operator leaves alone.
    private const int RunsAtStart = 2;
    private const int KillPointsInARun = 130;

    private static readonly Dictionary<string, string[]> Choices = new()
    {
        ["SAMMS_AutomaticApproval"] = ["true", "false"],
        ["SAMMS_ViolationOrc"] = ["99", "77"],
        ["SAMMS_ArchiveAfterDays"] = ["0", "20"],
        ["SAMMS_RequisitionActiveDays"] = ["0", "5"],
        ["SAMMS_ArchiveMonthsKept"] = ["0", "2"],
        ["SAMMS_CheckpointsKept"] = ["12", "6", "3"],
        ["SAMMS_RunFoldersKept"] = ["0", "5"],
    };

    private readonly Random random;
    private readonly Feed feed;
    private readonly Diary diary = new();
    private readonly Dictionary<string, string> settings = Choices.ToDictionary(one => one.Key, one => one.Value[0]);
    private TestHome home = SampleHome();
    private string outbox = "";

    public CarelessOperator(int seed)
    {
        random = new Random(seed);
        feed = new Feed(random);
    }

    /// <summary>What it has done, to show when a check fails.</summary>
    public List<string> Moves { get; } = [];

    private DateOnly LastNight => DateOnly.Parse(diary.Runs.Max(run => run.Date) ?? TestHome.FirstNight);

    public void Move()
    {
        foreach (var (name, value) in settings)
        {
            home.Variables[name] = value;
        }

        Action move = diary.Runs.Count == 0 ? Cycle : random.Next(20) switch
        {
            < 7 => Cycle,
            < 8 => Load,
            < 14 => () => Rerun(mayBeKilled: true),
            < 15 => Restore,
            < 18 => LoseAFile,
            < 19 => ChangeASetting,
            _ => GoOnFromABackup,
        };
        move();
        Check();
    }

    public void Dispose()
    {
        home.Dispose();
        diary.Dispose();
    }

    private void Check()
    {
        var now = home.Must("outbox");
        Assert.StartsWith(outbox, now);
        outbox = now;
        var entries = CsvRows.Parse(now).Cells("sequence");
        Assert.Equal(Enumerable.Range(1, entries.Length).Select(number => $"{number}"), entries);

        var fresh = diary.FreshHome();
        Assert.Equal(fresh.CardsThatStand(), home.CardsThatStand());
        foreach (var kind in (string[])["assets", "requisitions", "buys", "due-in"])
        {
            Assert.Equal(fresh.Must("export", kind), home.Must("export", kind));
        }
    }

    private void Cycle()
    {
        var date = $"{LastNight.AddDays(random.Next(25)):O}";
        var decks = new SortedDictionary<string, string>(StringComparer.Ordinal);
        for (var count = random.Next(3); count > 0; count--)
        {
            decks[feed.Name()] = feed.Deck();
        }

        decks.ToList().ForEach(deck => File.WriteAllText(Path.Combine(home.Inbox, deck.Key), deck.Value));
        var before = Standing().Count;
        Assert.True(Give(["cycle", "--date", date], killWithin: random.Next(5) == 0 ? KillPointsInARun : 0));

        // A cycle that is killed and given again may come to two runs. The decks are in whichever took them.
        foreach (var run in Standing().Skip(before))
        {
            var taken = decks.Where(deck => File.Exists(Path.Combine(home.Folder, "runs", run, "input", deck.Key)));
            diary.Runs.Add(new MeantRun(date, new(taken.ToDictionary(), StringComparer.Ordinal), new(settings)));
        }

        Assert.Equal(decks.Count, diary.Runs.Skip(before).Sum(run => run.Files.Count));
        diary.DropRepeats();
    }

    private void Load()
    {
        var stock = feed.Stock();
        if (Give(["load", "assets", home.Write("stock.csv", stock)]))
        {
            diary.Runs.Add(new MeantRun(Date: null, new() { ["stock.csv"] = stock }, new(settings)));
        }
    }

    private void Rerun(bool mayBeKilled)
    {
        var runs = Standing();
        var first = Math.Max(0, runs.Count - 1 - random.Next(5));
        var meant = diary.Runs.ConvertAll(run => run with { Files = new(run.Files, StringComparer.Ordinal) });
        List<string> command = ["rerun", random.Next(2) == 0 ? runs[first] : runs[first][..5]];
        AddOptions(command, runs, first, meant);

        var foretold = random.Next(3) == 0 ? DryRun(command) : null;
        var last = home.Outbox().Count;
        var killWithin = mayBeKilled && random.Next(4) == 0 ? KillPointsInARun * (runs.Count - first) : 0;
        if (Give([.. command], killWithin))
        {
            diary.Runs.Clear();
            diary.Runs.AddRange(meant.Select((run, at) => at < first ? run : run with { Settings = new(settings) }));
            diary.DropRepeats();
            Assert.Equal(foretold ?? Entries(last), Entries(last));
        }
    }

    private void AddOptions(List<string> command, List<string> runs, int first, List<MeantRun> meant)
    {
        var owner = random.Next(3) == 0 ? random.Next(first, runs.Count) : first;
        var withdrawn = random.Next(2) == 0 ? meant[owner].Files.Keys.FirstOrDefault() : null;
        if (withdrawn is not null)
        {
            command.AddRange(["--without", owner == first ? withdrawn : $"{runs[owner][..5]}:{withdrawn}"]);
            meant[owner].Files.Remove(withdrawn);
        }

        var isLoad = meant[first].Date is null;
        var correctsALoad = withdrawn is not null && meant[owner].Date is null;
        switch (random.Next(6))
        {
            case 0 or 1 when correctsALoad:
                var correction = random.Next(2) == 0 ? withdrawn! : "corrected.csv";
                meant[owner].Files[correction] = feed.Stock();
                command.AddRange(["--with", home.Write($"fixed/{correction}", meant[owner].Files[correction])]);
                break;
            case 0 or 1 when !isLoad:
                var name = feed.Name();
                meant[first].Files[name] = feed.Deck();
                command.AddRange(["--with", home.Write($"fixed/{name}", meant[first].Files[name])]);
                break;
            case 2 when random.Next(2) == 0:
                command.AddRange(["--with", home.Write("fixed/letter.txt", "Dear sir,\nplease send screws.\nYours")]);
                break;
            case 3 when !isLoad:
                meant[first] = meant[first] with { Date = $"{LastNight.AddDays(random.Next(-3, 10)):O}" };
                command.AddRange(["--date", meant[first].Date!]);
                break;

            // A fresh home cannot change its settings within a run, as --from would.
            case 4 when !isLoad && meant[first].Settings.SequenceEqual(settings):
                command.AddRange(["--from", "requirements-daily"]);
                break;
        }
    }

    private List<string>? DryRun(List<string> command)
    {
        var before = home.Fingerprint();
        var result = home.Run([.. command, "--dry-run"]);
        Assert.Equal(before, home.Fingerprint());
        var lines = result.Out.Split('\n').SkipWhile(line => !line.StartsWith("Cards that", StringComparison.Ordinal));
        return result.Code == 0 ? [.. lines.Where(line => line is [' ', ' ', >= 'A' and <= 'Z', ..])] : null;
    }

    private List<string> Entries(int after) =>
        [.. home.Outbox(after).Cells("card").Select(card => $"  {card.TrimEnd()}")];

    private void Restore()
    {
        LoseTheDatabase();
        Assert.True(Give(["restore"], killWithin: random.Next(3) == 0 ? KillPointsInARun : 0));
    }

    private void LoseAFile()
    {
        var mishap = new Mishap(home, random);
        Moves.Add($"{mishap}");
        if (random.Next(3) > 0)
        {
            Rerun(mayBeKilled: false);
            mishap.PutBack();
            return;
        }

        var database = File.ReadAllBytes(home.DatabaseFile);
        LoseTheDatabase();
        var isRestored = Give(["restore"]);
        mishap.PutBack();
        if (!isRestored)
        {
            File.WriteAllBytes(home.DatabaseFile, database);
        }
    }

    private void ChangeASetting()
    {
        var (name, values) = Choices.ElementAt(random.Next(Choices.Count));
        settings[name] = values[random.Next(values.Length)];
        Moves.Add($"set {name}={settings[name]}");
    }

    private void GoOnFromABackup()
    {
        var copy = new TestHome(initialized: false);
        Assert.True(Give(["backup", copy.Folder]));
        home.Dispose();
        home = copy;
    }

    private void LoseTheDatabase()
    {
        Moves.Add("lose the database");
        Array.ForEach(Directory.GetFiles(home.Folder, "samms.db*"), File.Delete);
    }

    // Whether the command did its work. One that is killed is given again, perhaps after the database has been lost.
    private bool Give(string[] command, int killWithin = 0)
    {
        Moves.Add(string.Join(' ', command));
        if (killWithin > 0)
        {
            var nth = random.Next(killWithin) + 1;
            Moves.Add($"  killed at point {nth}");
            var code = RealProcess.Run(home, command, ("SAMMS_KILL_AT", $"{nth}")).Code;
            if (code is 0 or 2 or 4)
            {
                return code != 2;
            }

            if (random.Next(2) == 0)
            {
                LoseTheDatabase();
                Assert.True(Give(["restore"]));
            }
        }

        var before = home.Fingerprint();
        var result = home.Run(command);
        Moves.Add($"  exit {result.Code} {result.Error.Trim()}");
        Assert.True(result.Code is 0 or 2 or 4, result.Error);
        if (result.Code == 2 && killWithin == 0)
        {
            Assert.Equal(before, home.Fingerprint());
        }

        return result.Code != 2;
    }

    private List<string> Standing() =>
        [.. home.Select("folder FROM run WHERE NOT superseded ORDER BY number").Cells("folder").Skip(RunsAtStart)];
}
