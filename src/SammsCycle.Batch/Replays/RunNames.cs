using SammsCycle.Batch.Runs;

namespace SammsCycle.Batch.Replays;

/// <summary>
/// Finds the run that an operator means. One that has been replayed stands for its replay, so that an interrupted rerun
/// can be given again in the same words.
/// </summary>
internal sealed class RunNames(List<Run> history)
{
    public static RefusedException Unknown(string name) =>
        new($"there is no run \"{name}\"; give its number or its folder's name, as `samms status` shows them");

    /// <summary>The run with this number, or this folder.</summary>
    public Run? Find(string name)
    {
        var folder = Path.GetFileName(Path.TrimEndingDirectorySeparator(name));
        var isNumber = int.TryParse(name, out var number);
        return history.Find(run => isNumber ? run.Number == number : run.Folder == folder);
    }

    /// <summary>A run, its replay, the replay of that, and so on.</summary>
    public IEnumerable<Run> WithItsReplays(Run run)
    {
        for (var each = run; each is not null; each = history.Find(later => later.Replaces == each.Number))
        {
            yield return each;
        }
    }

    /// <exception cref="RefusedException">The history has lost track of the run's replay.</exception>
    public Run StandingFor(Run run) => WithItsReplays(run).Last() is { IsSuperseded: false } standing
        ? standing
        : throw new RefusedException(
            $"run {run.Folder} has been replaced; name its replay, which `samms status` shows");
}
