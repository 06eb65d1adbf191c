using SammsCycle.Batch.Jobs;
using SammsCycle.Batch.Output;
using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Policy;

namespace SammsCycle.Supply.Requirements;

/// <summary>
/// A policy to put into effect. All of it is in the run's option words, so a replay adopts the same policy, and does
/// not work out the advice again.
/// </summary>
/// <param name="Settings">What it sets. With none, the home's own settings apply again.</param>
/// <param name="FirstBuys">The buys that its first morning may have; null if the move is not phased.</param>
internal sealed record Adoption(IReadOnlyList<AdoptedSetting> Settings, long? FirstBuys)
{
    public const string StepName = "adopt-policy";

    private const string FirstBuysWord = "first-buys";

    private static readonly CppMessage Overruled = new(
        "USRR30", 2, "THE ADOPTED POLICY HAS ENDED, BECAUSE SETTING {0} WAS CHANGED",
        "The home's own settings apply again. To go back to an advised policy, run `samms outlook --adopt`.");

    public static Step Step { get; } = new(StepName, "Puts a policy from the outlook into effect.", Run);

    /// <summary>A word for each setting, as NAME=REPLACED=VALUE, and one for the first morning's buys.</summary>
    public List<string> ToWords() =>
    [
        .. Settings.Select(each => $"{each.Name}={each.Replaced}={each.Value}"),
        .. FirstBuys is { } buys ? [$"{FirstBuysWord}={buys}"] : Array.Empty<string>(),
    ];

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

    private static Adoption From(IReadOnlyList<string> words)
    {
        var parts = words.Select(word => word.Split('=')).ToLookup(word => word[0] == FirstBuysWord);
        return new Adoption(
            [.. parts[false].Select(word => new AdoptedSetting(Name: word[0], Value: word[2], Replaced: word[1]))],
            parts[true].Select(word => (long?)long.Parse(word[1])).SingleOrDefault());
    }

    private static void Run(StepContext step)
    {
        var adoption = From(step.Options);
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
