namespace SammsCycle.Supply.Common;

/// <summary>What is wrong with one cell. The column is named as the file's sender heads it.</summary>
internal sealed record CellFault(int Row, string Column, string Cause);

/// <summary>
/// What is wrong with a file, or worth a word. Faults are gathered so that one refusal shows many. A note that applies
/// to many rows is given once, with its first row and their number.
/// </summary>
internal sealed class LoadFaults(string file)
{
    private const int MostFaultsShown = 20;
    private const int LongestValueShown = 60;

    // A large file is edited on one core while its rows are saved on the other.
    private readonly Lock guard = new();
    private readonly List<CellFault> faults = [];
    private readonly OrderedDictionary<string, (string Text, long Times)> notes = [];

    /// <summary>Reading goes on however many faults there are, for a caller that will leave their rows out.</summary>
    public bool FindsAll { get; init; }

    public IReadOnlyList<CellFault> Found => faults;

    public static string Quoted(string cell) =>
        $"\"{(cell.Length > LongestValueShown ? cell[..LongestValueShown] + "..." : cell)}\"";

    /// <exception cref="BadFileException">There are now so many that reading on is of no use.</exception>
    public void Add(int row, string column, string cause)
    {
        lock (guard)
        {
            faults.Add(new CellFault(row, column, cause));
            if (faults.Count == MostFaultsShown && !FindsAll)
            {
                RefuseIfAny();
            }
        }
    }

    /// <summary>A warning about a row. Those on one topic are counted, and the first is shown.</summary>
    public void Note(string topic, int row, string text) => Count(topic, $"{file} row {row}: {text}");

    public void Note(string topic, int row, string column, string text) =>
        Count(topic, $"{file} row {row}, column {column}: {text}");

    /// <summary>A warning about the whole file.</summary>
    public void Note(string text) => Count(text, $"{file}: {text}");

    /// <summary>Does some reading, gives its warnings, and refuses the file if it found a fault.</summary>
    public void Judge(Action read, Action<string> warn)
    {
        try
        {
            read();
            RefuseIfAny();
        }
        finally
        {
            GiveWarnings(warn);
        }
    }

    public void GiveWarnings(Action<string> warn)
    {
        foreach (var (text, times) in notes.Values)
        {
            warn(times == 1 ? text : $"{text} (and {times - 1:N0} more like it)");
        }
    }

    public void RefuseIfAny()
    {
        if (faults.Count > 0)
        {
            var shown = faults.Take(MostFaultsShown)
                .Select(fault => $"{file} row {fault.Row}, column {fault.Column}: {fault.Cause}");
            var end = faults.Count < MostFaultsShown ? "" : $"\n{file}: reading stopped after {MostFaultsShown} faults";
            throw new BadFileException(string.Join('\n', shown) + end);
        }
    }

    private void Count(string topic, string text)
    {
        lock (guard)
        {
            notes[topic] = notes.TryGetValue(topic, out var first) ? first with { Times = first.Times + 1 } : (text, 1);
        }
    }
}
