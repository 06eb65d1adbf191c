using SammsCycle.Batch.Files;
using SammsCycle.Batch.Output;

namespace SammsCycle.Batch.Runs;

/// <summary>A file that a run took in, as its plan records it.</summary>
/// <param name="Name">Its name in the run's input folder.</param>
/// <param name="Digest">The SHA-256 of its bytes; null if it could not be read.</param>
internal sealed record KeptInput(string Name, string? Digest)
{
    /// <summary>The operator message, if the file was set aside. No replay then reads it.</summary>
    public string? SetAside { get; init; }

    /// <summary>
    /// A run's inputs. Where its plan has no record of them, because the run has yet to empty the inbox or is of
    /// version 0.1.0, they are what its folder and its messages show now.
    /// </summary>
    public static IReadOnlyList<KeptInput> Of(RunFolder folder, RunPlan plan)
    {
        if (plan.Inputs is { } recorded)
        {
            return recorded;
        }

        var messages = File.Exists(folder.Messages)
            ? File.ReadLines(folder.Messages)
            : new Spooled(folder, plan).Messages;
        var setAside = messages.Where(BatchMessages.SetsAFileAside).ToList();
        return
        [
            .. from name in folder.InputNames().Union(plan.NamedFiles)
               select new KeptInput(name, DigestOf(folder.InputFile(name)))
               {
                   SetAside = setAside.Find(message => BatchMessages.SetsAside(message, name)),
               },
        ];
    }

    /// <summary>Null if the file is missing, or cannot be opened.</summary>
    public static string? DigestOf(string path)
    {
        try
        {
            return DurableFile.DigestOf(path);
        }
        catch (Exception error)
            when (error is UnauthorizedAccessException or FileNotFoundException or DirectoryNotFoundException)
        {
            return null;
        }
    }
}
