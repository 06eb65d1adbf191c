using System.CommandLine;
using SammsCycle.Batch;
using SammsCycle.Batch.Runs;
using SammsCycle.Cards;
using SammsCycle.Supply.Common;
using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Simulation;

namespace SammsCycle.Cli.Commands;

internal sealed class OutlookCommand : SammsCommand
{
    private const string Own = "own";

    private readonly Option<bool> csv = new("--csv") { Description = "Writes the rows as CSV, with their ranges." };

    private readonly Option<string?> adopt = new("--adopt")
    {
        Description = $"Puts a row's policy into effect, as a run: `{Outlook.Advised}` unless another is named. "
            + $"`{Own}` goes back to the home's own settings.",
        HelpName = "POLICY",
        Arity = ArgumentArity.ZeroOrOne,
    };

    public OutlookCommand()
        : base(
            "outlook",
            "Foretells the next twelve months from today's stock, under today's policy, the planner's min and max, "
            + "and the one that it advises.")
    {
        Add(csv);
        Add(adopt);
    }

    public override ExitCode Run(Invocation call)
    {
        var policy = PolicyToAdopt(call);
        Adoption? adoption = null;
        call.Read((_, centre) =>
        {
            adoption = policy == Own ? Ending(centre) : Foretell(call, centre, policy);
            return ExitCode.Finished;
        });
        if (policy is null)
        {
            return ExitCode.Finished;
        }

        if (adoption is null)
        {
            call.Out.WriteLine("That policy is in force already, so nothing was changed.");
            return ExitCode.Finished;
        }

        return Adopt(call, policy, adoption);
    }

    private static Adoption? Ending(CentreView centre) =>
        AdoptedSettings.In(centre.Db).Count > 0 ? Adoption.None : null;

    private static ExitCode Adopt(Invocation call, string policy, Adoption adoption)
    {
        var scratch = Directory.CreateTempSubdirectory("samms-");
        try
        {
            var file = Path.Combine(scratch.FullName, Adoption.FileName);
            File.WriteAllLines(file, adoption.ToLines());
            var code = RunReporter.Watch(
                call, (home, reporter) => new Runner(home, reporter).Load(Adoption.StepName, file, options: []));
            call.Out.WriteLine(policy == Own
                ? "The home's own settings apply again from the next night."
                : $"The {policy} policy is adopted, and the next night buys by it. To go back, run "
                  + $"`samms outlook --adopt {Own}`.");
            return code;
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    private static void Show(Invocation call, Outlook outlook)
    {
        call.Out.WriteLine($"{OutlookReport.Heading(outlook)}\n");
        call.Terminal.Table(
            OutlookReport.Captions.Select(caption => caption.ToUpperInvariant()),
            outlook.Rows.SelectMany(OutlookReport.LinesOf));
        foreach (var paragraph in OutlookReport.Verdict(outlook).Concat(OutlookReport.Cautions(outlook)))
        {
            call.Out.WriteLine($"\n{paragraph}");
        }

        call.Out.WriteLine();
    }

    private string? PolicyToAdopt(Invocation call)
    {
        if (!call.Has(adopt))
        {
            return null;
        }

        string[] known = [.. Outlook.Names, Own];
        return (call.Get(adopt) ?? Outlook.Advised).ToLowerInvariant() switch
        {
            _ when call.Get(csv) => throw new RefusedException("--csv and --adopt do not go together; run each"),
            var name when known.Contains(name) => name,
            _ => throw new RefusedException($"--adopt \"{call.Get(adopt)}\" is not {Wording.Either(known)}"),
        };
    }

    // Gives what adopting the policy takes; null if none is named, or it is in force.
    private Adoption? Foretell(Invocation call, CentreView centre, string? policy)
    {
        Outlook outlook = null!;
        new RunReporter(call.Terminal).During("foretelling", progress => outlook = Adviser.OutlookOf(centre, progress));
        if (call.Get(csv))
        {
            OutlookReport.Columns().WriteCsv(call.Out, outlook.Rows);
            return null;
        }

        var row = outlook.Row(policy ?? Outlook.Advised)
            ?? throw new RefusedException($"--adopt {policy}: no stocked item has a min, so there is no such policy");
        Show(call, outlook);
        var adoption = Adoption.Of(row.Settings, row.FirstBuysAllowed, centre);
        if (policy is null)
        {
            call.Out.WriteLine(adoption is null
                ? "To take another row, run `samms outlook --adopt POLICY`."
                : "To take the advice, run `samms outlook --adopt`. To take another row, name it after that.");
        }

        return adoption;
    }
}
