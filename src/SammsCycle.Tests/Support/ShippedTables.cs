using SammsCycle.Batch.Configuration;
using SammsCycle.Batch.Storage;
using SammsCycle.Supply.Common;
using SammsCycle.Supply.Policy.Tables;
using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Stratification;

namespace SammsCycle.Tests.Support;

/// <summary>The policy tables of a new home, for calling a rule directly. They are read once.</summary>
internal sealed class ShippedTables
{
    public static readonly DateOnly Today = new(2027, 1, 4);

    private const int Fsc = 4320;

    private static readonly Lazy<ShippedTables> Once = new(() => new ShippedTables());

    private ShippedTables()
    {
        using var home = new TestHome();
        using var db = Database.Open(home.DatabaseFile);
        var centre = new CentreView(db, Today, new Settings(new Dictionary<string, string>()));
        Levels = LevelPolicy.FromTables(centre, SampleItem.Pump);
        Stratification = StratificationTables.Read(centre);
        Disposal = DisposalValues.Records.ForClass(db, Fsc);
        Returns = ReturnLimits.Records.ForClass(db, Fsc);
        Warning = AdvanceWarning.Records.ForClass(db, Fsc);
        Review = DueInReview.Records.ForClass(db, Fsc);
    }

    public static ShippedTables Shipped => Once.Value;

    public LevelPolicy Levels { get; }

    public StratificationTables Stratification { get; }

    public DisposalValues Disposal { get; }

    public ReturnLimits Returns { get; }

    public AdvanceWarning Warning { get; }

    public DueInReview Review { get; }
}
