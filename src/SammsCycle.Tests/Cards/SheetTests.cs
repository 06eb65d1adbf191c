using System.Text;
using CsCheck;
using SammsCycle.Cards;
using SammsCycle.Cards.Decks;
using SammsCycle.Cards.Sheets;
using SammsCycle.Supply;

namespace SammsCycle.Tests.Cards;

public sealed class SheetTests : IDisposable
{
    private static readonly Gen<(int At, int Byte, int Kind)[]> Mutations =
        Gen.Select(Gen.Int[0, 999], Gen.Int[0, 255], Gen.Int[0, 2]).Array[1, 3];

    private readonly string file = Path.GetTempFileName();

    [Theory]
    [InlineData("1,234", ',', "", "1234")]
    [InlineData("1.234", ',', "", "1.234")]
    [InlineData("1,234", ';', "", null)]
    [InlineData("1,234", ';', "2,50", "1.234")]
    [InlineData("1.234", ';', "2,50", "1234")]
    [InlineData("1,234", ';', "2.50", "1234")]
    [InlineData("1 234,5", ';', "", "1234.5")]
    [InlineData("($12.50)", ',', "", "-12.50")]
    [InlineData("0,125", ',', "", "0.125")]
    [InlineData("1,23,4", ',', "", null)]
    [InlineData("1E+03", ',', "", "1000")]
    [InlineData("1.23457E+08", ',', "", null)]
    [InlineData("12%", ',', "", null)]
    public void ANumberIsReadOneWayOrRefused(string cell, char delimiter, string elsewhere, string? expected)
    {
        File.WriteAllText(file, $"a{delimiter}b\n\"{cell}\"{delimiter}\"{elsewhere}\"");
        using var sheet = Sheet.Open(file, ["a", "b"], alternatives: [], notation: null);

        Assert.Equal(expected, sheet.Rows().Single().NumberUnder("a")?.ToString());
    }

    [Fact]
    public void AWorkbookLoadsWithItsNumbersUnrounded()
    {
        using var home = new TestHome();
        TestWorkbook.Write(file, ["Catalogue"], ["NSN", "UI", "Price"], [8415010000001, "Pair", 12.3]);
        home.Must("load", "items", file);
        home.Export("items").AssertRow(new { nsn = "8415-01-000-0001", ui = "PR", price = "12.3000" });

        TestWorkbook.Write(file, ["dic", "ric", "nsn", "alt_days"], ["ZR3", "S9T", 8415010000001, 45]);
        File.Copy(file, Path.Combine(home.Folder, "inbox", "typed.xlsx"));
        Assert.Equal("45", home.Post().Export("items").Only("alt_days"));
    }

    [Theory]
    [InlineData("nsn,quantity\n", ",", InputLimits.SheetLineLength + 70_000, "row 2: the line is over the limit")]
    [InlineData("nsn,quantity\n1,\"", "x\n", InputLimits.CellLength, "look for an unclosed quote")]
    public void AnEndlessLineOrCellIsRefused(string start, string repeated, int times, string expected)
    {
        File.WriteAllText(file, start + string.Concat(Enumerable.Repeat(repeated, times)));
        Assert.Contains(expected, Assert.Throws<BadFileException>(() => ReadSheet()).Message);
    }

    [Theory]
    [InlineData("nsn,ui,price\n8415010000001,EA,1\n", 0, "a master file goes in with `samms load`")]
    [InlineData("X", InputLimits.DeckLineLength + 1, "line 1: over 4096 characters")]
    public void WhatIsNoDeckIsRefusedWhole(string text, int width, string expected)
    {
        File.WriteAllText(file, text.PadRight(width, 'X'));
        Assert.Contains(expected, Assert.Throws<BadFileException>(() => Deck.Read(file, []).ToList()).Message);
    }

    [Fact]
    public void AMutatedSheetIsRefusedOrKeepsTheQuantityOfEveryUntouchedRow()
    {
        string[] lines =
        [
            "nsn,name,quantity",
            .. Enumerable.Range(1, 6).Select(row => $"841501000000{row},\"A, B\",{row}00{row}"),
        ];
        Mutations.ForAll(
            mutations =>
            {
                var text = Mutate(lines, mutations);
                var whole = text.Split('\n').Intersect(lines.Skip(1)).ToList();
                if (Attempt(ReadSheet) is { } rows && text.StartsWith(lines[0] + "\n", StringComparison.Ordinal))
                {
                    Assert.All(whole, line => Assert.Contains((line[..13], (decimal?)decimal.Parse(line[^4..])), rows));
                }
            },
            cases: 1500);
    }

    [Fact]
    public void AMutatedDeckIsRefusedOrKeepsEveryUntouchedCard()
    {
        string[] lines =
        [
            .. Enumerable.Range(1, 6).Select(row => ItemCard("ZRG", Screw, (23, $"EA0000000{row}202701"), (79, "AA"))),
        ];
        Mutations.ForAll(
            mutations =>
            {
                var whole = Mutate(lines, mutations).Split('\n').Intersect(lines).ToList();
                if (Attempt(() => Deck.Read(file, SupplySystem.Layouts).ToList()) is { } cards)
                {
                    Assert.Subset(
                        cards.Where(card => card.Flaw is null).Select(card => card.Card.Image).ToHashSet(),
                        whole.ToHashSet());
                }
            },
            cases: 1500);
    }

    [Fact]
    public void NoMutatedCardOfTheDemoTripsAProgramFault()
    {
        using var home = TestHome.After("demo");
        var cards = home.Runs.SelectMany(run => Directory.GetFiles(Path.Combine(run, "input"), "*.txt"))
            .SelectMany(File.ReadLines)
            .Select(card => card.PadRight(80))
            .ToArray();
        var mutated = new List<string>();
        Gen.Select(Gen.OneOfConst(cards), Gen.Int[4, 80], Gen.String[Gen.Char["0019 AZ}-"], 1, 4])
            .ForAll(
                each => mutated.Add(Punched(each.Item1, (Math.Min(each.Item2, 81 - each.Item3.Length), each.Item3))),
                cases: 4000);
        Assert.NotEmpty(home.Cycle("2027-01-31", [.. mutated]));
        home.Must("verify");
    }

    public void Dispose() => File.Delete(file);

    private static T? Attempt<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (BadFileException)
        {
            return default;
        }
    }

    private List<(string Nsn, decimal? Quantity)> ReadSheet()
    {
        using var sheet = Sheet.Open(file, ["nsn", "quantity"], alternatives: [], notation: null);
        return [.. sheet.Rows().Select(row => (row.Cell("nsn"), row.NumberUnder("quantity")))];
    }

    private string Mutate(string[] lines, (int At, int Byte, int Kind)[] mutations)
    {
        var bytes = Encoding.ASCII.GetBytes(string.Join('\n', lines)).ToList();
        foreach (var (at, value, kind) in mutations)
        {
            bytes.RemoveRange(at % (bytes.Count - 1), kind == 0 ? 0 : 1);
            bytes.InsertRange(
                at % (bytes.Count - 1),
                kind == 2 ? [] : [value % 4 == 0 ? "\",\n\r;"u8[value % 5] : (byte)value]);
        }

        File.WriteAllBytes(file, [.. bytes]);
        return Encoding.Latin1.GetString([.. bytes]);
    }
}
