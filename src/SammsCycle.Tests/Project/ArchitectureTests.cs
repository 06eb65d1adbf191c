using System.Text.RegularExpressions;
using SammsCycle.Batch.Jobs;
using SammsCycle.Supply;

namespace SammsCycle.Tests.Project;

public class ArchitectureTests
{
    // A home takes only the scripts numbered after its version, so one slipped into a gap would never reach an older
    // home.
    [Fact]
    public void MigrationsAreNumberedWithoutGaps()
    {
        var numbers = Directory.EnumerateFiles(Repository.PathOf("src"), "*.sql", SearchOption.AllDirectories)
            .Select(file => int.Parse(Path.GetFileName(file)[..3])).Order().ToList();
        Assert.NotEmpty(numbers);
        Assert.Equal(Enumerable.Range(1, numbers.Count), numbers);
    }

    [Fact]
    public void NoLineIsOver120Columns()
    {
        var tooLong =
            from file in Repository.SourcesIn().Concat(Directory.GetFiles(Repository.PathOf("scripts")))
            from line in File.ReadLines(file).Index()
            where line.Item.Length > 120
            select $"{file}:{line.Index + 1}";
        Assert.Empty(tooLong);
    }

    [Fact]
    public void TheBusinessNeverReadsTheClock() =>
        Assert.DoesNotContain(
            Repository.SourcesIn("SammsCycle.Supply"),
            file => Regex.IsMatch(File.ReadAllText(file), @"DateTime(Offset)?\.(Now|UtcNow|Today)"));

    [Fact]
    public void EveryCardHasAStepThatSomeJobRuns()
    {
        var run = JobBook.Read(SupplySystem.Batch, home: null).SelectMany(job => job.Steps)
            .Intersect(SupplySystem.PostingSteps.Select(step => step.Name));
        Assert.Empty(SupplySystem.Cards.Select(type => type.Step).Except(run));
    }

    [Fact]
    public void NamesAndCodesAreUnique()
    {
        Assert.Distinct(SupplySystem.Batch.Steps.Select(step => step.Name));
        Assert.Distinct(SupplySystem.Batch.Listings.Select(listing => listing.Number));
        Assert.Distinct(SupplySystem.Layouts.Select(layout => layout.Name));
        Assert.Distinct(SupplySystem.ReasonCodes().Select(reason => reason.Code));
        Assert.Distinct(SupplySystem.Messages().Select(message => message.Id));
        Assert.All(
            SupplySystem.Batch.Listings,
            listing => Assert.Distinct(listing.Columns.Select(column => column.Name)));
    }

    [Fact]
    public void NoLayoutOverlapsItselfOrRunsOffTheCard() => Assert.All(SupplySystem.Layouts, layout =>
    {
        Assert.Distinct(layout.Fields.Select(field => field.Name));
        Assert.All(
            layout.Fields.Zip(layout.Fields.Skip(1)),
            pair => Assert.True(pair.First.Last < pair.Second.First, $"{layout.Name} {pair.Second.Name}"));
        Assert.InRange(layout.Fields[^1].Last, 3, 80);
    });
}
