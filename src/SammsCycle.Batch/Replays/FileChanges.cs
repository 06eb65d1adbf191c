using SammsCycle.Batch.Runs;

namespace SammsCycle.Batch.Replays;

/// <summary>Applies a rerun's --without and --with to its replays. Each names one file, or is refused.</summary>
/// <param name="home">It has the runs' folders.</param>
/// <param name="history">Every run so far.</param>
/// <param name="named">The run that the operator named, which may since have been replayed.</param>
/// <param name="replays">They are changed in place. The first is that of the named run.</param>
/// <param name="asDeck">Reads the file at a path as a deck.</param>
internal sealed class FileChanges(
    Home home, List<Run> history, Run named, List<Replay> replays, Func<string, DeckReading> asDeck)
{
    private readonly RunNames names = new(history);
    private readonly List<EmptyLoad> emptyLoads = [];

    public List<RunFile> Withdrawn { get; } = [];

    public List<RunFile> Added { get; } = [];

    public void Withdraw(IEnumerable<string> texts)
    {
        // All are looked for before any is taken out, or a name that is given twice would move on to a later run.
        foreach (var file in texts.Select(FileMeantBy).OfType<RunFile>().Distinct().ToList())
        {
            TakeOut(file);
        }
    }

    /// <summary>Gives each correction to its load, and adds the decks to the named run, before a step.</summary>
    public void Add(IEnumerable<string> paths, int position)
    {
        var files = paths.Select(Offered).DistinctBy(file => file.Kept).Where(file => !IsThereAlready(file)).ToList();
        foreach (var twins in files.GroupBy(file => file.Name).Where(same => same.Count() > 1))
        {
            throw new RefusedException($"--with: two of the files are called {twins.Key}; rename one");
        }

        files.ForEach(MakeRoomFor);
        var decks = files.OrderByDescending(CorrectsItsNamesake).ToList().FindAll(file => !TryToLoad(file));
        decks.ForEach(RequireDeck);
        if (decks.Count > 0)
        {
            replays[0] = replays[0].WithDecks(position, decks);
            Added.AddRange(decks.Select(deck => new RunFile(replays[0].Replaced, deck.Name)));
        }
    }

    private static RunInput Offered(string path) => KeptInput.DigestOf(path) is { } digest
        ? new RunInput(new KeptInput(Path.GetFileName(path), digest), path)
        : throw new RefusedException(
            $"--with {path}: {(File.Exists(path) ? "the file cannot be opened" : "there is no such file")}");

    // Null if an earlier rerun has withdrawn it, so that the same command given twice does not take a second file.
    private RunFile? FileMeantBy(string text)
    {
        if (RunAndName(text) is var (run, nameInRun))
        {
            return FileOf(run, nameInRun, text);
        }

        var name = Path.GetFileName(text);
        if (HasHad(named, name))
        {
            return FileOf(named, name, text);
        }

        var later = replays.Where(replay => replay.Input(name) is not null)
            .Select(replay => new RunFile(replay.Replaced, name))
            .ToList();
        return later switch
        {
            [var only] => only,
            [] when history.Exists(each => each.Number > named.Number && Has(each, name)) => null,
            [] => throw new RefusedException(
                $"--without {text}: neither run {replays[0].Replaced.Folder} nor a later one took in a file of that "
                + "name"),
            _ => throw new RefusedException(
                $"--without {text}: {later.Count} later runs took in a file of that name. Say which, as RUN:NAME: "
                + string.Join(" or ", later.Select(file => $"--without {file} ({file.Run.Date:O})"))),
        };
    }

    private (Run Run, string Name)? RunAndName(string text)
    {
        if (text.Split(':', 2) is [var prefix, var name] && names.Find(prefix) is { } run)
        {
            return (run, name);
        }

        var folder = Path.GetDirectoryName(Path.GetFullPath(text, Environment.CurrentDirectory));
        var owner = history.Find(each => RunFolder.Of(home, each).Input == folder);
        return owner is null ? null : (owner, Path.GetFileName(text));
    }

    private RunFile? FileOf(Run run, string name, string text)
    {
        var standing = names.StandingFor(run);
        if (replays.Find(replay => replay.Replaced == standing) is not { } replay)
        {
            throw new RefusedException(
                $"--without {text}: run {standing.Folder} comes before {replays[0].Replaced.Folder}; to withdraw its "
                + $"file, rerun {standing.Number}");
        }

        if (!HasHad(run, name))
        {
            var files = replay.Inputs.Count == 0 ? "none" : string.Join(", ", replay.Inputs.Select(each => each.Name));
            throw new RefusedException(
                $"--without {text}: run {standing.Folder} took in no file of that name; it has {files}");
        }

        return replay.Input(name) is null ? null : new RunFile(standing, name);
    }

    private bool HasHad(Run run, string name) => names.WithItsReplays(run).Any(each => Has(each, name));

    private bool Has(Run run, string name)
    {
        var folder = RunFolder.Of(home, run);
        return File.Exists(folder.InputFile(name))
            || (folder.TryReadPlan() is { } plan && folder.InputsOf(plan).Exists(input => input.Name == name));
    }

    private void TakeOut(RunFile file)
    {
        var index = replays.FindIndex(replay => replay.Replaced == file.Run);
        if (replays[index].Input(file.Name) is not { } input)
        {
            return;
        }

        if (replays[index].LoadOf(file.Name) is { } position)
        {
            emptyLoads.Add(new EmptyLoad(index, position, input));
        }

        replays[index] = replays[index].Without(file.Name);
        Withdrawn.Add(file);
    }

    // It is, if this command has been given before: in the named run, or as the correction of a later run's load.
    private bool IsThereAlready(RunInput file)
    {
        var holders = replays.FindAll(replay => replay.Input(file.Name)?.Kept == file.Kept);
        var isLoadedLater = holders.Exists(replay => replay.LoadOf(file.Name) is not null) && !IsDeck(file);
        return !CorrectsItsNamesake(file) && (holders.Contains(replays[0]) || isLoadedLater);
    }

    private bool CorrectsItsNamesake(RunInput file) => emptyLoads.Exists(load => load.Had.Name == file.Name);

    // A file takes the place of the named run's load of the same name, or of a namesake that was set aside.
    private void MakeRoomFor(RunInput file)
    {
        var first = replays[0];
        if (first.Input(file.Name) is not { } kept || CorrectsItsNamesake(file))
        {
            return;
        }

        if (kept.Kept.SetAside is null && first.LoadOf(file.Name) is null)
        {
            var advice = Withdrawn.Find(other => other.Name == file.Name) is { Run.Number: var later }
                ? $"a deck is added to the run that is named, so to replace that of run {later}, rerun {later}"
                : $"to replace it, add --without {file.Name}";
            throw new RefusedException(
                $"--with {file.Source}: run {first.Replaced.Folder} has another {file.Name}; {advice}");
        }

        TakeOut(new RunFile(first.Replaced, file.Name));
    }

    private bool TryToLoad(RunInput file)
    {
        var namesakes = emptyLoads.FindAll(load => load.Had.Name == file.Name);
        var loads = namesakes.Count > 0 ? namesakes : emptyLoads.FindAll(load => CouldCorrect(file, load.Had));
        if (loads is not [var load, ..])
        {
            return false;
        }

        if (loads.Count > 1 || replays[load.Replay].Input(file.Name) is not null)
        {
            throw new RefusedException(
                $"--with {file.Source}: it is not clear which loaded file it corrects; give it that file's name, or "
                + "correct one file at a time");
        }

        emptyLoads.Remove(load);
        replays[load.Replay] = replays[load.Replay].WithLoad(load.Position, file);
        Added.Add(new RunFile(replays[load.Replay].Replaced, file.Name));
        return true;
    }

    // Policy tables are loaded from cards, so their correction reads as a deck too.
    private bool CouldCorrect(RunInput file, RunInput loaded) => !IsDeck(file) || IsDeck(loaded);

    private bool IsDeck(RunInput file) => asDeck(file.Source).IsDeck;

    private void RequireDeck(RunInput file)
    {
        if (asDeck(file.Source).Fault is { } fault)
        {
            var first = replays[0];
            var loaded = first.Plan.NamedFiles.FirstOrDefault(name => first.LoadOf(name) is not null);
            var advice = loaded is null
                ? "To correct a loaded file, name that with --without"
                : $"If it corrects {loaded}, add --without {loaded}";
            throw new RefusedException($"--with {file.Source} is not a deck: {fault}. {advice}. Nothing was changed");
        }
    }

    /// <summary>A load step whose file has been withdrawn.</summary>
    private sealed record EmptyLoad(int Replay, int Position, RunInput Had);
}
