using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Policy;
using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Returns;

/// <summary>ZMX: an offer goes to the item manager on it, and comes back with a reentry code.</summary>
internal sealed class ExcessAdvice() : CardType(ReturnsSubsystem.Offers, Layout)
{
    public const string FromReceipt = "F";
    public const string FromStratification = "S";
    public const string FromInquiry = "I";

    private const string Take = "B";
    private const string TakeForDepot = "C";
    private const string Keep = "E";
    private const string Delete = "F";
    private const string StudyReason = "FE";
    private const int DaysToArrive = 60;

    private static readonly Field<Ric> Consignee = Field.Ric("consignee", 45).Else(Vrc.LocationInvalid);
    private static readonly Field<string?> Source =
        Field.Code("source", 77, FromReceipt + FromStratification + FromInquiry).Optional();
    private static readonly Field<string?> Orc = HouseFields.Orc.At("orc", 79);

    private static readonly Field<string> Reentry = Field.Code("reentry_code", 78, Take + TakeForDepot + Keep + Delete)
        .Else(Vrc.ActionInvalid) with
    {
        Expected = "B to request it, C to request it for the depot in 45-47, E to keep the offer, or F to delete it",
    };

    private static readonly Layout Layout = new(
        "ZMX", "DoD excess advice reentry", Standing.Manual, "Appendix B-274.",
        [HouseFields.To, .. Offer.Fields, Consignee, Source, Reentry, Orc]);

    public static Layout Request { get; } = new(
        "JDR", "Request for DoD excess", Standing.Project,
        "Appendix B-274 names it. It is the offer, with this centre in 4-6 and the consignee in 45-47.",
        [Field.Ric("ric", 4), .. Offer.Fields, Consignee]);

    /// <summary>
    /// Sends a ZMX for each of a family's offers. Unless they were asked for, a study or a history listing goes with
    /// them.
    /// </summary>
    public static void Refer(Centre centre, IEnumerable<Offer> offers, Levels levels, string source)
    {
        var head = levels.Item;
        foreach (var offer in offers)
        {
            OfferFile.Save(centre.Db, offer with { Status = OfferStatus.UnderReview, Source = source });
            centre.Output.Send(
                ImageOf(Layout, offer, centre.Ric)
                    .With(Consignee, DepotFor(centre, head))
                    .With(Source, source)
                    .With(Orc, head.Orc));
            centre.Output.Count("excess offers sent to managers");
        }

        if (source != FromInquiry && head.IsStocked)
        {
            SupplyControlStudy.Print(centre, new Study(levels, StudyReason, head.Orc, null, "DOD EXCESS IS ON OFFER"));
        }
        else if (source != FromInquiry)
        {
            HistoryListing.Recent.Print(
                centre, new HistoryRequest(StudyReason), [FamilyDemand.Of(centre.Db, head.Nsn)], evenIfEmpty: true);
        }
    }

    /// <summary>The manager's answer: to request the offer, or else to keep it on file or to delete it.</summary>
    public static Card Answer(CentreView centre, Offer offer, bool takes, bool keeps)
    {
        var head = Nir.HeadOf(centre.Db, offer.Nsn);
        var code = (takes, keeps) switch
        {
            (true, _) => Take,
            (_, true) => Keep,
            _ => Delete,
        };
        return ImageOf(Layout, offer, centre.Ric)
            .With(Consignee, LocationShares.ForBuy(centre, head)[0].Location)
            .With(Reentry, code)
            .With(Orc, head.Orc);
    }

    public override void Edit(CardEdit card, CentreView centre)
    {
        var offer = OfferFile.Find(centre.Db, card.Card);
        var code = card.Card.Text(Reentry);
        if (offer is null || offer.Status == OfferStatus.Requested)
        {
            card.Reject(
                StockFields.Document,
                offer is null ? "no offer has this number and suffix" : "the offer has already been requested");
            return;
        }

        foreach (var field in new Field[] { HouseFields.Nsn, Quantities.Positive }.Where(
            field => card.Card.Text(field) != offer.Card.Text(field)))
        {
            card.Reject(field, $"the offer has {offer.Card.Text(field)} here");
        }

        if (code is Take or TakeForDepot)
        {
            card.FindActiveItem(centre.Db);
            card.RequireDepot(centre.Db, Consignee);
            if (offer.Released < centre.Date)
            {
                card.Reject(Offer.ReleaseDate, $"the materiel was released on {offer.Released:O}");
            }
            else if (!card.HasFaults && OfferRestudy.WhyNotNeeded(centre, offer) is { } why)
            {
                card.Reject(Reentry, Restudy.Overtaken, $"{why}; to have it anyway, ask for it with a ZMY first");
            }
        }
    }

    public override void Post(Card card, Centre centre)
    {
        var offer = OfferFile.Find(centre.Db, card)!;
        switch (card.Get(Reentry))
        {
            case Delete:
                OfferFile.Delete(centre.Db, offer);
                break;
            case Keep:
                OfferFile.Save(centre.Db, offer with { Status = OfferStatus.Open, Source = "" });
                break;
            case var code:
                var head = Nir.HeadOf(centre.Db, offer.Nsn);
                Ask(centre, offer, code == TakeForDepot ? card.Get(Consignee) : DepotFor(centre, head));
                break;
        }
    }

    // The due-in keeps the night's review from buying what has just been asked for, if it can be issued.
    private static void Ask(Centre centre, Offer offer, Ric depot)
    {
        OfferFile.Save(centre.Db, offer with { Status = OfferStatus.Requested });
        centre.Output.Send(ImageOf(Request, offer, centre.Ric).With(Consignee, depot));
        ExpectedReceipts.Add(centre, new DueIn
        {
            Nsn = offer.Nsn,
            Document = offer.Card.Text(StockFields.Document),
            Line = offer.Card.Text(StockFields.Suffix),
            Quantity = offer.Quantity,
            DueDate = centre.Date.AddDays(DaysToArrive),
            Type = DueInType.Transfer,
            Location = depot,
            Condition = offer.SupplyCondition,
            Opened = centre.Date,
        });
    }

    private static Ric DepotFor(Centre centre, Item head)
    {
        var depot = LocationShares.ForBuy(centre, head)[0].Location;
        Activities.EnsureDepot(centre.Db, depot);
        return depot;
    }

    private static Card ImageOf(Layout layout, Offer offer, Ric thisCentre) =>
        Offer.Fields.Aggregate(
            layout.NewCard().With(HouseFields.To, thisCentre),
            (card, field) => card.WithColumnsOf(offer.Card, field.First, field.Last));
}
