using SammsCycle.Batch.Output;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requisitions;

/// <summary>Runs the complete packages of ZLZ cards, oldest first, and says what became of each.</summary>
[Owns("mass_cancellation")]
internal static class MassCancellation
{
    public static readonly Listing<Entry> Listing = new(
        "ZLZ",
        "Mass/universal cancellation results",
        new Columns<Entry>()
            .Text("package", entry => entry.Package)
            .Text("document", entry => entry.Requisition?.Document)
            .Text(
                "nsn",
                entry =>
                    entry.Requisition?.Nsn?.ToString() ?? entry.Requisition?.Card.Text(RequisitionFields.StockNumber))
            .Text("result", entry => entry.Result)
            .Number("cancelled", entry => entry.Cancelled).Totalled()
            .Number("requested", entry => entry.Asked).Totalled())
    {
        PageBy = "package",
        Source = "project; the manual gives it no number",
    };

    public static void Run(Centre centre)
    {
        var room = MassCancellationFields.MostCardsInACycle;
        var ready = new List<CancellationPackage>();
        var cards = centre.Db.Query<Card>("SELECT card FROM mass_cancellation ORDER BY id");
        foreach (var package in cards.GroupBy(MassCancellationFields.PackageOf)
            .Select(group => new CancellationPackage([.. group], centre.Date)))
        {
            if (package.Missing > 0)
            {
                Report(centre.Output, package.First, $"INCOMPLETE, {package.Missing} MISSING; NOTHING CANCELLED");
            }
            else if ((room -= package.Cards.Count) < 0)
            {
                Report(
                    centre.Output,
                    package.First,
                    $"OVER THE LIMIT OF {MassCancellationFields.MostCardsInACycle}; WAITS FOR THE NEXT CYCLE");
            }
            else
            {
                ready.Add(package);
            }
        }

        if (ready.Count > 0)
        {
            Cancel(centre, ready);
        }
    }

    public static void Report(
        StepOutput output,
        Card card,
        string result,
        Requisition? requisition = null,
        long cancelled = 0,
        long asked = 0) =>
        output.Print(Listing, new Entry(MassCancellationFields.PackageOf(card), requisition, result, cancelled, asked));

    public static void Remove(Database db, Card card) =>
        db.Execute("DELETE FROM mass_cancellation WHERE package = @package", PackageOf(card));

    public static void Add(Database db, Card card, int sequence) => db.Execute(
        "INSERT INTO mass_cancellation (package, sequence, card) VALUES (@package, @sequence, @card)",
        new { package = MassCancellationFields.PackageOf(card), sequence, card });

    /// <summary>The cards of this one's package that have come already.</summary>
    public static List<Card> WaitingWith(DatabaseReader db, Card card) =>
        db.Query<Card>("SELECT card FROM mass_cancellation WHERE package = @package", PackageOf(card));

    private static object PackageOf(Card card) => new { package = MassCancellationFields.PackageOf(card) };

    // One pass over the open requisitions serves every package.
    private static void Cancel(Centre centre, List<CancellationPackage> packages)
    {
        var selected = RequisitionFile.Open(centre.Db)
            .SelectMany(
                requisition =>
                    packages.Where(package => package.Selects(requisition))
                        .Select(package => (package, requisition.Document)))
            .ToLookup(match => match.package, match => match.Document);
        foreach (var package in packages)
        {
            foreach (var document in selected[package])
            {
                Cancel(centre, package, RequisitionFile.Get(centre.Db, document));
            }

            if (!selected.Contains(package))
            {
                Report(centre.Output, package.First, "NO OPEN REQUISITION MATCHES");
            }

            Remove(centre.Db, package.First);
        }
    }

    private static void Cancel(Centre centre, CancellationPackage package, Requisition requisition)
    {
        if (package.Spares(requisition))
        {
            Report(centre.Output, package.First, "EXCEPTED", requisition);
            return;
        }

        var request = requisition.Card.With(Layout.DicField, package.First.Dic).WithText(StockFields.Suffix, "");
        Journal.Note(centre, Happening.CancellationAsked, request);
        var (cancelled, asked) = Cancelling.Cancel(
            centre, requisition, requisition.Lines, requisition.Quantity, LineStatus.Cancelled, isMass: true);
        var result = (asked, cancelled) switch
        {
            ( > 0, _) => "CANCELLATION REQUESTED",
            (_, > 0) => "CANCELLED",
            _ => "NOTHING LEFT TO CANCEL",
        };
        Report(centre.Output, package.First, result, requisition, cancelled, asked);
    }

    public sealed record Entry(string Package, Requisition? Requisition, string Result, long Cancelled, long Asked);
}
