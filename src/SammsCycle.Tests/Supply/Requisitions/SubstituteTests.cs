using static SammsCycle.Tests.Supply.Requisitions.RequisitionCards;

namespace SammsCycle.Tests.Supply.Requisitions;

/// <summary>The screw costs $10 and has no stock. A member of its family costs $7, and has 50.</summary>
public class SubstituteTests
{
    private const string Member = "5305010000002";

    [Fact]
    public void AMemberThatIsAConditionalSubstituteIsIssuedOnlyForItself()
    {
        using var home = Family().Post(Conditional("AD"), Strip("A0A", 1, 20), Strip("A0A", 2, 5, (8, Member)));
        Assert.Equal(["1 20 BB", "2 5 BA"], home.Lines());
        Assert.Contains("5305-01-000-0002 HAS 50 TO OFFER", home.Listing("REMARKS").Only("remark"));
        Assert.Contains("conditional substitutes", home.Export("backorders").Only("reason"));

        Assert.Equal(["1 20 BA", "2 5 BA"], home.PostOn(NextNight, Conditional("AE")).Lines());
    }

    [Fact]
    public void ADeniedSubstituteGoesBackToItsOwnNumberAndPrice()
    {
        using var home = Family().Post(Strip("A0A", 1, 20));
        home.PostOn(NextNight, Strip("A6A", 1, 20, (8, Member), (67, "SMCAA1")));
        var status = home.Outgoing.Single(card => card[..3] == "AE1");
        Assert.Equal(("5305010000001", "BB", "0001000"), (status[7..20], status[64..66], status[73..]));
    }

    private static string Conditional(string action) =>
        ItemCard("ZJR", Screw, (39, "C"), (43, Member), (73, "ISIS"), (79, action));

    private static TestHome Family() => new TestHome()
        .Load("items", "nsn,ui,price,qfd,family_head", $"{Screw},EA,10,30,", $"{Member},EA,7,,{Screw}")
        .Load("assets", "nsn,quantity", $"{Member},50");
}
