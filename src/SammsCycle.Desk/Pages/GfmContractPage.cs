using SammsCycle.Batch.Storage;
using SammsCycle.Supply.Gfm;
using static SammsCycle.Desk.GfmPages;

namespace SammsCycle.Desk;

/// <summary>The account of a contract that is given GFM, whether it is open or closed.</summary>
internal static class GfmContractPage
{
    /// <summary>Null unless a GFM contract, open or closed, has the number.</summary>
    public static string? LinkTo(Visit visit, DatabaseReader db, string number) =>
        Gfmcf.Find(db, number) is not null || Gfmcf.ClosedOn(db, number) is not null
            ? visit.Link("/gfm/contract", ("number", number))
            : null;

    public static Answer Show(Visit visit, HomeFiles files)
    {
        var db = files.Centre.Db;
        var number = visit["number"];
        var page = new Page($"Contract {number}", "GFM", []);
        if (Gfmcf.Find(db, number) is { } open)
        {
            var account = Gfmcf.AccountOf(db, open);
            var reserved = Reserved(
                visit,
                files,
                number,
                each => Change(
                    visit, "ZNR03", each.Open + each.Issued, ("contract", number), ("reservation", each.Number)));
            var mca = McaTable(visit, files, McaFile.OfContract(db, number));
            return (page with
            {
                Lead = $"MDN {open.Mdn}, group {open.Pgc}, opened {open.Built:O}.",
                Parts = [Totals(account, open.Quantity), reserved, Postings(visit, files, account), mca],
            }).For(visit, files);
        }

        return Gfmcf.Closed(db).Find(each => each.Number == number) switch
        {
            null => Page.NotFound(visit, $"No GFM contract is on file under \"{number}\"."),
            { Quantity: { } quantity } closed when Gfmcf.AccountOf(db, closed) is var account => (page with
            {
                Lead = $"It closed on {closed.Closed:O}, and this is its final account. "
                    + $"MDN {closed.Mdn}, group {closed.Pgc}.",
                Parts = [Totals(account, quantity), Postings(visit, files, account)],
            }).For(visit, files),
            var closed => (page with
            {
                Lead = $"It closed on {closed.Closed:O}, under a release that did not keep closed accounts. "
                    + "That day's run printed it, as a listing of the GFM control file.",
            }).For(visit, files),
        };
    }

    private static string Totals(Bailment account, long endItems)
    {
        return Part.Facts(
            new("End items", Cell.Number(endItems), $"{account.Received:N0} received"),
            Posted("Material issued", EntryKind.Issue),
            Posted("Returned", EntryKind.Return),
            Posted("Adjusted", EntryKind.Adjustment),
            Posted("In end items received", EntryKind.Receipt),
            new(
                account.DueGovernment < 0 ? "Due to the contractor" : "Due to the government",
                Cell.Dollars(Math.Abs(account.DueGovernment)) with { Link = "#postings" },
                "issued - returned + adjusted - received"));

        Fact Posted(string label, EntryKind kind) =>
            new(label, Cell.Dollars(account.ValueOf(kind)) with { Link = "#postings" });
    }

    private static string Postings(Visit visit, HomeFiles files, Bailment account) => Part.Table(
        "Postings",
        ["Date", "Entry", "Item", "Document", "Quantity", "Value"],
        account.Entries.Select(entry => new[]
        {
            Cell.Of(entry.Date), entry.Kind.Code.ToLowerInvariant(),
            entry.Nsn is { } nsn ? Named(visit, files, nsn)[0] : "", entry.Document, Cell.Number(entry.Quantity),
            Cell.Dollars(entry.Value),
        }),
        "None yet.");
}
