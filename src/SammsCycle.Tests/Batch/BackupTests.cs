using SammsCycle.Batch;
using SammsCycle.Batch.Storage;
using static SammsCycle.Tests.Supply.Requisitions.RequisitionCards;

namespace SammsCycle.Tests.Batch;

public class BackupTests
{
    [Fact]
    public void ABackupIsAHomeWithTheLastCommitsThatAReaderKeptInTheLog()
    {
        using var home = SampleHome();
        using var copy = new TestHome(initialized: false);
        using (var reader = Database.Open(home.DatabaseFile))
        using (reader.Snapshot())
        {
            Assert.Equal(0, reader.Single<int>("SELECT count(*) FROM requisition"));
            home.Post(Strip("A0A", 1, 10)).Send(Strip("A0A", 2, 20));

            Assert.Contains("ok     the database file is sound", home.Must("backup", copy.Folder));
        }

        Assert.Equal(home.MasterFiles(), copy.MasterFiles());
        copy.Must("rerun", "2");
        Assert.Equal(["10", "20"], copy.PostOn("2026-12-10").Export("requisitions").Cells("quantity"));
        Assert.Equal(home.PostOn("2026-12-10").AllSent(), copy.AllSent());
    }

    [Fact]
    public void AFolderThatIsInUseIsLeftAlone()
    {
        using var home = SampleHome();
        using var other = new TestHome();

        string[] folders = [other.Folder, home.Folder, home.Write("a-file", ""), Path.Combine(home.Inbox, "copy"), ""];
        Assert.All(folders, folder => Assert.Equal(2, home.Run("backup", folder).Code));
        Assert.Empty(other.Export("items"));
    }

    [Fact]
    public void ABackupWaitsItsTurnLikeARun()
    {
        using var home = new TestHome();
        using var run = RunLock.Take(new Home(home.Folder));

        Assert.Equal(3, home.Run("backup", home.PathOf("copy")).Code);
    }

    [Fact]
    public void AnInterruptedBackupIsNoHomeUntilItIsMadeAgain()
    {
        using var home = SampleHome();
        using var copy = new TestHome(initialized: false);

        Assert.True(RealProcess.KilledAt(8, home, "backup", copy.Folder));
        Assert.Contains("a backup that did not finish", copy.Run("status").Error);
        Assert.Contains("a backup that did not finish", copy.Run("restore").Error);

        home.Must("backup", copy.Folder);
        Assert.Equal(home.MasterFiles(), copy.MasterFiles());
    }

    [Fact]
    public void ACopyWhoseBooksDoNotBalanceFails()
    {
        using var home = SampleHome();
        home.Sql("UPDATE balance SET quantity = quantity + 1");

        var backup = home.Run("backup", home.PathOf("copy"));

        Assert.Equal(1, backup.Code);
        Assert.Contains("has faults", backup.Error);
    }
}
