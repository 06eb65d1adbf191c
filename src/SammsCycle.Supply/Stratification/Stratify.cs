using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Requirements;

namespace SammsCycle.Supply.Stratification;

/// <summary>The quarterly Stratification: one pass over the catalogue.</summary>
internal static class Stratify
{
    public static void Run(Centre centre)
    {
        var tables = StratificationTables.Read(centre);
        var count = 0;
        var worksheets = new Worksheets(tables, centre.OpenMonth);
        var disposals = new List<(Nsn Nsn, long Quantity)>();
        OpeningPositionFile.Clear(centre.Db);
        Referrals.ForgetEarlierMonths(centre);
        DisposalProposals.ForgetClosed(centre.Db, centre.Date);
        var dollars = new decimal[OpeningPosition.Strata.Length];
        var summaries = Matrix.All.Select(matrix => new MatrixSummary(matrix)).ToList();
        var results = centre.ReadInBlocks(ItemScope.All.Blocks(centre.Db), (files, block) => Of(files, block, tables));
        foreach (var (stratified, matrices, ownWorksheet, study) in results)
        {
            var item = stratified.Item;
            OpeningPositionFile.Add(centre.Db, item.Nsn, matrices);
            summaries.ForEach(summary => summary.Add(matrices));
            AddValue(dollars, stratified);
            worksheets.AddToSummary(stratified);
            ownWorksheet.ForEach(centre.Output.Print);
            ProcurementProgram.PrintIfLarge(centre.Output, stratified, tables.Policy);
            Tolerances.PrintBreaches(centre.Output, stratified.Record, tables.Tolerances);
            if (study.Action != DisposalAction.Keep && !IsWithManager(centre, item))
            {
                if (study.Action == DisposalAction.Automatic && Approval.Withheld(centre, item.Nsn) is null)
                {
                    disposals.Add((item.Nsn, study.Quantity));
                }
                else
                {
                    Propose(centre, item, study.Quantity);
                }
            }

            count++;
        }

        OpeningPositionFile.SaveTotals(centre.Db, dollars);
        worksheets.Summaries().ForEach(centre.Output.Print);
        foreach (var summary in summaries)
        {
            summary.Save(centre.Db, centre.Date);
            MatrixReports.Print(centre, summary);
        }

        centre.Output.Count("items stratified", count);

        // Balances may change only when the pass has finished reading them.
        foreach (var (nsn, quantity) in disposals.Where(each => !DisposalRelease.IsFrozen(centre.Db, each.Nsn)))
        {
            DisposalRelease.Release(centre, nsn, quantity);
            centre.Output.Count("automatic disposals");
        }
    }

    private static IEnumerable<Result> Of(CentreView centre, ItemScope scope, StratificationTables tables)
    {
        var worksheets = new Worksheets(tables, centre.OpenMonth);
        return DataRecord.Read(centre, scope)
            .Select(record => tables.Stratify(centre.Db, record))
            .Select(item => new Result(
                item, ItemMatrices.Of(item), worksheets.OwnSheet(item), DisposalStudy.Of(centre, item, tables)));
    }

    private static bool IsWithManager(Centre centre, Item item)
    {
        var isKnown = DisposalProposals.Find(centre.Db, item.Nsn) is not null;
        centre.Output.Count("disposals already with managers", isKnown ? 1 : 0);
        return isKnown;
    }

    private static void Propose(Centre centre, Item item, long quantity)
    {
        DisposalProposals.Save(centre.Db, new DisposalProposal(item.Nsn, ProposalStatus.Open, centre.Date, quantity));
        centre.Output.Send(DisposalDecision.For(centre.Ric, item, quantity));
        centre.Output.Count("disposals sent to managers");
    }

    private static void AddValue(decimal[] dollars, StratifiedItem stratified)
    {
        var left = stratified.Opening.Assets.Total;
        for (var stratum = 0; left > 0; stratum++)
        {
            var applied = Math.Min(left, stratified.Opening.Required[stratum]);
            dollars[stratum] += applied == 0 ? 0 : applied * stratified.Item.Cost;
            left -= applied;
        }
    }

    private sealed record Result(
        StratifiedItem Item, ItemMatrices Matrices, List<FormattedRow> OwnWorksheet, DisposalStudy Disposal);
}
