using CsCheck;
using SammsCycle.Supply.Common;

namespace SammsCycle.Tests.Supply.Common;

public sealed class RoundingTests
{
    [Fact]
    public void AStoredFigureIsWhatDivisionGivesToTheLastDigit() =>
        Gen.Select(Gen.Long[-9_000_000_000_000, 9_000_000_000_000], Gen.OneOfConst(0, 1, 10, 1000, 100_000))
            .Select((digits, zeros) => digits * zeros)
            .ForAll(parts => Assert.Equal($"{parts / 10_000m}", $"{parts.WithDecimals(4)}"));
}
