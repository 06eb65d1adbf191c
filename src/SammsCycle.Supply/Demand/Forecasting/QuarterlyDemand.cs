using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Demand;

/// <summary>The quarter's demand that the maximum release quantity, the UMMIPS level and the stock points' levels go by.</summary>
internal static class QuarterlyDemand
{
    /// <summary>A family's QFD, and for GFM a quarter of its twelve-month requirements (213904b).</summary>
    public static decimal Of(Centre centre, Item head)
    {
        using var forecasts = ForecastFile.Read(centre.Db, ItemScope.One(head.Nsn));
        return Forecast.QfdOf(head, forecasts.TakeOne(head.Nsn)) + (head.IsGfm ? TwelveMonthGfm(centre, head.Nsn) / 4m : 0);
    }

    private static long TwelveMonthGfm(Centre centre, Nsn head) => centre.Db.Scalar(
        """
        SELECT sum(quantity) FROM requirement
        WHERE nsn IN (SELECT ?1 UNION ALL SELECT nsn FROM item WHERE family_head = ?1 AND family_head <> nsn)
            AND kind = 'GFM' AND month >= ?2 AND month < ?3
        """,
        head, centre.OpenMonth, centre.OpenMonth + 12);
}
