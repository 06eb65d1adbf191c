using SammsCycle.Tests.Supply.Stock;
using static SammsCycle.Tests.Supply.Requisitions.RequisitionCards;
using static SammsCycle.Tests.Supply.Stock.StockCards;

namespace SammsCycle.Tests.Supply.Requisitions;

public class AllocationTests
{
    [Fact]
    public void AReceiptReleasesBackordersByPriorityThenAge()
    {
        using var home = SampleHome(screws: 0)
            .Post(Strip("A0A", 1, 5), Strip("A0A", 2, 5, (36, "6300")), Strip("A0A", 3, 5, (60, "13")));
        home.PostOn(NextNight, Strip("A0A", 4, 2, (60, "03")), Strap("D6A", "00009"));
        Assert.Equal(["2 5 BA", "1A 2 BA", "1B 3 BB", "3 5 BB", "4 2 BA"], home.Lines());
        Assert.Equal("8", home.Export("levels").Where("nsn", Screw).Only("backorders"));
        home.Export("demand")
            .AssertRow(
                new
                {
                    month = "2026-12",
                    quantity = 17,
                    frequency = 4,
                    location = "SMC",
                    service = "A",
                    demand_code = "R",
                    zone = "CONUS",
                });
    }

    [Fact]
    public void OneDepotIsPreferredToASplitAndAFrozenOneIsPassedOver()
    {
        using var home = SampleHome(screws: 10)
            .Load("assets", "nsn,quantity,location", $"{Screw},30,STC", $"{Screw},99,SOC")
            .Post(
                ItemCard("ZJK", Screw, (67, "SOC"), (72, "X")),
                Strip("A0A", 1, 20),
                Strip("A01", 2, 4),
                Strip("A0A", 3, 20));
        Assert.Equal(
            ["A5A STC 00020", "A51 SMC 00004", "A5A SMC 00006", "A5A STC 00010"],
            home.Sent("A5", (1, 3), (4, 6), (25, 29)));
        home.PostOn(NextNight, ItemCard("ZJK", Screw, (72, "W")));
        Assert.Equal(["SOC 00004 C S9TAA 0000200"], home.Sent("A5", (4, 6), (25, 29), (44, 44), (67, 71), (74, 80)));
    }

    [Fact]
    public void TheFamilySubstitutesUnlessTheAdviceForbidsIt()
    {
        const string Member = "5305-01-000-0009";
        using var home = SampleHome(screws: 0)
            .Load("items", "nsn,ui,price,family_head", $"{Member},EA,3,{Screw}")
            .Load("assets", "nsn,quantity", $"{Member},7")
            .Post(
                ItemCard("ZQA", Member),
                Strip("A0A", 1, 1, (65, "2B")),
                Strip("A0A", 2, 1, (65, "2J")),
                Strip("A0A", 3, 5),
                Strip("A0A", 4, 5, (65, "2C")));
        Assert.Equal(["1 1 BB", "2 1 CB", "3 5 BA", "4A 2 BA", "4B 3 CB"], home.Lines());
        Assert.Equal(["5305010000009 0000300", "5305010000009 0000300"], home.Sent("A5", (8, 20), (74, 80)));
    }

    [Fact]
    public void LevelsAreKeptFromRoutinePrioritiesAndFromProject3AA()
    {
        // A month of screws is 30, and their reorder point is 170.
        using var home = SampleHome(screws: 175);
        home.Variables["SAMMS_UmmipsLevelMonths"] = "1";
        home.Post(Strip("A0A", 1, 8, (57, "3AA")), Strip("A0A", 2, 150))
            .PostOn(NextNight, Strip("A0A", 3, 30, (60, "02")));
        Assert.Equal(["1A 5 BA", "1B 3 BB", "2A 140 BA", "2B 10 BB", "3 30 BA"], home.Lines());
    }

    [Fact]
    public void AnExtendedDeliveryDateWaitsUntilFiftyDaysBefore()
    {
        // Two months after December ends on 28 February, and fifty days before that is 9 January.
        using var home = SampleHome().Post(Strip("A0A", 1, 5, (62, "S02"))).PostOn("2027-01-08");
        Assert.Equal(["1 5 BB"], home.Lines());
        Assert.Equal(["1 5 BA"], home.PostOn("2027-01-09").Lines());
    }

    [Fact]
    public void FamiliesThatAreReadOnOtherThreadsStillSeeWhatFellDueTonight()
    {
        var serials = Enumerable.Range(1, 200).ToList();
        using var home = SampleHome()
            .Load("items", ["nsn,ui,price", .. serials.Select(serial => $"{NsnOf(serial)},EA,1")])
            .Load("assets", ["nsn,quantity", .. serials.Select(serial => $"{NsnOf(serial)},3")])
            .Post([.. serials.Select(serial => Strip("A0A", serial, 5, (8, NsnOf(serial)), (62, "S02")))]);
        Assert.Equal(serials.Select(serial => $"{serial} 5 BB"), home.Lines());

        home.PostOn("2027-01-09");

        Assert.Equal(serials.SelectMany(serial => new[] { $"{serial}A 3 BA", $"{serial}B 2 BB" }), home.Lines());
        Assert.Equal(1000, home.Demand());

        static string NsnOf(int serial) => $"5310010{serial:000000}";
    }

    [Fact]
    public void ABackorderThatBecomesFillOrKillIsRejectedThatNight()
    {
        using var home = SampleHome(screws: 0)
            .Post(Strip("A0A", 1, 5), Strip("A0A", 2, 5, (62, "S022J")), Strip("A0A", 3, 5));
        Assert.Equal(["1 5 CB", "2 5 BB", "3 5 BB"], home.PostOn(NextNight, Strip("AMA", 1, 5, (65, "2C"))).Lines());
        Assert.Equal(["1 5 CB", "2 5 CB", "3 5 BB"], home.PostOn("2027-01-09").Lines());
    }

    [Fact]
    public void AManagerDecidesOnALargeOrAPartNumberedRequest()
    {
        // The gasket's MRQ is 4.0 times 30.
        (int, string) gasket = (8, "5330010000002"), part = (8, "81349MS35338-44");
        using var home = SampleHome()
            .Post(
                Strip("A0A", 1, 120, gasket),
                Strip("A0A", 2, 121, gasket),
                Strip("A0A", 3, 121, gasket, (65, "2L")),
                Strip("A0B", 4, 2, part),
                Strip("A0B", 5, 2, part),
                Strip("A0B", 6, 2, part));
        Assert.Equal(["C", "M", "M", "M"], home.Sent("ZLL", (67, 67)));
        var held = home.Outgoing.Where(card => card.StartsWith("ZLL", StringComparison.Ordinal)).ToList();
        home.PostOn(
            NextNight,
            Punched(held[0], (25, "00100"), (69, "AP")),
            Punched(held[1], (8, "5305010000001  "), (69, "AP")),
            Punched(held[2], (69, "DD")),
            Punched(held[3], (69, "CG")));
        Assert.Equal(["1 120 BA", "2A 100 BA", "2B 21 CS", "3 121 BA", "4 2 BA", "5 2 BZ", "6 2 CG"], home.Lines());
        Assert.Equal(343, home.Demand());
        home.Must("verify");
    }

    [Fact]
    public void ModifiersAndFollowupsStandInForALostRequisition()
    {
        using var home = SampleHome(screws: 9)
            .Post(Strip("A3A", 1, 4), Strip("ATA", 2, 4), Strip("AMA", 3, 4), Strip("AF1", 9, 1));
        Assert.Contains($"{Doc(9)} BF", home.Sent("AE", (30, 43), (65, 66)));
        home.PostOn(NextNight, Strip("AMA", 3, 4, (60, "02")), Strip("ATA", 2, 4), Strip("AF2", 1, 4));
        Assert.Equal(["1 4 BA", "2 4 BA", "3A 1 BA", "3B 3 BB"], home.Lines());
        Assert.Equal(["BA"], home.Sent("AE2", (65, 66)));
        Assert.Contains("MOD PRI 02", home.Listing("F-114").Where("section", "COMMON DATA").Only("elements"));
    }

    [Fact]
    public void AFaultyCardWaitsForASoundOneAndAReferralMayComeInParts()
    {
        using var home = SampleHome();
        var faults = home.Cycle(
            TestHome.FirstNight,
            Strip("A0A", 1, 4, (23, "BX")),
            Strip("A0A", 2, 4, (23, "BX")),
            Strip("A4A", 3, 1, (44, "B")),
            Strip("A4A", 3, 2, (44, "C")),
            Strip("A4A", 3, 2, (44, "C")));
        Assert.Equal(["AN", "AN", "DE"], faults);
        Assert.Equal(["1 4 BA", "2 4 BD", "3B 1 BA", "3C 2 BA"], home.PostOn(NextNight, Strip("A0A", 1, 4)).Lines());
        Assert.Contains("2 4 CA", home.PostOn("2027-01-09").Lines());
    }

    [Fact]
    public void ALocalIssueIsDemandUntilItIsReversed()
    {
        using var home = SampleHome().Post(Strap("D7A", "00012"), Strap("D7A", "}0002"), Strap("D7J", "00100", Doc(2)));
        Assert.Equal(["SMC A A 890"], home.Assets());
        Assert.Equal(10, home.Demand());
    }

    [Fact]
    public void AQuantityInThousandsIsSplitOverCardsAndNeverCut()
    {
        using var home = SampleHome(gaskets: 150_500)
            .Post(Strip("A0A", 1, 0, (8, "5330010000002"), (25, "0200M"), (65, "2L")));
        Assert.Equal(["0150M A", "00500 B"], home.Sent("A5", (25, 29), (44, 44)));
        Assert.Equal(["1A 150000 BA", "1B 500 BA", "1C 49500 BB"], home.Lines());
    }

    [Fact]
    public void ARequisitionWhoseSuffixesAreSpentKeepsItsPlace()
    {
        var depots = Enumerable.Range(0, 30).Select(number => $"{Screw},1,D{number:00}");
        using var home = SampleHome(screws: 0).Load("assets", ["nsn,quantity,location", .. depots])
            .Post(Strip("A0A", 1, 40), Strip("A0A", 2, 1, (60, "15")));
        Assert.Distinct(home.Export("requisitions").Cells("document", "suffix"));
        Assert.Equal("2 1 BB", home.Lines()[^1]);
        home.PostOn(NextNight, Strap("D6A", "00030"));
        Assert.Empty(home.Export("requisitions").Where("status", "BB"));
    }
}
