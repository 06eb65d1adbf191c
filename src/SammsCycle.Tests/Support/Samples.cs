namespace SammsCycle.Tests.Support;

/// <summary>Two items whose levels are easy to work out by hand.</summary>
internal static class Samples
{
    /// <summary>
    /// $2, QFD 90, lead time 5.00 months, safety level 20: reorder point 170, cycle 17 months or 510.
    /// </summary>
    public const string Screw = "5305-01-000-0001";

    /// <summary>$10, QFD 30, lead time 2.99 months, safety level 5: reorder point 35, cycle 13 months or 130.</summary>
    public const string Gasket = "5330-01-000-0002";

    public static TestHome SampleHome(int screws = 1000, int gaskets = 1000) => SharedHome.CopyOf(
        () => SharedHome.CopyOf(Unstocked).Load("assets", "nsn,quantity", $"{Screw},{screws}", $"{Gasket},{gaskets}"),
        variant: (screws, gaskets));

    private static TestHome Unstocked() => new TestHome().Load(
        "items",
        "nsn,name,ui,price,alt_days,plt_days,qfd,safety_level_code,safety_level",
        $"{Screw},\"SCREW, MACHINE\",EA,2.00,61,91,90,F,20",
        $"{Gasket},GASKET,EA,10.00,30,61,30,F,5");
}
