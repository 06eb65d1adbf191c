using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Policy.Tables;

namespace SammsCycle.Supply.Requirements;

/// <summary>The policy that applies to one item's levels.</summary>
internal sealed record LevelPolicy(SupplyRequirements Supply, NewItemPolicy NewItems, SafetyGoal Goal)
{
    public static LevelPolicy For(Centre centre, Item item) =>
        new(SupplyRequirements.Records.Only(centre), NewItemPolicy.Records.ForClass(centre, item.Nsn.Fsc), SafetyGoals.For(centre, item));
}
