using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requisitions;

/// <summary>The project in columns 57-59 of a requisition. Only a few change how it is filled.</summary>
internal readonly record struct ProjectCode(string Code)
{
    /// <summary>At a routine priority it takes only what stock is above the reorder level.</summary>
    public static readonly ProjectCode AboveReorderLevel = new("3AA");

    public static readonly ProjectCode GfmForServices = new("3G5");

    /// <summary>Government furnished materiel (213104g).</summary>
    public bool IsGfm => Code is "2G7" or "2G8" or "3G8" || this == GfmForServices;

    /// <summary>213402b: a direct delivery under these is reported to finance as GFM for services.</summary>
    public bool IsReportedAsGfm => Code is "2G0" or "2G9";

    public bool IsJcs => Code is ['9', _, _];

    public static ProjectCode On(Card card) => new(card.Text(StockFields.Project));
}
