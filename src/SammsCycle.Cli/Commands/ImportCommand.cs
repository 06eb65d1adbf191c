using System.CommandLine;
using SammsCycle.Batch;
using SammsCycle.Batch.Configuration;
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

    private readonly SheetOptions sheetOptions = new();
    private readonly Option<bool> dryRun = DryRun.Option();

    private readonly Option<bool> again = new("--again")
    {
        Description = "Takes a sheet that has been imported before, although cards have moved stock since.",
    };

    public ImportCommand()
        : base(
            "import",
            "Takes items, stock and demand from a planner's own sheet, and creates the home if there is none.")
    {
        Add(file);
        sheetOptions.AddTo(this);
        Add(again);
        Add(dryRun);
    }

    public override ExitCode Run(Invocation call)
    {
        var path = DryRun.Existing(call.Get(file));
        var options = sheetOptions.Of(call);
        var isNewHome = !File.Exists(call.Home.DatabaseFile) && !call.Home.HasRuns;
        var reading = SheetReading.Of(path, options, isNewHome ? new LastImport() : Remembered(call));
        ReadingReport.Print(reading, call.Terminal);
        reading.RequireAnswers();
        if (!isNewHome && !call.Get(again))
        {
            RefuseStaleRepeat(call, path, reading);
        }

        var trial = new DryRun(SheetImport.Step, path, options.ToWords());
        var newSettings = isNewHome ? PlannersHome.SettingsFor(call.Home, reading) : null;
        if (call.Get(dryRun))
        {
            var files = SheetImport.Kinds.Select(kind => MasterFileKinds.Find(kind, _ => true)).ToList();
            InTrialHome(call, newSettings, home => trial.Show(home, files, call.Terminal));
            return ExitCode.Finished;
        }

        if (newSettings is not null)
        {
            // A sheet that is refused must leave no home behind.
            InTrialHome(call, newSettings, trial.Try);
            NewHome.Create(call.Home, newSettings);
        }

        var reporter = new RunReporter(call.Terminal);
        var code = reporter.Watching(
            call, (home, _) => new Runner(home, reporter).Load(SheetImport.Step, path, options.ToWords()));
        ImportSummary.Print(reading, reporter.Runs[^1], call.Terminal);
        NextSteps.Print(reading, call, isNewHome);
        return code;
    }

    private static LastImport Remembered(Invocation call)
    {
        using var home = OpenHome.ToRead(call.Home, SupplySystem.Batch, call.Settings, call.Terminal.Stop);
        return LastImport.In(home.Database);
    }

    // This is asked here and not in the step, so that a rerun never stops at an import that was once taken.
    private static void RefuseStaleRepeat(Invocation call, string path, SheetReading reading)
    {
        using var home = OpenHome.ToRead(call.Home, SupplySystem.Batch, call.Settings, call.Terminal.Stop);
        if (ImportedSheets.WouldUndoCards(home.Database, path, reading))
        {
            throw new RefusedException(
                $"{reading.File}: this very sheet has been imported before, and receipts, issues or other cards have "
                + "moved stock since. It would take stock and orders back to its old figures. Import a fresh sheet, "
                + "or add --again if these figures are right today. Nothing was changed");
        }
    }

    private static void InTrialHome(Invocation call, Settings? newSettings, Action<OpenHome> work)
    {
        if (newSettings is not { } settings)
        {
            using var own = call.OpenToWrite();
            work(own);
            return;
        }

        var scratch = Directory.CreateTempSubdirectory("samms-");
        try
        {
            var home = new Home(scratch.FullName);
            NewHome.Create(home, settings);
            using var open = OpenHome.ToWrite(home, SupplySystem.Batch, settings, call.Terminal.Stop);
            work(open);
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }
}
