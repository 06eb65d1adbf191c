using SammsCycle.Batch.Replays;
using SammsCycle.Batch.Storage;
using SammsCycle.Cards;
using SammsCycle.Supply.Outgoing;

namespace SammsCycle.Cli;

/// <summary>What a rerun or a restore would do, as --dry-run gives it in text or in JSON.</summary>
internal sealed record ReplayReport(
    List<string> Warnings,
    List<string> Replayed,
    List<string> Withdrawn,
    List<string> Added,
    ReplayReport.CardList Recalled,
    ReplayReport.CardList Sent)
{
    public static ReplayReport Of(Preview preview) => new(
        [.. preview.Plan.Warnings],
        preview.Plan.Replays.ConvertAll(replay => replay.Replaced.Folder),
        [.. preview.Plan.Withdrawn.Select(file => $"{file}")],
        [.. preview.Plan.Added.Select(file => $"{file}")],
        CardList.Of(preview.Recalls, preview.Files),
        CardList.Of(preview.Sends, preview.Files));

    public void WriteTo(TextWriter writer)
    {
        foreach (var warning in Warnings)
        {
            writer.WriteLine($"Warning: {warning}.");
        }

        WriteList(writer, "Runs that would be replayed", Replayed);
        WriteList(writer, "Files that would be withdrawn", Withdrawn);
        if (Added.Count > 0)
        {
            WriteList(writer, "Files that would be added", Added);
        }

        Recalled.WriteTo(writer, "Cards that would be recalled");
        Sent.WriteTo(writer, "Cards that would be newly sent");
        writer.WriteLine("Nothing was changed.");
    }

    private static void WriteList(TextWriter writer, string heading, List<string> lines)
    {
        writer.WriteLine($"{heading}: {lines.Count:N0}");
        lines.ForEach(line => writer.WriteLine($"  {line}"));
    }

    internal sealed record CardList(
        OrderTotal ReleaseOrders, OrderTotal Buys, OrderTotal DisposalOrders, List<string> Cards)
    {
        public static CardList Of(IEnumerable<string> images, Database files)
        {
            var all = images.ToList();
            var cards = all.Select(image => new Card(image));
            return new CardList(
                OrderTotal.OfReleaseOrders(files, cards),
                OrderTotal.OfBuys(files, cards),
                OrderTotal.OfDisposalOrders(files, cards),
                all);
        }

        public void WriteTo(TextWriter writer, string heading)
        {
            writer.WriteLine($"{heading}: {Cards.Count:N0}");
            foreach (var (kind, total) in Totals().Where(each => each.Total.Cards > 0))
            {
                writer.WriteLine(
                    $"  {Wording.Count(total.Cards, kind)} for {Wording.Count(total.Units, "unit")}, "
                    + $"${total.Dollars:N2}");
            }

            Cards.ForEach(card => writer.WriteLine($"  {card.TrimEnd()}"));
        }

        private (string Kind, OrderTotal Total)[] Totals() =>
            [("release order", ReleaseOrders), ("buy", Buys), ("disposal order", DisposalOrders)];
    }
}
