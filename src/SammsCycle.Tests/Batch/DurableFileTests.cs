using Microsoft.Win32.SafeHandles;
using SammsCycle.Batch.Files;

namespace SammsCycle.Tests.Batch;

public class DurableFileTests
{
    [Fact]
    public void AMoveThatFailsNamesBothEndsAndLeavesTheFile()
    {
        using var home = new TestHome(initialized: false);
        var from = home.Write("deck.txt", "card");
        var to = Directory.CreateDirectory(home.PathOf("taken")).FullName;
        Assert.StartsWith(
            $"{from} cannot be moved to {to}", Assert.Throws<IOException>(() => DurableFile.Move(from, to)).Message);
        Assert.Equal("card", File.ReadAllText(from));
    }

    [Fact]
    public void ASyncThatFailsIsNeverPassedOver()
    {
        using var notOpen = new SafeFileHandle(int.MaxValue, ownsHandle: false);

        Assert.ThrowsAny<IOException>(() => SystemCalls.Sync(notOpen, "outgoing.txt"));
    }
}
