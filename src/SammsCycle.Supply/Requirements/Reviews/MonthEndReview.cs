using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Policy.Tables;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requirements;

/// <summary>
/// Studies the items whose dues-in are late, too late or too large. Only those with dues-in or a weapon system are
/// read.
/// </summary>
[Joins("due_in", "item")]
internal static class MonthEndReview
{
    private static readonly string Open = $"quantity > 0 AND {DueInFile.ApplicableSql}";

    public static void Run(Centre centre)
    {
        var scope = ItemScope.In($"""
            SELECT family_head FROM due_in CROSS JOIN item USING (nsn) WHERE {Open}
            UNION ALL SELECT nsn FROM item WHERE wsic <> ''
            """);
        foreach (var (study, warning) in centre.ReadInBlocks(scope.Blocks(centre.Db), StudiesOf))
        {
            if (warning is not null)
            {
                centre.Output.Print(AdvanceWarnings.Listing, warning);
            }

            SupplyControlStudy.Print(centre, study);
            centre.Output.Count(warning is null ? "due-in studies" : "advance warnings");
        }
    }

    private static IEnumerable<(Study Study, Warning? Warning)> StudiesOf(CentreView centre, ItemScope scope)
    {
        using var dues = scope.FamilyRows(
            centre.Db,
            "due_in",
            $"due_date, type = {DueInType.Contract.Sql}",
            row => (row.Date(), row.Bool()),
            Open);
        foreach (var position in Positions.Read(centre, scope)
            .Where(position => position.Item is { CarriesRequirements: true, IsStocked: true }))
        {
            var item = position.Item;
            var levels = Levels.Of(centre, position);
            var policy = AdvanceWarning.Records.ForClass(centre.Db, item.Nsn.Fsc);
            if (AdvanceWarnings.For(levels, dues.Take(item.Nsn), centre.Date, policy) is { } warning)
            {
                yield return (new Study(levels, warning.Reason, item.Orc, null, warning.Cause), warning);
            }

            if (ExcessDuesIn.For(levels, DueInReview.Records.ForClass(centre.Db, item.Nsn.Fsc)) is var (level, excess))
            {
                var outcome = $"{excess} DUE IN BEYOND REVIEW LEVEL {level}";
                yield return (new Study(levels, ExcessDuesIn.Reason, item.Orc, null, outcome), null);
            }
        }
    }
}
