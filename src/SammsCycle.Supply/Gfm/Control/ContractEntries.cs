namespace SammsCycle.Supply.Gfm;

/// <summary>Posts to a contract's account, and prints the account if it has gone out of tolerance.</summary>
internal static class ContractEntries
{
    public static void Post(Centre centre, GfmContract contract, Entry entry)
    {
        Gfmcf.Add(centre.Db, centre.Date, contract, entry);
        ControlPrintout.CheckVariance(centre, contract);
    }
}
