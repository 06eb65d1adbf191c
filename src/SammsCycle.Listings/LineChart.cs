using System.Xml.Linq;

namespace SammsCycle.Listings;

/// <summary>A named line of a chart. The marked point, if there is one, is drawn larger.</summary>
internal sealed record ChartLine(string Name, IReadOnlyList<(double X, double Y)> Points, int Marked = -1)
{
    /// <summary>It is a level or a forecast, and not a record, so it is dashed and has no dots.</summary>
    public bool IsGuide { get; init; }

    /// <summary>Its points are separate amounts, one unit apart, which a line between them would misstate.</summary>
    public bool IsBars { get; init; }
}

/// <summary>An axis: its caption, and how a value on it is labelled.</summary>
internal sealed record ChartAxis(string Caption, Func<double, string> Label)
{
    public bool StartsAtZero { get; init; }

    /// <summary>The axis counts things, so its ticks fall on whole numbers.</summary>
    public bool IsWhole { get; init; }

    /// <summary>The ticks start at the least value and are so many apart, or a multiple of that.</summary>
    public int? Stride { get; init; }

    /// <summary>A figure that is short enough for a tick: 1.5M for 1,500,000.</summary>
    public static string Brief(double figure) => Math.Abs(figure) switch
    {
        >= 1e9 => $"{figure / 1e9:0.##}B",
        >= 1e6 => $"{figure / 1e6:0.##}M",
        >= 1e4 => $"{figure / 1e3:0.##}k",
        _ => $"{figure:#,0.##}",
    };
}

/// <summary>A small line chart, drawn as SVG or in characters.</summary>
internal sealed class LineChart(ChartAxis across, ChartAxis up, IReadOnlyList<ChartLine> lines)
{
    private const int Width = 560;
    private const int Height = 300;
    private const int Left = 64;
    private const int Right = 36;
    private const int Top = 36;
    private const int Bottom = 48;
    private const int TitleHeight = 26;

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";
    private static readonly string[] Colours = ["#1f5fa8", "#c2570c", "#2b7a4b", "#7048a8"];

    private readonly List<double> xTicks =
        Ticks(across, lines.SelectMany(line => line.Points).Select(point => point.X));
    private readonly List<double> yTicks = Ticks(up, lines.SelectMany(line => line.Points).Select(point => point.Y));

    public string Title { get; init; } = "";

    // The title stands above the origin.
    private int Headroom => Title.Length > 0 ? TitleHeight : 0;

    public string ToSvg() => Element(
        "svg",
        [
            ("viewBox", $"0 {-Headroom} {Width} {Height + Headroom}"),
            ("role", "img"),
            ("font-family", "sans-serif"),
            ("font-size", 13),
            ("fill", "#444"),
        ],
        new XElement(Svg + "title", Title.Length > 0 ? Title : $"{up.Caption} against {across.Caption}"),
        Element("rect", [("y", -Headroom), ("width", Width), ("height", Height + Headroom), ("fill", "#fff")]),
        Element("text", [("x", 4), ("y", -8), ("font-size", 16), ("font-weight", "bold")], Title),
        yTicks.Select(tick => Element("path", [("d", $"M{Left} {Y(tick)}H{Width - Right}"), ("stroke", "#e2e2e2")])),
        yTicks.Select(tick => Text(Left - 8, Y(tick) + 4, "end", up.Label(tick))),
        xTicks.Select(tick => Text(X(tick), Height - Bottom + 20, "middle", across.Label(tick))),
        Text(4, 16, "start", up.Caption),
        Text((Left + Width - Right) / 2.0, Height - 6, "middle", across.Caption),
        lines.Select(Draw).Reverse()).ToString(SaveOptions.DisableFormatting);

    /// <summary>Each line is drawn in its own letter, with a capital for its marked point.</summary>
    public IEnumerable<string> ToText(IReadOnlyList<char> letters, int columns = 72, int rows = 16)
    {
        var grid = Enumerable.Range(0, rows + 1).Select(_ => new string(' ', columns + 1).ToCharArray()).ToList();
        var marks = lines.SelectMany(
            (line, index) =>
                line.Points.Select((point, at) => (point, Letter: letters[index], IsMarked: at == line.Marked)));
        foreach (var (point, letter, isMarked) in marks.OrderBy(mark => mark.IsMarked))
        {
            grid[(int)Math.Round(rows * (1 - Share(point.Y, yTicks)))][(int)Math.Round(
                columns * Share(point.X, xTicks))] =
                isMarked ? char.ToUpperInvariant(letter) : letter;
        }

        var start = across.Label(xTicks[0]);
        var end = across.Label(xTicks[^1]);
        return
        [
            up.Caption,
            .. grid.Select((row, at) =>
                ($"{(at % 4 == 0 ? up.Label(yTicks[^1] - ((yTicks[^1] - yTicks[0]) * at / rows)) : ""),7} "
                    + $"|{new string(row)}").TrimEnd()),
            $"{"",8}+{new string('-', columns + 1)}",
            $"{"",9}{start}{end.PadLeft(columns + 1 - start.Length)}  {across.Caption}",
        ];
    }

    private static List<double> Ticks(ChartAxis axis, IEnumerable<double> all)
    {
        var values = all.DefaultIfEmpty().ToList();
        var least = axis.StartsAtZero ? 0 : values.Min();
        var most = values.Max();
        if (axis.Stride is { } stride)
        {
            var apart = stride * Math.Max(1, Math.Ceiling((most - least) / (6 * stride)));
            var count = Math.Max(1, (int)Math.Ceiling((most - least) / apart));
            return [.. Enumerable.Range(0, count + 1).Select(index => least + (index * apart))];
        }
        var rough = Math.Max(most > least ? (most - least) / 5 : 1, axis.IsWhole ? 1 : 0);
        var power = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        var step = power * (rough / power) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 };
        var last = Math.Ceiling(most / step);
        var first = Math.Floor(least / step) is var floor && floor == last && !axis.StartsAtZero ? last - 1 : floor;
        return [.. Enumerable.Range(0, Math.Max(2, (int)(last - first) + 1)).Select(index => (first + index) * step)];
    }

    private static double Share(double value, List<double> ticks) => (value - ticks[0]) / (ticks[^1] - ticks[0]);

    private static XElement Element(string name, (string Name, object Value)[] attributes, params object[] content) =>
        new(Svg + name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)), content);

    private static XElement Text(double x, double y, string anchor, string text) =>
        Element("text", [("x", x), ("y", y), ("text-anchor", anchor)], text);

    private XElement Draw(ChartLine line, int index) => Element(
        "g",
        [("fill", Colours[index % Colours.Length])],
        line.IsBars ? line.Points.Where(point => point.Y != 0).Select(Bar) : Stroke(line, index),
        Text(Width - Right - lines.Skip(index + 1).Sum(later => 16 + (7 * later.Name.Length)), 16, "end", line.Name));

    private IEnumerable<XElement> Stroke(ChartLine line, int index) =>
    [
        Element(
            "polyline",
            [
                ("points", string.Join(' ', line.Points.Select(point => $"{X(point.X)},{Y(point.Y)}"))),
                ("fill", "none"),
                ("stroke", Colours[index % Colours.Length]),
                ("stroke-width", 2),
                ("stroke-dasharray", line.IsGuide ? "6 4" : "none"),
            ]),
        .. line.Points.Where(_ => !line.IsGuide).Select((point, at) =>
            Element("circle", [("cx", X(point.X)), ("cy", Y(point.Y)), ("r", at == line.Marked ? 6 : 2.5)])),
    ];

    private XElement Bar((double X, double Y) point) =>
        Element("path", [("d", $"M{X(point.X)} {Y(0)}V{Y(point.Y)}H{X(point.X + 0.75)}V{Y(0)}Z")]);

    private double X(double value) => Math.Round(Left + ((Width - Left - Right) * Share(value, xTicks)), 1);

    private double Y(double value) => Math.Round(Height - Bottom - ((Height - Top - Bottom) * Share(value, yTicks)), 1);
}
