using SammsCycle.Batch.Configuration;
using SammsCycle.Supply.Requirements;

namespace SammsCycle.Supply.Simulation;

/// <summary>A policy, and what it is expected to come to.</summary>
/// <param name="Policy">Its name.</param>
/// <param name="Settings">All the settings, as they would be under it.</param>
/// <param name="Outcome">Its figures.</param>
/// <param name="NextYearsLines">The percentage of lines that it would fill in the twelve months after those.</param>
internal sealed record OutlookRow(string Policy, Settings Settings, Outcome Outcome, double NextYearsLines)
{
    /// <summary>The buys that a move to it may make on the first morning; null if the move is not phased.</summary>
    public long? FirstBuysAllowed { get; init; }

    /// <summary>
    /// Its figures within the funds; null if none are loaded. Policies are compared without that limit.
    /// </summary>
    public Outcome? WithinFunds { get; init; }

    public Outcome Shown => WithinFunds ?? Outcome;
}

/// <summary>The coming months under today's policy, the planner's, the advised one and its neighbours.</summary>
/// <param name="Horizon">The time that is foretold.</param>
/// <param name="Rows">The policies.</param>
/// <param name="ToBeat">The better of today's policy and the planner's.</param>
/// <param name="Hindsight">How it would have done on the last year; null if the history is too short to tell.</param>
internal sealed record Outlook(Horizon Horizon, List<OutlookRow> Rows, OutlookRow ToBeat, Hindsight? Hindsight)
{
    public const string Today = "today";
    public const string Advised = "advised";

    /// <summary>The rows beside the advised one, and how many times as much a line is worth in each.</summary>
    public static IReadOnlyList<(string Name, double Worth)> Neighbours { get; } =
        [("cheapest", 0.25), ("cheaper", 0.5), ("dearer", 2), ("dearest", 4)];

    /// <summary>The rows that have today's policy with other funds, and their shares of the money.</summary>
    public static IReadOnlyList<(string Name, double Share)> OtherFunds { get; } =
        [("funds-tenth-less", 0.9), ("funds-tenth-more", 1.1)];

    /// <summary>The policies that can be adopted.</summary>
    public static IEnumerable<string> Names => [Today, MinMax.Name, Advised, .. Neighbours.Select(each => each.Name)];

    public required int MonthsOfHistory { get; init; }

    public IReadOnlyList<Allowance> Allowances { get; init; } = [];

    /// <summary>Names the adopted settings in force; null if there are none.</summary>
    public string? Adopted { get; init; }

    /// <summary>Says that some months' sheets have not come; null if all have.</summary>
    public string? MissingSheets { get; init; }

    /// <summary>How many items were played, if they are only a sample.</summary>
    public int? Sampled { get; init; }

    /// <summary>Whether the advice is a new policy. If not, it is to buy by the one that could not be beaten.</summary>
    public bool HasBetter => !ReferenceEquals(Row(Advised)!.Outcome, ToBeat.Outcome);

    public OutlookRow? Row(string policy) => Rows.Find(row => row.Policy == policy);
}
