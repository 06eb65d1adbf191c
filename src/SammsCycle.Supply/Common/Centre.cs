using SammsCycle.Batch.Intake;
using SammsCycle.Batch.Jobs;
using SammsCycle.Batch.Output;

namespace SammsCycle.Supply.Common;

/// <summary>
/// The supply centre as one step has it: a view of it, and the means to change its files and to print.
/// </summary>
internal sealed class Centre(StepContext step) : CentreView(step.Database, step.Date, step.Settings)
{
    private readonly OrderedDictionary<object, Action> deferred = [];
    private readonly Dictionary<Listing, HashSet<string?>> partsToPrint = [];

    public new Database Db { get; } = step.Database;

    public StepOutput Output { get; } = step.Output;

    /// <summary>Whoever decided the card that is being posted; empty if its file does not say.</summary>
    public string Author { get; set; } = "";

    /// <summary>A step of the business.</summary>
    public static Step Step(string name, string purpose, Action<Centre> work) =>
        new(name, purpose, context => Run(context, work));

    public static void Run(StepContext context, Action<Centre> work)
    {
        var centre = new Centre(context);
        work(centre);
        while (centre.deferred.Count > 0)
        {
            var action = centre.deferred.GetAt(0).Value;
            centre.deferred.RemoveAt(0);
            action();
        }
    }

    /// <summary>
    /// Reads and computes on both cores, a block at a time, while this thread writes. The results come in order.
    /// <see cref="ParallelReads"/> gives the terms.
    /// </summary>
    public IEnumerable<T> ReadInBlocks<TBlock, T>(
        IReadOnlyList<TBlock> blocks, Func<CentreView, TBlock, IEnumerable<T>> read)
    {
        return Db.ReadInBlocks(blocks, ReaderOf);

        Func<TBlock, IEnumerable<T>> ReaderOf(DatabaseReader files)
        {
            var view = Through(files);
            return block => read(view, block);
        }
    }

    /// <summary>Queues an internal transaction, which is how a subsystem reaches a later one.</summary>
    public void Queue(Card card) => new CardQueue(Db).AddInternal(card, Date);

    /// <summary>
    /// Does something once when the step's other work is done, however often it is asked for under this key.
    /// </summary>
    public void AtEndOfStep(object key, Action action) => deferred.TryAdd(key, action);

    /// <summary>
    /// Prints one part of a file, or with a null part all of it, once and as it stands when the step ends.
    /// </summary>
    public void PrintAtEndOfStep<T>(
        Listing<T> listing, string? part, Func<IEnumerable<T>> rows, Func<T, string>? partOf = null)
    {
        partsToPrint.TryAdd(listing, []);
        var parts = partsToPrint[listing];
        parts.Add(part);
        AtEndOfStep(listing, () =>
        {
            Output.Open(listing);
            foreach (var row in rows().Where(row => parts.Contains(null) || parts.Contains(partOf?.Invoke(row))))
            {
                Output.Print(listing, row);
            }
        });
    }
}
