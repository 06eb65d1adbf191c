namespace SammsCycle.Tests.Supply.Importing;

/// <summary>A year in which another system is the one of record, and the home only advises it.</summary>
public class ModelErpTests
{
    [Fact]
    public void AfterEachOfTwelveMonthlyImportsStockAndDuesInAreTheErpsOwn()
    {
        using var home = new TestHome(initialized: false);
        var erp = new ModelErp(seed: 31);
        var seen = new HashSet<string>();
        for (var month = 1; month <= 12; month++)
        {
            var night = new DateOnly(2027, month, 3);
            Samms("import", home.Write("erp.csv", erp.Export()));
            Assert.Equal(erp.Parts.Select(part => part.OnHand), TotalsOf("assets"));
            Assert.Equal(erp.Parts.Select(part => part.OnOrder), TotalsOf("due-in"));

            // Every buy is approved by a manager on the night after it is recommended.
            home.PostOn($"{night:O}");
            var approvals = home.Export("buys").Where("status", "recommended").Select(buy => $"ZSJ,{buy["nsn"]},AP");
            File.WriteAllLines(Path.Combine(home.Inbox, $"approvals-{month}.csv"), ["dic,nsn,action", .. approvals]);
            home.PostOn($"{night.AddDays(1):O}");
            foreach (var buy in home.Export("buys").Where("status", "approved").Where(buy => seen.Add(buy["document"])))
            {
                erp.Consider(buy["part_number"], buy["document"], long.Parse(buy["quantity"]));
            }

            erp.LiveMonth();
            home.PostOn($"{night.AddMonths(1).AddDays(-1):O}");
        }

        Samms("import", home.Write("erp.csv", erp.Export()));

        Assert.Equal(erp.Parts.Select(part => part.OnOrder), TotalsOf("due-in"));
        Assert.NotEmpty(erp.Overlooked);
        Assert.Equal(
            erp.Overlooked.Order(),
            CsvRows.Parse(home.Must("work", "--kind", "unplaced", "--csv")).Cells("reference").Order());
        Samms("verify");

        // Each import is a process of its own, so that nothing carries over from the last except the home.
        void Samms(params string[] arguments)
        {
            var result = RealProcess.Run(home, arguments);
            Assert.True(result.Code == 0, result.Error + result.Out);
        }

        IEnumerable<long> TotalsOf(string kind)
        {
            var rows = home.Export(kind);
            return erp.Parts.Select(part => rows.Where("part_number", part.Code).Cells("quantity").Sum(long.Parse));
        }
    }

    private sealed class Part(string code, int rate, int leadMonths)
    {
        public string Code => code;

        public int Rate => rate;

        public int LeadMonths => leadMonths;

        public long OnHand { get; set; } = rate * 2;

        public List<(long Quantity, int MonthsToGo)> Orders { get; set; } = [];

        public List<long> Issues { get; } = [];

        public long OnOrder => Orders.Sum(order => order.Quantity);
    }

    /// <summary>It keeps books of its own. Its buyer overlooks one buy in six, and places some of their own.</summary>
    private sealed class ModelErp
    {
        private readonly Random random;

        public ModelErp(int seed)
        {
            random = new Random(seed);
            Parts = [.. Enumerable.Range(1, 15).Select(nth => new Part($"P-{nth}", random.Next(4, 60), 1 + (nth % 3)))];
            Parts.ForEach(part => part.Issues.AddRange(Enumerable.Range(0, 12).Select(_ => DemandFor(part))));
            Parts[0].Orders.Add((Quantity: 25, MonthsToGo: 2));
        }

        public List<Part> Parts { get; }

        public List<string> Overlooked { get; } = [];

        public void Consider(string code, string document, long quantity)
        {
            var part = Parts.Single(each => each.Code == code);
            if (random.Next(6) == 0)
            {
                Overlooked.Add(document);
            }
            else
            {
                part.Orders.Add((quantity, part.LeadMonths));
            }
        }

        public void LiveMonth()
        {
            foreach (var part in Parts)
            {
                part.OnHand += part.Orders.Where(order => order.MonthsToGo == 1).Sum(order => order.Quantity);
                part.Orders = [.. part.Orders.Where(order => order.MonthsToGo > 1).Select(Nearer)];
                part.Issues.Add(Math.Min(part.OnHand, DemandFor(part)));
                part.OnHand -= part.Issues[^1];
            }

            if (Parts[random.Next(Parts.Count)] is { OnHand: > 50, Orders: [] } chosen)
            {
                chosen.Orders.Add((Quantity: 7, MonthsToGo: 1));
            }

            static (long, int) Nearer((long Quantity, int MonthsToGo) order) => (order.Quantity, order.MonthsToGo - 1);
        }

        /// <summary>Its stock list, with the last twelve months' issues.</summary>
        public string Export()
        {
            var first = new DateOnly(2026, 1, 1).AddMonths(Parts[0].Issues.Count - 12);
            var months = Enumerable.Range(0, 12).Select(nth => $"{first.AddMonths(nth):yyyy-MM}");
            var rows = Parts.Select(part =>
                $"{part.Code},{part.OnHand},{part.OnOrder},40,{part.LeadMonths},"
                + string.Join(',', part.Issues[^12..]));
            var headings = $"Material,On hand,On order,Unit cost,Lead time (months),{string.Join(',', months)}";
            return string.Join('\n', rows.Prepend(headings));
        }

        private long DemandFor(Part part) => random.Next(part.Rate / 2, part.Rate * 3 / 2);
    }
}
