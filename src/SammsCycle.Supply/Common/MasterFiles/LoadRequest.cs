using SammsCycle.Cards.Sheets;

namespace SammsCycle.Supply.Common;

/// <summary>Finds the item that a person means by a stock number or a part number; null if it is neither.</summary>
internal delegate Nsn? ItemFinder(DatabaseReader db, string typed);

/// <summary>How a file is to be loaded.</summary>
/// <param name="IsUpdate">A row changes only the cells that it fills, in place of the whole record.</param>
/// <param name="FindItem">Reads the cells that name items.</param>
internal sealed record LoadRequest(bool IsUpdate, ItemFinder FindItem)
{
    /// <summary>The word in a run's plan that asks for an update.</summary>
    public const string Update = "update";

    public Notation Notation { get; init; } = new();
}
