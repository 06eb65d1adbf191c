namespace SammsCycle.Supply.Requirements;

/// <summary>An item's turn to be topped up to new levels, and the assets that it had when they were adopted.</summary>
internal sealed record Turn(long Assets, int WaitDays, DateOnly? Until = null);

/// <summary>A buy that new levels call for on their first morning. It stands for as many as its weight.</summary>
/// <param name="Urgency">The lines a month that waiting puts at risk; null if it may not wait.</param>
/// <param name="Weight">One, except in a sample.</param>
internal readonly record struct FirstBuy(double? Urgency, double Weight = 1);

/// <summary>
/// Spreads the buys that new optimised levels call for over a quarter, the most needed first. This is ours.
/// </summary>
internal static class PhaseIn
{
    private const int MostWeeks = 13;

    /// <summary>An item waits only while it has used nothing. Any need of its own ends the wait.</summary>
    public static bool Waits(Levels levels) =>
        levels.Position.Turn is { } turn && MayWait(levels) && levels.Position.Assets >= turn.Assets;

    /// <summary>The days until an item's turn comes; zero if it is not waiting.</summary>
    public static int DaysLeft(Levels levels) => levels.Position switch
    {
        _ when !Waits(levels) => 0,
        { Turn.Until: { } until, Today: { } today } => Math.Max(0, until.DayNumber - today.DayNumber),
        var position => position.Turn!.WaitDays,
    };

    public static bool MayWait(Levels levels) =>
        levels is { Optimised: not null, Committed: 0, Position.Schedule.Program.Count: 0 };

    /// <summary>Its lines in a month, by its criticality and by how much of its reorder point it lacks.</summary>
    public static double Urgency(Levels levels, long reorderPoint)
    {
        var pattern = levels.Optimised!.Pattern;
        var lacking = 1 - ((double)levels.Position.Assets / (reorderPoint + 1));
        return pattern.Chance * pattern.Lines * levels.Item.Criticality.Weight * lacking;
    }

    /// <summary>
    /// The days that each buy waits. The first morning has as many as are allowed, and each later week half as many,
    /// or as many as will finish the move in a quarter.
    /// </summary>
    public static int[] DaysToWait(IReadOnlyList<FirstBuy> buys, double allowed)
    {
        var inAWeek = Math.Max(allowed / 2, (buys.Sum(buy => buy.Weight) - allowed) / MostWeeks);
        var days = new int[buys.Count];
        var ahead = 0.0;
        foreach (var (index, buy) in buys.Index().OrderByDescending(each => each.Item.Urgency ?? double.MaxValue))
        {
            ahead += buy.Weight;
            var goesAtOnce = buy.Urgency is null || ahead <= allowed;
            days[index] = goesAtOnce ? 0 : 7 * Math.Min(MostWeeks, (int)Math.Ceiling((ahead - allowed) / inAWeek));
        }

        return days;
    }
}
