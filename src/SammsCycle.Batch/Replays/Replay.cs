using SammsCycle.Batch.Intake;
using SammsCycle.Batch.Runs;

namespace SammsCycle.Batch.Replays;

/// <summary>A run that is to be done again.</summary>
/// <param name="Replaced">The run whose place it takes.</param>
/// <param name="Plan">What it is to do. Until it is prepared, the plan names the program that did that run.</param>
/// <param name="Inputs">The files that it is to read.</param>
internal sealed record Replay(Run Replaced, RunPlan Plan, IReadOnlyList<RunInput> Inputs)
{
    /// <summary>Whether it keeps the inputs and the settings of the run that it replaces.</summary>
    public bool IsAsItWas { get; init; }

    /// <summary>Whether another version of the program, whose rules may differ, did the work the first time.</summary>
    public bool IsOfAnotherVersion => Plan.Program != RunPlan.ThisProgram;

    public RunInput? Input(string name) => Inputs.FirstOrDefault(input => input.Name == name);

    /// <summary>The position of the step that loads or imports a file; null if the file is a deck.</summary>
    public int? LoadOf(string name) =>
        Plan.Steps.ToList().FindIndex(step => step.IsLoad && step.Files!.Contains(name)) is >= 0 and var position
            ? position
            : null;

    public Replay Without(string name) => WithSteps(
        Plan.Steps.Select(step => step with { Files = step.Files?.Where(file => file != name).ToList() }),
        Inputs.Where(input => input.Name != name));

    /// <summary>Gives a load another file, which it reads with the same options.</summary>
    public Replay WithLoad(int position, RunInput file) => WithSteps(
        Plan.Steps.Select((step, each) => each == position ? step with { Files = [file.Name] } : step),
        Inputs.Append(file));

    /// <summary>Takes in more decks before a step, by an intake of their own unless the run begins with one.</summary>
    public Replay WithDecks(int position, IReadOnlyList<RunInput> decks)
    {
        var steps = Plan.Steps.ToList();
        if (position > 0 || !steps[0].EmptiesInbox)
        {
            var intake = new PlannedStep(null, DeckIntake.Name, Plan.Date);
            steps.Insert(position, intake with { Files = [.. decks.Select(deck => deck.Name)] });
        }

        return WithSteps(steps, Inputs.Concat(decks));
    }

    private Replay WithSteps(IEnumerable<PlannedStep> steps, IEnumerable<RunInput> inputs) =>
        this with { Plan = Plan with { Steps = [.. steps] }, Inputs = [.. inputs] };
}
