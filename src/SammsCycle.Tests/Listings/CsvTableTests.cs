using CsCheck;
using SammsCycle.Listings;

namespace SammsCycle.Tests.Listings;

public sealed class CsvTableTests
{
    [Theory]
    [InlineData("BOLT", "BOLT")]
    [InlineData("BOLT, HEX", "\"BOLT, HEX\"")]
    [InlineData("3\" PIPE", "\"3\"\" PIPE\"")]
    [InlineData(" PADDED", "\" PADDED\"")]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("'=1+1", "''=1+1")]
    [InlineData("-5", "'-5")]
    public void TextIsQuotedAndGuardedButANumberIsNot(string text, string written) =>
        Assert.Equal($"name,quantity\n{written},-5\n", Written(text));

    [Fact]
    public void AnotherReaderGetsTheTextBack() =>
        Gen.String[Gen.Char["a ,\"\n\r;é"], 0, 8].ForAll(text =>
            Assert.Equal($"x{text}", CsvRows.Parse(Written($"x{text}")).Single()["name"]));

    private static string Written(string text)
    {
        using var writer = new StringWriter();
        var table = new CsvTable(writer, [new Column("name", IsNumber: false), new Column("quantity", IsNumber: true)]);
        table.Write([text, "-5"]);
        return writer.ToString();
    }
}
