using SammsCycle.Batch.Configuration;

namespace SammsCycle.Supply.Common;

/// <summary>
/// The supply centre to look at: its files, the business date and its settings. Whatever takes this in place of a
/// <see cref="Centre"/>, such as an edit, a proof or an export, can neither write nor print.
/// </summary>
internal class CentreView
{
    public CentreView(DatabaseReader db, DateOnly date, Settings settings)
        : this(db, date, settings, inForce: AdoptedSettings.Over(db, settings))
    {
    }

    private CentreView(DatabaseReader db, DateOnly date, Settings own, Settings inForce)
    {
        Db = db;
        Date = date;
        OwnSettings = own;
        Settings = inForce;
        Ric = new Ric(own.Get(BatchSettings.Ric));
        OpenMonth = YearMonth.OpenAfter(date);
    }

    public DatabaseReader Db { get; }

    public DateOnly Date { get; }

    /// <summary>The settings in force: the home's own, with those of any adopted policy in their place.</summary>
    public Settings Settings { get; }

    /// <summary>The settings as appsettings.json and the environment give them.</summary>
    public Settings OwnSettings { get; }

    public Ric Ric { get; }

    /// <summary>The first month whose requirements still lie ahead.</summary>
    public YearMonth OpenMonth { get; }

    /// <summary>The same files and settings on another day.</summary>
    public CentreView On(DateOnly day) => new(Db, day, OwnSettings, Settings);

    /// <summary>The same files under exactly these settings, whatever has been adopted.</summary>
    public CentreView Under(Settings trial) => new(Db, Date, OwnSettings, trial);

    /// <summary>The same day and settings, with another thread's reader of the files.</summary>
    protected CentreView Through(DatabaseReader files) => new(files, Date, OwnSettings, Settings);
}
