namespace SammsCycle.Tests.Supply.Gfm;

/// <summary>
/// Three sizes of coat, all with a lead time of 5.00 months and a cycle of 6, in a group whose minimum cycle is 3.
/// Small: 30 a month, reorder point 170, 100 on hand, so it buys 70 + 180 = 250.
/// Large: 10 a month, reorder point 55, 80 on hand, so it has 2 months to spare and buys 4, or 40. Tall has a year to
/// spare. Their cloth is 250 x 2.105 = 526.25 and 40 x 3.51 = 140.4, each rounded up: 527 + 141 = 668 yards at $7.25.
/// </summary>
internal static class CoatCentre
{
    public const string Small = "8405010000001";
    public const string Large = "8405010000002";
    public const string Tall = "8405010000003";
    public const string Cloth = "8305010000009";
    public const string Contract = "DLA10027C0001";
    public const string SuspenseNumber = "006282633701";

    private const string Columns =
        "nsn,ui,price,alt_days,plt_days,qfd,safety_level_code,safety_level,"
        + "procurement_cycle_code,procurement_cycle_months,mcc,orc";

    public static string[] Approvals => [ItemCard("ZSJ", Small, (79, "AP")), ItemCard("ZSJ", Large, (79, "AP"))];

    public static string[] Awards => [Award(Small, 250), Award(Large, 40, line: "0002")];

    /// <summary>The group has been forecast, and has just reached its reorder point.</summary>
    public static TestHome Short(long cloth = 5000) => SharedHome.CopyOf(() => MakeShort(cloth), cloth);

    private static TestHome MakeShort(long cloth)
    {
        var home = new TestHome()
            .Load(
                "items",
                Columns,
                $"{Small},EA,50,61,91,90,F,20,F,6,A,CA",
                $"{Large},EA,50,61,91,30,F,5,F,6,A,CA",
                $"{Tall},EA,50,61,91,30,F,5,F,6,A,CA")
            .PriceCloth("7.25")
            .Load(
                "assets",
                "nsn,quantity,condition",
                $"{Small},100,A",
                $"{Large},80,A",
                $"{Tall},180,A",
                $"{Cloth},{cloth},A",
                $"{Cloth},99,C")
            .Load(
                "gfm-xref",
                "end_item_nsn,gfm_nsn,mean_allowance,specific_allowance",
                $"{Small},{Cloth},3,2.105",
                $"{Large},{Cloth},3,3.51",
                $"{Tall},{Cloth},3,4")
            .Load(
                "activities",
                "code,role,name",
                "UY0001,contractor,Weaver and Sons",
                "UY0002,contractor,Apparel Works");
        Assert.Empty(home.Job(
            "policy-update", "2026-12-01",
            Punched("ZTAS9T011 00628003A000999", (56, "NAA061 091"), (77, "AAGK")),
            Punched($"ZTAS9T011 00628    001{Small}001{Large}002{Tall}003", (77, "AAGK"))));
        home.Must("run", "gfm-forecast", "--date", "2026-12-01");
        return home.PostOn("2026-12-02");
    }

    public static TestHome Recommended(long cloth = 5000) =>
        SharedHome.CopyOf(() => Short(cloth).PostOn("2026-12-03"), cloth);

    public static TestHome Released() => SharedHome.CopyOf(() =>
        Recommended()
            .PostOn("2026-12-04", [.. Approvals, Control(668, 2), Detail(60, (47, "C")), Detail(608)])
            .PostOn("2026-12-05"));

    /// <summary>Awarded under MDN L00, for which the MCA allows 700 yards.</summary>
    public static TestHome Awarded() => SharedHome.CopyOf(() =>
        Released()
            .PostOn("2026-12-06", Awards)
            .Load(
                "mca",
                "mdn,nsn,contract,quantity,contractor,requisitioners,cutoff",
                $"L00,{Cloth},{Contract},700,UY0001,SC0100,2026-12-28"));

    public static TestHome PriceCloth(this TestHome home, string price) =>
        home.Load("items", Columns, $"{Cloth},YD,{price},61,91,0,F,0,F,6,E,TX");

    public static string Control(long reserved, int details, params (int, string)[] more) =>
        Punched(
            $"ZSGS9T1{Cloth}  000066800628",
            [(45, $"{reserved:0000000}{details:00}{(reserved > 0 ? 'Y' : 'N')}"), .. more]);

    public static string Detail(long quantity, params (int, string)[] more) =>
        Punched($"ZSGS9T2{Cloth}  {quantity:0000000}00628", [(43, "SMC"), .. more]);

    public static string Award(string nsn, long quantity, string contract = Contract, string line = "0001") =>
        ItemCard("YPA", nsn, (25, $"{quantity:000000000}P{nsn[4..]}0001{contract}{line}"));

    public static string Ask(long quantity, int serial = 1, params (int, string)[] more) =>
        Punched($"A0AS9TS{Cloth}  YD{quantity:00000}SC01006340{serial:0000} UY0001J  L002G705", more);

    public static string Move(string dic, string nsn, long quantity, string document, params (int, string)[] more) =>
        Punched($"{dic}S9T {nsn}  {(nsn == Cloth ? "YD" : "EA")}{quantity:00000}{document}", [(67, "SMCAA"), .. more]);

    public static string Adjust(string action, params (int, string)[] more) =>
        Punched("ZNRS9T L00", [(14, action), .. more]);

    public static string Inquire(string dic, string key, string action) => Punched($"{dic}S9T {key}", (79, action));

    public static long Forecast(TestHome home) => home.Export("requirements").Sum(row => long.Parse(row["quantity"]));

    public static string[] ClothStock(this TestHome home) =>
        home.Export("assets").Where("nsn", "8305-01-000-0009").Cells("purpose", "condition", "quantity");

    public static string[] Reserved(this TestHome home) =>
        home.Export("gfm-reservations").Cells("owner", "type", "source", "open");

    public static string[] Sent(this TestHome home, string dic) =>
        [.. home.Outgoing.Where(card => card.StartsWith(dic, StringComparison.Ordinal))];

    public static string[] Printouts(this TestHome home) =>
        [.. home.Listing("F-461A").Cells("reason", "message").Distinct()];
}
