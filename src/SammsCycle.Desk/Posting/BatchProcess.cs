using System.Diagnostics;
using SammsCycle.Batch;

namespace SammsCycle.Desk;

/// <summary>How a command that the desk started has ended.</summary>
internal sealed record CommandOutcome(int ExitCode, string Output);

/// <summary>Runs a command of `samms` as a process of its own, so that the batch stays the only writer.</summary>
internal sealed class BatchProcess(Home home, IReadOnlyDictionary<string, string> variables)
{
    private readonly Lock gate = new();
    private Task<CommandOutcome>? last;

    public bool IsRunning => last is { IsCompleted: false };

    public CommandOutcome? Outcome => last is { IsCompletedSuccessfully: true } done ? done.Result : null;

    /// <summary>What its caller knows the last command by.</summary>
    public string? LastForm { get; private set; }

    /// <summary>Starts one, unless one is running, and gives it a moment in which to finish.</summary>
    public void Start(string[] arguments, TimeSpan patience, string? form = null)
    {
        Task<CommandOutcome> command;
        lock (gate)
        {
            LastForm = IsRunning ? LastForm : form;
            command = IsRunning ? last! : last = Follow(Process.Start(CommandFor(arguments))!);
        }
        command.Wait(patience);
    }

    private static async Task<CommandOutcome> Follow(Process started)
    {
        using var process = started;
        var texts = await Task.WhenAll(process.StandardError.ReadToEndAsync(), process.StandardOutput.ReadToEndAsync());
        await process.WaitForExitAsync();
        return new CommandOutcome(process.ExitCode, string.Concat(texts).Trim());
    }

    private ProcessStartInfo CommandFor(string[] arguments)
    {
        string[] words = [.. OwnProgram.Words, .. arguments, "--home", home.Folder];
        var command = new ProcessStartInfo(words[0], words[1..])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var (name, value) in variables)
        {
            command.Environment[name] = value;
        }
        return command;
    }
}
