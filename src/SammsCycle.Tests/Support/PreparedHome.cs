namespace SammsCycle.Tests.Support;

/// <summary>A starting point that many tests share. It is made once, and each test changes a copy of its own.</summary>
internal sealed class PreparedHome(Func<TestHome> prepare)
{
    private readonly Lazy<TestHome> original = new(() =>
    {
        var home = prepare();
        AppDomain.CurrentDomain.ProcessExit += (_, _) => home.Dispose();
        return home;
    });

    public string Folder => original.Value.Folder;

    public TestHome Copy() => original.Value.Copy();
}
