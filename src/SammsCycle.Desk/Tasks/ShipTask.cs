using SammsCycle.Supply.Catalog;

namespace SammsCycle.Desk;

/// <summary>An AR_.</summary>
internal sealed class ShipTask() : DeskTask("ship", "Confirm a shipment", "A depot has sent what it was told to ship.")
{
    private const string Closes = "close";

    public override string Words => "ship shipped dispatch send sent deliver release confirmation";

    public override string[] Cards => ["AR_"];

    public static string Table(
        Visit visit, CentreView centre, string title, IEnumerable<OpenShipment> shipments, string ifEmpty = "") =>
        Part.Table(
            title,
            ["Item", "Order", "From", "To", "To ship", ""],
            from each in shipments
            let form = Of<ShipTask>().Link(visit, ("nsn", each.Nsn), ("order", each.Document), ("suffix", each.Suffix))
            select new[]
            {
                Cell.Name(Nir.Get(centre.Db, each.Nsn), visit.LinkTo(each.Nsn)),
                new($"{each.Document}{each.Suffix}", visit.LinkToDocument(each.Document)), each.Depot, each.To,
                Cell.Number(each.Left), new("Confirm shipment", form),
            },
            ifEmpty);

    public override Page? Choice(TaskForm form)
    {
        if (form.HasItem && ShipmentOf(form) is not null)
        {
            return null;
        }

        var typed = ItemChoice.Typed(form);
        var shipments = typed is ""
            ? OpenShipment.Of(form.Centre, nsn: null)
            : OpenShipment.Under(form.Centre, typed).Concat(
                FindPage.Items(form.Visit, form.Files, typed).SelectMany(
                    item => OpenShipment.Of(form.Centre, item.Nsn)));
        var table = Table(
            form.Visit, form.Centre, "", shipments, typed is ""
                ? "No order waits to be shipped."
                : $"No open order fits \"{typed}\".");
        return ItemChoice.PageOf(this, form, "Which order? Its number, or the item", table);
    }

    public override string About(TaskForm form) => ShipmentOf(form) is { } order
        ? $"{order.Depot} is to ship {order.Left:N0} to {order.To}, under {order.Document}."
        : "";

    public override IEnumerable<Box> Boxes(TaskForm form) =>
    [
        Questions.Quantity(form, "How many were shipped") with { Start = $"{ShipmentOf(form)!.Left}" },
        new("rest", "If that is fewer, the rest")
        {
            Start = "follows",
            HidesCodes = true,
            Choices = [new("follows", "will follow later"), new(Closes, "will never be shipped")],
        },
        new("tcn", "Tracking number") { IsOptional = true, Hint = "up to 15 characters" },
    ];

    public override void Fill(TaskForm form)
    {
        if (form.Quantity() is not { } quantity)
        {
            return;
        }

        var order = ShipmentOf(form)!;
        var (asOrdered, forMore, forFewer) = order.IsDisposal ? ("ARJ", "ARK", "ARL") : ("AR0", "ARA", "ARB");
        var dic = (quantity - order.Left) switch
        {
            > 0 => forMore,
            < 0 when form["rest"] == Closes => forFewer,
            _ => asOrdered,
        };
        form.Punch(
            dic,
            ("quantity", quantity),
            ("document", order.Document),
            ("suffix", order.Suffix),
            ("distribution", order.Depot),
            ("day_shipped", JulianDates.Ddd(form.Centre.Date)),
            ("tcn", form["tcn"]));
    }

    private static OpenShipment? ShipmentOf(TaskForm form) =>
        OpenShipment.Under(form.Centre, form.Visit["order"]).FirstOrDefault(
            each => each.Suffix == form.Visit["suffix"]);
}
