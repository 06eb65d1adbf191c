namespace SammsCycle.Tests.Batch.Careless;

/// <summary>A file or folder of the home that has been deleted or altered, until it is put back.</summary>
internal sealed class Mishap
{
    private readonly string path;
    private readonly string backup;
    private readonly bool isAltered;

    public Mishap(TestHome home, Random random)
    {
        var runs = home.Runs.TakeLast(4).ToList();
        List<string>[] kinds =
        [
            [.. runs.SelectMany(run => FilesIn(run, "input"))],
            [.. runs.SelectMany(run => FilesIn(run, "record")).Where(file => Path.GetFileName(file) == "cards")],
            FilesIn(home.Folder, "archive"),
            FilesIn(home.Checkpoints),
            runs,
        ];
        var choices = random.GetItems([.. kinds.Where(kind => kind.Count > 0)], 1)[0];
        path = choices[random.Next(choices.Count)];
        backup = home.PathOf($"mislaid-{random.Next()}");
        isAltered = File.Exists(path) && random.Next(3) == 0;
        Directory.Move(path, backup);
        if (isAltered)
        {
            File.WriteAllText(path, "A0AS9TS5305010000001  EA00777W81ABC63429999");
        }
    }

    /// <summary>A checkpoint stays lost, and so does whatever the home has since made again or cleared away.</summary>
    public void PutBack()
    {
        var folder = Path.GetDirectoryName(path)!;
        if (Path.GetFileName(folder) == "checkpoints" || !Directory.Exists(folder))
        {
            return;
        }

        if (File.Exists(backup))
        {
            File.Move(backup, path, overwrite: true);
        }
        else
        {
            Directory.Move(backup, path);
        }
    }

    public override string ToString() => $"{(isAltered ? "alter" : "delete")} {path}";

    private static List<string> FilesIn(params string[] folder) => Directory.Exists(Path.Combine(folder))
        ? [.. Directory.GetFiles(Path.Combine(folder)).Order(StringComparer.Ordinal)]
        : [];
}
