using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;
using SammsCycle.Supply.Stratification;

namespace SammsCycle.Supply.Reporting;

/// <summary>Works out the overview's figures in one pass over the families. The definitions are ours.</summary>
internal sealed class Surveyor(CentreView centre, KnownDemand known)
{
    /// <summary>A larger catalogue is surveyed only by the batch, and takes its excess from Stratification.</summary>
    public const int MostItemsSurveyedAfresh = 20_000;

    private const int MostQuietMonths = 24;
    private const int FewestQuietMonths = 12;

    // The shares of the value of demand at which classes A and B end.
    private static readonly double[] ClassLimits = [0.80, 0.96];

    private readonly Dictionary<string, Largest> lists = [];
    private readonly List<(Nsn Nsn, double Demand, double Stock)> families = [];
    private readonly int monthsInYear = known.CountOfLast(12);
    private readonly int quietMonths = known.CountOfLast(MostQuietMonths);

    /// <summary>The scores of the months whose outturns have been added.</summary>
    public SortedDictionary<YearMonth, ForecastScore> Scores { get; } = [];

    public static bool IsLarge(DatabaseReader db) => Nir.HasMoreThan(db, MostItemsSurveyedAfresh);

    public void Add(FamilyFacts family)
    {
        var demand = monthsInYear == 0 ? 0 : family.YearsDemand * family.Cost * 12 / monthsInYear;
        var isDead =
            quietMonths >= FewestQuietMonths && !family.IsSpared && family.LastWanted <= known.Last - MostQuietMonths;
        families.Add((family.Nsn, demand, family.Stock));
        List(ItemLists.Stock).Add(family.Nsn, family.Stock);
        List(ItemLists.Slow).Add(family.Nsn, Math.Max(0, family.Stock - demand));
        List(ItemLists.Backorders).Add(family.Nsn, family.Backorders * family.Cost);
        List(ItemLists.Dead).Add(family.Nsn, isDead ? family.Stock : 0);
        foreach (var outturn in family.Outturns)
        {
            var score = ForecastScore.Of(outturn, family.Cost);
            Scores[score.Month] = Scores.TryGetValue(score.Month, out var sum) ? sum + score : score;
        }

        if (family.Outturns is [.., var latest])
        {
            List(ItemLists.ForecastErrors).Add(family.Nsn, ForecastScore.Of(latest, family.Cost).Bias);
        }
    }

    public Survey Finish(YearMonth month)
    {
        var db = centre.Db;
        var classes = Classes();
        var (excessOnHand, excessOnOrder, stratified) = IsLarge(db) ? StratifiedExcess() : FreshExcess();
        Commitments.LargestSince(db, (month - 11).FirstDay, Largest.Most)
            .ForEach(each => List(ItemLists.Spend).Add(each.Nsn, (double)each.Amount.Dollars));
        var figures = new OverviewMonth
        {
            Month = month,
            Stock = List(ItemLists.Stock).Total,
            YearlyDemand = monthsInYear == 0 ? null : families.Sum(each => each.Demand),
            Backorders = RequisitionFile.CountLines(db, LineStatus.Backordered),
            DeadStock = quietMonths < FewestQuietMonths ? null : List(ItemLists.Dead).Total,
            QuietMonths = quietMonths,
            ItemsA = classes[0].Items,
            ItemsB = classes[1].Items,
            ItemsC = classes[2].Items,
            StockA = classes[0].Stock,
            StockB = classes[1].Stock,
            StockC = classes[2].Stock,
            ExcessOnHand = excessOnHand,
            ExcessOnOrder = excessOnOrder,
            Stratified = stratified,
        };
        return new Survey(figures, lists.ToDictionary(each => each.Key, each => each.Value.Items));
    }

    private static double? Percent(double part, double whole) => whole > 0 ? 100 * part / whole : null;

    private Largest List(string name) => lists.TryGetValue(name, out var list) ? list : lists[name] = new Largest();

    // The item that carries the running total past a limit still belongs to the higher class.
    private (long Items, double Stock)[] Classes()
    {
        var classes = new (long Items, double Stock)[ItemLists.Classes.Count];
        var (total, before) = (families.Sum(each => each.Demand), 0.0);
        families.Sort((one, other) => (other.Demand, one.Nsn.Number).CompareTo((one.Demand, other.Nsn.Number)));
        foreach (var (nsn, demand, stock) in families)
        {
            var place = demand == 0 ? classes.Length - 1 : ClassLimits.Count(limit => before >= (limit * total) - 1e-6);
            classes[place] = (classes[place].Items + 1, classes[place].Stock + stock);
            List(ItemLists.Classes[place]).Add(nsn, demand);
            before += demand;
        }

        return classes;
    }

    private (double? OnHand, double? OnOrder, DateOnly? Stratified) FreshExcess()
    {
        var tables = StratificationTables.Read(centre);
        var (onHand, onOrder) = (0.0, 0.0);
        foreach (var record in DataRecord.Read(centre, ItemScope.All))
        {
            var opening = tables.Stratify(centre.Db, record).Opening;
            AddExcess(record.Item.Nsn, opening.AppliedTo(Stratum.PotentialExcess), record.Item.Cost);
            onHand += (double)(opening.Assets.OnHand * record.Item.Cost);
            onOrder += (double)(opening.Assets.OnOrder * record.Item.Cost);
        }

        return (
            Percent(List(ItemLists.ExcessOnHand).Total, onHand),
            Percent(List(ItemLists.ExcessOnOrder).Total, onOrder),
            Stratified: null);
    }

    private (double? OnHand, double? OnOrder, DateOnly? Stratified) StratifiedExcess()
    {
        foreach (var (nsn, excess, cost) in OpeningPositionFile.WithExcess(centre.Db))
        {
            AddExcess(nsn, excess, cost);
        }

        return (Share(ObjectiveMatrix.OnHand), Share(ObjectiveMatrix.OnOrder), MatrixSummary.DateIn(centre.Db));

        double? Share(string figure) => Percent(
            MatrixSummary.Stored(centre.Db, new ObjectiveMatrix(), ObjectiveMatrix.Excess, figure),
            MatrixSummary.Stored(centre.Db, new ObjectiveMatrix(), ObjectiveMatrix.AllAssets, figure));
    }

    private void AddExcess(Nsn nsn, Assets excess, Money cost)
    {
        List(ItemLists.ExcessOnHand).Add(nsn, (double)(excess.OnHand * cost));
        List(ItemLists.ExcessOnOrder).Add(nsn, (double)(excess.OnOrder * cost));
    }
}
