using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Requirements;

namespace SammsCycle.Supply.Stratification;

/// <summary>
/// Sets each open proposal against tonight's excess. Its card has been sent once, and is not sent again.
/// </summary>
internal static class DisposalRestudy
{
    public static IEnumerable<Revision> Of(CentreView centre, ItemScope scope)
    {
        if (DisposalProposals.Open(centre.Db, scope) is not { } open)
        {
            yield break;
        }

        var tables = StratificationTables.Read(centre);
        using var records =
            new OrderedRows<Nsn, DataRecord>(DataRecord.Read(centre, open).Select(each => (each.Item.Nsn, each)));
        foreach (var proposal in DisposalProposals.Of(centre.Db, open))
        {
            var study = records.TakeOne(proposal.Nsn) is { } record
                ? DisposalStudy.Of(centre, tables.Stratify(centre.Db, record), tables)
                : DisposalStudy.NoExcess;
            if (study.Quantity != proposal.Quantity)
            {
                var item = Nir.Get(centre.Db, proposal.Nsn);
                yield return new Revision(WorkKind.Disposal, item, "", proposal.Quantity, study.Quantity, study.Why)
                {
                    Apply = step => DisposalProposals.Save(step.Db, Following(proposal, study)),
                };
            }
        }
    }

    private static DisposalProposal Following(DisposalProposal proposal, DisposalStudy study) => study.Quantity == 0
        ? proposal with { Status = ProposalStatus.Withdrawn, Withdrawn = study.Why }
        : proposal with { Quantity = study.Quantity, MostShown = Math.Max(proposal.MostShown, study.Quantity) };
}
