using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Stratification;

/// <summary>The quarterly Stratification: one pass over the catalogue.</summary>
internal static class Stratify
{
    public static void Run(Centre centre)
    {
        var (tables, count) = (StratificationTables.Read(centre), 0);
        var worksheets = new Worksheets(centre, tables);
        var disposals = new List<(Nsn Nsn, long Quantity)>();
        OpeningPositionFile.Clear(centre.Db);
        foreach (var record in DataRecord.Read(centre, ItemScope.All))
        {
            var (item, values) = (record.Item, StratificationTables.DisposalValuesOf(centre, record.Item));
            var stratified = StratificationRules.Stratify(record, tables, values);
            OpeningPositionFile.Add(centre.Db, item.Nsn, stratified.Opening);
            worksheets.Add(stratified);
            ProcurementProgram.PrintIfLarge(centre, stratified, tables.Policy);
            Tolerances.PrintBreaches(centre, record, tables.Tolerances);
            switch (DisposalRules.Decide(stratified, values, tables.Adjustments))
            {
                case DisposalAction.Review:
                    centre.Output.Send(DisposalDecision.For(centre, item, stratified.ExcessOnHand));
                    centre.Output.Count("disposals sent to managers");
                    break;
                case DisposalAction.Automatic:
                    disposals.Add((item.Nsn, stratified.ExcessOnHand));
                    break;
            }

            count++;
        }

        worksheets.PrintSummaries();
        centre.Output.Count("items stratified", count);

        // Balances may change only when the pass has finished reading them.
        foreach (var (nsn, quantity) in disposals.Where(each => !DisposalRelease.IsFrozen(centre.Db, each.Nsn)))
        {
            DisposalRelease.Release(centre, nsn, quantity);
            centre.Output.Count("automatic disposals");
        }
    }
}
