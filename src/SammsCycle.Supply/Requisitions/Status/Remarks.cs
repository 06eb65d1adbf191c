using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Stock;
using SammsCycle.Supply.Violations;

namespace SammsCycle.Supply.Requisitions;

/// <summary>The listing of sound cards, and of unanswered orders, that a person should nevertheless see.</summary>
internal static class Remarks
{
    public static readonly Listing<Entry> Listing = new(
        "REMARKS",
        "Remarks on customers' and depots' cards",
        new Columns<Entry>()
            .Text("orc", entry => entry.Orc)
            .Text("dic", entry => entry.Card.Dic)
            .Text("document", entry => entry.Card.Text(StockFields.Document))
            .Text("suffix", entry => RequisitionFields.SuffixOf(entry.Card))
            .Text("nsn", entry => entry.Nsn?.ToString() ?? entry.Card.Text(RequisitionFields.StockNumber))
            .Number("quantity", entry => entry.Card.TryGet(Quantities.OrZero, out var quantity) ? quantity : null)
            .Text("remark", entry => entry.Remark))
    {
        PageBy = "orc",
        Source = "project, its name too",
    };

    public static void Print(Centre centre, Card card, Nsn? nsn, string remark)
    {
        var orc = nsn is { } known ? Nir.Find(centre.Db, known)?.Orc : null;
        orc ??= centre.Settings.Get(ViolationPath.DefaultOrc);
        centre.Output.Print(Listing, new Entry(orc, card, nsn, remark));
    }

    public sealed record Entry(string Orc, Card Card, Nsn? Nsn, string Remark);
}
