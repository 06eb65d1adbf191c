using SammsCycle.Batch.Runs;

namespace SammsCycle.Batch.Sending;

/// <summary>How far the outbox has got.</summary>
/// <param name="Run">The cards of every run up to this one have been sent.</param>
/// <param name="Sequence">The number of the last entry.</param>
internal readonly record struct OutboxEnd(int Run, long Sequence);

/// <summary>
/// One numbered stream of every card that the home has sent or recalled. It is a folder of its own, which no rerun or
/// restore takes back, and a card counts as sent from the moment that its <see cref="OutboxPart"/> is in it.
/// </summary>
internal sealed class Outbox(Home home)
{
    /// <summary>The parts that are still kept, oldest first.</summary>
    public List<OutboxPart> Parts() => Directory.Exists(home.Outbox)
        ? [.. Directory.GetFiles(home.Outbox).Select(OutboxPart.Named).OfType<OutboxPart>().OrderBy(part => part.Run)]
        : [];

    /// <summary>
    /// Where it ends; null if nothing shows that it has begun. The history and the run's folder each note the last
    /// part too, so that deleting that part cannot have its numbers given out again or its cards sent twice.
    /// </summary>
    public OutboxEnd? End(RunHistory? history)
    {
        var end = history?.OutboxEnd();
        if (Parts() is [.., var last] && !(end?.Run >= last.Run))
        {
            end = EndOf(last);
        }

        var noted = Enumerable.Reverse(new RunFolders(home).Existing())
            .TakeWhile(each => !(end?.Run >= each.Number))
            .Select(each => NotedIn(each.Folder))
            .FirstOrDefault(part => part is not null);
        return noted is null || end?.Run >= noted.Run ? end : EndOf(noted);
    }

    /// <summary>The last run that sent cards, if the history has not seen it finish; otherwise null.</summary>
    public int? SentByUnknownRun(RunHistory history) =>
        Parts() is [.., var last] && !history.HasPrinted(last.Run) ? last.Run : null;

    /// <summary>Writes, as CSV, every entry that follows a sequence number, or else writes nothing.</summary>
    /// <exception cref="RefusedException">The number has not been reached, or an entry is no longer kept.</exception>
    public void WriteAfter(long sequence, OutboxEnd end, TextWriter writer)
    {
        if (sequence > end.Sequence)
        {
            throw new RefusedException(
                $"--after {sequence}: the outbox ends at {end.Sequence}. If this home has been put back from a backup, "
                + "the later numbers will be given to other cards; follow \"Going on from a backup\" in the runbook");
        }

        var parts = Parts().FindAll(part => part.Count > 0 && part.Last > sequence && part.Run <= end.Run);
        RequireUnbroken(parts, sequence, end);
        writer.WriteLine(OutboxPart.Heading);
        foreach (var part in parts)
        {
            var alreadyHandled = (int)Math.Max(0, sequence - part.First + 1);
            foreach (var line in part.LinesIn(home.Outbox).Skip(alreadyHandled))
            {
                writer.WriteLine(line);
            }
        }
    }

    /// <summary>Describes each part that is kept, but is not as it was written.</summary>
    public IEnumerable<string> Faults() => Parts().Where(part => !part.IsWholeIn(home.Outbox)).Select(DescribeDamage);

    private static OutboxEnd EndOf(OutboxPart part) => new(part.Run, part.Last);

    private static OutboxPart? NotedIn(RunFolder folder) =>
        File.Exists(folder.OutboxNote) ? OutboxPart.Named(File.ReadAllText(folder.OutboxNote).Trim()) : null;

    // It looks from the end, so that the number which it offers is one that will be answered.
    private void RequireUnbroken(List<OutboxPart> parts, long sequence, OutboxEnd end)
    {
        var keptAfter = end.Sequence;
        foreach (var part in Enumerable.Reverse(parts).TakeWhile(part => part.Last == keptAfter))
        {
            keptAfter = part.IsWholeIn(home.Outbox) ? part.First - 1 : throw new RefusedException(DescribeDamage(part));
        }

        if (keptAfter > sequence)
        {
            throw new RefusedException(
                $"entry {keptAfter} is no longer in {home.Outbox}, so the entries after {sequence} cannot all be "
                + $"given. Put its file back from a backup; or, if it has been handled, ask with --after {keptAfter}");
        }
    }

    private string DescribeDamage(OutboxPart part) =>
        $"{Path.Combine(home.Outbox, part.Name)} is damaged; put it back from a backup";
}
