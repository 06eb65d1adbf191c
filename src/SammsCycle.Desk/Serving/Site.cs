using Microsoft.AspNetCore.Http;
using SammsCycle.Supply.Reporting;

namespace SammsCycle.Desk;

/// <summary>Every address of the desk.</summary>
internal static class Site
{
    private static readonly Dictionary<string, Func<Visit, HomeFiles, Answer>> Pages = new()
    {
        ["GET /"] = TodayPage.Show,
        ["POST /review"] = Deciding.Review,
        ["POST /decide"] = Deciding.Decide,
        ["GET /overview"] = OverviewPage.Show,
        ["GET /find"] = FindPage.Show,
        ["GET /item"] = ItemPage.Show,
        ["GET /document"] = FindPage.Document,
        ["GET /suppliers"] = SupplierPages.Index,
        ["GET /supplier"] = SupplierPages.Show,
        ["GET /order"] = OrderPage.Show,
        ["POST /order"] = OrderPage.Receive,
        ["GET /order/print"] = OrderPage.Print,
        ["GET /gfm"] = GfmPages.Index,
        ["GET /gfm/group"] = GfmPages.Group,
        ["GET /gfm/contract"] = GfmContractPage.Show,
        ["GET /gfm/mca"] = GfmPages.Mca,
        ["GET /enter"] = EnterPage.Show,
        ["POST /enter"] = CardPage.Enter,
        ["GET /task"] = TaskPage.Show,
        ["POST /task"] = TaskPage.Enter,
        ["GET /glossary"] = GlossaryPage.Show,
        ["GET /correct"] = CorrectPage.Show,
        ["POST /correct"] = CorrectPage.Correct,
        ["GET /pending"] = PendingPage.Show,
        ["POST /take-back"] = PendingPage.TakeBack,
        ["GET /simulate"] = SimulationPage.Show,
        ["GET /runs"] = RunPages.Index,
        ["GET /run"] = RunPages.Show,
    };

    public static Answer Answer(string method, Visit visit) => $"{method} {visit.Path}" switch
    {
        "GET /desk.css" => new PlainText(ReportPage.Look + Templates.Asset("desk.css")) { Type = "text/css" },
        "GET /desk.js" =>
            new PlainText(Templates.Asset("desk.js") + Templates.Asset("work.js")) { Type = "text/javascript" },
        "POST /post-now" => PostingNow.Post(visit),
        "POST /adopt" => OutlookPage.Adopt(visit),
        _ when HttpMethods.IsGet(method) && RunFiles.KeyIn(visit.Path) is not null => RunFiles.Serve(visit),
        var address when Pages.TryGetValue(address, out var page) => visit.Office.Read(files => page(visit, files)),
        _ => Page.NotFound(visit, "There is no such page."),
    };

    /// <summary>Reads the indexes and compiles the code, so that the first pages are as quick as the rest.</summary>
    public static void WarmUp(Office office)
    {
        foreach (var path in (string[])["/", "/find", "/runs", "/enter", "/gfm", "/overview"])
        {
            Answer(HttpMethods.Get, new Visit(office, "", path, QueryCollection.Empty, FormCollection.Empty));
        }
    }
}
