using System.Diagnostics;

namespace SammsCycle.Tests.Support;

/// <summary>Runs samms as a process of its own, which can be killed.</summary>
internal static class RealProcess
{
    // scripts/package names the native build.
    private static readonly string[] Program = Environment.GetEnvironmentVariable("PROGRAM_UNDER_TEST") is { } other
        ? [other]
        :
        [
            Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet",
            Path.Combine(AppContext.BaseDirectory, "samms.dll"),
        ];

    public static Process Start(
        TestHome home,
        IEnumerable<string> arguments,
        params (string Name, string Value)[] variables) =>
        StartBeside(home, [.. arguments, "--home", home.Folder], variables);

    /// <summary>Starts it in the folder that holds the home, and names no home to it.</summary>
    public static Process StartBeside(
        TestHome home,
        IEnumerable<string> arguments,
        params (string Name, string Value)[] variables)
    {
        var start = new ProcessStartInfo(Program[0], [.. Program[1..], .. arguments])
        {
            WorkingDirectory = home.PathOf(""),
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // It will be over before a second, optimising compilation could pay.
        start.Environment["DOTNET_TC_CallCounting"] = "0";

        // Most of its short life goes on compiling, which is a fifth quicker when code pages are not remapped.
        start.Environment["DOTNET_EnableWriteXorExecute"] = "0";
        foreach (var (name, value) in home.Variables.Select(pair => (pair.Key, pair.Value)).Concat(variables))
        {
            start.Environment[name] = value;
        }

        return Process.Start(start)!;
    }

    public static Result Run(
        TestHome home, IEnumerable<string> arguments, params (string Name, string Value)[] variables)
    {
        using var process = Start(home, arguments, variables);
        var output = process.StandardOutput.ReadToEnd();
        var error = process.StandardError.ReadToEnd();
        process.WaitForExit();
        return new Result(process.ExitCode, output, error);
    }

    /// <summary>Runs a command until its nth change to the disk, and says whether it got that far.</summary>
    public static bool KilledAt(int nth, TestHome home, params string[] arguments) =>
        Run(home, arguments, ("SAMMS_KILL_AT", $"{nth}")).Code != 0;
}
