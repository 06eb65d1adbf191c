using SammsCycle.Supply.Importing;

namespace SammsCycle.Cli;

/// <summary>Shows a planner how their sheet is read.</summary>
internal static class ReadingReport
{
    private const int MostUnusedShown = 24;

    public static void Print(SheetReading reading, Terminal terminal)
    {
        var table = reading.Table;
        var sheet = table.Sheet.Name.Length > 0 ? $", sheet \"{table.Sheet.Name}\"" : "";
        terminal.Out.WriteLine(
            $"{reading.File}{sheet}: headings in row {table.HeadingRow}, items from row {table.FirstRow}.");
        if (reading.OtherSheets.Count > 0)
        {
            terminal.Out.WriteLine(
                $"Not read: {string.Join(", ", reading.OtherSheets.Select(name => $"sheet \"{name}\""))}.");
        }

        terminal.Out.WriteLine();
        terminal.Table(["COLUMN", "HEADING", "READ AS"], Runs(reading.Columns).Select(Line));
        terminal.Out.WriteLine();
        terminal.Out.Flush();
    }

    /// <summary>Neighbouring columns of demand make one line, and so do those that are not used.</summary>
    private static List<List<SheetColumn>> Runs(IReadOnlyList<SheetColumn> columns)
    {
        var foldsUnused = columns.Count(column => column is { Meaning: null, Period: null }) > MostUnusedShown;
        var runs = new List<List<SheetColumn>>();
        foreach (var column in columns)
        {
            var continues = runs is [.., [.., { Meaning: null } previous]] && column.Meaning is null
                && previous.Period?.Length == column.Period?.Length && (column.Period is not null || foldsUnused);
            if (continues)
            {
                runs[^1].Add(column);
            }
            else
            {
                runs.Add([column]);
            }
        }

        return runs;
    }

    private static string[] Line(List<SheetColumn> run) => run is [var only]
        ? [only.Letter, only.WholeHeading, ReadAs(run)]
        : [$"{run[0].Letter}-{run[^1].Letter}", $"{run[0].WholeHeading} ... {run[^1].WholeHeading}", ReadAs(run)];

    private static string ReadAs(List<SheetColumn> run)
    {
        if (run[0].Period is { Length: var length })
        {
            var months = run.ConvertAll(column => column.Period!.Value.Month);
            var summed = length == PeriodLength.Month ? "" : ", summed to months";
            var span = run.Count == 1 ? $"{months[0]}" : $"{months.Min()} to {months.Max()}";
            return $"demand, {Cards.Wording.Count(run.Count, length.ToString().ToLowerInvariant())}{summed}: {span}";
        }

        return run[0].Meaning switch
        {
            null or { Target: Target.Ignore } => "not used",
            { Certainty: Certainty.Doubtful } => "?",
            { Certainty: Certainty.Remembered } meaning => $"{meaning.Target} (as last time)",
            var meaning => meaning.Target,
        };
    }
}
