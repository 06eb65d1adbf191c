using System.Text.RegularExpressions;

namespace SammsCycle.Tests.Project;

/// <summary>The dependencies that run through SQL, where the compiler does not see them.</summary>
public class OwnershipTests
{
    private const string Writing =
        @"(?:(?:INTO|UPDATE|DELETE FROM)\s+|Batched\.Insert\(\s*"")(\w+)";

    private const string Reading = @"(?:FROM|JOIN)\s+(\w+)";

    private static readonly List<Source> Sources =
    [
        .. Repository.SourcesIn()
            .Where(path => !path.Contains("SammsCycle.Tests"))
            .Select(path => new Source(path, File.ReadAllText(path))),
    ];

    [Fact]
    public void EveryTableHasOneOwner() => AssertNone(
        from table in Schema.Tables
        let owners = Schema.OwnersOf(table.Name)
        where owners.Count != 1
        select $"{table.Name} has {owners.Count} owners");

    [Fact]
    public void OnlyItsOwnerWritesATable() => AssertNone(
        from source in Sources
        from table in source.Tables(Writing).Except(source.Declared("Owns"))
        select $"{source.Name} writes {table}; call its owner");

    [Fact]
    public void AnotherClassReadsATableOnlyIfItSaysSo() => AssertNone(
        from source in Sources
        from table in source.Tables(Reading).Except(source.Declared("Owns")).Except(source.Declared("Joins"))
        select $"{source.Name} reads {table}; call its owner, or declare the join");

    [Fact]
    public void NoJoinReachesALaterSubsystem() => AssertNone(
        from source in Sources
        from table in source.Declared("Joins")
        from owner in Sources.Where(other => other.Declared("Owns").Contains(table))
        where owner.Place > source.Place
        select $"{source.Name} joins {table}, which is {owner.Name}'s");

    [Fact]
    public void EveryInsertNamesItsColumns() => AssertNone(
        from source in Sources
        from table in source.Tables(@"INTO\s+(\w+)\s+(?:VALUES|SELECT)")
        select $"{source.Name} inserts into {table} by position");

    private static void AssertNone(IEnumerable<string> faults)
    {
        var found = faults.ToList();
        Assert.True(found.Count == 0, string.Join('\n', found));
    }

    private sealed record Source(string Path, string Text)
    {
        public string Name => System.IO.Path.GetFileName(Path);

        /// <summary>Its subsystem's place in the order. Batch comes before them all, and the commands after.</summary>
        public int Place =>
            Path.Contains("SammsCycle.Cli")
                ? int.MaxValue
                : Array.FindIndex(
                    DirectionTests.Order,
                    folder =>
                        Path.StartsWith(
                            Repository.PathOf("src", "SammsCycle.Supply", folder),
                            StringComparison.Ordinal));

        public IEnumerable<string> Tables(string pattern) =>
            Regex.Matches(Text, pattern)
                .Select(match => match.Groups[1].Value)
                .Intersect(Schema.Tables.Select(table => table.Name));

        public IEnumerable<string> Declared(string attribute) =>
            Regex.Matches(Text, $@"\[{attribute}\((?:\s*""(\w+)"",?)+\s*\)\]")
                .SelectMany(match => match.Groups[1].Captures.Select(capture => capture.Value));
    }
}
