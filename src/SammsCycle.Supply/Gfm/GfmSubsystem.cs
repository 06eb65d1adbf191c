namespace SammsCycle.Supply.Gfm;

internal static class GfmSubsystem
{
    public static Subsystem Parts => new("Gfm")
    {
        Steps = [Centre.Step("gfm-requirements", "Projects end item buys, and replaces their materials' requirements.", GfmForecast.Run)],
        Cards = [new CrossReferenceMaintenance()],
        Listings = [CrossReferenceListing.Listing],
        Files = [CrossReferenceFile.File, ProjectedBuyFile.File],
    };
}
