using SammsCycle.Supply.Work;

namespace SammsCycle.Desk;

/// <summary>How a form names a row. The seal is a digest of the figures that were shown with it.</summary>
internal sealed record RowId(WorkKind Kind, Nsn? Nsn, string Reference, string Seal)
{
    /// <summary>The name of the box for its quantity.</summary>
    public string Box => $"quantity-{Seal}";

    public static RowId Of(WorkLine line)
    {
        var (row, levels, _) = line;
        var seal = Digest.Of(
            $"{WorkDecision.KeyOf(row)} {row.Since} {row.Quantity} {line.Proposed} {row.Cost} {row.Detail} "
            + $"{levels?.ReorderPoint} {levels?.Position.OnHand} {levels?.Position.DueIn} "
            + $"{levels?.Position.Backorders}");
        return new RowId(row.Kind, row.Nsn, row.Reference, seal);
    }

    public static RowId? Parse(string text) =>
        text.Split('|', 4) is [var kind, var nsn, var seal, var reference] && WorkKind.All.Contains(new WorkKind(kind))
            ? new RowId(
                new WorkKind(kind), Supply.Common.Nsn.TryParse(nsn, out var item) ? item : null, reference, seal)
            : null;

    public override string ToString() => $"{Kind}|{Nsn}|{Seal}|{Reference}";
}
