using SammsCycle.Cards.Sheets;

namespace SammsCycle.Supply.Importing;

/// <summary>
/// Tells which rows of a log are demand. A list of movements has receipts among its issues, and marks them by a column
/// of types or by their sign.
/// </summary>
internal sealed class Movements
{
    private const string Negative = "negative";
    private const string Positive = "positive";

    // The meanings in Common/words/movements.txt. Of several in one cell the first holds, as in "transfer out".
    private const string Other = "other";
    private const string Return = "return";
    private const string Issue = "issue";

    // Returns are few. Where negative figures come to more than this share of the others, they may be the issues.
    private const decimal MostShareReturned = 0.25m;

    private static readonly string[] CalledOff = ["cancel", "void", "anul", "annul", "storn"];
    private static readonly Lazy<Dictionary<string, string>> Words = new(() => Languages.Read("movements"));

    private readonly SheetReading reading;
    private readonly SheetColumn quantity;
    private readonly SheetColumn? type;
    private readonly SheetColumn? status;
    private readonly Dictionary<string, string?> kinds = new(StringComparer.OrdinalIgnoreCase);
    private readonly int signOfIssues;
    private readonly bool oppositeIsReceipt;

    /// <summary>Settles it, and adds a question to the reading if it cannot.</summary>
    public Movements(SheetReading reading)
    {
        this.reading = reading;
        quantity = reading.Giving(Target.Demand)!;
        status = reading.Columns.FirstOrDefault(column =>
            reading.Options.AsksInDoubt && column.IsFree && column.Mentions("status|state|estado|statut|situacao"));
        var given = reading.Options.Issues?.Trim().ToLowerInvariant();
        type = given is Negative or Positive ? null : reading.Giving(Target.MovementType);
        if (type is not null)
        {
            SortTypes(type, given);
        }
        else if (given is not (null or Negative or Positive))
        {
            reading.Questions.Ask(
                $"no heading says which column has the types that --issues names; add --map \"HEADING="
                + $"{Target.MovementType}\", or give --issues {Negative} or --issues {Positive}");
        }

        var figures = reading.Data.Items.Where(row => KindOf(row) == Issue)
            .Select(row => reading.Table.NumberAt(row, quantity) ?? 0).ToList();
        var areMostNegative = figures.Count(figure => figure < 0) > figures.Count(figure => figure > 0);
        signOfIssues = given == Negative || (given != Positive && areMostNegative) ? -1 : 1;
        oppositeIsReceipt = type is null && signOfIssues < 0 && !SaysDemand;
        if (type is null && given is null)
        {
            DoubtSign(figures);
        }
    }

    private bool SaysDemand => UsualHeadings.Of(quantity.Heading)?.Target == Target.Demand;

    /// <summary>Whether a column holds types of movement, by its heading and its words or by its words alone.</summary>
    public static bool AreIn(SheetColumn column)
    {
        var isHeaded = column.Gives(Target.MovementType);
        var found = column.Cells.Sample.Select(KindOf).ToList();
        var areMostKnown = found.Count(kind => kind is not null) * 2 > found.Count;
        var goesBothWays = found.Contains(Issue) && found.Contains(Other);
        var seemsOne = column.IsFree && !column.Cells.AreFigures
            && (goesBothWays || column.Mentions("type|kind|action|operation"));
        return areMostKnown && (isHeaded || seemsOne);
    }

    /// <summary>A row's demand, which is negative for a return; null if the row is a receipt or the like.</summary>
    public decimal? DemandIn(RawRow row, decimal figure) => KindOf(row) switch
    {
        _ when IsCalledOff(row) => null,
        Issue when oppositeIsReceipt && figure > 0 => null,
        Issue => figure * signOfIssues,
        Return => -Math.Abs(figure),
        _ => null,
    };

    /// <summary>Says why a row is not demand.</summary>
    public string WhyNotDemand(RawRow row) => type switch
    {
        _ when IsCalledOff(row) =>
            $"a cancelled line is not demand, and is passed over; to count it, add {status!.MapTo(Target.Ignore)}",
        null =>
            $"issues are negative, so a positive figure is passed over as a receipt; if not, add --issues {Positive}",
        _ => $"a movement of type {LoadFaults.Quoted(row[type.Index])} is not an issue, and is passed over",
    };

    private static string? KindOf(string cell)
    {
        var words = Languages.Plain(cell).Split(' ', '_', '-', '/', '(', ')');
        var found = Array.ConvertAll(words, word => Words.Value.GetValueOrDefault(word));
        return Array.Find([Other, Return, Issue], kind => found.Contains(kind));
    }

    private bool IsCalledOff(RawRow row) => status is not null && Languages.Plain(row[status.Index]) is var word
        && Array.Exists(CalledOff, start => word.StartsWith(start, StringComparison.Ordinal));

    private string? KindOf(RawRow row) => type is null ? Issue : kinds.GetValueOrDefault(row[type.Index]);

    private void SortTypes(SheetColumn column, string? given)
    {
        var issues = given?.Split(',', StringSplitOptions.TrimEntries);
        foreach (var cell in reading.Data.Items.Select(row => row[column.Index]).Distinct())
        {
            kinds[cell] = KindOf(cell) switch
            {
                var usual when issues is null => usual,
                _ when issues.Contains(cell.ToLowerInvariant()) => Issue,
                Return => Return,
                _ => Other,
            };
        }

        var known = kinds.Where(each => each.Value == Issue).Select(each => each.Key).ToList();
        var unknown = kinds.Where(each => each.Value is null).Select(each => each.Key).ToList();
        if (known.Count > 0 && unknown.Count == 0)
        {
            return;
        }

        var hasNegatives = reading.Data.Items.Exists(row => reading.Table.NumberAt(row, quantity) < 0);
        var doubted = (unknown.Count > 0 ? unknown : [.. kinds.Keys]).Take(12).ToList();
        string[] options =
        [
            .. known.Count > 0 ? [$"--issues \"{string.Join(',', known)}\""] : Array.Empty<string>(),
            .. hasNegatives ? [$"--issues {Negative}"] : Array.Empty<string>(),
            $"--issues \"{string.Join(',', known.Append(doubted.FirstOrDefault()))}\"",
        ];
        reading.Questions.Doubt(
            $"\"{column.Heading}\" has types that are not known to be demand: "
            + $"{string.Join(", ", doubted.Select(LoadFaults.Quoted))}. Name all that are, as with "
            + $"{Wording.Either(options)}; if every row is demand, add {column.MapTo(Target.Ignore)}");
    }

    private void DoubtSign(List<decimal> figures)
    {
        var negative = -figures.Where(figure => figure < 0).Sum();
        if (signOfIssues > 0 && !SaysDemand && negative > MostShareReturned * figures.Where(figure => figure > 0).Sum())
        {
            reading.Questions.Doubt(
                $"\"{quantity.Heading}\" has many figures of each sign. If the negative ones are issues and the others "
                + $"receipts, add --issues {Negative}; if the positive ones are issues and the others returns, add "
                + $"--issues {Positive}");
        }
    }
}
