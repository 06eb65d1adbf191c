using System.CommandLine;
using SammsCycle.Batch;
using SammsCycle.Batch.Configuration;
using SammsCycle.Batch.Files;
using SammsCycle.Batch.Runs;
using SammsCycle.Cards;
using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Common;
using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Simulation;
using SammsCycle.Supply.Work;

namespace SammsCycle.Cli.Commands;

/// <summary>Unpacks testdata/demo and plays its commands, as an operator would type them.</summary>
internal sealed class DemoCommand : SammsCommand
{
    private const string Samples = "samples";
    private const string Marker = ".demo";

    private readonly Option<bool> verbose = new("--verbose")
    {
        Description = "Shows every command and what it prints, and more to open.",
    };

    public DemoCommand()
        : base("demo", "Builds a sample centre in ./demo, runs it across a quarter-end, and says what to open.") =>
        Add(verbose);

    public override ExitCode Run(Invocation call)
    {
        var home = new Home(call.NamedHome ?? "demo");
        MakeWay(home);
        var ownsFolder = !Directory.Exists(home.Folder) || Directory.GetFileSystemEntries(home.Folder).Length == 0;
        var samples = Path.Combine(home.Folder, Samples);
        Directory.CreateDirectory(samples);
        foreach (var file in EmbeddedFile.In(typeof(DemoCommand).Assembly, "demo"))
        {
            File.WriteAllText(Path.Combine(samples, file.Name), file.ReadText());
        }

        // The demo's figures must not depend on whoever runs it, and its own decks are whole as soon as they are sent.
        var variables = new Dictionary<string, string>
        {
            ["SAMMS_HOME"] = home.Folder,
            [$"SAMMS_{BatchSettings.InboxQuietMilliseconds.Name}"] = "0",
        };
        var terminal = call.Terminal with { Variables = variables };
        var code = Script.Play(samples, home, call.Get(verbose) ? terminal : terminal with { Out = TextWriter.Null });
        if (code != ExitCode.Finished)
        {
            return code;
        }

        call.On(terminal).Read((open, centre) => Recount(open, centre, call.Out));
        if (ownsFolder)
        {
            File.WriteAllLines(Path.Combine(home.Folder, Marker), [.. Contents(home)]);
        }
        var folder = call.NamedHome ?? "demo";
        string[] tours = call.Get(verbose) ? ["outputs.txt", "tour.txt"] : ["tour.txt"];
        foreach (var tour in tours.Select(name => File.ReadAllText(Path.Combine(samples, name))))
        {
            call.Out.Write($"\n{tour}".Replace("{home}", folder.Contains(' ') ? $"\"{folder}\"" : folder));
        }
        return code;
    }

    private static ExitCode Recount(OpenHome open, CentreView centre, TextWriter output)
    {
        var runs = open.History.Standing();
        var nights = runs.FindAll(run => run.Kind == RunKind.Cycle);
        var counts = runs.SelectMany(open.History.CountsOf).ToLookup(count => count.Name, count => count.Count);
        output.WriteLine(
            $"A clothing centre of {Nir.Count(centre.Db)} items has run {nights.Count} nights, "
            + $"from {nights[0].Date:O} to {nights[^1].Date:O}.");
        output.WriteLine(
            $"It read {counts["cards read"].Sum()} cards, sent depots {counts["release orders"].Sum()} orders to ship, "
            + $"and made {counts["buys approved"].Sum()} buys. "
            + $"{WorkList.Counts(centre).Sum(each => each.Value)} things wait for a person.");
        var year = Budget.Of(centre, _ => { }).Whole.Expected(Stage.Commitments, BudgetPeriod.NextTwelveMonths.Months);
        output.WriteLine(
            $"Its budget for the next twelve months is ${year.Mean:N0}, and "
            + $"{Wording.Count(BuyFile.AwaitingFunds(centre.Db).Count, "approved buy")} must wait for funds.");
        return ExitCode.Finished;
    }

    // An earlier demo is replaced only if the folder holds nothing else, and nobody has worked in it since.
    private static void MakeWay(Home home)
    {
        var marker = Path.Combine(home.Folder, Marker);
        if (File.Exists(marker) && File.ReadLines(marker).SequenceEqual(Contents(home)) && !RunLock.IsHeld(home))
        {
            Directory.Delete(home.Folder, recursive: true);
        }
        else if (File.Exists(home.DatabaseFile) || home.HasRuns || Path.Exists(Path.Combine(home.Folder, Samples)))
        {
            throw new RefusedException(
                $"{home.Folder} is in use; delete it, or give the demo another folder with --home");
        }
    }

    private static IEnumerable<string> Contents(Home home) =>
        Directory.GetFiles(home.Folder, "*", SearchOption.AllDirectories)
            .Where(file => Path.GetFileName(file) is not (Marker or "samms.db" or "samms.db-wal" or "samms.db-shm"))
            .Select(file => $"{Path.GetRelativePath(home.Folder, file)} {new FileInfo(file).Length}")
            .Order(StringComparer.Ordinal);
}
