using Microsoft.AspNetCore.Http;
using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Importing;

namespace SammsCycle.Desk;

/// <summary>The button that runs a cycle at once, under the date of the last one.</summary>
internal static class PostingNow
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(3);

    /// <summary>It names the last run that its page knew of, by which a second click is told from a new one.</summary>
    public static string Link(Visit visit, HomeFiles files) =>
        visit.Link("/post-now", ("after", files.Open.History.LastNumber()));

    // The home is closed again before the cycle starts.
    public static Answer Post(Visit visit)
    {
        var (date, lastRun, hasWork) = visit.Office.Read(files => (
            files.Open.History.LastCycleDate(),
            files.Open.History.LastNumber(),
            files.Pending.Decks.Count + files.Pending.OtherFiles.Count > 0));
        date ??= DateOnly.TryParseExact(visit["date"], "O", out var typed) ? typed : null;
        if (date is null)
        {
            return visit.Office.Read(files => AskForDate(visit, files));
        }

        var after = int.TryParse(visit["after"], out var seen) ? seen : lastRun;
        if (hasWork || after == lastRun)
        {
            visit.Office.Cycle.Start(["cycle", "--date", $"{date:O}"], Patience);
        }
        return new SeeOther(visit.Link("/pending", ("posted", "yes"), ("after", after)));
    }

    private static Answer AskForDate(Visit visit, HomeFiles files)
    {
        var today = files.Centre.Date;
        var form = new
        {
            Action = Link(visit, files),
            Date = $"{today:O}",
            MorningAfter = LastImport.In(files.Centre.Db).LastMonth is { } end
                ? OldHistory.MorningAfter(end, today)?.ToString("O")
                : null,
        };
        var page = new Page("Run the first night", "Pending", [Templates.Fill("first-night", form)])
        {
            Lead =
                "No night has run here yet. Choose its date with care, because no later night can be dated before it.",
        };
        return (visit["date"] is ""
                ? page
                : page.Refusing(StatusCodes.Status422UnprocessableEntity, "Give the date as yyyy-MM-dd."))
            .For(visit, files);
    }
}
