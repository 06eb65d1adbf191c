using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SammsCycle.Supply.Requirements;

/// <summary>The inner loop of every curve, several figures at a time.</summary>
internal static class Series
{
    /// <summary>Adds a multiple of each term to the sum in the same place, as far as both go.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddTo(Span<double> sums, double multiple, ReadOnlySpan<double> terms)
    {
        var count = Math.Min(sums.Length, terms.Length);
        var manySums = MemoryMarshal.Cast<double, Vector<double>>(sums[..count]);
        var manyTerms = MemoryMarshal.Cast<double, Vector<double>>(terms[..count]);
        for (var index = 0; index < manySums.Length; index++)
        {
            manySums[index] += multiple * manyTerms[index];
        }

        for (var index = manySums.Length * Vector<double>.Count; index < count; index++)
        {
            sums[index] += multiple * terms[index];
        }
    }
}
