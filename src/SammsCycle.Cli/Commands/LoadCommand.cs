using System.CommandLine;
using SammsCycle.Batch.Runs;
using SammsCycle.Supply;
using SammsCycle.Supply.Common;

namespace SammsCycle.Cli.Commands;

internal sealed class LoadCommand : SammsCommand
{
    private readonly Argument<string> kind = new("KIND")
    {
        Description = "items, assets, counts, due-in, demand, requirements, activities, policy-018 and so on.",
    };

    private readonly Argument<string> file = new("FILE") { Description = "A CSV file or a workbook." };

    private readonly Option<bool> update =
        new("--update") { Description = "Changes only the cells that are filled. Only the key is needed." };

    private readonly NotationOptions notation = new();
    private readonly Option<bool> dryRun = DryRun.Option();

    public LoadCommand()
        : base("load", "Adds, replaces or updates master records by key: all of a file's rows, or none.")
    {
        Add(kind);
        Add(file);
        Add(update);
        notation.AddTo(this);
        Add(dryRun);
    }

    public override void WarmUp() => StartUp.WarmUpRun();

    public override ExitCode Run(Invocation call)
    {
        var master = MasterFileKinds.Find(call.Get(kind), each => each.Load is not null);
        var step = SupplySystem.LoadStepOf(master);
        string[] options = [.. notation.Of(call).ToWords()];
        options = call.Get(update) ? [LoadRequest.Update, .. options] : options;
        if (!call.Get(dryRun))
        {
            return RunReporter.Watch(
                call,
                (home, reporter) => new Runner(home, reporter).Load(step, call.Get(file), options));
        }

        using var open = call.OpenToWrite();
        new DryRun(step, call.Get(file), options).Show(open, [master], call.Terminal);
        return ExitCode.Finished;
    }
}
