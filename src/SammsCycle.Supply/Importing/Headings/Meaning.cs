namespace SammsCycle.Supply.Importing;

/// <summary>How sure a heading's meaning is. Of two columns that claim one fact, the surer has it.</summary>
internal enum Certainty
{
    /// <summary>It only resembles a known heading. If no other column gives the fact, the planner is asked.</summary>
    Doubtful,

    /// <summary>It has this meaning unless a plainer heading does, as "Item" does.</summary>
    Loose,
    Usual,
    Exact,
    Remembered,
    Given,
}

/// <summary>What a column is read as: a <see cref="Importing.Target"/>.</summary>
internal sealed record Meaning(string Target, Certainty Certainty);
