using SammsCycle.Cards.Sheets;
using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Importing;

/// <summary>Restates a planner's cells as the items file would have them, and warns of what that changes.</summary>
internal sealed class ItemCells(Database db, SheetReading reading, SheetCells cells, LoadFaults faults)
{
    private const int PriceDecimals = 4;

    private static readonly Lazy<Dictionary<string, string>> Criticalities = new(() => Languages.Read("criticality"));

    private readonly List<(LoadColumn Column, SheetColumn Source, int UnitsPriced)> sources =
    [
        .. from column in ItemLoad.Columns
           let source = reading.Giving(column.Name)
           where source is not null
           select (column, source, reading.UnitsPricedIn(source)),
    ];

    // On a scale of five, 3 is not low, and E is not "essential".
    private readonly bool hasLongerScale = reading.Giving(Target.Criticality) is { } ranks
        && ranks.Cells.Filled.Select(Languages.Plain).ToHashSet() is var marks
        && (marks.Overlaps(["4", "5"]) || marks.IsSupersetOf(["c", "e"]));

    /// <summary>The row's filled cells, by the names of the items file's columns.</summary>
    public Dictionary<string, string> Of(RawRow row)
    {
        var restated = new Dictionary<string, string>();
        foreach (var (column, source, unitsPriced) in sources)
        {
            var text = row[source.Index].ReplaceLineEndings(" ");
            var cell = column.Name switch
            {
                _ when CellErrors.ProblemWith(text) is not null && !column.IsNumber => text,
                Target.PartNumber => text,
                Target.Name => Shortened(row, source, text),
                _ when ColumnCells.IsBlank(text) || ColumnCells.IsDash(text) => null,
                Target.Supplier or Target.SupplierPartNumber => Shortened(row, source, text),
                Target.Unit => UnitCode(row, source, text.ToUpperInvariant()),
                Target.Criticality => CriticalityOf(row, source, text),
                Target.Price or Target.Cost =>
                    Rounded(row, source, PriceOfOne(row, source, unitsPriced), PriceDecimals),
                Target.Min or Target.Max or Target.MinimumOrder or Target.OrderMultiple =>
                    Rounded(row, source, cells.Figure(row, source), decimals: 0),
                _ => column.IsNumber ? $"{cells.Figure(row, source)}" : text,
            };
            if (!string.IsNullOrEmpty(cell))
            {
                restated[column.Name] = cell;
            }
        }

        return restated;
    }

    private string Shortened(RawRow row, SheetColumn source, string name)
    {
        const int Longest = LoadColumn.LongestText;
        if (name.Length <= Longest)
        {
            return name;
        }

        faults.Note("long name", row.Number, source.Heading, $"the name is cut to {Longest} characters");
        return name[..(char.IsHighSurrogate(name[Longest - 1]) ? Longest - 1 : Longest)];
    }

    private string UnitCode(RawRow row, SheetColumn source, string word)
    {
        if (UnitsOfIssue.CodeOf(word) is var usual && UnitsOfIssue.IsCode(usual))
        {
            return usual;
        }

        if (LocalUnits.CodeOf(db, word) is { } known)
        {
            return known;
        }

        var inSheet = source.Cells.Filled.Select(cell => cell.ToUpperInvariant());
        if (LocalUnits.Add(db, word, taken: inSheet) is not { } code)
        {
            return word;
        }

        faults.Note(
            $"unit {code}",
            row.Number,
            source.Heading,
            $"{LoadFaults.Quoted(word)} is not a unit that we know, and is kept under the local code {code}");
        return code;
    }

    private string? CriticalityOf(RawRow row, SheetColumn source, string text)
    {
        // "A - Vital" goes by its first word.
        var words = Languages.Plain(text).Split([' ', '-', '_', '(', ')', '.'], StringSplitOptions.RemoveEmptyEntries);
        var criticality = Criticalities.Value.GetValueOrDefault(string.Join(' ', words))
            ?? Criticalities.Value.GetValueOrDefault(words.FirstOrDefault(""));
        if (criticality is not null && !(hasLongerScale && words[0].Length == 1))
        {
            return criticality;
        }

        faults.Note(
            Target.Criticality,
            row.Number,
            source.Heading,
            $"{LoadFaults.Quoted(text)} is not on a scale of three, and is passed over; write high, medium or low");
        return null;
    }

    // A blank or a zero under "price unit" is a price for one.
    private decimal? PriceOfOne(RawRow row, SheetColumn source, int unitsPriced)
    {
        var per = cells.Text(row, Target.PricePer).ToUpperInvariant() switch
        {
            "E" or "EA" => 1,
            "C" => 100,
            "M" => 1000,
            _ => cells.Figure(row, Target.PricePer),
        };
        return cells.Figure(row, source) / (per is > 0 and { } units ? units : unitsPriced);
    }

    private string Rounded(RawRow row, SheetColumn source, decimal? figure, int decimals)
    {
        var rounded = figure?.RoundedTo(decimals);
        if (rounded != figure)
        {
            faults.Note(source.Heading, row.Number, source.Heading, $"{figure:0.########} is rounded to {rounded}");
        }

        return $"{rounded}";
    }
}
