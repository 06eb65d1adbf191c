using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Policy.Tables;

namespace SammsCycle.Supply.Explanation;

/// <summary>From a family's demand to its QFD.</summary>
internal static class ForecastExplanation
{
    private const int PeriodsShown = 12;

    public static void Write(CentreView centre, Item item, Narrative text)
    {
        var scope = ItemScope.One(item.Nsn);
        using var forecasts = ScfForecasts.Read(centre.Db, scope);
        using var history = ScfDemandHistory.Recurring(centre, scope);
        var forecast = forecasts.TakeOne(item.Nsn);
        text.Heading("Demand and forecast");
        if (forecast is not null)
        {
            var firstRun = OldHistory.FirstRun(centre.Db);
            var closed = YearMonth.Max(forecast.Through, ScfForecasts.LastClosedMonth(centre.Db) ?? default);
            var all = history.Take(item.Nsn);
            var known = KnownHistory.Of(all, item.StartMonth, firstRun, closed);
            var loadedThrough = all.Max(stream => stream.LoadedThrough);
            if (firstRun is { } first && loadedThrough < YearMonth.Of(first) - 1)
            {
                text.Say(
                    $"Loaded history ends in {loadedThrough}. The months from then to the first run, {first:O}, are "
                    + "unknown and left out."
                );
            }

            var used = forecast.Through > known.GapFollows ? known.Streams : all;
            WriteForecast(centre, item, forecast, ForecastRules.Periods(item, used, forecast.Through), text);
        }

        text.Figure("QFD", Forecast.QfdOf(item, forecast), item switch
        {
            { IsNew: true, NewItemQfd: not null } => "the new item's own, which stands while its age code is N",
            _ when item.QfdInhibit.Inhibits => $"kept by inhibit code {item.QfdInhibit}",
            { Qfd: not null } => "a manager's figure, which stands until the next forecast",
            _ when forecast is null => "there is no whole period of history to forecast from",
            _ => item.IsVip ? "three months of the forecast" : "the forecast",
        });
    }

    private static void WriteForecast(CentreView centre, Item item, Forecast forecast, double[] periods, Narrative text)
    {
        var policy = ForecastPolicies.For(centre, item);
        var now = forecast.State;
        var prior = forecast.Prior;
        var period = item.IsVip ? "month" : "quarter";
        text.Say(
            $"Recurring demand by {period}, to {forecast.Through}: "
            + $"{(periods.Length > PeriodsShown ? "... " : "")}{string.Join(' ', periods.TakeLast(PeriodsShown))}");
        text.Line(
            "Last twelve months",
            forecast.Profile.AnnualQuantity,
            $"in {Wording.Count(forecast.Profile.AnnualFrequency, "line")}; {forecast.Profile.AnnualReturns} returned");
        var source = centre.Settings.Get(ForecastPolicies.IsAutomatic) ? "setting AutomaticForecast" : "table 028";
        text.Line(
            "Method",
            (char)policy.Method,
            $"{policy.MethodName}; {(item.ForecastMethod.Length > 0 ? "the item's own" : source)}");
        if (policy.Method == ForecastMethod.Automatic && periods.Length > 0)
        {
            var pick = AutomaticForecast.Of(periods, policy, forecast.Profile.AnnualFrequency);
            text.Line(
                "Picked",
                (char)pick.Method,
                $"{(policy with { Method = pick.Method }).MethodName}, by a back-test among the methods for "
                + (pick.IsIntermittent ? "intermittent demand" : "steady demand")
                + (pick.DampedSpike is { } spike ? $"; a lone spike of {spike} counts as the next largest" : ""));
        }

        text.Figure(
            "Alpha",
            (decimal)(now.Smoothing.IsOutOfTrack ? policy.Smoothing.CorrectingAlpha : policy.Smoothing.NormalAlpha),
            AlphaFactors.Records.SourceFor(centre.Db, item.Nsn.Fsc)
            + (now.Smoothing.IsOutOfTrack ? "; correcting, since the item is out of track" : ""));
        var bySmoothing = policy.Method == ForecastMethod.DoubleSmoothing;
        if (bySmoothing)
        {
            text.Figure(
                "Smoothed once, S1",
                (decimal)now.Smoothing.Single,
                $"from {prior.Smoothing.Single:0.00}, towards the last {period}'s {periods.LastOrDefault()}");
            text.Figure(
                "Smoothed twice, S2",
                (decimal)now.Smoothing.Double,
                $"from {prior.Smoothing.Double:0.00}, towards S1");
        }

        var basis = now.Kept.Periods switch
        {
            > 0 => $"kept for {Wording.Count(now.Kept.Periods, period)} by table 028's control limits",
            _ when bySmoothing => "2 x S1 - S2, and not below zero",
            _ => "",
        };
        text.Figure($"Forecast for a {period}", (decimal)now.Expected, basis);
        text.Figure(
            "MAD",
            (decimal)now.Mad,
            $"from {prior.Mad:0.00}; the last {period} was forecast at {prior.Expected:0.00}");
        if (ForecastRules.EmergencyFactor(item, forecast.Profile, policy) is not 1 and var factor)
        {
            text.Figure("Emergency factor", factor, "table 022; the forecast job multiplies the QFD by it");
        }
    }
}
