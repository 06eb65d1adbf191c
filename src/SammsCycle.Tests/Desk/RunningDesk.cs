using System.Diagnostics;
using System.Net;
using System.Text.RegularExpressions;

namespace SammsCycle.Tests.Desk;

internal sealed record DeskPage(HttpStatusCode Status, string Html, string Link)
{
    /// <summary>What a person reads on it.</summary>
    public string Text => WebUtility.HtmlDecode(
        Regex.Replace(Regex.Replace(Regex.Replace(Html, "</?abbr[^>]*>", ""), "<[^>]*>", " "), @"\s+", " "));

    public IEnumerable<(string Name, string Value)> Ticks => Values("row").Select(row => ("row", row));

    /// <summary>A quantity typed into the page's only row that takes one.</summary>
    public (string Name, string Value) Typing(string quantity) => (All("name=\"(quantity-[^\"]*)").Single(), quantity);

    /// <summary>The values of the inputs that have a name.</summary>
    public List<string> Values(string name) => All($"name=\"{name}\" value=\"([^\"]*)\"");

    /// <summary>What its form would send if nothing were touched.</summary>
    public Dictionary<string, string> Form()
    {
        var form = Html[Html.IndexOf("<form id=\"card\"", StringComparison.Ordinal)..];
        var inputs = Regex.Matches(form, "<input[^>]* name=\"([^\"]*)\" value=\"([^\"]*)\"");
        var lists = Regex.Matches(form, "<select[^>]* name=\"([^\"]*)\"[^>]*>.*?value=\"([^\"]*)\" selected");
        return inputs.Concat(lists)
            .Where(match => match.Groups[1].Value != "earlier")
            .ToDictionary(match => match.Groups[1].Value, match => WebUtility.HtmlDecode(match.Groups[2].Value));
    }

    /// <summary>What the button that has some words sends.</summary>
    public string Button(string words) => All($"name=\"then\" value=\"([^\"]*)\">{words}")[0];

    public string LinkOf(string words) => All($"href=\"([^\"]*)\">{words}<")[0];

    public List<string> All(string pattern) =>
        [.. Regex.Matches(Html, pattern).Select(match => WebUtility.HtmlDecode(match.Groups[1].Value))];
}

/// <summary>`samms desk` in a process of its own, on a free port.</summary>
internal sealed class RunningDesk : IDisposable
{
    private readonly Process process;

    public RunningDesk(TestHome home, params string[] options)
    {
        process = RealProcess.Start(home, ["desk", "--port", "0", "--no-browser", .. options]);
        Link = new Uri(process.StandardOutput.ReadLine() ?? throw new IOException(process.StandardError.ReadToEnd()));
        Client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = Link };
    }

    public Uri Link { get; }

    public HttpClient Client { get; }

    public string Keyed(string path) =>
        path.Contains(Link.Query[5..]) ? path : $"{path}{(path.Contains('?') ? '&' : '?')}{Link.Query[1..]}";

    public async Task<DeskPage> Get(string path) => await Read(await Client.GetAsync(Keyed(path)));

    /// <summary>The page once its lists have caught up with the last run.</summary>
    public async Task<DeskPage> Today(string query = "")
    {
        var page = await Get($"/{query}");
        return page.Text.Contains("The files have changed") ? await Today(query) : page;
    }

    public async Task<DeskPage> Post(string path, params IEnumerable<(string Name, string Value)> fields)
    {
        using var form = new FormUrlEncodedContent(fields.Select(each => KeyValuePair.Create(each.Name, each.Value)));
        return await Read(await Client.PostAsync(Keyed(path), form));
    }

    /// <summary>Sends a page's form, with some boxes filled in: <c>new { quantity = 5 }</c>.</summary>
    public Task<DeskPage> Send(DeskPage page, object typed, string then = "")
    {
        var form = page.Form();
        foreach (var box in typed.GetType().GetProperties())
        {
            form[$"field-{box.Name}"] = $"{box.GetValue(typed)}";
        }
        return Post(
            page.All("id=\"card\" method=\"post\" action=\"([^\"]*)\"").Single(),
            [
                .. form.Select(each => (each.Key, each.Value)),
                .. page.Values("earlier").Select(card => ("earlier", card)),
                ("then", then),
            ]);
    }

    /// <summary>Gives an action to every row of a page.</summary>
    public Task<DeskPage> Decide(DeskPage page, string action, params (string Name, string Value)[] more) =>
        Post("/decide", [.. page.Ticks, ("action", action), .. more]);

    /// <summary>The confirmation for every row of a page.</summary>
    public Task<DeskPage> Review(DeskPage page, string action, params (string Name, string Value)[] more) =>
        Post("/review", [.. page.Ticks, ("action", action), .. more]);

    /// <summary>Presses Post now on a page, and gives the page that says what came of it.</summary>
    public async Task<DeskPage> PostNow(DeskPage from, params (string Name, string Value)[] fields) =>
        await Settled(await Post(from.All("action=\"(/post-now[^\"]*)\"")[0], fields));

    /// <summary>A page once the cycle that it waits for has finished.</summary>
    public async Task<DeskPage> Settled(DeskPage page)
    {
        while (page.Text.Contains("The cycle is running"))
        {
            await Task.Delay(100);
            page = await Get(page.Link);
        }
        return page;
    }

    public void Dispose()
    {
        Client.Dispose();
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
        process.Dispose();
    }

    private static async Task<DeskPage> Read(HttpResponseMessage response)
    {
        using (response)
        {
            var link = response.RequestMessage!.RequestUri!.PathAndQuery;
            return new DeskPage(response.StatusCode, await response.Content.ReadAsStringAsync(), link);
        }
    }
}
