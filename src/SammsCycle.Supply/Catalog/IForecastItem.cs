namespace SammsCycle.Supply.Catalog;

/// <summary>
/// The part of an <see cref="Item"/> that a forecast and the sums behind the safety levels need. They pass over the
/// whole catalogue, so <see cref="Nir.Forecast"/> reads only these columns.
/// </summary>
internal interface IForecastItem
{
    Nsn Nsn { get; }

    Money Cost { get; }

    CategoryCode Category { get; }

    int AltDays { get; }

    int PltDays { get; }

    decimal? Qfd { get; }

    decimal? NewItemQfd { get; }

    InhibitCode QfdInhibit { get; }

    string DemandValueCode { get; }

    string Smcc { get; }

    string Mig { get; }

    string ForecastMethod { get; }

    string Program { get; }

    YearMonth? StartMonth { get; }

    bool IsVip { get; }

    bool IsNew { get; }

    bool IsNso { get; }

    bool IsGfm { get; }

    bool IsStocked { get; }

    bool IsFamilyHead { get; }

    bool HasFixedSafetyLevel { get; }

    bool CarriesRequirements { get; }
}
