using Microsoft.AspNetCore.Http;
using SammsCycle.Batch;
using SammsCycle.Supply.Simulation;

namespace SammsCycle.Desk;

/// <summary>A home's outlook, or why it has none.</summary>
internal sealed record Foretelling(Outlook? Outlook, string WhyNot = "")
{
    public static Foretelling Of(HomeFiles files)
    {
        try
        {
            return new Foretelling(Adviser.OutlookOf(files.Centre));
        }
        catch (RefusedException refusal)
        {
            return new Foretelling(null, $"There is no outlook yet: {refusal.Message}.");
        }
    }
}

/// <summary>The coming year under each policy, as `outlook` gives it, and the button that adopts one.</summary>
internal static class OutlookPage
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    public static Page Of(Visit visit, HomeFiles files, string targetForm)
    {
        var page = new Page("Outlook", "Simulate", [targetForm]);
        if (visit.Office.Adoption.IsRunning)
        {
            return page with { Remarks = [new("The policy is being adopted.")], Reloads = true };
        }

        var (foretelling, isCurrent) = visit.Office.Outlook.For(files);
        page = page with { Remarks = [.. Adopted(visit)] };
        return foretelling.Outlook switch
        {
            _ when !isCurrent => page with { Lead = "The outlook is being worked out afresh.", Reloads = true },
            null => page with { Lead = foretelling.WhyNot },
            var outlook => page with
            {
                Lead = OutlookReport.Heading(outlook),
                Parts = [Table(outlook), Advice(visit, files, outlook), targetForm],
            },
        };
    }

    // The home is closed again before the command starts.
    public static Answer Adopt(Visit visit)
    {
        var policy = visit["policy"];
        if (!Outlook.Names.Contains(policy))
        {
            return Page.Problem(visit, "Not adopted", "There is no such policy.", StatusCodes.Status400BadRequest);
        }

        var adopted = new SeeOther(visit.Link("/simulate", ("adopted", "yes")));
        var form = $"{policy} {visit["seal"]}";
        if (visit.Office.Adoption is { Outcome: null or { ExitCode: 0 } } last && last.LastForm == form)
        {
            return adopted;
        }

        if (visit.Office.Read(SealOf) != visit["seal"])
        {
            const string why = "A run or a setting has changed the figures since you saw them. Look at Simulate again.";
            return Page.Problem(visit, "Not adopted", why, StatusCodes.Status409Conflict);
        }

        visit.Office.Adoption.Start(["outlook", "--adopt", policy], Patience, form);
        return adopted;
    }

    private static string SealOf(HomeFiles files) => Digest.Of(files.Stamp);

    // The command's last line says what became of it.
    private static Remark[] Adopted(Visit visit) => visit.Office.Adoption.Outcome switch
    {
        _ when visit["adopted"] is "" => [],
        { ExitCode: 0, Output: var output } => [new(output.Split('\n')[^1])],
        { Output: var output } => [new($"It did not go through cleanly. {output.Split('\n')[0]}", IsWarning: true)],
        null => [],
    };

    private static string Table(Outlook outlook) => Part.Table(
        "",
        OutlookReport.Captions,
        from row in outlook.Rows
        from line in OutlookReport.LinesOf(row)
        let style = line[0].Length == 0 ? "number range" : "number"
        select (Cell[])[line[0], .. line[1..].Select(text => new Cell(text) { Style = style })]);

    private static string Advice(Visit visit, HomeFiles files, Outlook outlook) => Templates.Fill("outlook", new
    {
        Verdict = OutlookReport.Verdict(outlook).ToList(),
        Cautions = OutlookReport.Cautions(outlook).ToList(),
        Action = visit.Link("/adopt"),
        Seal = SealOf(files),
        Policies = outlook.Rows.Where(row => row.Policy != Outlook.Today && Outlook.Names.Contains(row.Policy))
            .Select(row => new { Name = row.Policy, IsAdvised = row.Policy == Outlook.Advised })
            .ToList(),
    });
}
