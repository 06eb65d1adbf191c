namespace SammsCycle.Tests.Batch.Careless;

/// <summary>A run as the operator means it to stand.</summary>
/// <param name="Date">Null for a load of assets.</param>
/// <param name="Files">The text of each file that survives, under its name.</param>
/// <param name="Settings">The variables that it runs under.</param>
internal sealed record MeantRun(
    string? Date, SortedDictionary<string, string> Files, Dictionary<string, string> Settings)
{
    public string Key => string.Join('|', [Date, .. Files.Select(Pair), .. Settings.Select(Pair)]);

    private static string Pair(KeyValuePair<string, string> pair) => $"{pair}";
}

/// <summary>
/// What the operator means to stand, kept apart from the home. It says what a fresh home sends that is given only these
/// inputs, once, in order and with no mishap.
/// </summary>
internal sealed class Diary : IDisposable
{
    // A fresh home after each run, so that a change costs only the runs that follow it.
    private readonly List<(string Key, TestHome Home)> fresh = [("", SampleHome())];

    public List<MeantRun> Runs { get; } = [];

    public TestHome FreshHome()
    {
        var unchanged = Runs.Zip(fresh.Skip(1)).TakeWhile(pair => pair.First.Key == pair.Second.Key).Count();
        fresh.Skip(unchanged + 1).ToList().ForEach(each => each.Home.Dispose());
        fresh.RemoveRange(unchanged + 1, fresh.Count - unchanged - 1);
        foreach (var run in Runs.Skip(unchanged))
        {
            fresh.Add((run.Key, After(fresh[^1].Home, run)));
        }

        return fresh[^1].Home;
    }

    /// <summary>Of two decks with the same cards the later is set aside, and that is for good.</summary>
    public void DropRepeats()
    {
        var seen = new HashSet<string>();
        foreach (var files in Runs.Where(run => run.Date is not null).Select(run => run.Files))
        {
            files.Where(file => !seen.Add(file.Value)).ToList().ForEach(file => files.Remove(file.Key));
        }
    }

    public void Dispose() => fresh.ForEach(each => each.Home.Dispose());

    private static TestHome After(TestHome before, MeantRun run)
    {
        var home = before.Copy();
        foreach (var (name, value) in run.Settings)
        {
            home.Variables[name] = value;
        }

        // It is never rerun, so it need not keep what a rerun would want.
        home.Variables["SAMMS_CheckpointsKept"] = home.Variables["SAMMS_RunFoldersKept"] = "1";
        foreach (var (name, text) in run.Files)
        {
            if (run.Date is null)
            {
                home.Must("load", "assets", home.Write(name, text));
            }
            else
            {
                File.WriteAllText(Path.Combine(home.Inbox, name), text);
            }
        }

        if (run.Date is not null)
        {
            home.Must("cycle", "--date", run.Date, "--catch-up");
        }

        return home;
    }
}
