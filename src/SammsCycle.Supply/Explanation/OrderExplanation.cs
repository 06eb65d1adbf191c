using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Purchasing;
using SammsCycle.Supply.Work;

namespace SammsCycle.Supply.Explanation;

/// <summary>Whom an item is bought from, what should be done about its orders, and who has decided what.</summary>
internal static class OrderExplanation
{
    private const int DecisionsShown = 10;

    public static void Write(CentreView centre, Item item, Narrative text)
    {
        List<string> sentences =
            [.. SupplierOf(item), .. AdviceOn(centre, item.FamilyHead), .. Decisions(centre, item)];
        if (sentences.Count > 0)
        {
            text.Heading("Orders and decisions");
            sentences.ForEach(text.Say);
        }
    }

    private static string[] SupplierOf(Item item) => item switch
    {
        { Supplier: "" } => [],
        { SupplierPartNumber: "" } => [$"It is bought from {item.Supplier}."],
        _ => [$"It is bought from {item.Supplier}, as their part {item.SupplierPartNumber}."],
    };

    private static IEnumerable<string> AdviceOn(CentreView centre, Nsn head) =>
        OrderStudy.Of(centre, head) is { } study ? Watch.RowsOf(centre, study).Select(row => row.Reason) : [];

    private static IEnumerable<string> Decisions(CentreView centre, Item item) =>
        from each in DecisionFile.Latest(centre.Db, item.Nsn, DecisionsShown)
        let who = each.DecidedBy.Length > 0 ? each.DecidedBy : $"manager {ManagerFile.Describe(centre.Db, each.Orc)}"
        let row = $"{each.Kind} row {each.Reference}".TrimEnd()
        select $"On {each.Date:O} {who} answered {row} with {each.Action.Word}, for {each.Quantity:N0}.";
}
