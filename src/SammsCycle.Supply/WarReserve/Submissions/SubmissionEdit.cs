using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.WarReserve;

/// <summary>
/// The edit of appendix E-038 P. A Service's packages for an item are accepted together, or suspended together.
/// </summary>
internal sealed class SubmissionEdit(Centre centre)
{
    public void Run()
    {
        SubmissionSuspense.ForgetFaults(centre.Db);
        foreach (var (cards, arrived) in SubmissionSuspense.TakeArrivals(centre.Db))
        {
            var seen = new HashSet<Submission>();
            var released = new HashSet<string>();
            foreach (var card in WithoutOtherYears(arrived, cards))
            {
                if (Admit(card, cards, isRepeat: !seen.Add(card)))
                {
                    released.Add(ServiceOf(card));
                }
            }

            // A fault in last year's package does not hold back another sender's for this year.
            var years = cards.GroupBy(card => card.Ric).ToDictionary(package => package.Key, YearOf);
            foreach (var service in cards.OrderBy(card => card.Key.ToString(), StringComparer.Ordinal)
                .GroupBy(card => (Name: ServiceOf(card), Year: years[card.Ric] ?? years.Values.Max())))
            {
                if (released.Contains(service.Key.Name))
                {
                    EditService([.. service.Select(card => new SubmissionUnderEdit(card))]);
                }
                else
                {
                    Suspend(service);
                }
            }
        }
    }

    private int? YearOf(IEnumerable<Submission> package) => package.Max(card => card.YearNear(centre.Date));

    /// <summary>
    /// A sender's new package replaces its suspended one of an earlier year, and one that comes late is dropped.
    /// Returns the arrivals that go on to be edited.
    /// </summary>
    private List<Submission> WithoutOtherYears(List<Submission> arrived, List<Submission> suspended)
    {
        var late = new List<Submission>();
        foreach (var package in arrived.Where(card => card.IsOriginal).GroupBy(card => card.Ric))
        {
            if (YearOf(package) is not { } year)
            {
                continue;
            }

            var old = suspended.FindAll(card => card.Ric == package.Key);
            var oldYear = YearOf(old);
            if (Math.Max(oldYear ?? 0, SubmissionFile.YearOnFile(centre.Db, package.First())) is var newest
                && newest > year)
            {
                late.AddRange(package);
                package.ToList().ForEach(card => ListLate(card, newest));
            }
            else if (oldYear is null ? package.Any(card => old.Exists(each => each.Key == card.Key)) : oldYear < year)
            {
                suspended.RemoveAll(old.Contains);
                old.ForEach(card => centre.Output.Print(SubmissionListings.Deleted, card));
            }
        }

        return arrived.FindAll(card => !late.Contains(card));
    }

    private void ListLate(Submission card, int newest)
    {
        var edit = new CardEdit(card.Card, Vrc.FieldInvalid);
        edit.Reject(Submission.Date, $"the sender's package for {newest} has already come, and this one is older");
        List(SubmissionListings.Rejects, new(card, edit), "DROPPED");
    }

    // A sender that is not recognized stands alone.
    private string ServiceOf(Submission card) => Services.Of(centre.Db, card.Ric) ?? $"RIC {card.Ric}";

    // Paragraphs 4(1) and 4(3). Returns whether the item's cards have changed.
    private bool Admit(Submission card, List<Submission> cards, bool isRepeat)
    {
        var edit = new CardEdit(card.Card, Vrc.FieldInvalid);
        if (!Submission.ValidDics.Contains(card.Dic))
        {
            edit.Reject(
                Layout.DicField, Vrc.DicInvalid, $"\"{card.Dic}\" is not {Wording.Either(Submission.ValidDics)}");
            List(SubmissionListings.InvalidOrDuplicate, new(card, edit), "DROPPED");
            return false;
        }

        if (isRepeat || cards.Contains(card))
        {
            ListDuplicate(card);
            return false;
        }

        if (card.ReinputCode is Submission.Change or Submission.Delete)
        {
            var matched = cards.FindAll(each => each.Key == card.Key);
            if (matched.Count == 0)
            {
                edit.Reject(
                    Submission.Reinput,
                    Vrc.NoSuchRecord,
                    "no suspended card has this NSN, DIC, RIC and serial; to add one, use code A");
                List(SubmissionListings.Rejects, new(card, edit), "DROPPED");
                return false;
            }

            cards.RemoveAll(matched.Contains);
            if (card.ReinputCode == Submission.Delete)
            {
                matched.ForEach(each => centre.Output.Print(SubmissionListings.Deleted, each));
                return true;
            }
        }

        cards.Add(card);
        return true;
    }

    private void EditService(List<SubmissionUnderEdit> service)
    {
        var packages = service.GroupBy(each => each.Submission.Ric).Select(package => package.ToList()).ToList();
        service.ForEach(each => EditFormat(each.Edit));
        packages.ForEach(package =>
            PackageRules.EditPackage(package, SubmissionFile.AmendedBy(centre.Db, centre.Date, CardsOf(package))));
        PackageRules.EditUnits(service);

        // 4(4): the NIR is looked at only when the initial edit has been passed.
        Item? item = null;
        foreach (var (_, edit) in service.Exists(each => each.Edit.HasFaults) ? [] : service)
        {
            edit.RequireUnitOf(item = edit.FindActiveItem(centre.Db));
        }

        if (item is not null && !service.Exists(each => each.Edit.HasFaults))
        {
            packages.ForEach(package => Accept(item, CardsOf(package)));
            return;
        }

        foreach (var card in packages.Where(package => package.Exists(each => each.Edit.HasFaults))
            .SelectMany(package => package))
        {
            List(SubmissionListings.Rejects, card, card.IsDropped ? "DROPPED" : "SUSPENDED");
            if (card.Edit.HasFaults)
            {
                centre.Output.Send(card.Edit.Card);
            }
        }

        var kept = CardsOf(service.Where(each => !each.IsDropped));
        Suspend(kept);
        centre.Output.Count("packages suspended", kept.DistinctBy(card => card.Ric).Count());
    }

    private void EditFormat(CardEdit card)
    {
        card.Apply(Submission.Layout);
        if (card.TryGet(HouseFields.To, out var to) && to != centre.Ric)
        {
            card.Reject(HouseFields.To, $"{to} is not this centre, which is {centre.Ric}");
        }

        if (card.TryGet(Submission.Sender, out var sender) && Services.Of(centre.Db, sender.Code) is null)
        {
            card.Reject(
                Submission.Sender,
                $"{sender} is not an activity with role service; correct it, or load it in `activities`");
        }

        if (card.TryGet(Submission.Date, out var date) && JulianDates.Nearest(date, centre.Date) is null)
        {
            card.Reject(Submission.Date, $"that year has no day {date[2..]}");
        }
    }

    private void Accept(Item item, List<Submission> package)
    {
        if (SubmissionFile.Current(centre.Db, item.Nsn, package[0].Ric).ToHashSet().SetEquals(package))
        {
            package.ForEach(ListDuplicate);
            return;
        }

        SubmissionFile.Save(centre.Db, centre.Date, item.Nsn, package);
        YearlyComparison.Print(centre, item.Nsn, package[0].Ric);
        var accepted = new AcceptedPackage(
            item, package[0].Ric, package.Where(card => card.IsComputed).Sum(card => card.Quantity));
        if (!item.IsFamilyHead)
        {
            centre.Output.Print(SubmissionListings.Nonpreferred, accepted);
        }

        if (SupplyStatusCode.Nonstocked.Contains(item.SupplyStatus)
            || item.SupplyStatus == SupplyStatusCode.StockedAsGfm)
        {
            centre.Output.Print(SubmissionListings.UnusualStatus, accepted);
        }

        centre.Output.Count("packages accepted");
    }

    private void Suspend(IEnumerable<Submission> cards)
    {
        foreach (var card in cards)
        {
            SubmissionSuspense.Add(centre.Db, card.Card, isNew: false);
        }
    }

    private void ListDuplicate(Submission card) => centre.Output.Print(
        SubmissionListings.InvalidOrDuplicate,
        new ListedCard(
            card, "DROPPED", new Fault(Vrc.Duplicate.Code, 1, Card.Width, "an exact duplicate; one copy is kept")));

    private void List(Listing<ListedCard> listing, SubmissionUnderEdit card, string fate)
    {
        foreach (var fault in card.Edit.Faults)
        {
            SubmissionSuspense.Record(centre.Db, card.Edit.Card, fault);
        }

        foreach (var fault in card.Edit.Faults.DefaultIfEmpty())
        {
            centre.Output.Print(listing, new ListedCard(card.Submission, fate, fault));
        }
    }

    private static List<Submission> CardsOf(IEnumerable<SubmissionUnderEdit> cards) =>
        [.. cards.Select(each => each.Submission)];
}
