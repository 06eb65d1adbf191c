using SammsCycle.Cards;
using SammsCycle.Cards.Decks;
using SammsCycle.Supply;

namespace SammsCycle.Tests.Cards;

public sealed class DeckKindTests : IDisposable
{
    private const string Requisition = "A0AS9TS5305010000001  EA00005W81ABC70040001R      A        12";
    private const string Headings = "dic,nsn,alt_days";
    private const string Typed = "ZR3,5305-01-000-0001,45";

    private readonly string file = Path.GetTempFileName();

    [Theory]
    [InlineData("ZLXS9T25305010000001S9G000019THF  NSN,DATE,LOCATION,PURPOSE,CONDITION,DIC,DOCUME")]
    [InlineData("ZLXS9T25305010000001S9G000001ZJM  PRICE,NSN,NAME")]
    [InlineData("dic")]
    public void ALineThatHoldsAHeadingDoesNotMakeADeckATable(string line)
    {
        var cards = Read(Requisition, line, Requisition);

        Assert.Equal([Requisition, line.ToUpperInvariant(), Requisition], cards);
    }

    [Theory]
    [InlineData(Requisition)]
    [InlineData(Typed)]
    public void ACardAboveTheHeadingsRefusesTheFile(string card)
    {
        var refusal = Assert.Throws<BadFileException>(() => Read(card, Headings, Typed, Typed));

        Assert.Contains("row 1: this is a card, but it stands above the headings in row 2", refusal.Message);
    }

    [Theory]
    [InlineData("ZR3 changes for January 2027")]
    [InlineData("Accounts as of 20270104,,")]
    public void ATitleThatBeginsLikeACardIsPassedOver(string title) =>
        Assert.StartsWith("ZR3S9T 5305010000001", Assert.Single(Read(title, Headings, Typed)));

    public void Dispose() => File.Delete(file);

    private List<string> Read(params string[] lines)
    {
        File.WriteAllLines(file, lines);
        var deck = Deck.Read(file, SupplySystem.Layouts, new DeckOptions("S9T"));
        return [.. deck.Select(each => each.Card.Image.TrimEnd())];
    }
}
