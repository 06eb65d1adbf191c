using SammsCycle.Batch.Storage;
using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Reporting;

namespace SammsCycle.Cli.Commands;

/// <summary>What `overview --json` writes.</summary>
internal sealed record OverviewJson(
    string Month, bool AsRecorded, Dictionary<string, OverviewJson.Figure> Figures, List<OverviewJson.Fund> Funds)
{
    public static OverviewJson Of(Overview overview, List<Indicator> shown, int mostItems, DatabaseReader db) => new(
        $"{overview.Month}",
        overview.IsAsRecorded,
        shown.ToDictionary(each => each.Key, each => Figure.Of(each, mostItems, db)),
        overview.Funds.ConvertAll(each => new Fund(
            each.Balance.Fund.From,
            each.Balance.Fund.To,
            each.Balance.Fund.Orc,
            each.Balance.Fund.FundCode,
            each.Balance.Fund.Amount.Dollars,
            each.Balance.Committed,
            each.Balance.Left,
            each.Waiting)));

    private static double Rounded(double figure) => Math.Round(figure, 2);

    internal sealed record Figure(string Label, double? Value, string Note, List<Point> Trend, List<Item> Items)
    {
        public static Figure Of(Indicator indicator, int mostItems, DatabaseReader db) => new(
            indicator.Label,
            indicator.Value is { } value ? Rounded(value) : null,
            indicator.Note,
            indicator.Trend.ConvertAll(each => new Point($"{each.Month}", Rounded(each.Value))),
            [.. indicator.Items.Take(mostItems).Select(each => Item.Of(each, db))]);
    }

    internal sealed record Point(string Month, double Value);

    internal sealed record Item(string Nsn, string PartNumber, string Name, double Dollars)
    {
        public static Item Of(ListedItem listed, DatabaseReader db)
        {
            var item = Nir.Find(db, listed.Nsn);
            return new Item($"{listed.Nsn}", item?.PartNumber ?? "", item?.Name ?? "", Rounded(listed.Value));
        }
    }

    internal sealed record Fund(
        DateOnly From,
        DateOnly To,
        string Orc,
        string FundCode,
        decimal Amount,
        decimal Committed,
        decimal Left,
        decimal Waiting);
}
