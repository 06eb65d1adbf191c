using SammsCycle.Tests.Supply.Importing;

namespace SammsCycle.Tests.Supply.Purchasing;

/// <summary>
/// A plant that buys to its own min and max. With no stock it buys 50 bolts and 30 nuts from Acme, for $500 and $60,
/// 4 pumps from Müller for $2,000, and 10 shims that have no supplier. All take 20 days.
/// </summary>
internal static class Plant
{
    public const string Monday = "2027-01-04";
    public const string Tuesday = "2027-01-05";
    public const string AcmeOrder = "PO27005ACME";
    public const string MullerOrder = "PO27005MULL";

    public static TestHome WithBuysWaiting()
    {
        var home = new TestHome(initialized: false);
        home.Variables["SAMMS_ReorderMethod"] = "min-max";
        home.Import(
            $"""
            Part No,Description,Vendor,Vendor Part No,On Hand,Min,Max,Unit Cost,Lead Time (days),{Planner.Months}
            BOLT,Bolt <M8>,Acme & Sons,A-1,0,10,50,10,20,{Planner.Each(10)}
            NUT,Nut,ACME & SONS,=A2,0,10,30,2,20,{Planner.Each(10)}
            PUMP,Pump,Müller,,0,1,4,500,20,{Planner.Each(1)}
            SHIM,Shim,,,0,2,10,1,20,{Planner.Each(1)}
            WASHER,Washer,Acme & Sons,A-3,20,10,40,3,20,{Planner.Each(10)}
            """);
        return home.PostOn(Monday);
    }

    public static TestHome WithOrders() => WithBuysWaiting().Answer("buy", "approve").PostOn(Tuesday);

    /// <summary>Gives every row of a kind an action.</summary>
    public static TestHome Answer(this TestHome home, string kind, string action, long? quantity = null) =>
        home.HandIn(home.Work(kind).Filled(action, quantity));

    public static TestHome Receive(this TestHome home, string order, string part, long quantity) =>
        home.HandInSheet("dic,order,part_number,quantity", $"D4S,{order},{part},{quantity}");
}
