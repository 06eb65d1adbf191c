namespace SammsCycle.Tests.Supply.Work;

/// <summary>
/// An item whose buys go to its manager. At 100 a month and $45, with a lead time of 5.00 months and a safety level of
/// 100, its reorder point is 600, and its cycle is 3 months or 300.
/// </summary>
internal static class Pump
{
    public const string Nsn = "4320-01-000-0001";
    public const string Monday = "2027-01-04";
    public const string Tuesday = "2027-01-05";
    public const string Wednesday = "2027-01-06";

    public static TestHome Home(int stock, string columns = "", string cells = "") =>
        SharedHome.CopyOf(() => Loaded(stock, columns, cells), variant: (stock, columns, cells));

    private static TestHome Loaded(int stock, string columns, string cells) => new TestHome()
        .Load(
            "items",
            $"nsn,name,ui,price,alt_days,plt_days,qfd,safety_level_code,safety_level{columns}",
            $"{Nsn},PUMP,EA,45,61,91,300,F,100{cells}")
        .Load("assets", "nsn,quantity", $"{Nsn},{stock}");

    /// <summary>With 400 on hand, a buy of 200 + 300 waits.</summary>
    public static TestHome WithWaitingBuy() => SharedHome.CopyOf(() => Home(stock: 400).PostOn(Monday));

    public static string Requisition(int quantity, string priority = "13", int serial = 1) =>
        Punched($"A0AS9TS4320010000001  EA{quantity:00000}W81ABC7004{serial:0000}R      AXP", (60, priority));

    public static string Gain(int quantity) =>
        Punched($"D8AS9T 4320010000001  EA{quantity:00000}SW310070040001", (67, "SMCAA"));

    public static string Decision(string action) => ItemCard("ZSJ", Nsn, (79, action));

    public static void Update(this TestHome home, string column, string value) =>
        home.Must("load", "items", home.Write("update.csv", $"nsn,{column}\n{Nsn},{value}"), "--update");
}
