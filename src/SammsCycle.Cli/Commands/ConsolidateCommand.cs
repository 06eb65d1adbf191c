using System.CommandLine;
using SammsCycle.Batch;
using SammsCycle.Batch.Configuration;
using SammsCycle.Listings;
using SammsCycle.Supply;
using SammsCycle.Supply.Availability;
using SammsCycle.Supply.Common;

namespace SammsCycle.Cli.Commands;

internal sealed class ConsolidateCommand : SammsCommand
{
    private readonly Argument<string[]> homes =
        new("HOME") { Description = "The centres' folders.", Arity = ArgumentArity.OneOrMore };
    private readonly Option<YearMonth?> month =
        MonthOption("--month", "The month. Without it, the last that the first home has reported whole.");
    private readonly Option<string?> section =
        new("--section") { Description = "A section, in place of the basic report.", HelpName = "A-F" };
    private readonly Option<bool> csv = new("--csv") { Description = "Writes CSV in place of pages." };

    public ConsolidateCommand()
        : base(
            "consolidate",
            "Writes one supply availability report, F-67, for several centres together. Changes nothing.")
    {
        Add(homes);
        Add(month);
        Add(section);
        Add(csv);
    }

    public override ExitCode Run(Invocation call)
    {
        var letter = call.Get(section)?.ToUpperInvariant() ?? "";
        var wanted = Section.All.FirstOrDefault(each => each.Letter == letter)
            ?? throw new RefusedException($"--section \"{call.Get(section)}\" is not a letter from A to F");
        var tally = new Tally();
        var centres = new List<string>();
        var folders = new HashSet<string>();
        var reported = call.Get(month);
        DateOnly? cutoff = null;
        foreach (var folder in call.Get(homes))
        {
            var home = new Home(folder);
            home.Require();
            if (!folders.Add(Path.GetFullPath(home.DatabaseFile)))
            {
                throw new RefusedException($"{folder} is named twice, and would be counted twice");
            }

            var settings = Settings.Load(home.SettingsFile, SupplySystem.Batch.Settings, call.Terminal.Variables);
            using var open = OpenHome.ToRead(home, SupplySystem.Batch, settings, call.Terminal.Stop);
            using var snapshot = open.Database.Snapshot();
            reported ??= TallyFile.LastWholeMonth(open.Database)
                ?? throw new RefusedException($"{folder} has not yet had a month-end");
            var own = TallyFile.CutoffOf(open.Database, reported.Value)
                ?? throw new RefusedException($"{folder} has no F-67 for {reported}");
            if ((cutoff ??= own) != own)
            {
                throw new RefusedException(
                    $"{folder} has counted {reported} up to {own:O}, and the homes before it up to {cutoff:O}");
            }

            centres.Add(settings.Get(BatchSettings.Ric));
            tally.Add(TallyFile.Read(open.Database, reported.Value));
        }

        var (text, data) = call.Get(csv) ? (TextWriter.Null, call.Out) : (call.Out, TextWriter.Null);
        ListingPrinter.Print(
            wanted.Listing, wanted.Rows(Figures.Of(tally)), cutoff!.Value, string.Join('+', centres), text, data);
        return ExitCode.Finished;
    }
}
