using System.Diagnostics;
using SammsCycle.Batch.Configuration;
using SammsCycle.Batch.Intake;
using SammsCycle.Batch.Jobs;
using SammsCycle.Batch.Output;
using SammsCycle.Batch.Storage;
using SammsCycle.Cards;
using Serilog;

namespace SammsCycle.Batch.Runs;

/// <summary>
/// Runs a run's steps on a database. Each commits together with its row in the history, or not at all.
/// </summary>
internal sealed class StepRunner(BatchSystem system, Database database, Run run, RunPlan plan, RunFolder spools)
{
    private const int FewStatements = 1000;
    private const int ManyStatements = 100_000;

    /// <summary>Is told, before a step commits, of the files that it has set aside, and with what message.</summary>
    public Action<IReadOnlyDictionary<string, string>> OnSetAside { get; init; } = _ => { };

    public ILogger Log { get; init; } = Serilog.Core.Logger.None;

    public Action<string> Warn { get; init; } = _ => { };

    /// <summary>
    /// A bad file is thrown back to the person who has just named it. In a resumed or replayed load it is set aside.
    /// </summary>
    public bool RefusesBadFile { get; init; }

    /// <summary>
    /// Runs a step on its share of the run's inputs. An intake tells the operator of the decks that were left in the
    /// inbox.
    /// </summary>
    public void Run(int position, IReadOnlyList<RunInput> inputs, IReadOnlyList<LeftDeck> leftInInbox)
    {
        var work = WorkOf(plan.Steps[position], leftInInbox);
        var byName = inputs.ToDictionary(input => input.Name);
        var files = plan.FilesOf(plan.Steps[position], byName.Keys).Select(name => byName[name]).ToList();
        var statementsBefore = database.StatementsRun;
        try
        {
            Commit(position, files, work.Run);
        }
        catch (Exception fault) when (work.AfterFault is not null && !StorageFaults.IsEnvironmental(fault))
        {
            Log.Warning(fault, "{Step} starts again after a program fault", plan.Steps[position]);
            Commit(position, files, work.AfterFault);
        }

        // Left to itself, the collector keeps what a large step has finished with, and the next step's comes on top.
        if (database.StatementsRun - statementsBefore >= ManyStatements)
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }
    }

    private Step WorkOf(PlannedStep step, IReadOnlyList<LeftDeck> leftInInbox)
    {
        if (step.Step == DeckIntake.Name)
        {
            return new Step(step.Step, "", new DeckIntake(system, plan.Repost ?? [], leftInInbox).Run);
        }

        return system.Steps.FirstOrDefault(known => known.Name == step.Step)
            ?? system.Loads.FirstOrDefault(known => known.Name == step.Step)
            ?? throw new InvalidOperationException($"this version has no step \"{step.Step}\"");
    }

    private void Commit(int position, List<RunInput> files, Action<StepContext> work)
    {
        var step = plan.Steps[position];
        var clock = Stopwatch.StartNew();
        using var output = new StepOutput(spools.SpoolsOf(position), Log, Warn);
        using var transaction = database.Begin();
        var statementsBefore = database.StatementsRun;
        var settings = new Settings(step.Settings ?? plan.Settings) { Later = plan.LaterSettings ?? [] };
        var context = new StepContext(database, step.Date, settings, output)
        {
            Files = [.. files.Where(file => file.Kept.SetAside is null).Select(file => file.Source)],
            Options = step.Options ?? [],
        };
        foreach (var file in files.Select(file => file.Kept).Where(file => file.SetAside is not null))
        {
            output.SetAside(file.Name, file.SetAside!);
        }

        if (run.Kind == RunKind.Load && context.Files.Count > 0)
        {
            Load(work, context);
        }
        else
        {
            work(context);
        }

        output.Sync();
        if (output.FilesSetAside.Count > 0)
        {
            OnSetAside(output.FilesSetAside);
        }

        new RunHistory(database).RecordStep(run, position, clock.Elapsed, output.Counts);
        transaction.Commit();
        if (database.StatementsRun - statementsBefore is >= FewStatements and var statements)
        {
            Log.Information("  prepared statements run: {Count}", statements);
        }

        foreach (var (name, count) in output.Counts)
        {
            Log.Information("  {Name}: {Count}", name, count);
        }
    }

    // Whatever a file trips, it must not stay in the way of every later command.
    private void Load(Action<StepContext> load, StepContext context)
    {
        context.Output.BeginTentative();
        try
        {
            using var savepoint = database.Savepoint();
            load(context);
            savepoint.Keep();
            context.Output.Settle(keep: true);
        }
        catch (Exception error) when (StorageFaults.WouldRecur(error))
        {
            var name = Path.GetFileName(context.Files[0]);
            var cause = StorageFaults.DescribeRefusal(name, error);
            if (RefusesBadFile)
            {
                throw new BadFileException(cause);
            }

            context.Output.Settle(keep: false);
            Log.Error(error, "Set {File} aside", name);
            context.Output.SetAside(BatchMessages.FileUnreadable, name, cause);
        }
    }
}
