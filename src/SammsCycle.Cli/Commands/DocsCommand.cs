using System.CommandLine;
using SammsCycle.Batch;
using SammsCycle.Batch.Files;

namespace SammsCycle.Cli.Commands;

/// <summary>An installed tool keeps its files out of sight, so this hands them over.</summary>
internal sealed class DocsCommand : SammsCommand
{
    private static readonly string[] Folders = ["docs", "testdata", "scripts"];

    private readonly Argument<string> folder = new("DIR")
    {
        Description = "A new or empty folder.",
        DefaultValueFactory = _ => "samms-docs",
    };

    public DocsCommand()
        : base("docs", "Copies the manual, its sample files and the scheduling scripts to a folder.") => Add(folder);

    public override ExitCode Run(Invocation call)
    {
        var target = Path.GetFullPath(call.Get(folder) is "" ? "." : call.Get(folder));
        if (File.Exists(target) || (Directory.Exists(target) && Directory.EnumerateFileSystemEntries(target).Any()))
        {
            throw new RefusedException($"{target} is in use; name a new folder");
        }
        var package = AppContext.BaseDirectory;
        var files = Folders
            .SelectMany(name => Directory.GetFiles(Path.Combine(package, name), "*", SearchOption.AllDirectories))
            .Prepend(Path.Combine(package, "README.md"));
        foreach (var file in files)
        {
            var copy = Path.Combine(target, Path.GetRelativePath(package, file));
            DurableFile.Copy(file, copy);
            if (Path.GetExtension(copy) is "" && !OperatingSystem.IsWindows())
            {
                File.SetUnixFileMode(copy, File.GetUnixFileMode(copy) | UnixFileMode.UserExecute);
            }
        }
        call.Out.WriteLine($"Start with {Path.Combine(target, "README.md")}.");
        return ExitCode.Finished;
    }
}
