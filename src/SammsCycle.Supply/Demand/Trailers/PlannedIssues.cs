using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Demand;

/// <summary>A change in what one document has demanded of an item.</summary>
/// <param name="Source">Where its demand is posted.</param>
/// <param name="Month">The month to which it is posted.</param>
/// <param name="Document">The requisition or issue.</param>
/// <param name="Quantity">What is added, or if it is negative, taken back.</param>
/// <param name="Remaining">After some is taken back, what the document still demands.</param>
internal readonly record struct DemandChange(
    DemandSource Source, YearMonth Month, DocumentNumber Document, long Quantity, long Remaining);

/// <summary>
/// Sets issues against the dated requirement (kind OTHER) that foretold them, so that the need is not bought for
/// twice. What they draw goes into the history as nonrecurring, and so stays out of the forecast. This is ours.
/// </summary>
[Owns("requirement_drawn")]
internal static class PlannedIssues
{
    private static readonly Remembered<bool> HasAny = new(db => db.Any("SELECT 1 FROM requirement_drawn"));

    public static PortableTable Portable { get; } = new("requirement_drawn");

    /// <summary>
    /// Draws on a requirement for more demand, or gives back for less, and posts the whole change to the history.
    /// False if no requirement is concerned, and then nothing is posted.
    /// </summary>
    public static bool TryPost(Database db, DemandChange change)
    {
        var (source, month, document, quantity, remaining) = change;
        if (!HasAny.In(db) && !ScfTrailers.HasDated(db))
        {
            return false;
        }

        var earlier = Find(db, source.Nsn, document);
        var requirement = earlier is null
            ? Matching(db, source.Nsn, month, quantity)
            : new Requirement { Nsn = earlier.Holder, Kind = Requirement.Other, Month = earlier.Month };
        if (requirement is null)
        {
            return false;
        }

        var left = ScfTrailers.QuantityAt(db, requirement);
        var drawnBefore = earlier?.Quantity ?? 0;
        var drawn = quantity > 0 ? drawnBefore + Math.Min(left, quantity) : Math.Min(drawnBefore, remaining);
        ScfTrailers.Set(db, requirement with { Quantity = left + drawnBefore - drawn });
        Save(db, source.Nsn, document, new Drawing(requirement.Nsn, requirement.Month, drawn));
        Post(source with { DemandCode = Recurrence.Nonrecurring }, drawn - drawnBefore, isAllGone: drawn == 0);
        Post(source, quantity - (drawn - drawnBefore), isAllGone: remaining == drawn);
        return true;

        void Post(DemandSource to, long units, bool isAllGone)
        {
            if (units != 0)
            {
                DemandPosting.Add(db, to, month, units, frequency: units > 0 || isAllGone ? Math.Sign(units) : 0);
            }
        }
    }

    /// <summary>
    /// Draws on the requirements of some months for the demand that a sheet gives them, in place of whatever an earlier
    /// sheet drew. Gives the months that are concerned, with what each now draws.
    /// </summary>
    public static Dictionary<YearMonth, long> DrawFor(Database db, LoadedDemand sheet)
    {
        var drawn = new Dictionary<YearMonth, long>();
        var nsn = sheet.Source.Nsn;
        var isConcerned = (HasAny.In(db) || ScfTrailers.HasDated(db))
            && (ScfTrailers.Of(db, nsn).Count > 0 || db.HotAny("SELECT 1 FROM requirement_drawn WHERE nsn = ?1", nsn));
        foreach (var month in isConcerned ? sheet.Months : [])
        {
            var requirement = new Requirement { Nsn = nsn, Kind = Requirement.Other, Month = month };
            var planned = ScfTrailers.QuantityAt(db, requirement) + DrawnBySheet(db, sheet.Source, month);
            if (planned > 0)
            {
                var demand = sheet.Entries.Where(each => each.Month == month).Sum(each => each.Quantity);
                drawn[month] = Math.Min(planned, demand);
                ScfTrailers.Set(db, requirement with { Quantity = planned - drawn[month] });
                Save(db, nsn, SheetsMonth(sheet.Source, month), new Drawing(nsn, month, drawn[month]));
            }
        }

        return drawn;
    }

    public static long DrawnBySheet(DatabaseReader db, DemandSource source, YearMonth month) =>
        Find(db, source.Nsn, SheetsMonth(source, month))?.Quantity ?? 0;

    /// <summary>Converts what an item's issues have drawn to a new unit of issue.</summary>
    public static void Scale(Database db, Nsn nsn, double by) => db.Execute(
        "UPDATE requirement_drawn SET quantity = max(1, CAST(round(quantity * @by) AS INTEGER)) WHERE nsn = @nsn",
        new { nsn, by });

    // Any issue in the requirement's month draws on it. Work that starts early or runs late is known by its size.
    private static Requirement? Matching(DatabaseReader db, Nsn nsn, YearMonth month, long quantity)
    {
        if (quantity <= 0)
        {
            return null;
        }

        var head = Nir.HeadOf(db, nsn);
        return ScfTrailers.OtherAround(db, head.Nsn, month)
            .Where(each => each.Month == month || IsLargePartOf(each))
            .OrderBy(each => each.Month != month)
            .FirstOrDefault();

        bool IsLargePartOf(Requirement planned) =>
            2 * quantity >= planned.Quantity || (10 * quantity >= planned.Quantity && quantity > QfdOf(db, head));
    }

    private static decimal QfdOf(DatabaseReader db, Item head)
    {
        using var forecasts = ScfForecasts.Read(db, ItemScope.One(head.Nsn));
        return Forecast.QfdOf(head, forecasts.TakeOne(head.Nsn));
    }

    // A sheet has no documents, so each month of each depot stands for one.
    private static DocumentNumber SheetsMonth(DemandSource source, YearMonth month) =>
        new($"sheet {month} {source.Location}");

    private static Drawing? Find(DatabaseReader db, Nsn nsn, DocumentNumber document) => db.HotFind(
        "SELECT holder, month, quantity FROM requirement_drawn WHERE (nsn, document) = (?1, ?2)",
        row => new Drawing(row.Nsn(), row.Month(), row.Long()),
        nsn,
        document);

    private static void Save(Database db, Nsn nsn, DocumentNumber document, Drawing drawing)
    {
        db.HotExecute("DELETE FROM requirement_drawn WHERE (nsn, document) = (?1, ?2)", nsn, document);
        if (drawing.Quantity > 0)
        {
            db.HotExecute(
                "INSERT INTO requirement_drawn (nsn, document, holder, month, quantity) VALUES (?1, ?2, ?3, ?4, ?5)",
                nsn, document, drawing.Holder, drawing.Month, drawing.Quantity);
        }
    }

    private sealed record Drawing(Nsn Holder, YearMonth Month, long Quantity);
}
