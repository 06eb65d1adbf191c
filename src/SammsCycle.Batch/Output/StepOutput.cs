using SammsCycle.Batch.Files;
using SammsCycle.Cards;
using SammsCycle.Listings;
using Serilog;

namespace SammsCycle.Batch.Output;

/// <summary>
/// What a step prints, sends and counts. It is spooled in the step's own folder and synced before the step commits.
/// A step that is run again starts that folder afresh, so nothing is lost or doubled.
/// </summary>
internal sealed class StepOutput : IDisposable
{
    public const string Cards = "cards";
    public const string Messages = "messages";
    public const string SetAsideCount = "files set aside";

    private readonly string? folder;
    private readonly Action<string> warn;
    private readonly Dictionary<string, BinaryWriter> spools = [];
    private readonly OrderedDictionary<string, long> counts = [];
    private readonly Dictionary<string, string> filesSetAside = [];
    private readonly List<Action> tentative = [];
    private bool isTentative;

    /// <summary>Spools into <paramref name="folder"/>; without one, keeps only the counts.</summary>
    public StepOutput(string? folder, ILogger log, Action<string> warn)
    {
        this.folder = folder;
        this.warn = warn;
        Log = log;
        if (folder is not null)
        {
            DurableFile.DeleteFolder(folder);
        }
    }

    public ILogger Log { get; }

    public IReadOnlyDictionary<string, long> Counts => counts;

    /// <summary>The message about each file that was set aside, under the file's name.</summary>
    public IReadOnlyDictionary<string, string> FilesSetAside => filesSetAside;

    /// <summary>The output of a trial, which nobody reads.</summary>
    public static StepOutput Discarded() => new(null, Serilog.Core.Logger.None, _ => { });

    public void Print<T>(Listing<T> listing, T row) => Print(listing.Format(row));

    public void Print(FormattedRow row) => Write(row.Listing.Number, file => Spool.Write(file, row));

    /// <summary>Has a listing printed even if it gets no rows.</summary>
    public void Open(Listing listing) => Write(listing.Number, _ => { });

    /// <summary>Adds a card to outgoing.txt.</summary>
    public void Send(Card card) => Write(Cards, file => file.Write(card.Image));

    /// <summary>Adds a message to cpp.txt.</summary>
    public void Tell(CppMessage message, params ReadOnlySpan<object?> particulars)
    {
        var text = message.With(particulars);
        Write(Messages, file => file.Write(text));
    }

    /// <summary>Reports a whole file that needs a person. The run goes on, and ends with exit code 4.</summary>
    public void SetAside(CppMessage message, string file, params ReadOnlySpan<object?> particulars) =>
        SetAside(file, message.With([file, .. particulars]));

    /// <summary>The same, in the words that an earlier run used.</summary>
    public void SetAside(string file, string text)
    {
        filesSetAside[file] = text;
        Write(Messages, spool => spool.Write(text));
        Warn(text);
        Count(SetAsideCount);
    }

    public void Count(string name, long number = 1)
    {
        if (number != 0 && isTentative)
        {
            CountLater(name, number);
        }
        else if (number != 0)
        {
            counts[name] = counts.GetValueOrDefault(name) + number;
        }
    }

    /// <summary>Tells whoever ran the command, and the log.</summary>
    public void Warn(string text)
    {
        Log.Warning("{Warning:l}", text);
        warn(text);
    }

    /// <summary>
    /// Holds back all output until <see cref="Settle"/>, as a savepoint holds back changes to the files.
    /// </summary>
    public void BeginTentative() => isTentative = true;

    public void Settle(bool keep)
    {
        isTentative = false;
        if (keep)
        {
            tentative.ForEach(action => action());
        }

        tentative.Clear();
    }

    /// <summary>Puts everything on the disk. The step commits next.</summary>
    public void Sync()
    {
        foreach (var spool in spools.Values)
        {
            var file = (FileStream)spool.BaseStream;
            file.Flush();
            SystemCalls.Sync(file.SafeFileHandle, file.Name);
        }

        if (folder is not null && spools.Count > 0)
        {
            SystemCalls.SyncFolder(folder);
        }
    }

    public void Dispose()
    {
        foreach (var spool in spools.Values)
        {
            spool.Dispose();
        }
    }

    private void CountLater(string name, long number) => tentative.Add(() => Count(name, number));

    private void Write(string name, Action<BinaryWriter> write)
    {
        if (folder is not null)
        {
            Do(() => write(SpoolFor(folder, name)));
        }
    }

    private void Do(Action action)
    {
        if (isTentative)
        {
            tentative.Add(action);
        }
        else
        {
            action();
        }
    }

    private BinaryWriter SpoolFor(string directory, string name)
    {
        if (!spools.TryGetValue(name, out var spool))
        {
            DurableFile.CreateFolder(directory);
            var file = new FileStream(
                Path.Combine(directory, name), FileMode.Create, FileAccess.Write, FileShare.Read, 1 << 16);
            spools[name] = spool = new BinaryWriter(file);
        }

        return spool;
    }
}
