using SammsCycle.Batch.Storage;

namespace SammsCycle.Tests.Batch;

public class DurableFileTests
{
    [Fact]
    public void AMoveThatFailsNamesBothEndsAndLeavesTheFile()
    {
        using var home = new TestHome(initialized: false);
        var (from, to) = (home.Write("deck.txt", "card"), Directory.CreateDirectory(home.PathOf("taken")).FullName);
        Assert.StartsWith($"{from} cannot be moved to {to}", Assert.Throws<IOException>(() => DurableFile.Move(from, to)).Message);
        Assert.Equal("card", File.ReadAllText(from));
    }
}
