using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Demand;

/// <summary>A family's head, and all the history of its members under it.</summary>
internal sealed record FamilyDemand(Item Head, IReadOnlyList<(DemandSource Source, List<MonthOfDemand> Months)> Sources)
{
    public static FamilyDemand Of(DatabaseReader db, Nsn head) => Read(db, ItemScope.One(head)).Single();

    /// <summary>The families whose heads are in the scope, in order.</summary>
    public static IEnumerable<FamilyDemand> Read(DatabaseReader db, ItemScope scope)
    {
        using var history = ScfDemandHistory.ByFamily(db, scope);
        foreach (var item in Nir.Read(db, scope).Where(item => item.IsFamilyHead))
        {
            yield return new FamilyDemand(item, history.Take(item.Nsn));
        }
    }

    public Item ItemOf(DatabaseReader db, Nsn nsn) => nsn == Head.Nsn ? Head : Nir.Get(db, nsn);

    /// <summary>The first month of the forecast period that a month is in.</summary>
    public YearMonth PeriodOf(YearMonth month) => Head.IsVip ? month : month.QuarterStart;

    /// <summary>The demand, or the returns, of one location and Service in a month's forecast period.</summary>
    public long UnitsInPeriod(string location, string service, YearMonth month, bool isReturns) => Sources
        .Where(each => each.Source.Location == location && each.Source.Service == service)
        .SelectMany(each => each.Months)
        .Where(each => PeriodOf(each.Month) == PeriodOf(month))
        .Sum(each => isReturns ? each.Returned : each.Quantity);

    /// <summary>The demand of some sources in a span of months.</summary>
    public (long Quantity, long Frequency) Total(YearMonth from, YearMonth to, Func<DemandSource, bool> wanted) =>
        Sources
            .Where(each => wanted(each.Source))
            .SelectMany(each => each.Months)
            .Where(each => each.Month >= from && each.Month <= to)
            .Aggregate(
                (Quantity: 0L, Frequency: 0L),
                (sum, each) => (sum.Quantity + each.Quantity, sum.Frequency + each.Frequency));
}

/// <summary>The Service codes of the demand history: a Service's letter, or a code of two characters.</summary>
internal static class ServiceCodes
{
    /// <summary>
    /// Appendix E-319 P's codes for direct sales abroad. The scan leaves it open whether they end in the letter or the
    /// digit.
    /// </summary>
    public static bool IsDirectSale(string service) => service is ['C' or 'E' or 'P', 'O' or '0'];

    /// <summary>The manual writes a Service as its letter and a zero.</summary>
    public static bool AreSame(string left, string right) => Plain(left) == Plain(right);

    private static string Plain(string code) => code switch
    {
        [var letter, '0'] when IsDirectSale(code) => $"{letter}O",
        [>= 'A' and <= 'Z', '0'] => code[..1],
        _ => code,
    };
}
