using System.CommandLine;
using SammsCycle.Batch;
using SammsCycle.Batch.Configuration;
using SammsCycle.Batch.Runs;
using SammsCycle.Cards;
using SammsCycle.Supply.Common;
using SammsCycle.Supply.Generation;

namespace SammsCycle.Cli.Commands;

internal sealed class GenerateCommand : SammsCommand
{
    private readonly Option<int> items = new("--items")
    {
        Description = "How many items.",
        DefaultValueFactory = _ => 10_000,
    };

    private readonly Option<int?> cards =
        new("--cards") { Description = "How many cards in each night's deck. Without it, a tenth of the items." };
    private readonly Option<int> nights = new("--nights")
    {
        Description = "How many nights' decks.",
        DefaultValueFactory = _ => 1,
    };

    private readonly Option<long> seed =
        new("--seed") { Description = "The same seed gives the same files.", DefaultValueFactory = _ => 1 };
    private readonly Option<DateOnly?> date = DateOption(
        "The first night; history ends with the month before. Without it, 2026-12-29.");
    private readonly Option<string?> folder = new("--out")
    {
        Description = "Where to write. Without it, `generated` in the home's folder.",
        HelpName = "DIR",
    };

    private readonly Option<bool> replies = new("--replies")
    {
        Description =
            "Writes instead what the outside world sends back for the home's last run: a deck for each night.",
    };

    public GenerateCommand()
        : base("generate", "Writes a seeded synthetic centre of any size: files to load, and decks. It makes no home.")
    {
        foreach (var option in new Option[] { items, cards, nights, seed, date, folder, replies })
        {
            Add(option);
        }
    }

    public override ExitCode Run(Invocation call)
    {
        if (call.Get(replies))
        {
            return call.Read((home, files) => WriteReplies(home, files, call));
        }

        var ric = File.Exists(call.Home.DatabaseFile)
            ? call.Settings.Get(BatchSettings.Ric)
            : BatchSettings.Ric.Default;
        var centre = new SyntheticCentre(
            call.Get(seed),
            call.Get(items),
            call.Get(cards) ?? call.Get(items) / 10,
            call.Get(nights),
            call.Get(date) ?? new(2026, 12, 29),
            new Ric(ric));
        if (centre is not { Items: >= 1 and <= 100_000_000, Cards: >= 0 and <= 1_000_000, Nights: >= 0 and <= 1000 }
            || centre.FirstNight.Year is < 1960 or > 2190)
        {
            throw new RefusedException(
                "give 1 to 100,000,000 items, at most 1,000,000 cards and 1,000 nights, and a date from 1960 to 2190");
        }

        var target = TargetOf(call);
        if (Directory.Exists(target) && Directory.EnumerateFileSystemEntries(target).Any())
        {
            throw new RefusedException($"{target} is not empty; name a new folder with --out");
        }

        Directory.CreateDirectory(target);
        new RunReporter(call.Terminal).During("generating", () => Write(centre, target, call.Terminal.Stop));
        call.Out.WriteLine(
            $"Wrote {Wording.Count(centre.Items, "item")} and {Wording.Count(centre.Nights, "deck")} of "
            + $"{Wording.Count(centre.Cards, "card")} to {target}.");
        call.Out.WriteLine(
            $"Load {string.Join(", ", SyntheticFiles.Kinds)}; "
                + $"put policy.txt and {centre.FirstNight:O}.txt in the inbox; "
                + $"then `samms cycle --date {centre.FirstNight:O}`.");
        return ExitCode.Finished;
    }

    private string TargetOf(Invocation call) =>
        Path.GetFullPath(call.Get(folder) ?? Path.Combine(call.Home.Folder, "generated"));

    private ExitCode WriteReplies(OpenHome home, CentreView centre, Invocation call)
    {
        var run = home.History.Standing().FindLast(each => each is { State: RunState.Finished, Kind: not RunKind.Load })
            ?? throw new RefusedException("no run has sent anything yet; run `samms cycle` first");
        var world = OutsideWorld.Around(centre, call.Get(seed));
        var sent = File.ReadLines(RunFolder.Of(home.Home, run).Produced).Select(image => new Card(image));
        var nights = world.RepliesTo(sent, run.Date).ToLookup(reply => reply.Date, reply => reply.Card.Image);

        var target = Directory.CreateDirectory(TargetOf(call)).FullName;
        foreach (var night in nights)
        {
            File.WriteAllLines(Path.Combine(target, $"{night.Key:O}-replies-{run.Number:0000}.txt"), night);
        }
        call.Out.WriteLine(
            $"Wrote {Wording.Count(nights.Sum(night => night.Count()), "card")} in "
            + $"{Wording.Count(nights.Count, "deck")} "
            + $"to {target}. Put each deck in the inbox on the date that starts its name.");
        return ExitCode.Finished;
    }

    private static void Write(SyntheticCentre centre, string target, CancellationToken stop)
    {
        SyntheticFiles.Write(centre, kind => new StreamWriter(Path.Combine(target, $"{kind}.csv")) { NewLine = "\n" });
        var decks = new SyntheticDecks(centre);
        WriteDeck("policy", decks.Policy());
        Parallel.For(
            0,
            centre.Nights,
            new ParallelOptions { CancellationToken = stop },
            night => WriteDeck($"{centre.FirstNight.AddDays(night):O}", decks.Night(night)));

        void WriteDeck(string name, IEnumerable<Card> deck) =>
            File.WriteAllLines(Path.Combine(target, $"{name}.txt"), deck.Select(card => card.Image));
    }
}
