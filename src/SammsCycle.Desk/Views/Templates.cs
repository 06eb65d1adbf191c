using System.Collections.Concurrent;
using System.Text.Encodings.Web;
using Fluid;
using Fluid.Values;
using SammsCycle.Batch.Files;

namespace SammsCycle.Desk;

/// <summary>
/// Fills the desk's templates. Whatever they print is encoded, unless they say that it is raw. The filter "linked"
/// prints a <see cref="Cell"/>, as a link if it has one, and "explained" prints a text with its terms marked.
/// </summary>
internal static class Templates
{
    private static readonly FluidParser Parser = new();
    private static readonly ConcurrentDictionary<string, IFluidTemplate> Parsed = [];
    private static readonly TemplateOptions Options = NewOptions();

    public static string Asset(string name) =>
        EmbeddedFile.In(typeof(Templates).Assembly, "desk").Single(file => file.Name == name).ReadText();

    public static string Fill(string template, object model) => Parsed
        .GetOrAdd(template, name => Parser.Parse(Asset($"{name}.liquid")))
        .Render(new TemplateContext(model, Options), HtmlEncoder.Default);

    private static TemplateOptions NewOptions()
    {
        var options = new TemplateOptions
        {
            MemberAccessStrategy =
                new UnsafeMemberAccessStrategy { MemberNameStrategy = MemberNameStrategies.SnakeCase },
        };
        options.Filters.AddFilter("linked", (cell, _, _) => Html(Linked((Cell)cell.ToObjectValue())));
        options.Filters.AddFilter("explained", (text, _, _) => Html(Terms.Marked(text.ToStringValue())));
        return options;
    }

    private static StringValue Html(string html) => new(html, encode: false);

    private static string Linked(Cell cell)
    {
        var text = HtmlEncoder.Default.Encode(cell.Text);
        return cell switch
        {
            { Link: { } link } => $"<a href=\"{HtmlEncoder.Default.Encode(link)}\">{text}</a>",
            { IsProse: true } => Terms.Marked(cell.Text),
            _ => text,
        };
    }
}
