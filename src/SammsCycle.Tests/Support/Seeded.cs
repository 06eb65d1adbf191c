using CsCheck;

namespace SammsCycle.Tests.Support;

internal static class Seeded
{
    /// <summary>Checks a property on generated values that are the same in every run.</summary>
    public static void ForAll<T>(this Gen<T> generator, Action<T> check, int cases = 200)
    {
        var random = new PCG(1, 4140);
        for (var index = 0; index < cases; index++)
        {
            check(generator.Generate(random, null, out _));
        }
    }
}
