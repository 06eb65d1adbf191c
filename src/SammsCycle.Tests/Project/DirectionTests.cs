using System.Reflection;
using ArchUnitNET.Domain;
using ArchUnitNET.Loader;
using SammsCycle.Batch.Storage;
using SammsCycle.Supply;
using SammsCycle.Supply.Common;
using Type = System.Type;

namespace SammsCycle.Tests.Project;

/// <summary>Which classes may use which, by the references in the compiled program.</summary>
public class DirectionTests
{
    internal static readonly string[] Order =
    [
        "Common", "Violations", "Policy", "Catalog", "Stock", "Demand", "Requisitions", "Requirements", "Purchasing",
        "Gfm", "Stratification", "WarReserve", "Returns", "Reassignment", "Availability", "Retention", "Importing",
        "Outgoing", "Work", "Reporting", "Simulation", "Explanation", "Generation",
    ];

    private const string Root = "SammsCycle.Supply";

    private static readonly Lazy<ILookup<string, string>> Uses = new(ReadUses);

    [Fact]
    public void ASubsystemUsesOnlyThoseBeforeIt() => AssertNone(
        from user in Uses.Value
        from used in user
        where PlaceOf(used) > PlaceOf(user.Key) && !IsAllowed(user.Key, used)
        select $"{user.Key} uses {used}");

    [Fact]
    public void EachSubsystemIsRegisteredInThatOrder() => Assert.Equal(
        Order.Intersect(SupplySystem.Subsystems.Select(part => part.Name)),
        SupplySystem.Subsystems.Select(part => part.Name).Intersect(Order));

    // Whatever can print, send and queue is a step's business. A master file's class is given the files and values.
    [Fact]
    public void NoMasterFilesClassTakesTheCentre() => AssertNone(
        from type in typeof(Centre).Assembly.GetTypes()
        where IsAMasterFile(type)
        from method in type.GetMethods(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)
        where method.GetParameters().Any(parameter => parameter.ParameterType == typeof(Centre))
        select $"{type.Name}.{method.Name}");

    [Fact]
    public void ARequisitionFlowsOneWay() => AssertNone(
        from user in Uses.Value
        where user.Key.StartsWith($"{Root}.Requisitions.", StringComparison.Ordinal)
        from used in user
        where used != user.Key && Reaches(used, user.Key)
        select $"{user.Key} uses {used}, which leads back to it");

    private static void AssertNone(IEnumerable<string> faults)
    {
        var found = faults.Order().ToList();
        Assert.True(found.Count == 0, string.Join('\n', found));
    }

    // A step may own a small table of its own, and that is no master file.
    private static bool IsAMasterFile(Type type) =>
        (type.IsDefined(typeof(OwnsAttribute)) || type.IsDefined(typeof(JoinsAttribute)))
        && (type.Name.EndsWith("File", StringComparison.Ordinal)
            || (type.IsDefined(typeof(OwnsAttribute)) && Exports(type)));

    private static bool Exports(Type type) =>
        type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)
            .Any(field => field.FieldType == typeof(MasterFile));

    private static bool Reaches(string from, string to)
    {
        var seen = new HashSet<string> { from };
        var ahead = new Stack<string>(seen);
        while (ahead.TryPop(out var next))
        {
            Uses.Value[next].Where(seen.Add).ToList().ForEach(ahead.Push);
        }

        return seen.Contains(to);
    }

    // The routes list the cards of the whole system, a simulation sets up a whole centre of its own, and a row of work
    // tries its card against every edit.
    private static bool IsAllowed(string user, string used) =>
        (user.Split('.')[2], used.Split('.')[2]) is
            ("Outgoing" or "Simulation", nameof(SupplySystem)) or ("Work", nameof(DeckCheck));

    // The types that tie the subsystems together lie in the root, and come after them all.
    private static int PlaceOf(string type) => type.Split('.') switch
    {
        [_, _, var subsystem, _, ..] => Array.IndexOf(Order, subsystem) is >= 0 and var place
            ? place
            : throw new InvalidOperationException($"{subsystem} has no place in the order"),
        _ => Order.Length,
    };

    // A nested type, such as a lambda's, counts as the class that it is written in.
    private static ILookup<string, string> ReadUses()
    {
        var program = new ArchLoader().LoadAssembly(typeof(Centre).Assembly).Build();
        var uses =
            from type in program.Types
            from dependency in type.Dependencies
            from used in dependency.TargetGenericArguments.Select(each => each.Type).Append(dependency.Target)
            where IsOurs(type) && IsOurs(used)
            select (User: Outermost(type), Used: Outermost(used));
        return uses.Distinct().ToLookup(use => use.User, use => use.Used);

        static bool IsOurs(IType type) => type.FullName.StartsWith($"{Root}.", StringComparison.Ordinal);

        static string Outermost(IType type) => type.FullName.Split('+', '/', '[', '&')[0];
    }
}
