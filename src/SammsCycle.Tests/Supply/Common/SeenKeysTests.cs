using CsCheck;
using SammsCycle.Supply.Common;

namespace SammsCycle.Tests.Supply.Common;

public class SeenKeysTests
{
    [Fact]
    public void InAnyOrderAKeyIsKnownByItsFirstRow() => Gen.Int[0, 30].Array[0, 40].ForAll(keys =>
    {
        var seen = new SeenKeys<int>();
        foreach (var (row, key) in keys.Index())
        {
            Assert.Equal(Array.IndexOf(keys, key) == row, seen.TryAdd(key, row));
        }

        Assert.Equal(keys.Distinct().Count(), seen.Count);
        Assert.All(Enumerable.Range(0, 31), key => Assert.Equal(Array.IndexOf(keys, key), seen.RowOf(key) ?? -1));
    });
}
