using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Returns;
using SammsCycle.Supply.Stock;
using SammsCycle.Supply.WarReserve;

namespace SammsCycle.Supply.Reassignment;

/// <summary>
/// The losing centre's side: it sends each stage when it falls due, gives the family up on the transfer date, and
/// from then on passes on whatever it finds of it.
/// </summary>
internal static class Loss
{
    public static void Run(Centre centre)
    {
        var db = centre.Db;
        MoveFile.LossesUnderWay(db).ForEach(move => Advance(centre, move));
        if (EarlierNights.Include(centre))
        {
            return;
        }

        foreach (var package in SentPackages.Open(db).Where(each => Dispatcher.IsDueAgain(each, centre)))
        {
            // An advance copy is made afresh, since the files may have been put right.
            if (package.Kind.IsAdvanceCopy && MoveFile.Find(db, package.Head) is { } move)
            {
                SendStage(centre, move);
            }
            else
            {
                Dispatcher.SendAgain(centre, package);
            }
        }

        Dispatcher.CheckOnTaken(centre);
        OnwardOrders.PassWaiting(centre);
        foreach (var move in Leftovers.Families(db))
        {
            SendSequel(centre, move);
        }

        PassedCards.ReleaseLapsed(centre);
    }

    /// <summary>
    /// Tells the gaining centre, if anything has gone to it, that the family is not coming after all.
    /// </summary>
    public static void CallOff(Centre centre, Move move)
    {
        if (move.Stage > Stage.Scheduled && !EarlierNights.Include(centre))
        {
            Dispatcher.Send(centre, move, PackageKind.CallOff, [ExtractFile.Items.Of(centre.Db, move.Head)]);
        }

        MoveFile.Delete(centre.Db, move.Head);
    }

    private static void Advance(Centre centre, Move move)
    {
        var sent = SentPackages.Of(centre.Db, move.Head);
        var due = move.DueOn(centre.Date);

        // A centre that has refused the family's files would refuse its stock too, so the transfer waits.
        due = due == Stage.Transfer && SentPackages.StandRefused(sent) ? move.Stage : due;
        if (due > move.Stage)
        {
            // Each stage holds all that the earlier ones do, so a late order sends only the latest.
            SendStage(centre, move with { Stage = due });
        }
        else if (move.Stage == Stage.Extract
            && !EarlierNights.Include(centre)
            && !sent.Exists(each => HasThisMonthsHistory(each, centre)))
        {
            Dispatcher.Send(centre, move, PackageKind.History, [ExtractFile.History.Of(centre.Db, move.Head)]);
        }
    }

    private static bool HasThisMonthsHistory(SentPackage package, CentreView centre) =>
        package.Kind is PackageKind.Extract or PackageKind.History
        && YearMonth.OpenAfter(package.Sent) == centre.OpenMonth;

    private static void SendStage(Centre centre, Move move)
    {
        var db = centre.Db;
        var family = Nir.FamilyOf(db, move.Head);
        var isEarlierNight = EarlierNights.Include(centre);
        var tables = isEarlierNight
            ? EarlierNights.TablesOf(db, move)
            : [.. ExtractFile.All.Where(file => file.From <= move.Stage).Select(file => file.Of(db, move.Head))];
        var dueInData = move.Stage >= Stage.Extract
            ? family.SelectMany(item => DueInPackage.Write(centre, move, item.Nsn)).ToList()
            : [];
        List<Card> onward = [];
        if (move.Stage == Stage.Transfer)
        {
            OnwardOrders.Start(centre, move, family);
            family.ForEach(item => GiveUp(centre, move, item));
            onward = OnwardCards.Take(db, move.Head);
            var demand = OnwardOrders.TakeDemand(db, move.Head);
            tables.AddRange(isEarlierNight ? [] : [demand, OnwardCards.TableOf(onward)]);
        }

        Dispatcher.Send(centre, move, (PackageKind)move.Stage, tables);
        SendOpenly(centre, move, dueInData);
        SendOpenly(centre, move, onward.FindAll(OnwardCards.AlsoGoesOpenly));
        MoveFile.Save(db, move);
    }

    private static void SendSequel(Centre centre, Move move)
    {
        var db = centre.Db;
        var onward = OnwardCards.Take(db, move.Head);
        (string Dic, ExtractedTable Table)[] tables =
        [
            ExtractFile.Stock.Of(db, move.Head),
            ExtractFile.DuesIn.Of(db, move.Head),
            OnwardOrders.TakeDemand(db, move.Head),
            OnwardCards.TableOf(onward),
        ];
        if (tables.Any(each => each.Table.Rows.Count > 0))
        {
            Nir.FamilyOf(db, move.Head).ForEach(item => DropAssets(centre, move, item.Nsn));
            Dispatcher.Send(centre, move, PackageKind.Sequel, tables);
            SendOpenly(centre, move, onward.FindAll(OnwardCards.AlsoGoesOpenly));
        }
    }

    private static void SendOpenly(Centre centre, Move move, List<Card> cards)
    {
        cards.ForEach(centre.Output.Send);
        move.Count(centre, cards);
    }

    private static void GiveUp(Centre centre, Move move, Item item)
    {
        var db = centre.Db;
        if (!EarlierNights.Include(centre))
        {
            PassedDenials.NoteUncounted(centre, move, item.Nsn);
        }

        DropAssets(centre, move, item.Nsn);
        if (BuyFile.Latest(db, item.Nsn) is { IsUnapproved: true } buy)
        {
            BuyFile.Save(db, buy with { Status = BuyStatus.Cancelled, Decided = centre.Date });
        }

        // A report of excess that waits for a manager now waits for the gaining centre's.
        var reports = EarlierNights.Include(centre) ? [] : ReturnsFile.Of(db, item.Nsn).ToList();
        foreach (var report in reports.Where(each => each.Decided == DecidedBy.Nobody))
        {
            ReturnsFile.Delete(db, report.Document);
        }

        Nir.Save(db, item with { KeyCode = Item.LostKey });
        foreach (var card in WarReserveCards(db, move, item))
        {
            OnwardCards.Add(db, move, card);
        }
    }

    private static void DropAssets(Centre centre, Move move, Nsn nsn)
    {
        foreach (var balance in NirBalances.Of(centre.Db, nsn).Where(balance => balance.Quantity > 0))
        {
            StockLedger.Post(centre, new Movement("D9E", balance.Account, -balance.Quantity, move.OtherCentre.Code));
        }

        foreach (var due in DueInFile.Of(centre.Db, nsn))
        {
            OnwardContracts.Note(centre.Db, move, due);
            DueInFile.Change(centre.Db, due with { Quantity = 0 });
        }
    }

    // Appendix E-038 P: DMA, DMB and DMC go to the gaining centre. Without any DME, each package's count of cards must
    // be set again.
    private static List<Card> WarReserveCards(DatabaseReader db, Move move, Item item) =>
    [
        .. SubmissionFile.Current(db, item.Nsn)
            .Where(each => each.Dic is Submission.Recurring or Submission.Nonrecurring or Submission.Allied)
            .GroupBy(each => each.Ric, each => each.Card)
            .SelectMany(package =>
                package.Select(card =>
                    card.With(HouseFields.To, move.OtherCentre).Overlay(63, $"{package.Count():00}").Overlay(71, " "))),
    ];
}
