using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Demand;

/// <summary>A family's forecast, and what it was made from.</summary>
/// <param name="Qfd">The quarterly forecast of demand.</param>
/// <param name="Through">The last month taken in.</param>
/// <param name="Profile">The shape of its recurring demand up to then.</param>
/// <param name="State">The state after the last period.</param>
/// <param name="Prior">The state before it.</param>
internal sealed record Forecast(
    decimal Qfd, YearMonth Through, DemandProfile Profile, ForecastState State, ForecastState Prior)
{
    /// <summary>
    /// The QFD that levels are computed from: a new item's own, or else a manager's, or else the forecast's.
    /// </summary>
    public static decimal QfdOf(IForecastItem item, Forecast? forecast) =>
        (item.IsNew ? item.NewItemQfd : null) ?? item.Qfd ?? forecast?.Qfd ?? 0;
}

/// <summary>
/// What one period hands on to the next. Smoothing goes on under every method, so that a change of method loses
/// nothing.
/// </summary>
/// <param name="Expected">The demand forecast for the next period.</param>
/// <param name="Smoothing">Double smoothing, and the errors of the forecast in force.</param>
/// <param name="Kept">How demand has run since the control limits last let the forecast change.</param>
internal readonly record struct ForecastState(double Expected, Smoothing Smoothing, KeptForecast Kept = default)
{
    public double Mad => Smoothing.Mad;
}
