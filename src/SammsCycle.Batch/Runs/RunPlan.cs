using System.Reflection;
using System.Text.Json.Serialization;
using SammsCycle.Batch.Intake;
using SammsCycle.Batch.Jobs;

namespace SammsCycle.Batch.Runs;

internal enum RunKind
{
    Cycle,
    Job,
    Load,
}

/// <summary>
/// What a run is to do. It is kept in the run's folder, beside the inputs, so that the run can be resumed or replayed.
/// </summary>
internal sealed record RunPlan(
    RunKind Kind,
    string Name,
    DateOnly Date,
    IReadOnlyList<PlannedStep> Steps,
    IReadOnlyDictionary<string, string> Settings)
{
    /// <summary>This build's version and commit.</summary>
    public static string ThisProgram { get; } =
        typeof(RunPlan).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    /// <summary>The build that ran every step; null if that is not known, or if there were two.</summary>
    public string? Program { get; init; }

    /// <summary>
    /// For a replay, the settings that did not exist when its work was first done; null if there are none. By them a
    /// step can keep to a rule of that time, where a new one would change a number that has gone out.
    /// </summary>
    public IReadOnlyList<string>? LaterSettings { get; init; }

    /// <summary>The files that it took in; null until it has emptied the inbox, and for version 0.1.0.</summary>
    public IReadOnlyList<KeptInput>? Inputs { get; init; }

    /// <summary>The decks that are to be posted even if they have been posted before.</summary>
    public IReadOnlyList<string>? Repost { get; init; }

    /// <summary>The run that this one replays.</summary>
    public int? Replaces { get; init; }

    /// <summary>The checkpoint that this run starts from, if not one of its own.</summary>
    public int? Checkpoint { get; init; }

    /// <summary>The input files that belong to one step each.</summary>
    [JsonIgnore]
    public IEnumerable<string> NamedFiles => Steps.SelectMany(step => step.Files ?? []);

    /// <summary>Whether it takes decks from the inbox. A replay has its decks already, and leaves those.</summary>
    [JsonIgnore]
    public bool CollectsDecks => Replaces is null && Steps.Any(step => step.EmptiesInbox);

    /// <summary>Those of the run's inputs that a step reads.</summary>
    public IEnumerable<string> FilesOf(PlannedStep step, IEnumerable<string> inputs) =>
        step.EmptiesInbox ? inputs.Except(NamedFiles).Order(StringComparer.Ordinal) : step.Files ?? [];

    /// <summary>The plan with its first steps held to the settings that they had, whatever those become.</summary>
    public RunPlan WithSettingsFixed(int steps) => this with
    {
        Steps =
        [
            .. Steps.Take(steps).Select(step => step with { Settings = step.Settings ?? Settings }),
            .. Steps.Skip(steps),
        ],
    };

    public string FolderName(int number) =>
        Kind == RunKind.Load ? $"{number:00000}-{Name}" : $"{number:00000}-{Name}-{Date:O}";
}

internal sealed record PlannedStep(string? Job, string Step, DateOnly Date)
{
    /// <summary>
    /// The step's files in the input folder. An intake that names none takes those that no other step names.
    /// </summary>
    public IReadOnlyList<string>? Files { get; init; }

    /// <summary>How a load is to read its file.</summary>
    public IReadOnlyList<string>? Options { get; init; }

    /// <summary>The settings that the step ran under, where they are not the plan's.</summary>
    public IReadOnlyDictionary<string, string>? Settings { get; init; }

    /// <summary>Whether it is the intake that takes in whatever is waiting.</summary>
    [JsonIgnore]
    public bool EmptiesInbox => Step == DeckIntake.Name && Files is null;

    /// <summary>Whether it loads or imports a file, or did until a rerun withdrew that.</summary>
    [JsonIgnore]
    public bool IsLoad => Step != DeckIntake.Name && Files is not null;

    /// <summary>The steps of a run: the intake, and then each job's.</summary>
    public static List<PlannedStep> For(IEnumerable<(Job Job, DateOnly Date)> jobs, DateOnly date) =>
    [
        new(null, DeckIntake.Name, date),
        .. jobs.SelectMany(each => each.Job.Steps.Select(step => new PlannedStep(each.Job.Name, step, each.Date))),
    ];

    public override string ToString() => Job is null ? Step : $"{Job}/{Step}";
}
