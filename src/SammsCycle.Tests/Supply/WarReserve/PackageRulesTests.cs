using SammsCycle.Cards;
using SammsCycle.Supply.WarReserve;
using static SammsCycle.Tests.Supply.WarReserve.Submissions;

namespace SammsCycle.Tests.Supply.WarReserve;

public class PackageRulesTests
{
    [Theory]
    [InlineData(2, "")]
    [InlineData(3, "W1 W1")]
    public void APackageHasAsManyCardsAsItSays(int said, string codes)
    {
        var package = Package(Dm("DMA", "A12", serial: 1, said), Dm("DMA", "A12", serial: 2, said));

        PackageRules.EditPackage(package, amended: []);

        Assert.Equal(codes, CodesOf(package));
    }

    [Fact]
    public void AnAmendmentMayCountThePackageThatItAmends()
    {
        var amendment = Package(Dm("DMA", "A12", serial: 2, cards: 2));

        PackageRules.EditPackage(amendment, [new Submission(new Card(Dm("DMA", "A12", serial: 1, cards: 1)))]);

        Assert.Equal("", CodesOf(amendment));
    }

    [Fact]
    public void TwoCardsWithOneSerialAreBothDropped()
    {
        var package = Package(Dm("DMA", "A12", 1, 2, quantity: 5), Dm("DMA", "A12", 1, 2, quantity: 6));

        PackageRules.EditPackage(package, amended: []);

        Assert.Equal("BV BV", CodesOf(package));
    }

    private static List<SubmissionUnderEdit> Package(params string[] cards) =>
        [.. cards.Select(card => new SubmissionUnderEdit(new Submission(new Card(card))))];

    private static string CodesOf(List<SubmissionUnderEdit> package) =>
        string.Join(' ', package.SelectMany(each => each.Edit.Faults).Select(fault => fault.Code));
}
