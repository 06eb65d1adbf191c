using CsCheck;
using static SammsCycle.Tests.Supply.Gfm.CoatCentre;

namespace SammsCycle.Tests.Supply.Gfm;

public class ContractLifeTests
{
    [Fact]
    public void ACoatAndItsClothGoFromForecastToClosure()
    {
        using var home = Short();
        Assert.Empty(home.Export("buys").Where("nsn", "8405-01-000-0001"));
        var forecast = Forecast(home);

        home.PostOn("2026-12-03");
        home.Listing("F-167").Where("orc", "CA").AssertRows(
            """
            reason | quantity
            RP     | 250
            RG     | 40
            RS     |
            """);
        Assert.Equal("2 BUYS, 290 UNITS, $14500.00", home.Listing("F-167").Where("reason", "RS").Only("outcome"));
        Assert.Equal(
            Punched($"ZSGS9T1{Cloth}YD00006680062826337", (43, "TX"), (77, "CA")),
            Assert.Single(home.Sent("ZSG")));

        home.PostOn("2026-12-04", [.. Approvals, Control(668, 2), Detail(60, (47, "C")), Detail(608)]);
        Assert.Equal(["A A 4392", "A C 39", "H A 608", "H C 60"], home.ClothStock());
        Assert.Equal(forecast - 668, Forecast(home));
        Assert.Empty(home.Sent($"YPQS9T {Small}"));

        home.PostOn("2026-12-05");
        Assert.Equal(
            ["000000250 Y", "000000040 Y"],
            home.Sent("YPQS9T 8405").Select(card => $"{card[24..33]} {card[71]}"));

        // 668 x 7.25 = 4843.00, over 290 coats.
        home.PostOn("2026-12-06", Awards);
        Assert.Equal(["13 INITIAL FILE BUILD"], home.Printouts());
        home.Export("gfm-contracts").AssertRow(new { mdn = "L00", quantity = 290, value_per_end_item = "16.7000" });

        // The cloth has gone up 25 cents, which the contractor is not charged: 608 x 0.25 and 60 x 0.25.
        home.PriceCloth("7.50")
            .PostOn("2026-12-07", ItemCard("ZAP", Cloth, (21, $"000000700{Contract}L00UY0001"), (79, "AA")), Ask(668));
        Assert.Equal(["00608 HA", "00060 HC"], home.Sent("A5A").Select(card => $"{card[24..29]} {card[69..71]}"));
        Assert.Equal(["00015200 M", "00001500 M"], home.Sent("ZNS").Select(card => card[68..78]));
        home.Must("verify");

        home.PostOn(
            "2026-12-20", Move("D4S", Small, 250, Contract), Move("D4S", Large, 30, Contract),
            Move("D6H", Cloth, 20, "UY000163500001", (54, "L00")));
        Assert.Equal(["15 GFM RETURN RECEIPT"], home.Printouts());

        // 668 x 7.50 - 20 x 7.50 - 167 + 5 - 280 x 16.70 = 22.00.
        home.PostOn(
            "2026-12-21",
            Adjust("10", (16, "000000280")),
            Adjust("20"),
            Adjust("25"),
            Inquire("ZAU", "L00", "FA"));
        var final = home.Listing("F-461A").Where("reason", "16");
        Assert.Equal(
            [
                "$ VAL GFM ISSUED 5010.00",
                "$ VAL GFM RETURNED 150.00",
                "$ VAL GFM ADJ -162.00",
                "$ VAL GFM IN REC E/I 4676.00",
                "$ VAL DUE GOVERNMENT 22.00",
            ],
            final.Cells("entry", "value")[5..10]);
        Assert.Equal("280", final.Where("entry", "E/I ACCEPTED").Only("quantity"));
        home.Listing("F-473A").AssertRow(new { authorized = 700, approved = 648, available = 52 });
        Assert.Empty(home.Export("gfm-contracts"));
        Assert.Empty(home.Reserved());
        home.Must("verify");
    }

    [Fact]
    public void PartAwardsShareTheClothAndTheSuspenseCloses30DaysAfterTheLast()
    {
        // 250 x 2.105 of 666.65 is 78.94%: 479.95 of 608 and 47.36 of 60.
        using var home = Released().PostOn("2026-12-06", Award(Small, 250));
        Assert.Equal(
            [
                $"{SuspenseNumber} 2 SMC A 128",
                $"{SuspenseNumber} 2 SMC C 12",
                $"{Contract} 2 SMC A 480",
                $"{Contract} 2 SMC C 48",
            ],
            home.Reserved());

        home.PostOn(
            "2026-12-07",
            Award(Large, 40, "DLA10027C0002"),
            Inquire("ZNT", "00628", "02"),
            Inquire("ZNK", "00628", "10"));
        Assert.Equal($"{SuspenseNumber} CLOSES 2027-01-06", home.Listing("F-469B").Only("identification", "stage"));
        home.Listing("F-461B").AssertRows(
            """
            mdn | quantity
            L00 | 250
            L01 | 40
            """);
        home.Must("run", "gfm-monthly", "--date", "2026-12-07");
        home.Listing("F-461C").AssertRows(
            $"""
            mdn | contract
            L00 | {Contract}
            L01 | DLA10027C0002
            """);

        Assert.Empty(home.Job("requirements-daily", "2027-01-05", Inquire("ZNT", "P0100000010001", "03")));
        Assert.Equal(["250", "40"], home.Listing("F-469A").Where("entry", "AWARDED").Cells("quantity"));
        home.Job("requirements-daily", "2027-01-06");
        Assert.Equal(["X3"], home.Job("requirements-daily", "2027-01-06", Inquire("ZNT", SuspenseNumber, "01")));
    }

    [Fact]
    public void ANewValueForEndItemsThatHaveBeenReceivedListsTheZnsToSend()
    {
        using var home = Awarded().PostOn("2026-12-20", Adjust("01", (16, "000170000")));
        home.PostOn("2026-12-21", Punched($"D4SS9T {Small}  EA00010{Contract}", (67, "SMCAA")));
        home.PostOn("2026-12-22", Adjust("01", (16, "000185000")));
        Assert.Equal("SEND A ZNS GFM VAL ADJUST FOR $15.00, CODE M", home.Listing("REMARKS").Only("remark"));
    }

    [Fact]
    public void NumbersFollowTheManualsSchedule()
    {
        var numbers = SammsCycle.Supply.Gfm.DirectiveNumbers.Schedule(new("S9T")).ToList();
        Assert.Equal(
            "L00 L99 LA0 LZ9 LAA LZZ M00",
            string.Join(' ', new[] { 0, 99, 100, 359, 360, 1035, 1036 }.Select(at => numbers[at])));
        Assert.Equal(5 * 1036, numbers.Distinct().Count());
    }

    [Fact]
    public void ARecordIsBuiltByHandAndTakesADirectDelivery()
    {
        const string gold = "9660000427733";
        using var home = Awarded();
        Assert.Equal(
            ["DE", "X2"],
            home.Cycle(
                "2026-12-07",
                Adjust("08", (16, "00628000000000"), (44, "000000000"), (64, "DLA10027C0009")),
                Adjust("99")));

        home.PostOn(
            "2026-12-08",
            Adjust("08", (8, "   "), (16, "00628000020000"), (44, "000000010"), (64, "DLA10027C0009")),
            Adjust("05", (8, "L01"), (16, $"{gold}6"), (37, "0000005000040000")),
            Adjust("07", (8, "L01"), (16, gold), (37, "0000003SC010063400077")),
            Adjust("01", (8, "L01"), (16, "000030000")),
            Punched("ZNSS9T", (26, "GFM VAL ADJUST"), (54, "L01"), (59, "CA"), (69, "00130000 M")),
            Adjust("20", (8, "L01")));
        Assert.Equal(
            "100.00",
            home.Listing("F-461A").Where("reason", "11").Where("entry", "$ VAL DUE CONTRACTOR").Only("value"));
        home.Export("gfm-contracts")
            .Where("mdn", "L01")
            .AssertRow(new { value_per_end_item = "3.0000", value_issued = "1200.00" });
        Assert.Equal(
            ["X3"],
            home.Cycle("2026-12-09", Adjust("07", (8, "L01"), (16, gold), (37, "0000003SC010063400078"))));
    }

    [Fact]
    public void EachReasonPrintsTheRecord()
    {
        using var home = Awarded();
        string[] On(string date, params string[] cards)
        {
            Assert.Empty(home.Job("distribution", date, cards));
            return home.Printouts();
        }

        Assert.Equal(
            ["11 INQUIRY BY CONTRACT", "12 INQUIRY BY MDN"],
            On("2026-12-07", Inquire("ZNK", Contract, "11"), Inquire("ZNK", "L00", "12")));
        Assert.Equal(
            ["14 END ITEM QUANTITY MODIFICATION"],
            On("2026-12-07", Punched($"YPEQ{Contract}", (24, "0002"), (49, "0000050"))));
        Assert.Equal("300", home.Export("gfm-contracts").Only("quantity"));
        Assert.Equal(["12 CHECK PRICES AND ISSUES"], On("2026-12-08", Move("D4S", Small, 10, Contract)));
        Assert.Equal(["12 START CLOSURE ACTION"], On("2026-12-08", Adjust("30", (16, "Y"))));
        Assert.Equal(
            ["12 CHECK DCMAO STATUS"],
            On("2026-12-09", Adjust("30", (16, "N")), Adjust("10", (16, "000000010"))));
        home.PostOn("2027-01-15");
        Assert.Empty(On("2027-02-07"));
        Assert.Equal(["12 CHECK MODIFICATION STATUS"], On("2027-02-08"));
        home.PostOn("2027-02-27");
        Assert.Empty(On("2027-03-09"));
        Assert.Equal(["12 CHECK MODIFICATION STATUS"], On("2027-03-10"));
    }

    [Fact]
    public void ReservationsFollowEveryChangeToPurposeH()
    {
        using var home = Awarded().PostOn("2026-12-07", Adjust("03", (16, "001"), (21, "0000600")));
        home.Must("run", "gfm-reservation-summary", "--date", "2026-12-07");
        home.Listing("F-472").AssertRows(
            $"""
            owner      | quantity
            UNASSIGNED | 8
            {Contract} | 600
            {Contract} | 60
            """);

        home.PostOn(
            "2026-12-08",
            Move("D9A", Cloth, 10, "SC010063400050", (70, "H")),
            Move("D6H", Cloth, 1, "UY000163400051"));
        Assert.Equal(
            [$"USRG40-$$-001 GFM RESERVATION OF {Cloth} FOR {Contract} CUT BY 2",
                $"USRG40-$$-002 NO GFM CONTRACT FOR RETURN UY000163400051 OF NSN {Cloth}"],
            home.Messages);
        home.Load("assets", "nsn,quantity,purpose", $"{Cloth},603,H")
            .PostOn("2026-12-09", Adjust("05", (16, $"{Cloth}2SMC"), (37, "0000015")));
        Assert.Equal(["A A 4383", "A C 39", "H A 613", "H C 60"], home.ClothStock());
        home.Must("verify");

        home.Sql("UPDATE gfm_reservation SET open = 14 WHERE open = 15");
        Assert.Contains("is 613, but 612 are reserved", home.Run("verify").Out);
    }

    [Fact]
    public void AnAwardWithNoNumberLeftIsReported()
    {
        using var home = Released();
        home.Load(
            "mca",
            [
                "mdn,nsn,contract,quantity,contractor",
                .. SammsCycle
                    .Supply.Gfm.DirectiveNumbers.Schedule(new("S9T"))
                    .Select(mdn => $"{mdn},{Cloth},OLD{mdn},1,UY0001"),
            ]);
        Assert.Equal(
            [$"USRG40-$$-003 NO MDN IS FREE FOR CONTRACT {Contract}"],
            home.PostOn("2026-12-06", Award(Small, 250)).Messages);
    }

    [Fact]
    public void PurposeHStaysEqualToItsReservationsWhateverIsPosted()
    {
        using var home = Awarded();
        var day = 7;
        var serial = 0;
        Gen.Select(Gen.Int[0, 8], Gen.Int[1, 90]).Array[15].ForAll(
            night =>
            {
                home.Cycle($"2026-12-{day++:00}", [.. night.Select(each => CardOf(each.Item1, each.Item2))]);
                home.Must("verify");
            },
            cases: 6);

        string CardOf(int kind, int quantity) => kind switch
        {
            0 => Ask(quantity, ++serial),
            1 => Ask(quantity, ++serial, (77, "7SMC")),
            2 => Ask(1 + (quantity % 9), serial - 1, (1, quantity % 2 == 0 ? "A6A" : "AC1")),
            3 => Move("DAD", Cloth, quantity, "", (65, "H")),
            4 => Move("DAD", Cloth, quantity, "", (65, "A"), (70, "H")),
            5 => Move("DAC", Cloth, quantity, "", (66, "C"), (70, "H")),
            6 => Move("D6H", Cloth, quantity, "UY000163400001", (54, "L00"), (70, "H")),
            7 => Adjust("03", (16, "001"), (21, $"{quantity * 10:0000000}")),
            _ => Adjust("05", (16, $"{Cloth}2SMC"), (37, $"{quantity:0000000}")),
        };
    }

    [Fact]
    public void TheDemoClosesItsCoatContract()
    {
        // 940 x 6.85 + 20 x 3.20 - 40 x 6.85 - (85 + 200) x 21.6767.
        using var home = TestHome.After("demo");
        var run = home.Runs.Single(folder => folder.EndsWith("cycle-2027-01-15", StringComparison.Ordinal));
        var printout = CsvRows.Parse(File.ReadAllText(Path.Combine(run, "listings", "F-461A.csv")));
        Assert.Equal("51.14", printout.Where("reason", "16").Where("entry", "$ VAL DUE GOVERNMENT").Only("value"));
    }
}
