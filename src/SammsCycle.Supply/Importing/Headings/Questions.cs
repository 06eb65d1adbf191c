namespace SammsCycle.Supply.Importing;

/// <summary>What could not be told about a sheet. Each names the options that answer it, the likeliest first.</summary>
internal sealed class Questions(ImportOptions options)
{
    private readonly List<string> open = [];
    private readonly List<string> warnings = [];

    public IReadOnlyList<string> Open => open;

    /// <summary>What does not stop the import, but might change the planner's mind.</summary>
    public IReadOnlyList<string> Warnings => warnings;

    /// <summary>The sheet cannot be read without an answer.</summary>
    public void Ask(string question) => open.Add(question);

    /// <summary>The sheet could be read without an answer, but perhaps wrongly.</summary>
    public void Doubt(string question) => (options.AsksInDoubt ? open : warnings).Add(question);

    public void Warn(string text) => warnings.Add(text);
}
