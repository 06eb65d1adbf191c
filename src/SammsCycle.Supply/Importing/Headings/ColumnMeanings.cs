using SammsCycle.Cards.Sheets;

namespace SammsCycle.Supply.Importing;

/// <summary>Settles which column gives each fact, and asks where headings and contents leave that open.</summary>
internal sealed class ColumnMeanings(List<SheetColumn> columns, Questions questions)
{
    /// <summary>A heading's usual meaning, with what the rows under it add to it or show to be wrong.</summary>
    public static Meaning? UsualFor(SheetColumn column)
    {
        var qualified = column.Texts.Skip(1).Select(text => UsualHeadings.Of($"{column.Heading} {text}"));
        var whole = UsualHeadings.Of(column.WholeHeading);
        var alone = column.Texts.Count > 0 ? UsualHeadings.Of(column.Heading) : null;
        var meaning = qualified.Prepend(whole).Append(alone).OfType<Meaning>().MaxBy(each => each.Certainty);
        var cells = column.Cells;
        return meaning switch
        {
            { Target: Target.LeadTime } when cells.Mostly(LeadTimes.HasUnit) =>
                meaning with { Certainty = Certainty.Usual },
            { Target: Target.PartNumber } when IsOfStockNumbers(column) => meaning with { Target = Target.Nsn },
            { Target: Target.Unit } when cells.AreFigures => new Meaning(Target.Quantity, Certainty.Doubtful),
            { Target: Target.PricePer, Certainty: Certainty.Usual } when !cells.AreFigures => null,
            { Target: Target.PricePer, Certainty: Certainty.Loose } when !IsOfPowersOfTen(column) =>
                new Meaning(Target.Price, Certainty.Doubtful),
            { Target: Target.Month } when cells.Mostly(IsNeitherDateNorMonth) => null,
            { Certainty: Certainty.Loose } when Target.IsNumber(meaning.Target) && IsOfAnythingButFigures(cells) =>
                null,
            _ => meaning,
        };
    }

    public void Settle()
    {
        var isLog = new SheetShape(columns, questions).Settle();
        var keys = new KeyColumns(columns, isLog);
        keys.Narrow();
        SettlePriceUnit();
        foreach (var rivals in Claims().Where(rivals => rivals.Count() > 1))
        {
            Choose([.. rivals]);
        }

        var doubted = columns.Where(column => column.Meaning?.Certainty == Certainty.Doubtful);
        foreach (var alike in doubted.GroupBy(column => column.Meaning!.Target).ToList())
        {
            Doubt(alike.Key, [.. alike]);
        }

        if (keys.Question() is { } question)
        {
            questions.Ask(question);
        }
    }

    // Thirteen bare digits are as likely to be a bar code, so only the dashed form marks a stock number.
    private static bool IsOfStockNumbers(SheetColumn column) =>
        column.Cells.Filled.Where(cell => !TotalLabels.AreIn(cell)).DefaultIfEmpty("")
            .All(cell => Nsn.TryParse(cell, out var nsn) && nsn.ToString() == cell);

    private static bool IsOfPowersOfTen(SheetColumn column) =>
        column.Cells.Sample.All(cell => SheetNumbers.Readings(cell).WithPoint is 0 or 1 or 10 or 100 or 1000 or 10_000);

    private static bool IsNeitherDateNorMonth(string cell) =>
        !cell.Any(char.IsAsciiDigit) && PeriodText.ReadWithoutYear(cell) is null;

    // As "Available" is, when it holds yes and no.
    private static bool IsOfAnythingButFigures(ColumnCells cells) =>
        cells.AreDates || cells.Mostly(cell => cell.All(char.IsLetter));

    private List<IGrouping<string, SheetColumn>> Claims() =>
    [
        .. columns.Where(column => column.Meaning is { Certainty: > Certainty.Doubtful, Target: not Target.Ignore })
            .GroupBy(column => Target.FactOf(column.Meaning!.Target)),
    ];

    // "Price unit" is the price of one unit in some systems, and in others how many units the price is for.
    private void SettlePriceUnit()
    {
        var column = columns.Find(each => !each.IsSettled && each.Mentions("^(price|cost) units?$"));
        var others = columns.FindAll(each => each != column && (each.Gives(Target.Price) || each.Gives(Target.Cost)));
        if (column is null || others.Count == 0)
        {
            return;
        }

        var figures = column.Cells.Sample.Select(cell => SheetNumbers.Readings(cell).WithPoint).ToList();
        if (IsOfPowersOfTen(column))
        {
            column.Meaning = new Meaning(Target.PricePer, Certainty.Usual);
        }
        else if (figures.TrueForAll(figure => figure % 1 == 0) && figures.Contains(1))
        {
            questions.Doubt(
                $"\"{column.Heading}\" may be how many units \"{others[0].Heading}\" is for; add "
                + $"{column.MapTo(Target.PricePer)}, {column.MapTo(Target.Price)} or {column.MapTo(Target.Ignore)}");
        }
    }

    private void Choose(List<SheetColumn> rivals)
    {
        var surest = rivals.Max(column => column.Meaning!.Certainty);
        var best = rivals.FindAll(column => column.Meaning!.Certainty == surest);
        var fact = Target.FactOf(best[0].Meaning!.Target);

        // Which of two descriptions is shown decides nothing.
        if (best is [var one, var other, ..] && fact != Target.Name)
        {
            var remedy = surest == Certainty.Given
                ? $"--map \"{other.Letter}={Target.Ignore}\""
                : Wording.Either(best.Select(column => column.MapTo(column.Meaning!.Target)));
            questions.Doubt($"\"{one.Heading}\" and \"{other.Heading}\" could both be {fact}; add {remedy}");
        }

        rivals.FindAll(column => column != best[0]).ForEach(column => column.Meaning = null);
    }

    private void Doubt(string fact, List<SheetColumn> alike)
    {
        var isSettled = Claims().Exists(claim => claim.Key == fact || (fact, claim.Key) is (Target.Price, Target.Cost));
        foreach (var column in alike.Where(column => isSettled || !HoldsAmounts(column)))
        {
            column.Meaning = null;
        }

        alike.RemoveAll(column => column.Meaning is null);
        if (alike.Count == 0)
        {
            return;
        }

        var headings = Wording.Either(alike.Select(column => $"\"{column.Heading}\""));
        var ignored = string.Join(' ', alike.Select(column => column.MapTo(Target.Ignore)));
        string[] units = [Target.LeadTimeDays, Target.LeadTimeWeeks, Target.LeadTimeMonths];
        var (claim, options) = fact switch
        {
            Target.LeadTime =>
                ("is a lead time, but not plainly in days, weeks or months", units.Select(alike[0].MapTo)),
            Target.Price => ("may be the price of one unit", alike.Select(column => column.MapTo(fact))),
            _ => ("may be the stock on hand", alike.Select(column => column.MapTo(fact))),
        };
        questions.Doubt($"{headings} {claim}; add {Wording.Either(options.Append(ignored))}");

        bool HoldsAmounts(SheetColumn column) =>
            column.Cells.AreFigures
            || (fact == Target.LeadTime && column.Cells.Sample.Any(cell => cell.Any(char.IsAsciiDigit)));
    }
}
