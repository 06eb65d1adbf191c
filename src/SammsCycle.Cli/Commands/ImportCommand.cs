using System.CommandLine;
using SammsCycle.Batch;
using SammsCycle.Batch.Runs;
using SammsCycle.Supply;
using SammsCycle.Supply.Importing;

namespace SammsCycle.Cli.Commands;

internal sealed class ImportCommand : SammsCommand
{
    private readonly Argument<string> file = new("FILE")
    {
        Description = "An xlsx, xls or CSV file of items, stock and demand.",
    };

    private readonly Option<string?> sheet = new("--sheet")
    {
        Description = "The worksheet to read.",
        HelpName = "NAME",
    };

    private readonly Option<string[]> map = new("--map")
    {
        Description = "What a column is: a column of items, on_hand, on_order, lead_time_days, lead_time_weeks, "
            + "lead_time_months, a month such as 2025-01, or ignore. The home remembers it.",
        HelpName = "HEADING=COLUMN",
    };

    private readonly Option<int?> headingRow = new("--heading-row")
    {
        Description = "The row where the headings start.",
        HelpName = "N",
    };

    private readonly Option<int?> firstRow = new("--first-row")
    {
        Description = "The row of the first item.",
        HelpName = "N",
    };

    private readonly Option<string?> periodsFrom = new("--periods-from")
    {
        Description = "The first column of demand, by heading or letter.",
        HelpName = "COLUMN",
    };

    private readonly Option<string?> firstPeriod = new("--first-period")
    {
        Description =
            "The month (2025-01) or week (2025-W01, or a date) of the first column of demand. The rest follow on.",
        HelpName = "PERIOD",
    };

    private readonly Option<bool> addRepeats =
        new("--add-repeats") { Description = "Adds up the stock and demand of rows that repeat an item." };

    private readonly Option<bool> dryRun = DryRun.Option();

    public ImportCommand()
        : base(
            "import",
            "Takes items, stock and demand from a planner's own sheet, and creates the home if there is none.")
    {
        Add(file);
        foreach (var option in new Option[]
            {
                sheet,
                map,
                headingRow,
                firstRow,
                periodsFrom,
                firstPeriod,
                addRepeats,
                dryRun,
            })
        {
            Add(option);
        }
    }

    public override ExitCode Run(Invocation call)
    {
        var path = DryRun.Existing(call.Get(file));
        var options = OptionsOf(call);
        var isNewHome = !File.Exists(call.Home.DatabaseFile) && !call.Home.HasRuns;
        var reading = SheetReading.Of(path, options, isNewHome ? new LastImport() : Remembered(call));
        ReadingReport.Print(reading, call.Terminal);
        reading.RequireAnswers();

        var trial = new DryRun(SheetImport.Step, path, options.ToWords());
        if (call.Get(dryRun))
        {
            var files = SheetImport.Kinds.Select(kind => MasterFileKinds.Find(kind, _ => true)).ToList();
            InTrialHome(call, isNewHome, home => trial.Show(home, files, call.Terminal));
            return ExitCode.Finished;
        }

        if (isNewHome)
        {
            // A sheet that is refused must leave no home behind.
            InTrialHome(call, isNewHome, trial.Try);
            NewHome.Create(call.Home, PlannersHome.SettingsFor(call.Home));
        }

        var code = RunReporter.Watch(
            call,
            (home, reporter) => new Runner(home, reporter).Load(SheetImport.Step, path, options.ToWords()));
        NextSteps.Print(reading, call, isNewHome);
        return code;
    }

    private static LastImport Remembered(Invocation call)
    {
        using var home = OpenHome.ToRead(call.Home, SupplySystem.Batch, call.Settings, call.Terminal.Stop);
        return LastImport.In(home.Database);
    }

    private static void InTrialHome(Invocation call, bool isNewHome, Action<OpenHome> work)
    {
        if (!isNewHome)
        {
            using var own = call.OpenToWrite();
            work(own);
            return;
        }

        var scratch = Directory.CreateTempSubdirectory("samms-");
        try
        {
            var home = new Home(scratch.FullName);
            var settings = PlannersHome.SettingsFor(call.Home);
            NewHome.Create(home, settings);
            using var open = OpenHome.ToWrite(home, SupplySystem.Batch, settings, call.Terminal.Stop);
            work(open);
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    private ImportOptions OptionsOf(Invocation call) => new()
    {
        Maps = call.Get(map) ?? [],
        Sheet = call.Get(sheet),
        HeadingRow = call.Get(headingRow),
        FirstRow = call.Get(firstRow),
        PeriodsFrom = call.Get(periodsFrom),
        FirstPeriod = call.Get(firstPeriod),
        AddsRepeats = call.Get(addRepeats),
        Today = DateOnly.FromDateTime(call.Terminal.Now()),
    };
}
