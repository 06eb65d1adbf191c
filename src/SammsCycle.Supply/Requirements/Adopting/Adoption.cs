using SammsCycle.Batch.Configuration;
using SammsCycle.Batch.Jobs;
using SammsCycle.Batch.Output;
using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Policy;

namespace SammsCycle.Supply.Requirements;

/// <summary>
/// A policy to put into effect. All of it is in a file that the run loads, so a replay adopts the same policy, and
/// does not work out the advice again.
/// </summary>
/// <param name="Settings">What it sets. With none, the home's own settings apply again.</param>
/// <param name="FirstBuys">The buys that its first morning may have; null if the move is not phased.</param>
internal sealed record Adoption(IReadOnlyList<AdoptedSetting> Settings, long? FirstBuys)
{
    public const string StepName = "adopt-policy";
    public const string FileName = "policy.txt";

    private const string FirstBuysName = "first-buys";
    private const string InPlaceOf = " in place of ";

    private static readonly CppMessage Overruled = new(
        "USRR30", 2, "THE ADOPTED POLICY HAS ENDED, BECAUSE SETTING {0} WAS CHANGED",
        "The home's own settings apply again. To go back to an advised policy, run `samms outlook --adopt`.");

    public static Step Step { get; } = new(StepName, "Puts a policy from the outlook into effect.", Run);

    /// <summary>Ends the adopted policy, if there is one.</summary>
    public static Adoption None { get; } = new([], FirstBuys: null);

    /// <summary>What it takes to bring some settings into force; null if they are in force.</summary>
    public static Adoption? Of(Settings wanted, long? firstBuys, CentreView centre)
    {
        if (wanted.Values.All(each => centre.Settings.Values[each.Key] == each.Value))
        {
            return null;
        }

        // Whoever edits one of these expects it to count, so they are on record even if they do not change.
        Setting[] held = [OptimisedLevels.Method, OptimisedLevels.TargetAvailability, OptimisedLevels.BuyBudget];
        var settings = wanted.Values
            .Select(each => new AdoptedSetting(each.Key, each.Value, Replaced: centre.OwnSettings.Values[each.Key]))
            .Where(each => each.Value != each.Replaced || held.Any(setting => setting.Name == each.Name))
            .OrderBy(each => each.Name, StringComparer.Ordinal);
        return new Adoption([.. settings], firstBuys);
    }

    /// <summary>Names the adopted settings, since appsettings.json does not; null if there are none.</summary>
    public static string? Describe(CentreView centre)
    {
        var changes = AdoptedSettings.In(centre.Db).Where(each => each.Value != each.Replaced)
            .Select(each => $"{each.Name} {each.Value}")
            .ToList();
        return changes.Count == 0 || AdoptedSettings.OverruledBy(centre) is not null
            ? null
            : $"Today's policy was adopted, and stands in for the home's own settings: {string.Join(", ", changes)}.";
    }

    /// <summary>Ends a policy that a change of the home's own settings has overruled, and says so.</summary>
    public static void EndIfOverruled(Centre centre)
    {
        if (AdoptedSettings.OverruledBy(centre) is { } setting)
        {
            AdoptedSettings.Replace(centre.Db, []);
            PhasedItems.Clear(centre.Db);
            centre.Output.Tell(Overruled, setting);
            centre.Output.Warn(Overruled.With(setting));
        }
    }

    /// <summary>The lines of its file: one for each setting, and one for the first morning's buys.</summary>
    public List<string> ToLines() =>
    [
        .. Settings.Select(each => $"{each.Name}={each.Value}{InPlaceOf}{each.Replaced}"),
        .. FirstBuys is { } buys ? [$"{FirstBuysName}={buys}"] : Array.Empty<string>(),
    ];

    private static Adoption From(string file)
    {
        var settings = new List<AdoptedSetting>();
        long? firstBuys = null;
        foreach (var line in File.ReadLines(file))
        {
            switch (line.Split(["=", InPlaceOf], StringSplitOptions.None))
            {
                case [FirstBuysName, var text] when long.TryParse(text, out var buys):
                    firstBuys = buys;
                    break;
                case [var name, var value, var replaced]:
                    settings.Add(new AdoptedSetting(name, value, replaced));
                    break;
                default:
                    throw new BadFileException($"{FileName}: \"{line}\" is not a line that `samms outlook` writes");
            }
        }

        return new Adoption(settings, firstBuys);
    }

    private static void Run(StepContext step)
    {
        // A rerun that withdraws the file leaves the step with none.
        if (step.Files is not [var file, ..])
        {
            return;
        }

        var adoption = From(file);
        AdoptedSettings.Replace(step.Database, adoption.Settings);
        PhasedItems.Clear(step.Database);

        // A view of the centre takes its settings when it is made, so this one must follow the change.
        Centre.Run(step, centre =>
        {
            OptimisedLevels.Refresh(centre);
            ClassReview.MarkAll(centre.Db);
            centre.Output.Count("settings adopted", adoption.Settings.Count);
            if (adoption.FirstBuys is { } allowed)
            {
                GiveTurns(centre, allowed);
            }
        });
    }

    private static void GiveTurns(Centre centre, long allowed)
    {
        var due = (
            from position in Positions.Read(centre, ItemScope.All)
            let levels = Levels.Of(centre, position)
            where BuyRules.IsAtReorderPoint(levels) && BuyRules.Quantity(levels) > 0
            let urgency = PhaseIn.MayWait(levels) ? PhaseIn.Urgency(levels, levels.ReorderPoint) : (double?)null
            select (position.Item.Nsn, position.Assets, Buy: new FirstBuy(urgency))).ToList();
        var waits = PhaseIn.DaysToWait(due.ConvertAll(each => each.Buy), allowed);
        foreach (var (item, days) in due.Zip(waits).Where(each => each.Second > 0))
        {
            PhasedItems.Add(centre.Db, item.Nsn, new Turn(item.Assets, days));
            centre.Output.Count("buys put off to later weeks");
        }
    }
}
