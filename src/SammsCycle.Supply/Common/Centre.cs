using SammsCycle.Batch.Configuration;
using SammsCycle.Batch.Intake;
using SammsCycle.Batch.Jobs;
using SammsCycle.Batch.Output;

namespace SammsCycle.Supply.Common;

/// <summary>The supply centre as one step sees it: its files, the business date, its settings and its output.</summary>
internal sealed class Centre(StepContext step)
{
    private readonly Dictionary<object, object> remembered = [];
    private readonly OrderedDictionary<object, Action> deferred = [];
    private readonly Dictionary<Listing, HashSet<string?>> partsToPrint = [];

    public Database Db { get; } = step.Database;

    public DateOnly Date { get; } = step.Date;

    public Settings Settings { get; } = step.Settings;

    public StepOutput Output { get; } = step.Output;

    public Ric Ric { get; } = new(step.Settings.Get(BatchSettings.Ric));

    /// <summary>The first month whose requirements still lie ahead.</summary>
    public YearMonth OpenMonth { get; } = YearMonth.OpenAfter(step.Date);

    /// <summary>A step of the business.</summary>
    public static Step Step(string name, string purpose, Action<Centre> work) => new(name, purpose, context => Run(context, work));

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
    /// Reads and computes on the other core, through a connection of its own. That connection sees the files as they were when the
    /// step began, so use this only for a large pass over files that the step has not yet changed.
    /// </summary>
    public IEnumerable<T> ReadAhead<T>(Func<Centre, IEnumerable<T>> read)
    {
        return Beside().OnAnotherThread();

        IEnumerable<T> Beside()
        {
            using var database = Db.OpenBeside();
            using var snapshot = database.Snapshot();
            using var output = StepOutput.Discarded();
            foreach (var item in read(new Centre(step with { Database = database, Output = output })))
            {
                yield return item;
            }
        }
    }

    /// <summary>Queues an internal transaction, which is how a subsystem reaches a later one.</summary>
    public void Queue(Card card) => new CardQueue(Db).AddInternal(card, Date);

    /// <summary>Reads something small and seldom changed, such as a policy table, once in the step.</summary>
    public T Remember<T>(object key, Func<T> read)
        where T : class
    {
        if (!remembered.TryGetValue(key, out var value))
        {
            remembered[key] = value = read();
        }

        return (T)value;
    }

    /// <summary>Whoever changes something that is remembered calls this.</summary>
    public void Forget() => remembered.Clear();

    /// <summary>Does something once when the step's other work is done, however often it is asked for under this key.</summary>
    public void AtEndOfStep(object key, Action action) => deferred.TryAdd(key, action);

    /// <summary>Prints one part of a file, or with a null part all of it, once and as it stands when the step ends.</summary>
    public void PrintAtEndOfStep<T>(Listing<T> listing, string? part, Func<IEnumerable<T>> rows, Func<T, string>? partOf = null)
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
