namespace SammsCycle.Cards;

/// <summary>How far a layout or a code can be trusted to be the real one.</summary>
internal enum Standing
{
    /// <summary>Printed in DLAM 4140.2.</summary>
    Manual,

    /// <summary>Checked against MILSTRIP or MILSTRAP.</summary>
    Standard,

    /// <summary>The usual form, not checked.</summary>
    Unverified,

    /// <summary>Ours, because none is published in the pages that we hold.</summary>
    Project,
}

internal static class Standings
{
    public static string Word(this Standing standing) => standing.ToString().ToLowerInvariant();
}
