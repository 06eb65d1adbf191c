using Microsoft.AspNetCore.Http;
using SammsCycle.Batch;
using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Gfm;

namespace SammsCycle.Desk;

/// <summary>A sentence at the head of a page. One that is a warning says that something was not done.</summary>
internal sealed record Remark(string Text, bool IsWarning = false)
{
    /// <summary>Any more than so many are folded away.</summary>
    public const int MostDetails = 12;

    public List<string> Details { get; init; } = [];

    public List<string> Shown => [.. Details.Take(MostDetails)];

    public List<string> Folded => [.. Details.Skip(MostDetails)];

    /// <summary>What to do about its details.</summary>
    public string? Advice { get; init; }

    public Cell? Link { get; init; }
}

/// <summary>The frame of every page: the menu, the search, what is pending, and its remarks.</summary>
/// <param name="Title">Its heading.</param>
/// <param name="Section">The entry of the menu that it is under.</param>
/// <param name="Parts">Its content, as HTML that templates have made.</param>
internal sealed record Page(string Title, string Section, List<string> Parts)
{
    private static readonly (string Name, string Path)[] Menu =
    [
        ("Today", "/"), ("Overview", "/overview"), ("Items", "/find"), (SupplierPages.Section, "/suppliers"),
        ("GFM", "/gfm"), ("Enter", "/enter"), ("Simulate", "/simulate"), ("Runs", "/runs"),
    ];

    public string Lead { get; init; } = "";

    /// <summary>The lead is short, and stands beside the heading to leave more room for rows.</summary>
    public bool IsLeadBeside { get; init; }

    public List<Remark> Remarks { get; init; } = [];

    public int Status { get; init; } = StatusCodes.Status200OK;

    /// <summary>It waits for something, and so loads itself again.</summary>
    public bool Reloads { get; init; }

    /// <summary>Its form holds cards that are not yet in the inbox, so the usual Post now would lose them.</summary>
    public bool HasGatheredCards { get; init; }

    /// <summary>It would offer only one link, so the browser is sent straight there.</summary>
    public string? LeadsOnTo { get; init; }

    public static Answer NotFound(Visit visit, string why) =>
        Problem(visit, "Not found", why, StatusCodes.Status404NotFound);

    public static Answer Problem(Visit visit, string title, string why, int status) =>
        new Page(title, "", []).Refusing(status, why).For(visit, files: null);

    public static Answer Unavailable(Visit visit, string why) =>
        new Page("The home cannot be read just now", "", []) { Reloads = visit.Form.Count == 0 }
            .Refusing(StatusCodes.Status503ServiceUnavailable, why)
            .For(visit, files: null);

    /// <summary>The page again, to say why its form was not taken.</summary>
    public Page Refusing(int status, string why, params List<string> details) =>
        this with { Status = status, Remarks = [new(why, IsWarning: true) { Details = details }] };

    public Answer For(Visit visit, HomeFiles? files)
    {
        if (LeadsOnTo is { } link && Status == StatusCodes.Status200OK)
        {
            return new SeeOther(link);
        }

        var hasGfm = Section == "GFM" || (files is not null && GfmUse.IsIn(files.Centre.Db));
        var pending = files?.Pending.Decks.Sum(deck => deck.Cards.Count) ?? 0;
        var frame = new
        {
            Title,
            Lead,
            IsLeadBeside,
            Parts,
            Reloads,
            HasGatheredCards,
            visit.Key,
            Remarks = files is null ? Remarks : [.. FailedNight(files), .. RunUnderWay(files), .. Remarks],
            Menu = Menu.Where(each => each.Name != SupplierPages.Section || HasSuppliers(files))
                .Where(each => hasGfm || each.Name != "GFM")
                .Select(each => new { each.Name, Link = visit.Link(each.Path), IsHere = each.Name == Section }),
            Centre = files is null ? "" : $"{files.Centre.Ric} · {files.Centre.Date:d MMM yyyy}",
            Pending = pending,
            IsPendingPage = Section == "Pending",
            PostNow = files is null ? null : PostingNow.Link(visit, files),
        };
        return new PlainText(Templates.Fill("frame", frame), Status) { Type = "text/html" };
    }

    private static bool HasSuppliers(HomeFiles? files) => files is not null && SupplierFile.HasAny(files.Centre.Db);

    private static Remark[] FailedNight(HomeFiles files) =>
        files.Open.Home.WhyLastNightFailed() is { } why ? [new(why, IsWarning: true)] : [];

    private static IEnumerable<Remark> RunUnderWay(HomeFiles files) => files.Unfinished.Take(1).Select(run =>
        RunLock.IsHeld(files.Open.Home)
            ? new Remark($"Run {run.Folder} is under way. The figures are as of its last finished step.")
            : new Remark($"Run {run.Folder} did not finish. The next cycle resumes it.", IsWarning: true));
}
