using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Gfm;
using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Desk;

/// <summary>Group buys and their reservations (verb SRGF), contracts' accounts, and the MCA file (verb SCCA).</summary>
internal static class GfmPages
{
    public static Answer Index(Visit visit, HomeFiles files)
    {
        var db = files.Centre.Db;
        var key = visit["q"].ToUpperInvariant().Replace("-", "");
        var groups = Part.Table(
            "Group buys",
            ["Record", "Group", "Date", "Manager", "Stage"],
            from record in SuspenseFile.All(db)
            where key is "" || record.Identification.StartsWith(key, StringComparison.Ordinal)
            select new[]
            {
                new Cell(record.Identification, visit.Link("/gfm/group", ("id", record.Identification))), record.Pgc,
                Cell.Of(record.Date), record.Orc, record.Stage.ToLowerInvariant(),
            },
            "No buy of an end item is open.");
        var contracts = Part.Table(
            "Contracts",
            ["Contract", "MDN", "Group", "End items", "Received", "Due to the government"],
            from contract in Gfmcf.All(db)
            where key is "" || key == contract.Number || key == contract.Mdn || key == contract.Pgc
            let account = Gfmcf.AccountOf(db, contract)
            select new[]
            {
                new Cell(contract.Number, visit.Link("/gfm/contract", ("number", contract.Number))), contract.Mdn,
                contract.Pgc, Cell.Number(contract.Quantity), Cell.Number(account.Received),
                Cell.Dollars(account.DueGovernment),
            },
            "No contract is open.");
        var closed = Part.Table(
            "Closed contracts",
            ["Contract", "MDN", "Group", "Closed"],
            from contract in Gfmcf.Closed(db)
            where key is "" || key == contract.Number || key == contract.Mdn || key == contract.Pgc
            select new[]
            {
                new Cell(contract.Number, visit.Link("/gfm/contract", ("number", contract.Number))),
                Cell.Of(contract.Mdn), Cell.Of(contract.Pgc), Cell.Of(contract.Closed),
            });
        var search = Templates.Fill(
            "search", new { visit.Key, Search = visit["q"], Hint = "Group, contract, MDN, DoDAAC or stock number" });
        var add = Part.Steps(
            new Cell(
                "Allow a contract some material",
                visit.Link("/enter", ("card", "ZAP"), ("action", McaMaintenance.Add))));
        var mca = McaTable(visit, files, key is "" ? McaFile.All(db) : McaFile.WithKey(db, key));
        return new Page("Government furnished materiel", "GFM", [search, groups, contracts, closed, mca, add])
        {
            Lead = "GFM is material that the centre owns and gives to a maker, such as the cloth for coats. "
                + "It is reserved when the coats are bought, and accounted for under their contract.",
        }.For(visit, files);
    }

    public static Answer Group(Visit visit, HomeFiles files)
    {
        var db = files.Centre.Db;
        if (SuspenseFile.Find(db, visit["id"]) is not { } record)
        {
            return Page.NotFound(visit, $"No group buy is open under \"{visit["id"]}\".");
        }
        var number = record.Identification;
        var endItems = GfmBuys.Under(db, number);
        var isAwarded = endItems.Exists(buy => buy.Awarded > 0);
        var buys = Part.Table(
            "End items",
            ["Item", "Number", "Purchase request", "Status", "Quantity", "Awarded", ""],
            endItems.Select(buy => (Cell[])
            [
                .. Named(visit, files, buy.Nsn), new Cell(buy.Document, visit.LinkToDocument(buy.Document)),
                buy.Status.Code, Cell.Number(buy.Quantity), Cell.Number(buy.Awarded),
                record.Released is null
                    ? Change(visit, "ZNQ", buy.Quantity, ("identification", number), ("nsn", buy.Nsn), ("action", "01"))
                    : "",
            ]));
        var material = Part.Table(
            "Material",
            ["Item", "Number", "Needed", "Reserved", "Answered", ""],
            SuspenseFile.RequirementsOf(db, number).Select(need => (Cell[])
            [
                .. Named(visit, files, need.Nsn), Cell.Number(need.Recommended),
                ReservedFor(need), need.IsAnswered ? "yes" : "no",
                need.IsAnswered ? "" : new Cell("Reserve", visit.Link("/", ("kind", "gfm"), ("q", number))),
            ]));
        var reserved = Reserved(
            visit,
            files,
            number,
            each => Change(
                visit, "ZNQ", each.Open, ("identification", number), ("reservation", each.Number), ("action", "03")));
        var closedSince = Gfmcf.Closed(db).Where(each => each.Pgc == record.Pgc && each.Closed >= record.Date);
        var contracts = Gfmcf.OfGroup(db, record.Pgc).Select(contract => contract.Number)
            .Concat(closedSince.Select(contract => contract.Number))
            .Where(
                contract => DueInFile.EverUnder(db, contract).Exists(due => endItems.Exists(buy => buy.Nsn == due.Nsn)))
            .Select(contract => new Cell($"Contract {contract}", GfmContractPage.LinkTo(visit, db, contract)));
        return new Page(
            $"Buy of group {record.Pgc}", "GFM", [isAwarded ? Part.Steps(contracts) : "", buys, material, reserved])
        {
            Lead = $"Record {number} of {record.Date:O}, manager {record.Orc}: {record.Stage.ToLowerInvariant()}."
                + (isAwarded ? " At each award, its share of the reservations moved to the contract." : ""),
        }.For(visit, files);

        Cell ReservedFor(MaterialRequirement need) => ReservationDetail.Under(db, need).Sum(each => each.Open) switch
        {
            0 when isAwarded => new Cell("see the contract") { Style = "number" },
            var open => Cell.Number(open),
        };
    }

    public static Answer Mca(Visit visit, HomeFiles files)
    {
        var mdn = visit["mdn"];
        var records = McaTable(visit, files, McaFile.OfMdn(files.Centre.Db, mdn));
        var events = McaHistory.WithKey(files.Centre.Db, mdn).Reverse();
        var history = Part.Table(visit, "History, newest first", McaHistory.Columns(), events, "None.");
        return new Page($"MDN {mdn}", "GFM", [records, history]).For(visit, files);
    }

    public static Cell[] Named(Visit visit, HomeFiles files, Nsn nsn) => Nir.Find(files.Centre.Db, nsn) is { } item
        ? [Cell.Name(item, visit.LinkTo(nsn)), ItemLabel.Of(item).Number]
        : [Cell.Of(nsn), "not in the catalogue"];

    public static Cell Change(Visit visit, string card, long quantity, params (string, object?)[] fields) => new(
        "Change the quantity", visit.Link("/enter", [("card", card), ("now-quantity", quantity), .. fields]));

    public static string Reserved(Visit visit, HomeFiles files, string owner, Func<Reservation, Cell> change) =>
        Part.Table(
            "Reservations",
            ["Item", "Number", "Reservation", "From", "Date", "Still reserved", "Issued", "Value", ""],
            Reservations.Of(files.Centre.Db, owner).Select(each => (Cell[])
            [
                .. Named(visit, files, each.Nsn), Cell.Of(each.Number), each.Source, Cell.Of(each.Date),
                Cell.Number(each.Open), Cell.Number(each.Issued), Cell.Dollars((each.Open + each.Issued) * each.Cost),
                change(each),
            ]),
            "None.");

    public static string McaTable(Visit visit, HomeFiles files, IEnumerable<McaRecord> records) => Part.Table(
        "MCA file: what each contract may be given",
        ["MDN", "Contract", "Contractor", "Item", "Number", "Allowed", "Approved", "Who may ask", "Cutoff", "", ""],
        from record in records
        let history = visit.Link("/gfm/mca", ("mdn", record.Mdn))
        select (Cell[])
        [
            new Cell(record.Mdn, history), record.Contract, record.Contractor, .. Named(visit, files, record.Nsn),
            Cell.Number(record.Quantity), Cell.Number(McaHistory.Approved(files.Centre.Db, record), history),
            record.Requisitioners is "" ? "any but the contractor" : record.Requisitioners, Cell.Of(record.Cutoff),
            Maintain(visit, record, "Change", McaMaintenance.Change),
            Maintain(visit, record, "Delete", McaMaintenance.Delete),
        ],
        "It has no such records.");

    private static Cell Maintain(Visit visit, McaRecord record, string words, string action) => new(
        words,
        visit.Link(
            "/enter",
            ("card", "ZAP"),
            ("mdn", record.Mdn),
            ("nsn", record.Nsn),
            ("action", action),
            ("now-quantity", record.Quantity),
            ("now-contract", record.Contract),
            ("now-contractor", record.Contractor),
            ("now-requisitioner", record.Requisitioners),
            ("now-consignee", record.Consignees),
            ("now-cutoff", $"{record.Cutoff:O}")));
}
