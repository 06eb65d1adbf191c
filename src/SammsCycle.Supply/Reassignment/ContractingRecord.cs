using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Reassignment;

/// <summary>
/// The records of appendix C-15 that contracting keeps. They are counted, and go on exactly as they came.
/// </summary>
internal sealed class ContractingRecord() : CardType(ReassignmentSubsystem.DueInData, [.. Dics.Select(Define)])
{
    private static readonly string[] Dics =
        ["YNA", "YNB", "YQB", "YQF", "YQJ", "YQL", "YQN", "YQS", "YQT", "YRK", "YQZ", "CD5"];

    public override void Edit(CardEdit card, CentreView centre)
    {
        if (card.FindItem(centre.Db) is { } item && MoveFile.Find(centre.Db, item.FamilyHead) is null)
        {
            card.Reject(HouseFields.Nsn, StockVrc.NotALoss, $"{item.Nsn} is not being reassigned");
        }
    }

    public override void Post(Card card, Centre centre)
    {
        var move = MoveFile.Find(centre.Db, Nir.Get(centre.Db, card.Get(HouseFields.Nsn)).FamilyHead)!;
        move.Count(centre, [card]);

        // Note 1 of the appendix: the small purchase records are counted at the gaining centre, but go no further.
        if (!(move.IsGain && card.Dic is "YRK" or "YQZ"))
        {
            centre.Output.Send(card);
        }
    }

    private static Layout Define(string dic) => new(
        dic,
        "A contracting record of a reassigned item",
        Standing.Project,
        "Appendix C-15 names it. We read only its stock number.",
        [HouseFields.Nsn])
    {
        IgnoresOtherColumns = true,
    };
}
