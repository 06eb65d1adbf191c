namespace SammsCycle.Supply.Catalog;

internal static class CatalogSubsystem
{
    public const string ItemChanges = "item-changes";
    public const string Inquiries = "inquiries";

    public static Subsystem Parts => new("Catalog")
    {
        PostingSteps =
        [
            new(ItemChanges, "Posts changes to items and their requirements."),
            new(Inquiries, "Answers inquiries, from the files as the night's postings have left them."),
        ],
        Cards = () =>
        [
            new CatalogRecord(),
            new ItemNaming(),
            new ItemSupply(),
            new SupplyManagementChange(),
            new SupplyControlChange(),
            new ForecastDataChange(),
            new ConditionalSubstituteChange(),
            new ConditionalSubstitutes(),
        ],
        Listings = () => [ConditionalSubstitutes.Listing],
        Files = () => [SupplierFile.File, ManagerFile.File],
        AfterLoad = (centre, kind) =>
        {
            if (kind == Nir.Kind)
            {
                centre.Output.Count("suppliers added", SupplierFile.AddThoseOfItems(centre.Db));
            }
        },
        Proofs =
            [new("every family member has a head", centre => Nir.BrokenFamilies(centre.Db).Select(link => link.Cause))],
    };
}
