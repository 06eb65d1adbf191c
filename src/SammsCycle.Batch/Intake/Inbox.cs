using SammsCycle.Batch.Files;
using SammsCycle.Batch.Runs;

namespace SammsCycle.Batch.Intake;

/// <summary>A file that stays in the inbox for the next run, and why.</summary>
internal sealed record LeftDeck(string Name, string Cause);

/// <summary>Where decks arrive. A sender writes NAME.tmp or NAME.part and renames it when it is whole.</summary>
internal sealed class Inbox(Home home)
{
    // A deck that has to be copied first moves, within the inbox, to a folder with this prefix and its run's name.
    private const string ClaimPrefix = ".taken-by-";

    public IReadOnlyList<string> Waiting() => Directory.Exists(home.Inbox)
        ? [.. Directory.GetFiles(home.Inbox).Where(IsReady).Order(StringComparer.Ordinal)]
        : [];

    /// <summary>
    /// Moves the waiting files into a run's input folder, but for those that another program is using. Whenever the
    /// process dies, <see cref="SettleClaims"/> leaves each file whole in one place or the other.
    /// </summary>
    public List<LeftDeck> MoveTo(RunFolder run, TimeSpan quiet)
    {
        var decks = Waiting();
        var changing = FileUse.StillChanging(decks, quiet);
        var left = new List<LeftDeck>();
        foreach (var deck in decks)
        {
            var name = Path.GetFileName(deck);
            if (changing.Contains(deck) || FileUse.IsBusy(deck))
            {
                left.Add(new LeftDeck(name, "another program has it open, or is still writing it"));
            }
            else if (Path.Exists(deck) && !TryTake(deck, run))
            {
                left.Add(new LeftDeck(name, "it cannot be opened"));
            }
        }

        // An earlier attempt may have moved a deck, and then failed to sync it.
        SystemCalls.SyncFolder(run.Input);
        return left;
    }

    /// <summary>Deletes each claimed deck that has reached its run, and puts the others back.</summary>
    public void SettleClaims()
    {
        var claims = Directory.Exists(home.Inbox) ? Directory.GetDirectories(home.Inbox, $"{ClaimPrefix}*") : [];
        foreach (var claim in claims)
        {
            var run = new RunFolder(Path.Combine(home.Runs, Path.GetFileName(claim)[ClaimPrefix.Length..]));
            foreach (var deck in Directory.GetFiles(claim))
            {
                var name = Path.GetFileName(deck);
                if (File.Exists(run.InputFile(name)))
                {
                    SystemCalls.SyncFolder(run.Input);
                    DurableFile.Delete(deck);
                }
                else
                {
                    DurableFile.Move(deck, DurableFile.FreePath(home.Inbox, name));
                }
            }

            Directory.Delete(claim);
        }
    }

    private static bool IsReady(string path) =>
        Path.GetFileName(path) is not (['.', ..] or ['~', '$', ..])
        && Path.GetExtension(path).ToLowerInvariant() is not (".tmp" or ".part");

    // A run keeps what a link points to, since that may have changed by the time of a rerun.
    private bool TryTake(string deck, RunFolder run)
    {
        var target = DurableFile.FreePath(run.Input, Path.GetFileName(deck));
        var linked = File.ResolveLinkTarget(deck, returnFinalTarget: true)?.FullName;
        if (linked is null && DurableFile.TryRename(deck, target))
        {
            return true;
        }

        // The claim tells this deck from one of the same name that arrives after a kill.
        var claimed = Path.Combine(home.Inbox, ClaimPrefix + run.Name, Path.GetFileName(target));
        DurableFile.Move(deck, claimed);
        var isCopied = TryCopy(linked ?? claimed, run.Arriving);
        if (isCopied)
        {
            DurableFile.Move(run.Arriving, target);
        }

        SettleClaims();
        return isCopied;
    }

    private static bool TryCopy(string from, string to)
    {
        try
        {
            DurableFile.Copy(from, to);
            return true;
        }
        catch (Exception error)
            when (error is UnauthorizedAccessException or FileNotFoundException or DirectoryNotFoundException)
        {
            return false;
        }
    }
}
