namespace SammsCycle.Supply.Demand;

/// <summary>Converts an item's history, forecast and program requirements to a new unit of issue.</summary>
internal static class DemandUnits
{
    public static string? Change(Centre centre, UnitChange change)
    {
        var db = centre.Db;
        var history = ScfDemandHistory.Of(db, change.Nsn).Where(each => each.Stream.Months.Count > 0).ToList();
        var trailers = ScfTrailers.Of(db, change.Nsn);
        if (change.Factor is not { } factor)
        {
            return change.NeedsFactorIf(history.Count > 0 || ScfForecasts.Has(db, change.Nsn), "demand")
                ?? change.NeedsFactorIf(trailers.Count > 0, "program requirements");
        }

        foreach (var (source, stream) in history)
        {
            ScfDemandHistory.Save(db, source, stream with { Months = Convert(stream.Months, factor) }, isNew: false);
        }

        trailers.ForEach(each =>
            ScfTrailers.Set(db, each with { Quantity = factor.Exactly(each.Quantity).RoundedUp() }));
        PlannedIssues.Scale(db, change.Nsn, (double)factor.Exactly(1));
        ScfForecasts.Scale(db, change.Nsn, (double)factor.Exactly(1));
        return null;
    }

    /// <summary>
    /// The running total is rounded, not each month, so that 30 a month in boxes of 100 does not come to nothing.
    /// </summary>
    public static List<MonthOfDemand> Convert(List<MonthOfDemand> months, UnitFactor factor)
    {
        var converted = new List<MonthOfDemand>();
        var demandBefore = 0L;
        var returnsBefore = 0L;
        foreach (var month in months)
        {
            var demand = Step(demandBefore, month.Quantity);
            var returns = Step(returnsBefore, month.Returned);
            converted.Add(
                new MonthOfDemand(
                    month.Month,
                    demand,
                    Math.Min(month.Frequency, demand),
                    returns,
                    Math.Min(month.ReturnFrequency, returns)));
            demandBefore += month.Quantity;
            returnsBefore += month.Returned;
        }

        return converted;

        long Step(long before, long more) => factor.Exactly(before + more).Rounded() - factor.Exactly(before).Rounded();
    }
}
