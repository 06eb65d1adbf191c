using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Returns;

internal sealed record SpecialProgram(
    DocumentNumber Document,
    Nsn Nsn,
    string Project,
    YearMonth Month,
    long Quantity,
    long Remaining,
    ProgramStatus Status);

/// <summary>The file of special program requirements, and the requisitions that draw on them.</summary>
[Owns("special_program", "special_program_match")]
internal static class SpecialPrograms
{
    public static PortableTable Portable { get; } = new("special_program");

    public static PortableTable PortableMatches { get; } = new("special_program_match");

    public static MasterFile File { get; } = MasterFile.Of(
        "special-programs",
        "Special program requirements, and how much of each has yet to be requisitioned.",
        new Columns<SpecialProgram>()
            .Text("document", each => each.Document)
            .Text("nsn", each => each.Nsn)
            .Text("project", each => each.Project)
            .Text("month", each => each.Month)
            .Number("quantity", each => each.Quantity)
            .Number("remaining", each => each.Remaining)
            .Text("status", each => each.Status),
        centre => Read(centre.Db, "TRUE ORDER BY document"));

    public static SpecialProgram? Find(DatabaseReader db, DocumentNumber document) =>
        Read(db, "document = @document", new { document }).FirstOrDefault();

    /// <summary>
    /// Saves a requirement with a change to what remains of it, and makes the same change to the item's trailer.
    /// </summary>
    public static void Change(Database db, SpecialProgram program, long change)
    {
        db.Execute(
            """
            REPLACE INTO special_program (document, nsn, project, month, quantity, remaining, status)
            VALUES (@Document, @Nsn, @Project, @Month, @Quantity, @Remaining, @Status)
            """,
            program with { Remaining = program.Remaining + change });
        var trailer = new Requirement { Nsn = program.Nsn, Kind = Requirement.SpecialProgram, Month = program.Month };
        ScfTrailers.Set(db, trailer with { Quantity = Math.Max(0, ScfTrailers.QuantityAt(db, trailer) + change) });
    }

    public static void Delete(Database db, DocumentNumber document) =>
        db.Execute("DELETE FROM special_program WHERE document = @document", new { document });

    /// <summary>What requisitions have drawn from a requirement.</summary>
    public static long Drawn(DatabaseReader db, DocumentNumber program) => db.Single<long>(
        "SELECT coalesce(sum(quantity), 0) FROM special_program_match WHERE program = @program", new { program });

    /// <summary>
    /// Sets tonight's requisitions with demand code P against the requirements that foretold them, so that the need is
    /// not counted twice. A cancelled one gives its quantity back.
    /// </summary>
    public static void Match(Database db, DateOnly today)
    {
        var planned = db.Any("SELECT 1 FROM special_program") ? RequisitionFile.PlannedOn(db, today) : [];
        foreach (var requisition in planned)
        {
            if (requisition.Nsn is { } nsn && Nir.Find(db, nsn) is { IsLogisticsLoss: false } item)
            {
                Settle(db, requisition, item.FamilyHead);
            }
        }
    }

    public static int DropFinished(Database db, ReusedNumbers numbers)
    {
        var finished = Read(db, "remaining = 0")
            .FindAll(program => numbers.IsFormerUse(program.Document, program.Month.FirstDay));
        foreach (var program in finished)
        {
            db.Execute("DELETE FROM special_program_match WHERE program = @Document", new { program.Document });
            db.Execute("DELETE FROM special_program WHERE document = @Document", new { program.Document });
        }

        return finished.Count;
    }

    private static void Settle(Database db, Requisition requisition, Nsn head)
    {
        var named = new { requisition.Document };
        foreach (var earlier in db.Query<Drawing>(
            "SELECT program, quantity FROM special_program_match WHERE requisition = @Document", named))
        {
            // The requirement may have been lowered or cancelled since.
            if (Find(db, earlier.Program) is { } program && program.Status == ProgramStatus.Accepted)
            {
                var undrawn = program.Quantity - (Drawn(db, program.Document) - earlier.Quantity);
                Change(db, program, Math.Clamp(undrawn - program.Remaining, 0, earlier.Quantity));
            }
        }

        db.Execute("DELETE FROM special_program_match WHERE requisition = @Document", named);

        var left = requisition.DemandQuantity;
        var project = requisition.Card.Text(StockFields.Project);
        var programs = Read(
                db,
                "nsn = @head AND remaining > 0 AND project = @project ORDER BY month, document",
                new { head, project })
            .Where(program =>
                project.Length > 0 || program.Document.Service == requisition.Document.Service);
        foreach (var program in programs.TakeWhile(_ => left > 0))
        {
            var drawn = Math.Min(left, program.Remaining);
            left -= drawn;
            Change(db, program, -drawn);
            db.Execute(
                "INSERT INTO special_program_match (requisition, program, quantity) "
                + "VALUES (@Document, @Program, @drawn)",
                new { requisition.Document, Program = program.Document, drawn });
        }
    }

    private static List<SpecialProgram> Read(DatabaseReader db, string rest, object? parameters = null) =>
        db.Query<SpecialProgram>(
            $"SELECT document, nsn, project, month, quantity, remaining, status FROM special_program WHERE {rest}",
            parameters);

    private sealed record Drawing(DocumentNumber Program, long Quantity);
}
