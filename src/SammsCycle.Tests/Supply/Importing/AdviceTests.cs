using System.Text.RegularExpressions;

namespace SammsCycle.Tests.Supply.Importing;

/// <summary>Doing what the messages say must end in the right totals.</summary>
public partial class AdviceTests
{
    private const int MostRefusals = 4;

    [Fact]
    public void APlannerWhoFollowsTheAdviceEndsWithTheRightTotals()
    {
        var refusals = 0;
        foreach (var seed in Enumerable.Range(1, 60))
        {
            using var home = new TestHome();
            var sheet = new VariedSheet(seed);
            List<string> command = ["import", sheet.WriteIn(home)];
            var said = "";
            for (var result = home.Run([.. command]); result.Code != 0; result = home.Run([.. command]))
            {
                said += result.Error;
                var advice = result.Error.Split('\n').SelectMany(line => AdviceIn(line, sheet)).ToList();
                Assert.True(advice.Count > 0 && said.Split("was refused").Length <= MostRefusals + 1, Account());
                command.AddRange(advice);
                refusals++;
            }

            var totals = new VariedSheet.Totals(
                Items: home.Export("items").Count,
                OnHand: home.Export("assets").Sum(row => long.Parse(row["quantity"])),
                OnOrder: home.Export("due-in").Sum(row => long.Parse(row["quantity"])),
                Prices: home.Export("items").Sum(row => decimal.Parse(row["price"])),
                DemandByMonth: string.Join(' ', DemandByMonth(home)));
            Assert.True(totals == sheet.Truth, $"{totals}\n{sheet.Truth}\n{Account()}");

            string Account() => $"seed {seed}:\n{sheet}\n{said}";
        }

        Assert.NotEqual(0, refusals);
    }

    private static IEnumerable<long> DemandByMonth(TestHome home) =>
        home.Export("demand").GroupBy(row => row["month"], row => long.Parse(row["quantity"]))
            .OrderBy(month => month.Key).Select(month => month.Sum()).Where(total => total != 0);

    // The planner takes the first option that a message offers. Only how the sheet is written do they know better.
    private static IEnumerable<string> AdviceIn(string line, VariedSheet sheet)
    {
        var offers = Offer().Matches(line).Select(match => match.Value).ToList();
        var chosen = offers.Find(sheet.Facts.Contains) ?? offers.FirstOrDefault("");
        return Word().Matches(chosen).Select(word => word.Value.Trim('"'));
    }

    [GeneratedRegex("""--[a-z-]+( "[^"]*"| [A-Z]\b| [0-9][0-9-]*| point| comma| negative| positive| --[a-z-]+)*""")]
    private static partial Regex Offer();

    [GeneratedRegex("""
        "[^"]*"|\S+
        """)]
    private static partial Regex Word();
}
