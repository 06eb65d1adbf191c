namespace SammsCycle.Supply.Stratification;

/// <summary>
/// One of Stratification's matrices: a table of units for an item, whose summary adds up every item's in dollars. So
/// no item's surplus offsets another's deficit. DoD 4140.1-M names the matrices; their lines are ours.
/// </summary>
/// <param name="kind">Its kind for `export`.</param>
/// <param name="lines">The names of its lines.</param>
/// <param name="figures">The names of its columns.</param>
internal abstract class Matrix(string kind, string[] lines, string[] figures)
{
    public static IReadOnlyList<Matrix> All { get; } =
        [new ProgramMatrix(), new ReadinessMatrix(), new ObjectiveMatrix()];

    public string Kind => kind;

    public IReadOnlyList<string> Lines => lines;

    public IReadOnlyList<string> Figures => figures;

    public int Cells { get; } = lines.Length * figures.Length;

    /// <summary>The number of its summary's listing.</summary>
    public abstract string Number { get; }

    public abstract string Title { get; }

    /// <summary>What `verify` proves of it.</summary>
    public abstract string Claim { get; }

    /// <summary>Whether each of its lines is a fiscal year, the current one first.</summary>
    public virtual bool IsByYear => false;

    /// <summary>Writes an item's units, line after line.</summary>
    public abstract void Fill(ItemMatrices item, Span<long> cells);

    /// <summary>Why an item's cells do not balance; null if they do.</summary>
    public abstract string? Imbalance(ItemMatrices item, long[][] cells);

    public long[][] Of(ItemMatrices item)
    {
        var cells = new long[Cells];
        Fill(item, cells);
        return [.. cells.Chunk(figures.Length)];
    }

    protected void Set(Span<long> cells, int line, params ReadOnlySpan<long> units) =>
        units.CopyTo(cells[(line * figures.Length)..]);
}
