using SammsCycle.Cards.Sheets;

namespace SammsCycle.Cards.Decks;

/// <summary>Punches the cards that someone has typed as rows under their field names.</summary>
internal sealed class TypedCards(Sheet sheet, DeckOptions options)
{
    private const char DidNotFit = '*';
    private const string Addressee = "ric";

    private readonly HashSet<string> ignoredColumns = [];
    private readonly Dictionary<Layout, List<string>> headingsOf = [];

    public static IEnumerable<DeckCard> Read(Sheet sheet, IReadOnlyList<Layout> layouts, DeckOptions options)
    {
        if (sheet.Doubt is { } doubt)
        {
            options.Warn(doubt);
        }

        var cards = new TypedCards(sheet, options);
        var layoutsOf = new Dictionary<string, List<Layout>>();
        foreach (var row in sheet.Rows())
        {
            var dic = row.Cell(Layout.DicField.Name).ToUpperInvariant();
            if (!layoutsOf.TryGetValue(dic, out var candidates))
            {
                layoutsOf[dic] = candidates = [.. layouts.Where(layout => layout.Covers(dic))];
            }

            if (candidates.Count > 0)
            {
                var fitting = candidates.MaxBy(layout => cards.Fit(row, layout))!;
                yield return cards.Punch(row, fitting).By(row.Cell(DeckCard.AuthorHeading));
                if (cards.TrailerOf(row, fitting) is { } trailer)
                {
                    yield return trailer;
                }
            }
            else if (TotalLabels.MarkRow(dic, row.Cells))
            {
                options.Warn($"{sheet.Name} row {row.Number}: a row of totals is not a card, and is passed over");
            }
            else
            {
                yield return cards.Punch(row, [Layout.DicField]);
            }
        }
    }

    private (bool IsSelected, int Accepted) Fit(SheetRow row, Layout layout)
    {
        var selectors = layout.Fields.Where(field => field.Selects).ToList();
        var card = Punch(row, selectors).Card;
        var accepted = selectors.Count(field => field.Accepts(card));
        return (accepted == selectors.Count && accepted > 0, accepted);
    }

    private DeckCard Punch(SheetRow row, Layout layout)
    {
        var (_, card, flaw) = Punch(row, layout.Fields);
        var addressee = layout.Fields.FirstOrDefault(field => field is { Name: Addressee, First: 4 });
        if (addressee is not null && options.Centre is { } centre && sheet.IndexOf(Addressee) < 0)
        {
            card = card.WithText(addressee, centre);
        }

        foreach (var field in layout.KeptIfAbsent.Where(field => sheet.IndexOf(field.Name) < 0 && !card.Has(field)))
        {
            card = card.WithText(field, new string(Card.Kept, field.Width));
        }

        return new DeckCard(row.Number, card, flaw ?? JudgeOtherColumns(row, layout));
    }

    private DeckCard? TrailerOf(SheetRow row, Layout layout)
    {
        if (layout.Trailer is not { } trailer
            || !trailer.Fields.ExceptBy(layout.Fields.Select(field => field.Name), field => field.Name)
                .Any(field => CellFor(row, field).Length > 0))
        {
            return null;
        }

        return Punch(row.Number, trailer.Fields, field => field.Name switch
        {
            "dic" => trailer.Dic,
            Addressee when sheet.IndexOf(Addressee) < 0 => options.Centre ?? "",
            _ => CellFor(row, field),
        });
    }

    private DeckCard Punch(SheetRow row, IReadOnlyList<Field> fields) =>
        Punch(row.Number, fields, field => CellFor(row, field));

    /// <summary>Punches one card from what has been typed for each of its fields.</summary>
    public DeckCard Punch(int line, IReadOnlyList<Field> fields, Func<Field, string> typedFor)
    {
        var card = Card.Blank;
        Flaw? flaw = null;
        foreach (var field in fields)
        {
            var typed = typedFor(field);
            var columns = typed.Length == 0 ? "" : field.FromTyped(Plain(typed, field).ToUpperInvariant());
            var fits = columns.Length <= field.Width && !columns.AsSpan().ContainsAnyExceptInRange(' ', '~');
            if ((ProblemWith(typed, field) ?? (fits ? null : $"does not fit; enter {field.Expected}")) is { } problem)
            {
                flaw ??= new Flaw(field.First, field.Last, $"{field.Name} \"{typed}\" {problem}");
                columns = new string(DidNotFit, field.Width);
            }

            card = columns.Length == 0 ? card : card.WithText(field, columns);
        }

        return new DeckCard(line, card, flaw);
    }

    public string CellFor(SheetRow row, Field field)
    {
        var cell = row.Cell(field.Name);
        var elsewhere = field.Name == options.Aliases?.Field ? options.Aliases.Heading : field.OtherName;
        return cell.Length == 0 && elsewhere is not null ? row.Cell(elsewhere) : cell;
    }

    private string Plain(string typed, Field field)
    {
        if (field.TakesAlias)
        {
            return options.Aliases?.CodeOf(typed) ?? typed;
        }

        if (field.IsNumber)
        {
            return NumbersOf(field).TryRead(typed, out var number, out _) ? number.ToString() : typed;
        }

        // A field takes dates if it makes something else of one.
        return DateIn(typed, field) is { } date && field.FromTyped(date) != date ? date : typed;
    }

    private SheetNumbers NumbersOf(Field field) => sheet.Profile.NumbersIn(sheet.IndexOf(field.Name));

    /// <summary>A date with a time, or with its day or month first, as yyyy-MM-dd; null if it cannot be told.</summary>
    private string? DateIn(string typed, Field field)
    {
        var text = NumericDates.WithoutTime(typed);
        var readings = NumericDates.Readings(text);
        if (readings == default)
        {
            return text == typed ? null : text;
        }

        return sheet.Profile.DayFirstIn(sheet.IndexOf(field.Name)) is { } isDayFirst
            ? (isDayFirst ? readings.DayFirst : readings.MonthFirst)?.ToString("O")
            : null;
    }

    private string? ProblemWith(string typed, Field field) =>
        field.IsNumber && SheetNumbers.IsOpen(typed) && !NumbersOf(field).TryRead(typed, out _, out var problem)
            ? problem
            : CellErrors.ProblemWith(typed);

    // A column of notes does no harm. One that was meant for a field would leave that field blank without a word.
    private Flaw? JudgeOtherColumns(SheetRow row, Layout layout)
    {
        if (!headingsOf.TryGetValue(layout, out var headings))
        {
            var fields = layout.Fields.Concat(layout.Trailer?.Fields ?? []);
            string?[] others = [options.Aliases?.Heading, DeckCard.AuthorHeading];
            headingsOf[layout] = headings =
                [.. fields.SelectMany(field => new[] { field.Name, field.OtherName }).Concat(others).OfType<string>()];
        }

        foreach (var stray in row.FilledOutside(headings))
        {
            var absent = layout.Fields.Where(field => sheet.IndexOf(field.Name) < 0);
            if (absent.FirstOrDefault(field => Wording.IsNearly(stray, field.Name)) is { } meant)
            {
                var cause = $"{layout.Name} has no field \"{stray}\"; the nearest is \"{meant.Name}\"";
                return new Flaw(meant.First, meant.Last, cause);
            }

            if (ignoredColumns.Add(stray))
            {
                options.Warn($"{sheet.Name}: column \"{stray}\" is not a field of {layout.Name}, and is ignored");
            }
        }

        return null;
    }
}
