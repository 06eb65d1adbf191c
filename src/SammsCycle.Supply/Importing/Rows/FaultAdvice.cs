namespace SammsCycle.Supply.Importing;

/// <summary>The last line of a refusal for faulty cells, which names the options that get past them.</summary>
internal static class FaultAdvice
{
    private const string Skip = "--skip-bad-rows to take the other rows and list these";

    public static string For(SheetReading reading, IReadOnlyList<CellFault> faults)
    {
        var worst = faults.CountBy(fault => fault.Column).MaxBy(each => each.Value);
        var column = reading.Table.Named(worst.Key);
        var otherKey = new KeyColumns(reading.Columns, reading.IsLog).Offers().FirstOrDefault();
        var instead = column switch
        {
            null or { IsFree: true } => null,

            // Without their units, the figures would be taken in the wrong ones.
            _ when column.Gives(Target.Unit) && !reading.Options.SkipsBadRows => null,
            _ when column != reading.Key => $"{column.MapTo(Target.Ignore)} to leave out that column",
            _ when otherKey is not null => $"{otherKey.MapTo(Target.PartNumber)} to know the items by that column",
            _ => null,
        };
        var isMostOfColumn = worst.Value * 2 > reading.Data.Items.Count
            || (column is { IsOfNumbers: true } && column.Cells.Mostly(cell => !cell.Any(char.IsAsciiDigit)));
        string?[] options = (reading.Options.SkipsBadRows, isMostOfColumn) switch
        {
            (true, _) => [instead ?? "--map to read the columns another way"],
            (_, true) => [instead, Skip],
            _ => [Skip, instead],
        };
        var state = reading.Options.SkipsBadRows ? "no row is left to take; " : "";
        return $"{reading.File}: {state}correct the cells, or add {string.Join(", or ", options.OfType<string>())}";
    }
}
