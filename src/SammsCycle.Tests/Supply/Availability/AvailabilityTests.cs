using SammsCycle.Supply.Availability;
using SammsCycle.Supply.Requisitions;
using static SammsCycle.Tests.Supply.Availability.ReportRows;
using static SammsCycle.Tests.Supply.Availability.ScriptedMonth;

namespace SammsCycle.Tests.Supply.Availability;

public class AvailabilityTests
{
    private const string Army = "W81ABC";

    [Fact]
    public void TransferredItemsAndContractorsHaveTheirSections()
    {
        using var home = SampleHome(gaskets: 0)
            .Load("transfers", "nsn,lr_code,effective_date", $"{Gasket},K,2026-12-01", $"{Screw},M,2025-01-01")
            .PostOn(
                "2026-12-31",
                Ask("A0A", Army, 1, Gasket, 3, 12),
                Ask("A0A", Army, 2, Gasket, 3, 12, (36, "6340")),
                Ask("A0A", "EZ1234", 3, Screw, 5, 12, (40, "M")));
        var gains = home.Listing("F-67A");
        Assert.Equal(["K AND L", "TYPE K"], gains.Cells("selection").Distinct());
        Assert.Equal(["2", "1", "1", "1", "1"],
            "2A 4F 7B 9A 36".Split(' ').Select(line => gains.Where("selection", "TYPE K").Figure("1", line)));
        Assert.Equal("1", home.Listing("F-67D").Figure("1", "2A", "air_force"));
        Assert.Equal("1990", home.Listing("F-67E").Where("selection", "TYPE M").Figure("1", "55"));
    }

    [Fact]
    public void RequisitionsThatAreCountedOnTwoCoresAreEachCountedOnce()
    {
        using var home = SampleHome(screws: 4100).PostOn(
            "2026-12-31", [.. Enumerable.Range(1, 4200).Select(serial => Ask("A0A", Army, serial, Screw, 1, 12))]);

        var report = home.Listing("F-67");
        Assert.Equal(["4200", "100"], [report.Figure("1", "2A"), report.Figure("1", "9A")]);
    }

    [Fact]
    public void AStockPointsOrdersAreFollowedFromMonthToMonth()
    {
        using var home = SampleHome()
            .Load("activities", "code,role,service", "SMC,depot,N")
            .PostOn(
                "2026-11-20",
                [.. Enumerable.Range(1, 4).Select(serial => Ask("A0A", "N00123", serial, Screw, 10, 12))])
            .PostOn(
                "2026-12-20",
                Ask("A4A", "N00123", 5, Screw, 10, 12, (74, "SMC")),
                Ask("ARB", "N00123", 1, Screw, 9, 12))
            .PostOn("2026-12-31", Ask("A6A", "N00123", 2, Screw, 10, 12));
        var report = home.Listing("F-67");
        Assert.Equal(
            "1 = 4, 2 = 1, 3 = 5, 5 = 1, 6 = 4, 7 = 1, 8 = 3, 9 = 3, 9A = 1, 9B = 2, 10 = 1, 11 = 100.0",
            report.Filled("4"));
        Assert.Equal("1 = 1, 2 = 1, 5 = N/A, 6 = 0.0", report.Filled("3"));
        Assert.Equal(
            ["1", "2", "5"],
            [report.Figure("10", "SMC E2"), report.Figure("1", "31B"), report.Figure("10A", "Y2")]);
    }

    [Fact]
    public void AnExtendedDateCountsWhenItFallsDue()
    {
        using var home = SampleHome(gaskets: 0)
            .PostOn(
                "2026-11-20",
                Ask("A0A", Army, 1, Screw, 1, 12, (62, "S02")),
                Ask("A0A", Army, 2, Gasket, 1, 12, (62, "S02")))
            .PostOn("2026-12-31");
        var december = home.Listing("F-67").Where("report_date", "2026-12-31");
        Assert.Equal(
            ["0", "2", "2", "1", "50.0", "0"],
            "1 7 7B 9A 10 36".Split(' ').Select(line => december.Figure("1", line)));
    }

    [Fact]
    public void GfmThatWaitsForItsMcaIsNetDemandOnlyOnceItIsAllowed()
    {
        (int, string) gfm = (54, "G012G7");
        using var home = SampleHome(gaskets: 0)
            .PostOn("2026-12-31", Ask("A0A", Army, 1, Gasket, 1, 12, gfm), Ask("A0A", Army, 2, Gasket, 1, 12, gfm));
        Assert.Equal(["2", "2", "0", "0", "0", "0"], Figures());
        home.PostOn("2027-01-05", Ask("AX2", Army, 1, Gasket, 1, 12, gfm, (65, "2M"))).PostOn("2027-01-31");
        Assert.Equal(["0", "0", "1", "2", "1", "1"], Figures());

        IEnumerable<string> Figures() =>
            "2A 4G 4B 7A 7B 9A".Split(' ').Select(line => home.Listing("F-67").Figure("1", line));
    }

    [Theory]
    [InlineData(20, "")]
    [InlineData(19, "15A Q 2 10.5 | 16A Q 2 10.5")]
    public void OtherMnicsAreListedWhenTheyAreOverATenthOfManualWork(int manual, string expected)
    {
        var who = new Population(ItemClass.Stocked, Service.Navy, 2, Traits.None, "", "");
        var tally = new Tally();
        tally.Add([
            new(who, Measure.Manual, "", manual),
            new(who, Measure.Held, "C", 9),
            new(who, Measure.Held, "Q", 2),
        ]);
        var rows = Section.All[0].Rows(Figures.Of(tally)).Where(row => row.Part.Number is ['1', '5' or '6', _]);
        Assert.Equal(
            expected,
            string.Join(" | ", rows.Select(row => $"{row.Part.Number} {row.Line.Number} {row.Total} {row.Percent}")));
    }

    [Fact]
    public void CardsAfterTheReportGoToTheNextMonth()
    {
        using var home = SampleHome()
            .PostOn("2026-12-31")
            .PostOn("2026-12-31", Ask("A0A", Army, 1, Screw, 1, 12))
            .PostOn("2027-01-31");
        Assert.Equal(["0", "1"], [home.Listing("F-67").Figure("1", "1"), home.Listing("F-67").Figure("1", "2A")]);
    }

    [Fact]
    public void TheIdentitiesHoldOnRandomMonths()
    {
        var random = new Random(67);
        using var home = SampleHome(screws: 300, gaskets: 20)
            .Load("items", "nsn,ui,price,ssc", "4820-01-000-0003,EA,5,3");
        string[] nsns = [Screw, Screw, Gasket, Gasket, "4820-01-000-0003", "5305-01-999-9999"];
        string[] customers = [Army, "N00123", "FB5205", "M00264", "Z12345", "BATA54"];
        (int, string)[] twists =
        [
            (57, "3AA"),
            (62, "S04"),
            (62, "999"),
            (62, "E01"),
            (65, "2C"),
            (23, "BX"),
            (25, "00900"),
            (44, "R"),
            (44, "R"),
        ];
        var asked = 0;
        var stocked = 0L;
        var onHand = 0L;
        for (var first = new DateOnly(2026, 12, 1); first < new DateOnly(2027, 5, 1); first = first.AddMonths(1))
        {
            foreach (var date in new[] { first.AddDays(9), first.AddMonths(1).AddDays(-1) })
            {
                var answers = home.Export("requisitions")
                    .Where(line => line["activity"] is "BA" or "BB" && random.Next(3) == 0)
                    .Select(line =>
                        Ask(
                            line["activity"] switch
                            {
                                "BB" => "AC1",
                                _ when random.Next(9) == 0 => "A6A",
                                _ => "AR0",
                            },
                            Army,
                            0,
                            line["nsn"],
                            int.Parse(line["quantity"]),
                            12,
                            (30, line["document"] + line["suffix"])));
                var requisitions = Enumerable
                    .Range(0, 30)
                    .Select(_ =>
                        Ask(
                            Pick(["A0A", "A01", "A3A"]),
                            Pick(customers),
                            ++asked,
                            Pick(nsns),
                            random.Next(1, 12),
                            random.Next(1, 16),
                            Pick(twists)));
                home.Cycle($"{date:O}", [.. answers, .. requisitions, Stock.StockCards.Strap("D6A", "00040")]);
            }

            var report = home.Listing("F-67");
            CheckIdentities(report);
            Assert.Equal(60, Number(report, "11", "B"));
            Assert.Equal(Number(report, "11", "B"),
                Number(home.Listing("F-67B"), "1 5", "2A") + Number(home.Listing("F-67C"), "1 5", "2A"));
            Assert.Equal(onHand, Number(report, "1 5", "1"));
            stocked += Number(report, "1", "9A");

            // What is open at the cutoff, by the requisition file, is either set aside or on hand for the next month.
            var open = home.Export("requisitions")
                .Where(line => line["closed"] == "")
                .DistinctBy(line => line["document"])
                .Count();
            onHand = open - Number(report, "1 5", "36");
        }

        Assert.InRange(stocked, 10, 300);

        T Pick<T>(T[] choices) => choices[random.Next(choices.Length)];
    }

    private static long Number(CsvRows report, string parts, string lines, string column = "total") =>
        parts.Split(' ').Sum(part => lines.Split(' ').Sum(line => long.Parse(report.Figure(part, line, column))));

    private static void CheckIdentities(CsvRows report)
    {
        foreach (var (byService, byGroup) in new[] { ("1", "2"), ("5", "6"), ("13", "13A"), ("14", "14A") })
        {
            var part = report.Where("part", byService);
            foreach (var column in Services.Append("total"))
            {
                Assert.Equal(Sum("1 2A"), Sum("3"));
                Assert.Equal(Sum("4A 4B 4C 4D 4E 4F 4G"), Sum("4H"));
                Assert.Equal(Sum("3") - Sum("4H 5A"), Sum("6"));
                Assert.Equal(Sum("2A 7 7A") - Sum("4H"), Sum("7B"));
                Assert.Equal(Sum("21E 22E"), Sum("23E"));
                Assert.Equal(Sum("23A 23B 23C 23D"), Sum("23E1 23E2 23E3"));

                long Sum(string lines) => Number(part, byService, lines, column);
            }

            foreach (var line in "1 3 4H 5A 6 7B 8 9C 21E 22E 23E 31A 33 36".Split(' '))
            {
                Assert.Equal(
                    Number(part, byService, line),
                    Services.Sum(column => Number(part, byService, line, column)));
                Assert.Equal(
                    Number(part, byService, line),
                    Groups.Sum(column => Number(report, byGroup, line, column)));
            }
        }
    }
}
