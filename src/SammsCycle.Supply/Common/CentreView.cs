using SammsCycle.Batch.Configuration;

namespace SammsCycle.Supply.Common;

/// <summary>
/// The supply centre to look at: its files, the business date and its settings. Whatever takes this in place of a
/// <see cref="Centre"/>, such as an edit, a proof or an export, can neither write nor print.
/// </summary>
internal class CentreView(DatabaseReader db, DateOnly date, Settings settings)
{
    public DatabaseReader Db { get; } = db;

    public DateOnly Date { get; } = date;

    /// <summary>The settings in force: the home's own, with those of any adopted policy in their place.</summary>
    public Settings Settings { get; private init; } = AdoptedSettings.Over(db, settings);

    /// <summary>The settings as appsettings.json and the environment give them.</summary>
    public Settings OwnSettings { get; } = settings;

    public Ric Ric { get; } = new(settings.Get(BatchSettings.Ric));

    /// <summary>The first month whose requirements still lie ahead.</summary>
    public YearMonth OpenMonth { get; } = YearMonth.OpenAfter(date);

    /// <summary>The same files under exactly these settings, whatever has been adopted.</summary>
    public CentreView Under(Settings trial) => new(Db, Date, trial) { Settings = trial };
}
