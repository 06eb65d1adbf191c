namespace SammsCycle.Batch.Replays;

/// <summary>A request to go back to a run, or to a step within it.</summary>
internal sealed record RerunRequest(string Run, string? From = null)
{
    /// <summary>Paths of decks to add to that run, or of corrections to loaded files.</summary>
    public IReadOnlyList<string> With { get; init; } = [];

    /// <summary>The files to withdraw, each as NAME, as RUN:NAME or as its path in a run's input folder.</summary>
    public IReadOnlyList<string> Without { get; init; } = [];

    /// <summary>The date that the run should have had.</summary>
    public DateOnly? Date { get; init; }
}
