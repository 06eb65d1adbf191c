using System.Text.Encodings.Web;
using Fluid;
using SammsCycle.Batch.Files;
using SammsCycle.Batch.Output;
using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Stratification;
using SammsCycle.Supply.Violations;
using SammsCycle.Supply.Work;

namespace SammsCycle.Supply.Reporting;

/// <summary>
/// report.html: one page for a run, which needs no network. Each list is cut short, so it stays small in any centre.
/// </summary>
internal static class ReportPage
{
    private const int RowsShown = 100;
    private const int SectionsShown = 2000;

    private static readonly Lazy<IFluidTemplate> Template = new(() => new FluidParser().Parse(Text("report.liquid")));

    /// <summary>The style sheet that the report shares with the desk.</summary>
    public static string Look => Text("look.css");

    public static void WarmUp() => _ = Template.Value;

    public static void Write(CentreView centre, RunReport run, TextWriter writer)
    {
        List<Waiting> waiting =
        [
            .. WorkList.Sources.Select(source => new Waiting(run.OpenWork[source.Name], source.Name, source.Advice)),
            new(run.MessageCount, "operator messages", "see cpp.txt"),
        ];
        var work = waiting.Where(each => each.Count > 0);
        var context = new TemplateContext()
            .SetValue("look", Look)
            .SetValue("title", $"{centre.Ric} {run.Folder}")
            .SetValue("work", work.Select(each => new[] { $"{each.Count:N0}", each.Name, each.Advice }).ToList())
            .SetValue(
                "lists",
                new[] { MostUrgent(centre, run), Violations(centre.Db, run), Messages(run) }
                    .Where(table => table.Rows.Count > 0)
                    .Select(Model)
                    .ToList())
            .SetValue("steps", Model(Steps(run)))
            .SetValue("charts", NightCharts.Of(centre.Db))
            .SetValue("strata", Strata(centre.Db))
            .SetValue(
                "listings",
                run.Listings.Select(each => new[] { each.Listing.Number, each.Listing.Title, $"{each.Rows:N0}" })
                    .ToList())
            .SetValue("sections", Sections(run));
        writer.Write(Template.Value.Render(context, HtmlEncoder.Default));
    }

    private static string Text(string name) =>
        EmbeddedFile.In(typeof(ReportPage).Assembly, "report").Single(file => file.Name == name).ReadText();

    private static Table MostUrgent(CentreView centre, RunReport run)
    {
        var showsParts = PartNumbers.AreUsed(centre.Db);
        return new Table(
            $"The work list, the {RowsShown} most urgent at most; `samms work --csv` has it all",
            ["ORC", "Kind", "NSN", .. IfParts("Part number"), "Name", "Since", "Quantity", "Value", "Reason"],
            [.. WorkLine.Of(centre, WorkList.MostUrgent(centre, run.OpenWork, RowsShown)).Select(CellsOf)]);

        string[] IfParts(string cell) => showsParts ? [cell] : [];

        string[] CellsOf(WorkLine line) =>
        [
            line.Row.Orc, $"{line.Row.Kind}", $"{line.Row.Nsn}", .. IfParts(line.Row.PartNumber), line.Row.Name,
            $"{line.Row.Since:O}", $"{line.Row.Quantity:N0}", $"${line.Row.Value:N2}", line.Reason,
        ];
    }

    private static Table Violations(DatabaseReader db, RunReport run) => new(
        $"Violations, the first {RowsShown} at most",
        ["ORC", "Card", "File", "VRC", "Fault"],
        [
            .. ViolationFile
                .After(db, ViolationFile.LastId(db) - run.Total("cards violated"))
                .SelectMany(each => each.Lines)
                .Take(RowsShown)
                .Select(line =>
                    new[]
                    {
                        line.Violation.Orc,
                        line.Violation.Card.Dic,
                        $"{line.Violation.File} line {line.Violation.Line}",
                        line.Fault.Code,
                        WithPartNumber(db, line),
                    }),
        ]);

    private static string WithPartNumber(DatabaseReader db, ViolationLine line) =>
        line.Violation.Card.TryGet(HouseFields.Nsn, out var nsn) && PartNumbers.Of(db, nsn) is { Length: > 0 } part
            ? $"part {part}, {line.Fault.Message}"
            : line.Fault.Message;

    private static Table Messages(RunReport run) =>
        new("Operator messages", ["Message"], [.. run.Messages.Take(RowsShown).Select(text => new[] { text })]);

    private static Table Steps(RunReport run) => new(
        "",
        ["Step", "Counts"],
        [
            .. run
                .Counts.GroupBy(count => count.Position)
                .Select(counts =>
                    new[]
                    {
                        $"{run.Steps[(int)counts.Key]}",
                        string.Join(", ", counts.Select(count => $"{count.Name} {count.Count:N0}")),
                    }),
        ]);

    private static List<string[]> Strata(DatabaseReader db)
    {
        var totals = OpeningPositionFile.Totals(db).FindAll(total => total.Dollars > 0);
        return totals.ConvertAll(total =>
            new[]
            {
                OpeningPosition.NameOf(total.Stratum).Replace('-', ' '), $"${total.Dollars:N0}",
                $"{100 * total.Dollars / totals.Max(each => each.Dollars):0.#}",
            });
    }

    private static List<string[]> Sections(RunReport run) =>
    [
        .. run
            .Listings.Where(each => each.Listing.PageBy == "orc")
            .SelectMany(each =>
                each.Sections.Select(part =>
                    new[]
                    {
                        part.Name,
                        each.Listing.Number,
                        each.Listing.Title,
                        $"{part.Rows:N0}",
                        $"{part.FirstPage}",
                    }))
            .Take(SectionsShown),
    ];

    private static Dictionary<string, object> Model(Table table) =>
        new() { ["title"] = table.Title, ["captions"] = table.Captions, ["rows"] = table.Rows };

    private sealed record Waiting(long Count, string Name, string Advice);

    private sealed record Table(string Title, string[] Captions, List<string[]> Rows);
}
