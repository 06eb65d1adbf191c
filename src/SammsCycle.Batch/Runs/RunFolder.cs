using System.Text.Json;
using SammsCycle.Batch.Storage;

namespace SammsCycle.Batch.Runs;

/// <summary>The places in one run's folder.</summary>
internal sealed record RunFolder(string Path)
{
    public string Input => In("input");

    public string Listings => In("listings");

    public string Outgoing => In("outgoing.txt");

    /// <summary>Cards that were sent before a rerun, and that it did not produce again.</summary>
    public string Recall => In("recall.txt");

    public string Messages => In("cpp.txt");

    public string Report => In("report.html");

    public string Log => In("run.log");

    /// <summary>Every card that the run produced. It stays when outgoing.txt is collected, and tells a rerun what was sent.</summary>
    public string Produced => In("record", "cards");

    /// <summary>Holds the spools until the run is finished.</summary>
    public string Work => In(".work");

    public string Printed => In(".work", "printed");

    public string PlanFile => In("record", "plan.json");

    public static RunFolder Of(Home home, Run run) => new(System.IO.Path.Combine(home.Runs, run.Folder));

    public string SpoolsOf(int position) => In(".work", $"{position:000}");

    public IReadOnlyList<string> InputNames() =>
        Directory.Exists(Input)
            ? [.. Directory.GetFiles(Input).Select(file => System.IO.Path.GetFileName(file)).Order(StringComparer.Ordinal)]
            : [];

    public string InputFile(string name) => In("input", name);

    /// <exception cref="RefusedException">The plan is missing or damaged.</exception>
    public RunPlan ReadPlan()
    {
        try
        {
            return JsonSerializer.Deserialize(File.ReadAllText(PlanFile), BatchJson.Default.RunPlan)
                ?? throw new JsonException("it is empty");
        }
        catch (Exception error) when (error is JsonException or IOException)
        {
            throw new RefusedException($"{PlanFile} cannot be read ({error.Message.TrimEnd('.')}); put the run's folder back as it was");
        }
    }

    public void WritePlan(RunPlan plan) =>
        DurableFile.Write(PlanFile, writer => writer.WriteLine(JsonSerializer.Serialize(plan, BatchJson.Default.RunPlan)));

    private string In(params ReadOnlySpan<string> parts) => System.IO.Path.Combine([Path, .. parts]);
}
