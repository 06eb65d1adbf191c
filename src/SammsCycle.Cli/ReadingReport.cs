using SammsCycle.Supply.Importing;

namespace SammsCycle.Cli;

/// <summary>Shows a planner how their sheet is read.</summary>
internal static class ReadingReport
{
    private const int MostUnusedShown = 24;
    private const int LongestSample = 24;

    public static void Print(SheetReading reading, Terminal terminal)
    {
        var table = reading.Table;
        var sheet = table.Sheet.Name.Length > 0 ? $", sheet \"{table.Sheet.Name}\"" : "";
        var headings = table.HeadingRow > 0 ? $"headings in row {table.HeadingRow}" : "no headings";
        terminal.Out.WriteLine($"{reading.File}{sheet}: {headings}, items from row {table.FirstRow}.");
        if (reading.OtherSheets.Count > 0)
        {
            terminal.Out.WriteLine(
                $"Not read: {string.Join(", ", reading.OtherSheets.Select(name => $"sheet \"{name}\""))}.");
        }

        terminal.Out.WriteLine();
        var lines = Runs(reading.Columns).Select(run => Line(reading, run));
        terminal.Table(["COLUMN", "HEADING", "READ AS", "SAMPLE", "TOTAL"], lines);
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

    private static string[] Line(SheetReading reading, List<SheetColumn> run)
    {
        var (first, last) = (run[0], run[^1]);
        var sample = first.Cells.Filled.FirstOrDefault("").ReplaceLineEndings(" ");
        var mayBeAmounts = first is { IsFree: true, Cells.AreFigures: true } && !first.Mentions("id|no|number|code");
        var hasTotal = first.IsOfNumbers || (run.Count == 1 && mayBeAmounts);
        return
        [
            run.Count == 1 ? first.Letter : $"{first.Letter}-{last.Letter}",
            run.Count == 1 ? first.WholeHeading : $"{first.WholeHeading} ... {last.WholeHeading}",
            ReadAs(reading, run),
            sample.Length > LongestSample ? $"{sample[..(LongestSample - 3)]}..." : sample,
            hasTotal ? TotalOf(reading, run) : "",
        ];
    }

    // It has no thousands separator, so that it cannot be misread as the cells may have been.
    private static string TotalOf(SheetReading reading, List<SheetColumn> run)
    {
        var profile = reading.Table.Profile;
        return run.Exists(IsInDoubt) ? "?" : $"{run.Sum(reading.Data.TotalOf):0.##}";

        bool IsInDoubt(SheetColumn column) =>
            profile[column.Index].OpenNumber is not null && profile.DecimalMarkIn(column.Index) is null;
    }

    private static string ReadAs(SheetReading reading, List<SheetColumn> run)
    {
        if (run[0].Period is { Length: var length })
        {
            var months = run.ConvertAll(column => column.Period!.Value.Month);
            var summed = length == PeriodLength.Month ? "" : ", summed to months";
            var (from, to) = months[0] > months[^1] ? (months.Max(), months.Min()) : (months.Min(), months.Max());
            var span = run.Count == 1 ? $"{from}" : $"{from} {(from > to ? "back to" : "to")} {to}";
            return $"demand, {Cards.Wording.Count(run.Count, length.ToString().ToLowerInvariant())}{summed}: {span}";
        }

        return run[0].Meaning switch
        {
            null or { Target: Target.Ignore } => "not used",
            { Certainty: Certainty.Doubtful } => "?",
            { Target: Target.Price or Target.Cost } meaning when reading.UnitsPricedIn(run[0]) is > 1 and var units =>
                $"{meaning.Target} of {units}",
            { Certainty: Certainty.Remembered } meaning => $"{meaning.Target} (as last time)",
            var meaning => meaning.Target,
        };
    }
}
