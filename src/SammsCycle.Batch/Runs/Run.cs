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
internal sealed record Run(int Number, RunKind Kind, string Name, DateOnly Date, string Folder, RunState State, int Checkpoint)
{
    public int? Replaces { get; init; }

    public bool IsSuperseded { get; init; }

    /// <summary>Why the run last stopped, until it is resumed.</summary>
    public string? Failure { get; init; }
}

/// <summary>A step that has committed.</summary>
internal sealed record FinishedStep(int Position, long Milliseconds, IReadOnlyList<StepCount> Counts);

internal sealed record StepCount(long Position, string Name, long Count);
