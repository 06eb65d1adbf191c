using System.CommandLine;
using SammsCycle.Batch;
using SammsCycle.Batch.Configuration;
using SammsCycle.Batch.Jobs;
using SammsCycle.Batch.Output;
using SammsCycle.Supply;
using SammsCycle.Supply.Common;

namespace SammsCycle.Cli;

/// <summary>A command of `samms`.</summary>
internal abstract class SammsCommand(string name, string description) : Command(name, description)
{
    public abstract ExitCode Run(Invocation call);

    /// <summary>Loads, on the other core, code that the command will need. It must change and print nothing.</summary>
    public virtual void WarmUp()
    {
    }

    protected static Option<YearMonth?> MonthOption(string name, string description) => new(name)
    {
        Description = description,
        HelpName = "yyyy-MM",
        CustomParser = argument =>
        {
            if (!TypedDates.TryMonth(argument.Tokens[0].Value, out var month))
            {
                argument.AddError($"{name} \"{argument.Tokens[0].Value}\" is not a month as yyyy-MM.");
            }

            return month;
        },
    };

    protected static Option<TimeOnly?> TimeOption(string name, string description) => new(name)
    {
        Description = description,
        HelpName = "HH:MM",
        CustomParser = argument =>
        {
            if (!TimeOnly.TryParseExact(argument.Tokens[0].Value, "H:mm", out var time))
            {
                argument.AddError($"{name} \"{argument.Tokens[0].Value}\" is not a time from 00:00 to 23:59.");
            }
            return time;
        },
    };

    protected static Option<DateOnly?> DateOption(string description) => new("--date")
    {
        Description = description,
        HelpName = "yyyy-MM-dd",
        CustomParser = argument =>
        {
            if (DateOnly.TryParseExact(argument.Tokens[0].Value, "yyyy-MM-dd", out var date))
            {
                return date;
            }

            argument.AddError($"--date \"{argument.Tokens[0].Value}\" is not a date as yyyy-MM-dd.");
            return null;
        },
    };
}

/// <summary>One call of a command: its arguments, and the ways into the home that they name.</summary>
internal sealed class Invocation(ParseResult parsed, Terminal terminal)
{
    public static Option<string?> HomeOption => new("--home")
    {
        Description = "The centre's folder. Without it, SAMMS_HOME or else the current folder.",
        HelpName = "DIR",
        Recursive = true,
    };

    public Terminal Terminal { get; } = terminal;

    public TextWriter Out => Terminal.Out;

    /// <summary>The folder given with --home, if one was.</summary>
    public string? NamedHome =>
        parsed.GetValue(
            (Option<string?>)parsed.RootCommandResult.Command.Options.Single(option => option.Name == "--home")) switch
        {
            "" => throw new RefusedException("--home is empty; name the centre's folder"),
            var folder => folder,
        };

    public Home Home =>
        new(NamedHome ?? (Terminal.Variables.GetValueOrDefault("SAMMS_HOME") is { Length: > 0 } folder ? folder : "."));

    public Settings Settings => field ??= LoadSettings();

    public DateOnly Today => BusinessCalendar.Today(Terminal.Now(), Settings.Get(BatchSettings.DayStartsAtHour));

    public T? Get<T>(Option<T> option) => parsed.GetValue(option);

    /// <summary>Whether the option was typed, with a value or without.</summary>
    public bool Has(Option option) => parsed.GetResult(option) is not null;

    public T Get<T>(Argument<T> argument) => parsed.GetValue(argument)!;

    /// <summary>The same call, speaking to another terminal.</summary>
    public Invocation On(Terminal other) => new(parsed, other);

    public OpenHome OpenToWrite() => OpenHome.ToWrite(Home, SupplySystem.Batch, Settings, Terminal.Stop);

    public OpenHome OpenToRead() => OpenHome.ToRead(Home, SupplySystem.Batch, Settings, Terminal.Stop);

    /// <summary>
    /// Reads one consistent view of the files, as of their own business date, beside any run that is under way.
    /// </summary>
    public ExitCode Read(Func<OpenHome, Centre, ExitCode> read) => Read(Home, read);

    /// <summary>Reads another home, such as a backup, under this one's settings.</summary>
    public ExitCode Read(Home folder, Func<OpenHome, Centre, ExitCode> read)
    {
        using var home = OpenHome.ToRead(folder, SupplySystem.Batch, Settings, Terminal.Stop);
        using var snapshot = home.Database.Snapshot();
        using var output = StepOutput.Discarded();
        return read(
            home, new Centre(new StepContext(home.Database, home.History.CurrentDate() ?? Today, Settings, output)));
    }

    private Settings LoadSettings()
    {
        Home.RefuseUnfinishedBackup();
        if (!Home.HasRuns)
        {
            Home.Require();
        }

        return Settings.Load(Home.SettingsFile, SupplySystem.Batch.Settings, Terminal.Variables);
    }
}
