using System.Collections.Concurrent;
using System.Reflection;

namespace SammsCycle.Tests.Support;

/// <summary>A starting point that many tests share. It is made once, and each test changes a copy of its own.</summary>
internal static class SharedHome
{
    private static readonly ConcurrentDictionary<(MethodInfo Recipe, object? Variant), Lazy<TestHome>> Originals = [];

    /// <param name="prepare">Makes the home.</param>
    /// <param name="variant">Every value that <paramref name="prepare"/> captures.</param>
    public static TestHome CopyOf(Func<TestHome> prepare, object? variant = null) => Original(prepare, variant).Copy();

    /// <summary>The home itself, which must not be changed.</summary>
    public static TestHome Original(Func<TestHome> prepare, object? variant = null) =>
        Originals.GetOrAdd((prepare.Method, variant), new Lazy<TestHome>(() => KeptToTheEnd(prepare()))).Value;

    private static TestHome KeptToTheEnd(TestHome home)
    {
        AppDomain.CurrentDomain.ProcessExit += (_, _) => home.Dispose();
        return home;
    }
}
