using Dapper;
using SammsCycle.Batch.Sending;
using SammsCycle.Batch.Storage;

namespace SammsCycle.Batch.Runs;

/// <summary>The record of runs and their steps.</summary>
[Owns("run", "run_step", "run_count")]
internal sealed class RunHistory(Database database)
{
    /// <summary>How many of the latest runs keep their steps and counts, besides any that a rerun could need.</summary>
    public const int RunsInDetail = 100;

    private const string Select = """
        SELECT number, kind, name, date, folder, state, checkpoint, replaces, superseded AS is_superseded, failure
        FROM run
        """;

    // A rerun plans all of its runs at once. A step must not see those still to come, or its replay would differ.
    private const string HasBeenReached = """
        NOT superseded
        AND number <= coalesce((SELECT min(number) FROM run WHERE state = 'open' AND NOT superseded), number)
        """;

    public List<Run> All() => database.Query<Run>($"{Select} ORDER BY number");

    /// <summary>The runs whose work stands in the files, or will, in order.</summary>
    public List<Run> Standing() => All().FindAll(run => !run.IsSuperseded);

    public List<Run> Unfinished() => database.Query<Run>(
        $"{Select} WHERE state <> @finished AND NOT superseded ORDER BY number",
        new { finished = Word(RunState.Finished) });

    public DateOnly? LastCycleDate() => database.Single<DateOnly?>(
        "SELECT max(date) FROM run WHERE kind = @cycle AND NOT superseded", new { cycle = Word(RunKind.Cycle) });

    /// <summary>
    /// The business date on which the centre began to keep its own books; null if no cycle or job has run.
    /// </summary>
    public static DateOnly? FirstDate(DatabaseReader files) => files.Single<DateOnly?>(
        $"SELECT min(date) FROM run WHERE kind <> @load AND {HasBeenReached}", new { load = Word(RunKind.Load) });

    /// <summary>For a step: the date of the latest cycle, which may be its own.</summary>
    public static DateOnly? LatestCycle(DatabaseReader files) => files.Single<DateOnly?>(
        $"SELECT max(date) FROM run WHERE kind = @cycle AND {HasBeenReached}", new { cycle = Word(RunKind.Cycle) });

    /// <summary>The business date that the files stand at; null if no cycle or job has run.</summary>
    public DateOnly? CurrentDate() => database.Find<DateOnly?>(
        "SELECT date FROM run WHERE kind <> @load AND NOT superseded ORDER BY number DESC LIMIT 1",
        new { load = Word(RunKind.Load) });

    /// <summary>Differs whenever the files may have changed.</summary>
    public string Stamp() => database.Single<string>(
        "SELECT printf('%d %d', (SELECT max(number) FROM run), (SELECT count(*) FROM run_step))");

    public Run? Last() => database.Find<Run>($"{Select} ORDER BY number DESC LIMIT 1");

    public int LastNumber() => database.Single<int>("SELECT coalesce(max(number), 0) FROM run");

    public bool Knows(int number) => database.Any("SELECT 1 FROM run WHERE number = @number", new { number });

    public bool HasPrinted(int number) => database.Any(
        "SELECT 1 FROM run WHERE number = @number AND (state <> @open OR superseded)",
        new { number, open = Word(RunState.Open) });

    /// <summary>Where the outbox ended when the last run to add to it finished; null if none has.</summary>
    public OutboxEnd? OutboxEnd() => database.HotFind<OutboxEnd?>(
        "SELECT number, outbox_last FROM run WHERE outbox_last IS NOT NULL ORDER BY number DESC LIMIT 1",
        row => new OutboxEnd(Run: row.Int(), Sequence: row.Long()));

    public void NoteOutboxEnd(OutboxEnd end) =>
        database.Execute("UPDATE run SET outbox_last = @Sequence WHERE number = @Run", new { end.Run, end.Sequence });

    /// <summary>Drops the runs that were only planned when a checkpoint was taken.</summary>
    public void ForgetUnfinished() => Unfinished().ForEach(Remove);

    public Run Add(int number, RunPlan plan)
    {
        var run = Run.Planned(number, plan);
        database.Execute(
            """
            INSERT INTO run (number, kind, name, date, folder, state, checkpoint, replaces)
            VALUES (@Number, @kind, @Name, @Date, @Folder, @state, @Checkpoint, @Replaces)
            """,
            new
            {
                run.Number,
                kind = Word(run.Kind),
                run.Name,
                run.Date,
                run.Folder,
                state = Word(run.State),
                run.Checkpoint,
                run.Replaces,
            });
        return run;
    }

    public void Remove(Run run) => database.Execute("DELETE FROM run WHERE number = @Number", new { run.Number });

    public void Supersede(int number) =>
        database.Execute("UPDATE run SET superseded = 1 WHERE number = @number", new { number });

    public void Advance(Run run, RunState state) => database.Execute(
        "UPDATE run SET state = @state, failure = NULL WHERE number = @Number",
        new { run.Number, state = Word(state) });

    /// <summary>
    /// Goes straight to the connection, which does not heed a request to stop: this is how one is recorded.
    /// </summary>
    public void RecordFailure(Run run, string failure)
    {
        const string Sql = "UPDATE run SET failure = @failure WHERE number = @Number";
        database.Connection.Execute(Sql, StoredForms.ParametersOf(Sql, new { run.Number, failure }));
    }

    public int StepsDone(Run run) =>
        database.Single<int>("SELECT count(*) FROM run_step WHERE run = @Number", new { run.Number });

    public void RecordStep(Run run, int position, TimeSpan took, IReadOnlyDictionary<string, long> counts)
    {
        database.Execute(
            "INSERT INTO run_step (run, position, milliseconds) VALUES (@Number, @position, @milliseconds)",
            new { run.Number, position, milliseconds = (long)took.TotalMilliseconds });
        foreach (var (name, count) in counts)
        {
            database.Execute(
                "INSERT INTO run_count (run, position, name, count) VALUES (@Number, @position, @name, @count)",
                new { run.Number, position, name, count });
        }
    }

    public List<StepCount> CountsOf(Run run) => database.Query<StepCount>(
        "SELECT position, name, count FROM run_count WHERE run = @Number ORDER BY rowid", new { run.Number });

    public List<FinishedStep> StepsOf(Run run) => database.Query<FinishedStep>(
        "SELECT position, milliseconds FROM run_step WHERE run = @Number ORDER BY position", new { run.Number });

    /// <summary>Drops the steps and counts of old runs, which their logs still have.</summary>
    public void ForgetDetailsBefore(int number)
    {
        var inDetail = database.Single<int>("SELECT coalesce(max(number), 0) FROM run") - RunsInDetail + 1;
        var oldest = Math.Min(number, inDetail);
        database.Execute("DELETE FROM run_step WHERE run < @oldest", new { oldest });
        database.Execute("DELETE FROM run_count WHERE run < @oldest", new { oldest });
    }

    /// <summary>Takes on the history of an attached database of the same format, in place of its own.</summary>
    public void TakeOver(string schema)
    {
        foreach (var table in (string[])["run", "run_step", "run_count"])
        {
            database.ReplaceTable(table, schema);
        }
    }

    private static string Word<T>(T value)
        where T : struct, Enum => value.ToString().ToLowerInvariant();
}
