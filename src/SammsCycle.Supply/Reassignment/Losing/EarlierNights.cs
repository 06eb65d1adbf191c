using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Requisitions;

namespace SammsCycle.Supply.Reassignment;

/// <summary>
/// A rerun of a night that an earlier release ran must send the cards that the night sent, or it would recall a package
/// that the gaining centre has taken. Such a night numbered no package, answered none and passed nothing on.
/// </summary>
[Joins("requisition", "requisition_line")]
internal static class EarlierNights
{
    private static readonly string[] Files = ["ZJM", "ZSF", "ZRZ", "ZRS", "DYA", "THF", "ACT", "D8E", "DDX"];
    private static readonly string[] LaterColumns = ["dic", "shipped"];

    private static readonly string SelectBackorders = $"""
        SELECT document FROM requisition WHERE demand_quantity > 0
        AND id IN (SELECT requisition FROM requisition_line WHERE nsn IN {Nir.FamilySql("@head")}
            AND status = {LineStatus.Backordered.Sql})
        ORDER BY document
        """;

    public static bool Include(CentreView centre) => centre.Settings.Predate(Dispatcher.DaysToAnswer);

    /// <summary>A stage's files as that release sent them.</summary>
    public static List<(string Dic, ExtractedTable Table)> TablesOf(Database db, Move move)
    {
        var tables = Files.Select(dic => ExtractFile.All.Single(file => file.Dic == dic))
            .Where(file => file.From <= move.Stage)
            .Select(file => file.Of(db, move.Head))
            .Select(each => each.Dic == ExtractFile.DuesIn.Dic ? (each.Dic, WithoutLaterColumns(each.Table)) : each);
        return move.Stage == Stage.Transfer
            ? [.. tables, (ExtractFile.UnnumberedOrders, ExtractedTable.Query(db, SelectBackorders, move.Head))]
            : [.. tables];
    }

    private static ExtractedTable WithoutLaterColumns(ExtractedTable table)
    {
        var columns = table.Columns.Except(LaterColumns).ToList();
        return new(columns, [.. table.Named.Select(row => columns.Select(column => row[column]).ToArray())]);
    }
}
