using SammsCycle.Batch.Replays;

namespace SammsCycle.Batch.Runs;

/// <summary>Whoever watches a run: the console, or nobody.</summary>
internal interface IRunObserver
{
    /// <summary>Does a piece of work that may take a while, showing that it is under way.</summary>
    void During(string activity, Action work);

    void Warn(string text);

    /// <summary>The files have been taken back, and the replays are about to run.</summary>
    void GoingBack(ReplayPlan plan);

    void Finished(RunSummary summary);
}

/// <summary>What a finished run did.</summary>
internal sealed record RunSummary(Run Run, RunFolder Folder, RunPlan Plan, IReadOnlyList<StepCount> Counts)
{
    /// <summary>The earlier replays of its rerun, whose cards have waited for it.</summary>
    public IReadOnlyList<RunFolder> SentWithIt { get; init; } = [];

    public bool SetFilesAside => Counts.Any(count => count.Name == Output.StepOutput.SetAsideCount);
}
