using Microsoft.Data.Sqlite;
using SammsCycle.Batch.Storage;
using SammsCycle.Supply;
using SammsCycle.Supply.Common;

namespace SammsCycle.Cli.Commands;

internal sealed class VerifyCommand() : SammsCommand("verify", "Checks the database, and that the books balance.")
{
    private const int MostFaultsShown = 20;

    private static readonly Proof[] OfTheDatabase =
    [
        new(
            "the database file is sound",
            centre => centre.Db.Read("PRAGMA integrity_check", row => row.Text()).Where(line => line != "ok")),
        new("every record's references exist", centre => centre.Db.Read(
            "SELECT \"table\", parent, count(*) FROM pragma_foreign_key_check GROUP BY 1, 2",
            row => $"table {row.Text()} names a missing {row.Text()} in {row.Long()} rows")),
    ];

    public override ExitCode Run(Invocation call)
    {
        try
        {
            return call.Read((_, centre) => Prove(call, centre));
        }
        catch (Batch.RefusedException refusal) when (refusal.InnerException is SqliteException)
        {
            call.Out.WriteLine($"FAULT  {refusal.Message}");
            return ExitCode.Failed;
        }
    }

    private static ExitCode Prove(Invocation call, Centre centre)
    {
        var sound = true;
        foreach (var proof in OfTheDatabase.Concat(SupplySystem.All(part => part.Proofs)))
        {
            var faults = FaultsOf(proof, centre);
            sound &= faults.Count == 0;
            call.Out.WriteLine($"{(faults.Count == 0 ? "ok   " : "FAULT")}  {proof.Claim}");
            faults.ForEach(fault => call.Out.WriteLine($"         {fault}"));
        }

        return sound ? ExitCode.Finished : ExitCode.Failed;
    }

    private static List<string> FaultsOf(Proof proof, Centre centre)
    {
        try
        {
            return [.. proof.Faults(centre).Take(MostFaultsShown)];
        }
        catch (SqliteException error)
        {
            return [StorageFaults.Describe(error)];
        }
    }
}
