using System.Text.RegularExpressions;

namespace SammsCycle.Tests.Project;

/// <summary>The docs' examples give the output that they show, and their links lead somewhere.</summary>
public class ManualTests(ManualTests.Demo demo) : IClassFixture<ManualTests.Demo>
{
    private const string Example = @"(?<=```console\n).*?(?=```)";

    private static readonly string[] Files =
    [
        "README.md",
        .. Directory.GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(Repository.PathOf(), file)),
    ];

    public static TheoryData<string> PagesWithExamples => [.. Files.Where(page => TextOf(page).Contains("```console"))];

    [Theory]
    [MemberData(nameof(PagesWithExamples))]
    public void AnExampleGivesWhatItShows(string page)
    {
        using var home = demo.Home.Copy();
        var shell = new ExampleShell(home);

        var played = Regex.Replace(TextOf(page), Example, block => shell.Play(block.Value), RegexOptions.Singleline);

        if (Environment.GetEnvironmentVariable("UPDATE_REFERENCE") is not null)
        {
            File.WriteAllText(Repository.PathOf(page), played);
        }
        Assert.Equal(TextOf(page), played);
    }

    [Fact]
    public void EveryLinkLeadsToAPageAndItsHeading()
    {
        var broken =
            from page in Files
            from link in Regex.Matches(TextOf(page), @"(?:\]\(|src="")(?!http)([^)#""]*)#?([^)""]*)")
            let target = link.Groups[1].Value is ""
                ? page
                : Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value)
            where !File.Exists(Repository.PathOf(target)) || !Anchors(target).Contains(link.Groups[2].Value)
            select $"{page}: {link.Value}";

        Assert.Equal("", string.Join('\n', broken));
    }

    [Fact]
    public void TheIndexNamesEveryPage() => Assert.DoesNotContain(
        Files.Select(page => page.Replace('\\', '/'))
            .Where(page => !page.EndsWith("README.md", StringComparison.Ordinal)),
        page => !TextOf("docs/README.md").Contains($"({page["docs/".Length..]})"));

    private static string TextOf(string page) => File.ReadAllText(Repository.PathOf(page));

    private static IEnumerable<string> Anchors(string page) => Regex.Matches(TextOf(page), "(?m)^#+ (.*)")
        .Select(heading => Regex.Replace(heading.Groups[1].Value.ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-'))
        .Append("");

    public sealed class Demo : IDisposable
    {
        internal TestHome Home { get; } = TestHome.After("demo");

        public void Dispose() => Home.Dispose();
    }
}
