using System.Text.Json;
using SammsCycle.Batch.Files;

namespace SammsCycle.Batch.Runs;

/// <summary>The places in one run's folder.</summary>
internal sealed record RunFolder(string Path)
{
    public string Name => System.IO.Path.GetFileName(Path);

    public string Input => In("input");

    public string Listings => In("listings");

    public string Outgoing => In("outgoing.txt");

    /// <summary>The same cards, each with its recipient and its fields by name.</summary>
    public string OutgoingSheet => In("outgoing.csv");

    /// <summary>Cards that were sent before a rerun, and that it did not produce again.</summary>
    public string Recall => In("recall.txt");

    public string Messages => In("cpp.txt");

    public string Report => In("report.html");

    public string Log => In("run.log");

    /// <summary>
    /// Every card that the run produced. It stays when outgoing.txt is collected, and tells a rerun what was sent.
    /// </summary>
    public string Produced => In("record", "cards");

    /// <summary>The SHA-256 of <see cref="Produced"/>. Version 0.1.0 wrote none.</summary>
    public string ProducedDigest => In("record", "cards.sha256");

    /// <summary>Names the part of the outbox that the run added.</summary>
    public string OutboxNote => In("record", "outbox");

    /// <summary>Holds the spools until the run is finished.</summary>
    public string Work => In(".work");

    public string Printed => In(".work", "printed");

    /// <summary>Where cards wait until the outbox has them.</summary>
    public string Unsent => In(".work", "unsent");

    /// <summary>Beside cards that wait for the outbox, the files that are to go out with them.</summary>
    public string Enclosures => In("enclosures");

    /// <summary>Where a deck from another file system is copied, before it joins the inputs.</summary>
    public string Arriving => In(".work", "arriving");

    public string PlanFile => In("record", "plan.json");

    public string OpenWork => In("record", "work.json");

    /// <summary>Whether its steps are done, and any of its output is in place. The messages come first.</summary>
    public bool HasBegunDelivery => File.Exists(Messages) || File.Exists(Outgoing) || File.Exists(Produced);

    /// <summary>Whether this very build ran all of it, and so would replay it exactly.</summary>
    public bool IsThisProgramsWork => TryReadPlan()?.Program == RunPlan.ThisProgram;

    public static RunFolder Of(Home home, Run run) => new(System.IO.Path.Combine(home.Runs, run.Folder));

    public string SpoolsOf(int position) => In(".work", $"{position:000}");

    public IReadOnlyList<string> InputNames() =>
        Directory.Exists(Input)
            ? [
                  .. Directory.GetFiles(Input)
                      .Select(file => System.IO.Path.GetFileName(file))
                      .Order(StringComparer.Ordinal),
              ]
            : [];

    public string InputFile(string name) => In("input", name);

    public List<RunInput> InputsOf(RunPlan plan) =>
        [.. KeptInput.Of(this, plan).Select(kept => new RunInput(kept, InputFile(kept.Name)))];

    /// <summary>Delivers whatever has been printed and not yet delivered.</summary>
    public void MovePrintedIntoPlace()
    {
        DurableFile.CreateFolder(Listings);
        var files = Directory.Exists(Printed) ? Directory.GetFiles(Printed, "*", SearchOption.AllDirectories) : [];
        foreach (var file in files.Order(StringComparer.Ordinal))
        {
            DurableFile.Move(file, In(System.IO.Path.GetRelativePath(Printed, file)));
        }

        // An earlier attempt may have moved a file, and then failed to sync it.
        foreach (var folder in (string[])[Listings, In("record"), Path])
        {
            SystemCalls.SyncFolder(folder);
        }
    }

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
            throw new RefusedException(
                $"{PlanFile} cannot be read ({error.Message.TrimEnd('.')}); put the run's folder back as it was");
        }
    }

    /// <summary>Null if someone has taken the folder away, or damaged the plan.</summary>
    public RunPlan? TryReadPlan()
    {
        try
        {
            return ReadPlan();
        }
        catch (RefusedException)
        {
            return null;
        }
    }

    public void WritePlan(RunPlan plan) =>
        DurableFile.Write(
            PlanFile, writer => writer.WriteLine(JsonSerializer.Serialize(plan, BatchJson.Default.RunPlan)));

    private string In(params ReadOnlySpan<string> parts) => System.IO.Path.Combine([Path, .. parts]);
}
