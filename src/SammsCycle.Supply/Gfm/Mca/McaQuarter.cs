using SammsCycle.Batch.Output;
using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Policy;
using SammsCycle.Supply.Requisitions;

namespace SammsCycle.Supply.Gfm;

/// <summary>The management control activity's reports of the calendar quarter so far.</summary>
internal static class McaQuarter
{
    private const int YearsIdle = 2;

    private static readonly Listing<(int All, int PostPost)> PostPost = new(
        "F-433", "Post-post GFM requisitions report",
        new Columns<(int All, int PostPost)>()
            .Number("requisitions", row => row.All)
            .Number("post_post", row => row.PostPost)
            .Number("percent", row => 100m * row.PostPost / row.All, 1));

    private static readonly Listing<Total> Status = new("F-437", "GFM status report", new Columns<Total>()
        .Text("part", total => total.Part)
        .Text("mdn", total => total.Mdn)
        .Text("contract", total => total.Record?.Contract)
        .Text("contractor", total => total.Record?.Contractor)
        .Text("nsn", total => total.Nsn)
        .Number("requisitions", total => total.Requisitions)
        .Number("quantity", total => total.Quantity)
        .Number("value", total => total.Value, 2))
    {
        PageBy = "part",
    };

    private static readonly Listing<(string Part, string Code, string Name)> Contractors = new(
        "F-470", "DLA contractor DoDAAC list",
        new Columns<(string Part, string Code, string Name)>()
            .Text("part", row => row.Part)
            .Text("dodaac", row => row.Code)
            .Text("name", row => row.Name))
    {
        PageBy = "part",
    };

    private static readonly Listing<(McaRecord Record, long Approved)> Inactive =
        new("F-474", "Inactive MCAF records", McaInquiry.RecordColumns());

    public static Listing[] Listings => [PostPost, Status, Contractors, Inactive];

    public static void Run(Centre centre)
    {
        var db = centre.Db;
        var month = YearMonth.Of(centre.Date);
        var events = McaHistory.Between(db, month.QuarterStart.FirstDay, centre.Date);
        var requests = events.FindAll(each => each.Card.Dic == ValidationRequest.Layout.Dic);
        if (requests.Count > 0)
        {
            var shipped =
                requests.Count(each => each.Card.Text(OffLineShipment.DirectedAction) == OffLineShipment.PostPost);
            centre.Output.Print(PostPost, (requests.Count, shipped));
        }

        // Each request is followed in the history by its answer.
        var answers = events.FindAll(each => each.Card.Dic == ValidationResponse.Layout.Dic);
        PrintPart(centre, "I SHIPPED", events.Where(each => each.Code is IcpStatus.Shipped or IcpStatus.Substituted)
            .Select(each => (each, each.Quantity ?? 0)));
        PrintPart(
            centre,
            "II REJECTED",
            requests.Zip(answers, (request, answer) => (request, (request.Quantity ?? 0) - answer.Approved)));
        var contractors = Activities.InRole(db, Activity.Contractor);
        PrintContractors(centre.Output, "I BY DODAAC", contractors);
        PrintContractors(
            centre.Output,
            "II BY NAME",
            contractors.OrderBy(each => InAsciiCapitals(each.Name), StringComparer.Ordinal));
        McaFile.IdleSince(db,
            centre.Date.AddYears(-YearsIdle))
            .ForEach(each => centre.Output.Print(Inactive, (each, McaHistory.Approved(db, each))));
    }

    private static void PrintPart(Centre centre, string part, IEnumerable<(McaEvent Event, long Quantity)> lines)
    {
        foreach (var same in lines.Where(line => line.Quantity > 0).GroupBy(line => (line.Event.Mdn, line.Event.Nsn))
            .OrderBy(group => $"{group.Key}", StringComparer.Ordinal))
        {
            var (mdn, nsn) = same.Key;
            var quantity = same.Sum(line => line.Quantity);
            centre.Output.Print(Status, new Total(
                part, mdn, McaFile.OfMdn(centre.Db, mdn).FirstOrDefault(), nsn,
                same.DistinctBy(line => line.Event.Document).Count(),
                quantity, nsn is { } known ? quantity * Nir.Find(centre.Db, known)?.Cost.Dollars : null));
        }
    }

    private static void PrintContractors(StepOutput output, string part, IEnumerable<Activity> contractors)
    {
        foreach (var contractor in contractors)
        {
            output.Print(Contractors, (part, contractor.Code, contractor.Name));
        }
    }

    // Only a to z are folded, so that the order does not depend on any language's rules.
    private static string InAsciiCapitals(string name) =>
        string.Concat(name.Select(letter => char.IsAsciiLetterLower(letter) ? char.ToUpperInvariant(letter) : letter));

    private sealed record Total(
        string Part, string Mdn, McaRecord? Record, Nsn? Nsn, int Requisitions, long Quantity, decimal? Value);
}
