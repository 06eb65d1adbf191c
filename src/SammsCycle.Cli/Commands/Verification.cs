using Microsoft.Data.Sqlite;
using SammsCycle.Batch;
using SammsCycle.Batch.Archives;
using SammsCycle.Batch.Sending;
using SammsCycle.Batch.Storage;
using SammsCycle.Supply;
using SammsCycle.Supply.Common;
using SammsCycle.Supply.Requirements;

namespace SammsCycle.Cli.Commands;

/// <summary>Puts a home to every proof, and prints a line for each.</summary>
internal static class Verification
{
    private const int MostFaultsShown = 20;

    private static readonly Proof[] OfTheDatabase =
    [
        new("the database file is sound", centre => centre.Db.Damage()),
        new("every record's references exist", centre => centre.Db
            .Stream<BrokenReferences>(
                "SELECT \"table\", parent, count(*) AS count FROM pragma_foreign_key_check GROUP BY \"table\", parent")
            .Select(broken => $"table {broken.Table} names a missing {broken.Parent} in {broken.Count} rows")),
        new("each archive is as it was written", centre => centre.Db.Archives.Faults()),
    ];

    public static ExitCode Of(Home home, Invocation call, bool withDecisions = true)
    {
        try
        {
            return call.Read(home, (_, centre) => Prove(home, centre, call.Out, withDecisions));
        }
        catch (UnsoundDatabaseException fault)
        {
            call.Out.WriteLine($"FAULT  {fault.Message}");
            return ExitCode.Failed;
        }
    }

    private static ExitCode Prove(Home home, Centre centre, TextWriter output, bool withDecisions)
    {
        var isSound = true;
        var nightly = withDecisions ? SupplySystem.All(part => part.NightlyProofs) : [];

        // An earlier version never studied a decision twice, and its homes are sound all the same.
        var isJustUpgraded = withDecisions && LastReview.In(centre.Db) is null;
        var ofTheOutbox = new Proof("each file of the outbox is as it was written", _ => new Outbox(home).Faults());
        Proof[] proofs = [.. OfTheDatabase, ofTheOutbox, .. SupplySystem.All(part => part.Proofs), .. nightly];
        foreach (var proof in proofs)
        {
            var faults = FaultsOf(proof, centre);
            var verdict = faults.Count switch
            {
                0 => "ok",
                _ when isJustUpgraded && nightly.Contains(proof) => "note",
                _ => "FAULT",
            };
            isSound &= verdict != "FAULT";
            output.WriteLine($"{verdict,-5}  {proof.Claim}");
            faults.ForEach(fault => output.WriteLine($"         {fault}"));
            if (faults.Count > 0 && nightly.Contains(proof))
            {
                output.WriteLine("         Run `samms cycle`, which studies them again.");
            }
        }

        return isSound ? ExitCode.Finished : ExitCode.Failed;
    }

    private static List<string> FaultsOf(Proof proof, Centre centre)
    {
        try
        {
            return [.. proof.Faults(centre).Take(MostFaultsShown)];
        }
        catch (Exception error) when (error is SqliteException or ArchiveException)
        {
            return [StorageFaults.Describe(error)];
        }
    }

    private sealed record BrokenReferences(string Table, string Parent, long Count);
}
