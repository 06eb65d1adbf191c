using System.Text.Json;
using SammsCycle.Batch.Configuration;
using SammsCycle.Batch.Files;
using SammsCycle.Cards;

namespace SammsCycle.Batch.Jobs;

/// <summary>Reads the shipped jobs, and the home's own files that override or add to them.</summary>
internal static class JobBook
{
    private const int LastInCycle = 1000;

    /// <exception cref="RefusedException">A job file is wrong.</exception>
    public static IReadOnlyList<Job> Read(BatchSystem system, Home? home)
    {
        var files =
            EmbeddedFile.In(system.Assembly, "jobs").Select(file => (Path: file.Name, Text: file.ReadText())).ToList();
        if (home is not null && Directory.Exists(home.Jobs))
        {
            files.AddRange(
                Directory.GetFiles(home.Jobs, "*.json")
                    .Order(StringComparer.Ordinal)
                    .Select(path => (path, File.ReadAllText(path))));
        }

        var jobs = new Dictionary<string, Job>();
        foreach (var (path, text) in files)
        {
            var name = Path.GetFileNameWithoutExtension(path);
            jobs[name] = Checked(path, name, Parse(path, text), jobs.GetValueOrDefault(name), system);
        }

        return [.. jobs.Values.OrderBy(job => job.Order).ThenBy(job => job.Name, StringComparer.Ordinal)];
    }

    public static Job Named(this IReadOnlyList<Job> jobs, string name) =>
        jobs.FirstOrDefault(job => job.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new RefusedException(
            $"there is no job \"{name}\"; the jobs are {string.Join(", ", jobs.Select(job => job.Name))}");

    private static JobFile Parse(string path, string text)
    {
        try
        {
            return JsonSerializer.Deserialize(text, BatchJson.Default.JobFile)
                ?? throw new RefusedException($"{path}: holds no job");
        }
        catch (JsonException error)
        {
            throw new RefusedException(JsonFaults.Describe(path, error));
        }
    }

    private static Job Checked(string path, string name, JobFile file, Job? shipped, BatchSystem system)
    {
        if (!name.All(character => char.IsAsciiLetterOrDigit(character) || character == '-')
            || (file.Name ?? name) != name)
        {
            throw new RefusedException($"{path}: a job's name is its file's name, in letters, digits and hyphens");
        }

        var steps = file.Steps ?? shipped?.Steps ?? throw new RefusedException($"{path}, steps: list the job's steps");
        var known = system.Steps.Select(step => step.Name).ToList();
        foreach (var step in steps.Where(step => !known.Contains(step)))
        {
            throw new RefusedException(
                $"{path}, steps: there is no step \"{step}\"; the nearest is {Wording.Nearest(step ?? "", known)}");
        }

        var job = new Job(
            name,
            file.Description ?? shipped?.Description ?? "",
            shipped?.Due ?? Due.ByName,
            file.Order ?? shipped?.Order ?? LastInCycle,
            steps);
        if (file.Due is null)
        {
            return job;
        }

        var choices = Enum.GetValues<Due>().Select(due => job with { Due = due }).ToList();
        return choices.Find(choice => choice.When == file.Due) ?? throw new RefusedException(
            $"{path}, due: \"{file.Due}\" is not {Wording.Either(choices.Select(choice => choice.When))}");
    }
}
