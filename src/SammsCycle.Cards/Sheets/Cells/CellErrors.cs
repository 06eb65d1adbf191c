using System.Text.RegularExpressions;

namespace SammsCycle.Cards.Sheets;

/// <summary>
/// Knows the cells that show an error in place of a value, in a workbook or a CSV file saved from one.
/// </summary>
internal static partial class CellErrors
{
    /// <summary>Stands for a formula whose value was not saved with it.</summary>
    public const string UnsavedFormula = "#FORMULA!";

    /// <summary>The text for an error cell: its own, if that is known for one.</summary>
    public static string Named(string error) => Error().IsMatch(error) ? error : "#ERROR!";

    /// <summary>Why a cell has no value, worded to follow the quoted cell; null if it has one.</summary>
    public static string? ProblemWith(string cell) => cell switch
    {
        UnsavedFormula => "is a formula with no saved value; open the workbook in a spreadsheet program and save it",
        ['#', ..] when Error().IsMatch(cell) => "is an error that the spreadsheet shows; correct the cell",
        _ => null,
    };

    [GeneratedRegex(@"^#(N/[AD]|NV|GETTING_DATA|#{3,}|[¡¿]?[\p{Lu}/0_]{3,12}[!?])\z")]
    private static partial Regex Error();
}
