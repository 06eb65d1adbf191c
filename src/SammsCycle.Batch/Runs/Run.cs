namespace SammsCycle.Batch.Runs;

internal enum RunState
{
    /// <summary>Steps remain, or the outputs have yet to be printed.</summary>
    Open,

    /// <summary>The outputs are printed, and are being moved into place.</summary>
    Printed,
    Finished,
}

/// <summary>A row of the run history.</summary>
/// <param name="Number">Runs are numbered in the order in which they were planned.</param>
/// <param name="Kind">A cycle, a job or a load.</param>
/// <param name="Name">The job's, or the load's.</param>
/// <param name="Date">Its business date.</param>
/// <param name="Folder">The name of its folder.</param>
/// <param name="State">How far it has got.</param>
/// <param name="Checkpoint">The checkpoint that holds, or would hold, the files as they were before it.</param>
/// <param name="Replaces">The run that it replays.</param>
/// <param name="IsSuperseded">Whether a replay has taken its place.</param>
/// <param name="Failure">Why it last stopped, until it is resumed.</param>
internal sealed record Run(
    int Number,
    RunKind Kind,
    string Name,
    DateOnly Date,
    string Folder,
    RunState State,
    int Checkpoint,
    int? Replaces,
    bool IsSuperseded,
    string? Failure)
{
    /// <summary>Whether it is the first replay of a rerun or a restore, which starts from an old checkpoint.</summary>
    public bool BeginsARerun => Replaces is not null && Checkpoint < Number;

    /// <summary>Whether it is a replay that was planned together with the run before it.</summary>
    public bool ContinuesARerun => Replaces is not null && !BeginsARerun;

    /// <summary>Whether it begins a rerun that went back past a run, and so superseded it.</summary>
    public bool WentBackPast(int number) => BeginsARerun && Checkpoint <= number && number < Number;

    /// <summary>A run that has been planned, and has not begun.</summary>
    public static Run Planned(int number, RunPlan plan) => new(
        number,
        plan.Kind,
        plan.Name,
        plan.Date,
        plan.FolderName(number),
        RunState.Open,
        plan.Checkpoint ?? number,
        plan.Replaces,
        IsSuperseded: false,
        Failure: null);
}

/// <summary>A step that has committed.</summary>
internal sealed record FinishedStep(int Position, long Milliseconds);

internal sealed record StepCount(long Position, string Name, long Count);
