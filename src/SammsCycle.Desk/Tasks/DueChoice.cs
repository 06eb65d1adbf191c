using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Policy;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Desk;

/// <summary>The open orders among which a task's is chosen: those that fit a search, or else the next due.</summary>
internal static class DueChoice
{
    public const string Question = "Which order? Its number, or the item";

    private const int MostListed = 201;

    public static List<Item> Items(TaskForm form) =>
        ItemChoice.Typed(form) is { Length: > 0 } typed ? FindPage.Items(form.Visit, form.Files, typed) : [];

    public static string Table(TaskForm form, Func<DueIn, bool> fits, Func<Visit, DueIn, Cell> step, string ifNone)
    {
        var typed = ItemChoice.Typed(form);
        List<DueIn> dues = typed is ""
            ? DueInFile.Soonest(form.Db, MostListed)
            :
            [
                .. DueInFile.Under(form.Db, typed.ToUpperInvariant()),
                .. Items(form).SelectMany(item => DueInFile.Of(form.Db, item.Nsn)),
            ];
        return Part.Table(
            "",
            ["Item", "Order", "Due", "Depot", "Still due", ""],
            dues.Where(fits).Select(due => new[]
            {
                Cell.Name(Nir.Get(form.Db, due.Nsn), form.Visit.LinkTo(due.Nsn)), $"{due.Document} {due.Line}",
                Cell.Of(due.DueDate), Stores.NameOf(form.Db, due.Location), Cell.Number(due.Quantity),
                step(form.Visit, due),
            }),
            typed is "" ? ifNone : $"No open order fits \"{typed}\".");
    }
}
