using System.Globalization;

namespace SammsCycle.Tests.Supply.Importing;

/// <summary>A seeded sheet in one of many languages, shapes and notations, whose true totals are known.</summary>
internal sealed class VariedSheet
{
    // The months end with the last before a test home's today.
    private static readonly DateOnly[] Months = [new(2026, 8, 1), new(2026, 9, 1), new(2026, 10, 1), new(2026, 11, 1)];

    private static readonly Language[] Languages =
    [
        new("Part No", "Description", "On hand", "On order", "Cost", "Invoice date", "Quantity", "Aug Sep Oct Nov"),
        new("Widget", "Item name", "Qty", "PO pending qty", "Price", "Date", "Qty", "August Sept October November"),
        new("Código", "Nombre", "Existencia", "En pedido", "Precio unitario", "Fecha", "Cantidad", "Ago Sep Oct Nov"),
        new("Cód. produto", "Descrição", "Saldo", "A receber", "Custo", "Data da venda", "Qtde", "ago set out nov"),
        new("Référence", "Libellé", "Qté en stock", "En commande", "Prix", "Date", "Quantité", "août sept. oct. nov."),
        new("Artikel-Nr.", "Bezeichnung", "Bestand", "Bestellt", "Preis", "Datum", "Menge", "Aug Sep Okt Nov"),
    ];

    private readonly Random random;
    private readonly Language language;
    private readonly NumberFormatInfo numbers;
    private readonly bool isDayFirst;
    private readonly List<Part> parts;
    private readonly List<Column> columns = [];
    private readonly List<string[]> rows;

    public VariedSheet(int seed)
    {
        random = new Random(seed);
        language = Pick(Languages);
        var (mark, separator) = Pick((".", ","), (",", "."));
        numbers = new NumberFormatInfo { NumberDecimalSeparator = mark, NumberGroupSeparator = separator };
        isDayFirst = Chance();
        Facts = [mark == "." ? "--decimal point" : "--decimal comma", isDayFirst ? "--day-first" : "--month-first"];
        parts = [.. Enumerable.Range(0, random.Next(5, 12)).Select(NewPart)];
        var isLog = random.Next(3) == 0;
        AddItemColumns(isLog);
        var lines = isLog ? Log() : List();
        rows = [[.. columns.Select(column => column.Heading)], .. lines.Select(CellsOf)];
        if (Chance())
        {
            Paginate();
        }
    }

    /// <summary>The options that are true of how the sheet is written.</summary>
    public List<string> Facts { get; }

    public Totals Truth { get; private set; } = new(0, 0, 0, 0, "");

    public string WriteIn(TestHome home) => Pick(',', ';', '\t', 'x') is not 'x' and var delimiter
        ? home.Write("sheet.csv", Joined(delimiter))
        : TestWorkbook.Write(home.PathOf("sheet.xlsx"), [.. rows.Select(row => row.ToArray<object>())]);

    public override string ToString() => Joined('|');

    private string Joined(char delimiter) => string.Join('\n', rows.Select(row =>
        string.Join(delimiter, row.Select(cell => cell.Contains(delimiter) ? $"\"{cell}\"" : cell))));

    private bool Chance() => random.Next(2) == 0;

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    private Part NewPart(int nth) => new(
        Code: $"K-{100 + nth}",
        Name: $"{Pick("Blue", "Long", "Steel")} {"ABCDEFGHIJKL"[nth]} bolt",
        OnHand: random.Next(2, 4000),
        OnOrder: Pick(0, 0, 40, 1200),
        Price: random.Next(1, 300_000) / 100m,
        Demand: [.. Months.Select(_ => (long)random.Next(1, 90))]);

    private string[] CellsOf(Line line) => [.. columns.Select(column => column.Cell(line))];

    private void Add(string heading, Func<Line, string> cell) =>
        columns.Insert(random.Next(columns.Count + 1), new Column(heading, cell));

    private void AddItemColumns(bool isLog)
    {
        if (Chance())
        {
            Add(language.Key, line => line.Part.Code);
        }

        Add(language.Name, line => line.Part.Name);
        Add(Pick("Collection", "Colour", "Family"), line => line.Part.Name.Split(' ')[0]);
        Add("UOM", line => line.Part.OnOrder switch { 0 => "EA", 40 => "PKT", _ => "m2" });
        var per = isLog ? 1 : Pick(1, 1, 100);
        Add(language.Price, line => (line.Part.Price * per).ToString("N2", numbers));
        if (per > 1)
        {
            Add("Price unit", _ => $"{per}");
        }

        var demand = Months.Select((_, nth) => parts.Sum(part => part.Demand[nth]));
        Truth = new Totals(parts.Count, 0, 0, parts.Sum(part => part.Price), string.Join(' ', demand));
    }

    private List<Line> List()
    {
        var format = Pick("0", "N0", "N3");
        Add(language.OnHand, line => line.Quantity?.ToString(format, numbers) ?? "see note");
        Add(language.OnOrder, line => (line.IsSecond ? 0 : line.Part.OnOrder).ToString(format, numbers));
        Truth = Truth with { OnHand = parts.Sum(part => part.OnHand), OnOrder = parts.Sum(part => part.OnOrder) };
        var style = random.Next(4);
        var periods = Months.Select((month, nth) => new Column(
            style switch
            {
                0 => $"{language.Months.Split(' ')[nth]} {month.Year}",
                1 => language.Months.Split(' ')[nth],
                2 => $"Period {nth + 1}",
                _ => nth == Months.Length - 1 ? "latest" : $"M-{Months.Length - 1 - nth}",
            },
            line => line.IsSecond ? "0" : $"{line.Part.Demand[nth]}"));
        columns.AddRange(style == 3 || (style < 2 && Chance()) ? periods.Reverse() : periods);

        var lines = parts.ConvertAll(part => new Line(part, part.OnHand));
        if (Chance())
        {
            lines[0] = lines[0] with { Quantity = lines[0].Quantity - 1 };
            lines.Add(new Line(parts[0], Quantity: 1) { IsSecond = true });
        }

        if (Chance())
        {
            lines.Insert(2, new Line(parts[0] with { Code = "K-999", Name = "Blue faulty row" }, Quantity: null));
        }

        return lines;
    }

    private List<Line> Log()
    {
        var (sign, hasTypes) = (Pick(1, -1), Chance());
        var format = Pick("yyyy-MM-dd HH:mm", isDayFirst ? "dd/MM/yyyy" : "M/d/yyyy");
        Add(language.Date, line => line.Day.ToDateTime(new TimeOnly(8, 26)).ToString(format));
        Add(language.Quantity, line => $"{line.Quantity * (line.IsSecond ? 1 : sign)}");
        if (hasTypes)
        {
            Add("Type", line => line.IsSecond ? "IN" : "OUT");
        }

        if (Chance())
        {
            var number = 0;
            Add("ID", _ => $"{++number}");
        }

        var lastDay = Pick(12, 28);
        var issues = parts.SelectMany(part => Months.Select((month, nth) =>
            new Line(part, part.Demand[nth]) { Day = month.AddDays(random.Next(lastDay)) }));
        var receipts = parts.Where(_ => hasTypes || sign < 0)
            .Select(part => new Line(part, Quantity: 500) { Day = Months[1], IsSecond = true });
        return [.. issues.Concat(receipts).OrderBy(line => line.Day)];
    }

    private void Paginate()
    {
        var (headings, middle) = (rows[0], rows.Count / 2);
        rows.InsertRange(middle, [["Printed on 02/12/2026"], ["Central stores", "Page 2 of 2"], headings]);
        rows.Insert(0, ["Central stores", "Page 1 of 2"]);
    }

    internal sealed record Totals(int Items, long OnHand, long OnOrder, decimal Prices, string DemandByMonth);

    private sealed record Language(
        string Key,
        string Name,
        string OnHand,
        string OnOrder,
        string Price,
        string Date,
        string Quantity,
        string Months);

    private sealed record Part(string Code, string Name, long OnHand, long OnOrder, decimal Price, long[] Demand);

    private sealed record Column(string Heading, Func<Line, string> Cell);

    /// <summary>A row. A second one is another store's in a list, and a receipt in a log.</summary>
    private sealed record Line(Part Part, long? Quantity)
    {
        public DateOnly Day { get; init; }

        public bool IsSecond { get; init; }
    }
}
