using Xunit.Sdk;

namespace SammsCycle.Tests.Batch.Careless;

/// <summary>A quick sample. scripts/careless-operator asks for more seeds and more moves.</summary>
public class CarelessOperatorTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(Asked("FIRST_SEED", 1), Asked("SEEDS", 1))];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void NoSlipLosesOrDoublesACard(int seed)
    {
        using var careless = new CarelessOperator(seed);
        try
        {
            for (var move = 0; move < Asked("MOVES", 40); move++)
            {
                careless.Move();
            }
        }
        catch (XunitException failure)
        {
            Assert.Fail($"{string.Join('\n', careless.Moves.TakeLast(30))}\n{failure}");
        }

        Assert.Contains(careless.Moves, move => move.StartsWith("rerun", StringComparison.Ordinal));
    }

    private static int Asked(string name, int otherwise) =>
        int.TryParse(Environment.GetEnvironmentVariable($"CARELESS_{name}"), out var number) ? number : otherwise;
}
