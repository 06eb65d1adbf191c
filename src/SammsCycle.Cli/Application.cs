using System.CommandLine;
using System.CommandLine.Help;
using SammsCycle.Batch;
using SammsCycle.Cli.Commands;

namespace SammsCycle.Cli;

/// <summary>
/// Parses the command line, runs the command, and turns whatever goes wrong into a message and an exit code.
/// </summary>
internal static class Application
{
    public static ExitCode Run(IReadOnlyList<string> arguments, Terminal terminal)
    {
        try
        {
            var code = Dispatch(arguments, terminal);
            terminal.Out.Flush();
            return code;
        }
        catch (Exception error)
        {
            var (code, message) = Failure.Of(error);
            terminal.Error.WriteLine($"samms: {message}");
            return code;
        }
    }

    private static ExitCode Dispatch(IReadOnlyList<string> arguments, Terminal terminal)
    {
        var startUp = new StartUp();
        SammsCommand[] commands =
        [
            new DemoCommand(),
            new InitCommand(),
            new ImportCommand(), new LoadCommand(),
            new ExportCommand(),
            new CycleCommand(),
            new RunCommand(),
            new RerunCommand(),
            new OutboxCommand(),
            new HeldCommand(),
            new StatusCommand(), new WorkCommand(), new DeskCommand(),
            new ScheduleCommand(), new DocsCommand(),
            new JobsCommand(),
            new CheckCommand(),
            new LayoutCommand(),
            new VerifyCommand(),
            new ExplainCommand(),
            new OutlookCommand(),
            new BudgetCommand(),
            new OverviewCommand(),
            new SimulateCommand(),
            new GenerateCommand(),
            new RestoreCommand(),
            new BackupCommand(),
            new ConsolidateCommand(),
        ];
        var root = new Command("samms", "Runs the nightly batch cycle of a wholesale supply centre.")
        {
            new HelpOption(), new VersionOption(), Invocation.HomeOption,
        };
        foreach (var command in commands)
        {
            root.Add(command);
            command.SetAction(parsed => (int)command.Run(new Invocation(parsed, terminal)));
        }

        // By default the parser would expand @file, and exit 1 on a mistake.
        var result =
            root.Parse(
                arguments.Count == 0 ? ["--help"] : arguments,
                new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (result.Errors.Count > 0 && result.Action is not HelpAction)
        {
            var name = result.CommandResult.Command == root ? "" : $"{result.CommandResult.Command.Name} ";
            throw new RefusedException(
                $"{string.Join(' ', result.Errors.Select(error => error.Message))} See `samms {name}--help`.");
        }

        startUp.Finish(result.CommandResult.Command);
        return (ExitCode)result.Invoke(new InvocationConfiguration
        {
            Output = terminal.Out,
            Error = terminal.Error,
            EnableDefaultExceptionHandler = false,
            ProcessTerminationTimeout = null,
        });
    }
}
