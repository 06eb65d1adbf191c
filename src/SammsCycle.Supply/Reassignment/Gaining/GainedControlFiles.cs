using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Returns;

namespace SammsCycle.Supply.Reassignment;

/// <summary>
/// The supply control file of a family that is being gained. The losing centre's demand and requirements are added to
/// this centre's own, and a copy is taken out again before the next one goes in.
/// </summary>
internal static class GainedControlFiles
{
    public static IReadOnlyList<ExtractFile> Files { get; } =
        [ExtractFile.Forecasts, ExtractFile.Demand, ExtractFile.Trailers, ExtractFile.Programs];

    public static void Add(Centre centre, Package package)
    {
        var db = centre.Db;
        var head = package.Move.Head;
        var hasOwnHistory = ScfDemandHistory.OfFamily(db, head).ToList()
            .Exists(source => source.Stream.Months.Exists(month => month.Month < YearMonth.Of(centre.Date)));
        Shift(db, package.Find(ExtractFile.Demand.Dic), package.Find(ExtractFile.Trailers.Dic), sign: 1);
        package.Find(ExtractFile.Programs.Dic)?.InsertInto(db, SpecialPrograms.Portable, replacing: true);
        package.Find(ExtractFile.Forecasts.Dic)?.InsertInto(db, ScfForecasts.Portable, replacing: true);

        // The losing centre's forecast knows neither this centre's own demand nor a month that has closed since.
        if (hasOwnHistory || YearMonth.OpenAfter(package.Extracted) < YearMonth.Of(centre.Date))
        {
            ForecastRebuild.Mark(db, head);
        }
    }

    public static void TakeOut(Database db, Nsn head, Dictionary<string, ExtractedTable> copy)
    {
        Shift(
            db,
            copy.GetValueOrDefault(ExtractFile.Demand.Dic),
            copy.GetValueOrDefault(ExtractFile.Trailers.Dic),
            sign: -1);
        foreach (var row in copy.GetValueOrDefault(ExtractFile.Programs.Dic)?.Named ?? [])
        {
            SpecialPrograms.Delete(db, new DocumentNumber(row.Text("document")));
        }

        if (copy.ContainsKey(ExtractFile.Forecasts.Dic))
        {
            ScfForecasts.Delete(db, ItemScope.One(head));
        }
    }

    /// <summary>Drops all that is on file of an item, where none of it can be this centre's own.</summary>
    public static void Clear(Database db, Nsn nsn)
    {
        PortableTable[] tables =
            [ScfForecasts.Portable, ScfDemandHistory.Portable, ScfTrailers.Portable, SpecialPrograms.Portable];
        Array.ForEach(tables, table => table.DeleteRowsOf(db, nsn));
    }

    private static void Shift(Database db, ExtractedTable? demand, ExtractedTable? trailers, int sign)
    {
        foreach (var row in demand?.Named ?? [])
        {
            ShiftDemand(db, row, sign);
        }

        foreach (var row in trailers?.Named ?? [])
        {
            var trailer = new Requirement
            {
                Nsn = row.Nsn,
                Kind = row.Text("kind"),
                Month = row.Month("month")!.Value,
                Pgc = row.Text("pgc"),
            };
            var quantity = ScfTrailers.QuantityAt(db, trailer) + (sign * row.Number("quantity"));
            ScfTrailers.Set(db, trailer with { Quantity = Math.Max(0, quantity) });
        }
    }

    private static void ShiftDemand(Database db, ExtractedRow row, int sign)
    {
        var source = new DemandSource(
            row.Nsn, row.Text("location"), row.Text("service"), new(row.Text("demand_code")), row.Text("zone"));
        var theirs = new DemandStream(
            row.Month("first_month")!.Value, row.Month("loaded_through"), DemandSeries.Unpack((byte[])row["months"]!));
        var own = ScfDemandHistory.Find(db, source);
        if (sign > 0)
        {
            ScfDemandHistory.Save(db, source, own is null ? theirs : Joined(own, theirs), isNew: own is null);
        }
        else if (own is not null)
        {
            // Months before the start of the history have been purged since the copy came.
            var rest = Sum(own.Months, theirs.Months.Where(month => month.Month >= own.First), sign);
            if (rest.TrueForAll(month => month.IsEmpty))
            {
                ScfDemandHistory.Delete(db, source);
            }
            else
            {
                ScfDemandHistory.Save(db, source, own with { Months = rest }, isNew: false);
            }
        }
    }

    private static DemandStream Joined(DemandStream own, DemandStream theirs) => new(
        YearMonth.Min(own.First, theirs.First),
        new[] { own.LoadedThrough, theirs.LoadedThrough }.Max(),
        Sum(own.Months, theirs.Months, sign: 1));

    private static List<MonthOfDemand> Sum(List<MonthOfDemand> own, IEnumerable<MonthOfDemand> theirs, int sign) =>
    [
        .. from entry in own.Select(month => (Of: month, Sign: 1)).Concat(
            theirs.Select(month => (Of: month, Sign: sign)))
           group entry by entry.Of.Month into month
           orderby month.Key
           select new MonthOfDemand(
               month.Key,
               month.Sum(each => each.Sign * each.Of.Quantity),
               month.Sum(each => each.Sign * each.Of.Frequency),
               month.Sum(each => each.Sign * each.Of.Returned),
               month.Sum(each => each.Sign * each.Of.ReturnFrequency)),
    ];
}
