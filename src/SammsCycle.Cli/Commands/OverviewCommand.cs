using System.CommandLine;
using System.Text.Json;
using SammsCycle.Batch;
using SammsCycle.Batch.Storage;
using SammsCycle.Cards;
using SammsCycle.Supply.Reporting;

namespace SammsCycle.Cli.Commands;

internal sealed class OverviewCommand : SammsCommand
{
    private const int ItemsInJson = 10;
    private const int MonthsShown = 3;

    private readonly Option<bool> json = new("--json")
    {
        Description = "Writes each figure with its trend and its largest items, as JSON.",
    };

    private readonly Option<string?> items = new("--items")
    {
        Description = "Gives one figure's whole trend, and its items, largest first. Name it as the first column does.",
        HelpName = "FIGURE",
    };

    public OverviewCommand()
        : base("overview", "Says how things stand: stock, service, money, excess and forecasts, each with its trend.")
    {
        Add(json);
        Add(items);
    }

    public override ExitCode Run(Invocation call) => call.Read((_, centre) =>
    {
        var overview = new Overview(centre);
        var chosen = call.Get(items) is { } name ? Named(overview, name) : null;
        if (call.Get(json))
        {
            var shown = chosen is null
                ? OverviewJson.Of(overview, overview.Indicators, ItemsInJson, centre.Db)
                : OverviewJson.Of(overview, [chosen], Largest.Most, centre.Db);
            call.Out.WriteLine(JsonSerializer.Serialize(shown, CliJson.Default.OverviewJson));
        }
        else if (chosen is null)
        {
            ShowAll(call, overview);
        }
        else
        {
            ShowOne(call, chosen, centre.Db);
        }

        return ExitCode.Finished;
    });

    private static Indicator Named(Overview overview, string name) =>
        overview.Indicators.Find(each =>
            each.Key == name.Replace('-', '_') || each.Label.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new RefusedException(
            $"--items \"{name}\" is not {Wording.Either(overview.Indicators.Select(each => each.Key))}");

    private static void ShowAll(Invocation call, Overview overview)
    {
        call.Out.WriteLine($"{overview.Heading}\n");
        var months = Enumerable.Range(1 - MonthsShown, MonthsShown).Select(back => overview.Month + back).ToList();
        call.Terminal.Table(
            ["FIGURE", "NOW", .. months.Select(month => $"{month}"), "WHAT IT IS"],
            overview.Indicators.Select(each => (string[])
            [
                each.Label,
                each.Shown,
                .. months.Select(month =>
                    string.Concat(
                        each.Trend.Where(point => point.Month == month).Select(point => each.Show(point.Value)))),
                each.Note,
            ]));
        if (overview.Funds.Count > 0)
        {
            call.Out.WriteLine();
            call.Terminal.Table(
                ["FUND OF", "FROM", "TO", "AMOUNT", "COMMITTED", "LEFT", "WAITING"],
                from each in overview.Funds
                let fund = each.Balance.Fund
                let dollars = new[] { fund.Amount.Dollars, each.Balance.Committed, each.Balance.Left, each.Waiting }
                select (string[])
                    [fund.Holder, $"{fund.From:O}", $"{fund.To:O}", .. dollars.Select(one => $"{one:$#,0;-$#,0}")]);
        }

        call.Out.WriteLine("\nFor a figure's whole trend and its items: `samms overview --items \"dead stock\"`.");
    }

    private static void ShowOne(Invocation call, Indicator indicator, DatabaseReader db)
    {
        call.Out.WriteLine($"{indicator.Label}: {indicator.Shown}. {indicator.Note}\n");
        call.Terminal.Table(
            ["MONTH", indicator.Label.ToUpperInvariant()],
            indicator.Trend.Select(each => (string[])[$"{each.Month}", indicator.Show(each.Value)]));
        call.Out.WriteLine();
        call.Terminal.Table(
            ["NSN", "PART", "NAME", indicator.ItemsCaption.ToUpperInvariant()],
            indicator.Items.Select(each => OverviewJson.Item.Of(each, db))
                .Select(each => (string[])[each.Nsn, each.PartNumber, each.Name, $"{each.Dollars:$#,0.00;-$#,0.00}"]));
    }
}
