using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Gfm;
using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Stock;
using SammsCycle.Supply.Stratification;
using SammsCycle.Supply.Work;

namespace SammsCycle.Supply.Explanation;

/// <summary>
/// An item from its demand to its strata. Every figure is taken from the night's own rules, so the two cannot disagree.
/// </summary>
internal static class ItemExplanation
{
    public static Narrative Of(CentreView centre, Item asked)
    {
        string[] names = [$"{asked.Nsn}", asked.PartNumber, asked.Name.ReplaceLineEndings(" ")];
        if (PartNumbers.IsLocal(asked.Nsn))
        {
            Array.Reverse(names);
        }
        var text = new Narrative(
            string.Join("  ", names.Where(name => name.Length > 0)) + $", as the files stand on {centre.Date:O}");
        if (!asked.IsFamilyHead)
        {
            text.Say(
                $"It is a member of the family of {asked.FamilyHead}. Its demand and assets count there, and what "
                + "follows is the head's."
            );
        }

        var levels = Levels.Of(centre, Positions.Of(centre, asked.FamilyHead));
        var item = levels.Item;
        text.Say(ItemSummary.Of(centre, levels));
        text.Heading("The item's record");
        text.Say(
            $"Its unit is {item.Unit}, its cost ${item.Cost} and its manager {item.Orc}. It has supply status (SSC) "
            + $"{item.SupplyStatus} and category (ICC) {item.Category}, and is {(item.IsNew ? "new" : "established")}"
            + (item.Criticality == Criticality.NotGiven ? "." : $", of {item.Criticality} criticality."));
        if (item.CarriesRequirements)
        {
            ForecastExplanation.Write(centre, item, text);
            WriteProgram(centre, levels, text);
            var ours = LevelRules.Ours(levels.Position, levels.Policy);
            new LevelExplanation(centre.Db, ours, text).Write();
            WritePlannersOwn(levels, ours, text);
            BuyExplanation.Write(centre, levels, text);
            OrderExplanation.Write(centre, item, text);
        }
        else
        {
            text.Say(item.IsDeleted
                ? $"It is deleted (key code {item.KeyCode}), so it has no levels."
                : "It has no supply control record, so it has no levels.");
        }

        WriteTrouble(centre, item, text);
        WriteStrata(centre, item, text);
        return text;
    }

    // What the assets above hide: stock that cannot be issued, and orders that have not come.
    private static void WriteTrouble(CentreView centre, Item head, Narrative text)
    {
        var family = Nir.MembersOf(centre.Db, head.Nsn).Prepend(head).Select(item => item.Nsn).ToList();
        List<string> troubles =
        [
            .. from nsn in family
               from freeze in NirFreezes.Of(centre.Db, nsn)
               select $"{nsn} is frozen at {freeze.Location?.Code ?? "every depot"}, "
                   + $"by freeze code {freeze.Code} of {freeze.Date:O}.",
            .. from nsn in family
               from due in DueInFile.Of(centre.Db, nsn)
               where due.DueDate < centre.Date
               select $"Overdue: {BackorderCause.Late(due, centre.Date)}.",
            .. from nsn in family
               from waiting in BackorderExport.Of(centre, nsn).GroupBy(entry => entry.Reason)
               select $"{waiting.Sum(entry => entry.Line.Quantity):N0} are backordered, "
                   + $"first {waiting.First().Requisition.Document}. {waiting.Key}",
        ];
        if (troubles.Count > 0)
        {
            text.Heading("Freezes, late dues-in and backorders");
            troubles.ForEach(text.Say);
        }
    }

    private static void WritePlannersOwn(Levels inForce, Levels ours, Narrative text)
    {
        var item = ours.Item;
        if (item is { Min: null, Max: null })
        {
            return;
        }

        var ourMax = (ours.ReorderPoint + ours.CycleRequirement - ours.CycleReturns).Rounded();
        text.Heading("Your min and max");
        text.Line("Min", item.Min?.ToString() ?? "none", $"our reorder point is {ours.ReorderPoint}");
        text.Line("Max", item.Max?.ToString() ?? "none", $"we would buy up to {ourMax}");
        if (inForce.IsMinMax)
        {
            text.Line(
                "Reorder point in force",
                inForce.ReorderPoint,
                "your min, with any backorders, OWRMRP and dated requirements");
        }
        else
        {
            text.Say(
                "Ours are in force. To buy by yours, give the item reorder_method P, or set ReorderMethod to "
                + $"{MinMax.Name}."
            );
        }
    }

    private static void WriteProgram(CentreView centre, Levels levels, Narrative text)
    {
        var ahead = levels.Position.Schedule.Program.Where(each => each.Month >= centre.OpenMonth)
            .OrderBy(each => each.Month)
            .ThenBy(each => each.Pgc)
            .ToList();
        if (ahead.Count == 0)
        {
            return;
        }

        text.Heading("Program requirements");
        var sources = ahead.Where(each => each.Kind == Requirement.Gfm).Select(each => (each.Pgc, each.Nsn)).Distinct()
            .ToDictionary(key => key, key => GfmForecast.SourcesOf(centre.Db, key.Pgc, key.Nsn));
        foreach (var each in ahead)
        {
            var parts =
                each.Kind == Requirement.Gfm
                    ? sources[(each.Pgc, each.Nsn)].FindAll(part => part.Month == each.Month)
                    : [];
            var how =
                parts.Sum(part => part.Quantity) == each.Quantity
                    ? string.Join(
                        "; ",
                        parts.Select(part =>
                            $"{part.Quantity} for its {part.BuyMonth} buy of {part.BuyQuantity:0.##} x "
                            + $"{part.Allowance:0.####}"
                        ))
                    : "as entered";
            text.Line(
                $"{each.Month} {each.Kind}",
                each.Quantity,
                each.Pgc.Length > 0 ? $"group {each.Pgc}: {how}" : "");
        }

        if (levels.Item.IsGfm)
        {
            text.Line(
                "Twelve-month GFM value",
                levels.Position.Schedule.TwelveMonthGfm,
                $"the months from {centre.OpenMonth} (213904b)");
        }
    }

    private static void WriteStrata(CentreView centre, Item item, Narrative text)
    {
        if (StratificationTables.StratifyNow(centre, item.Nsn) is not { } stratified)
        {
            return;
        }

        var tables = StratificationTables.Read(centre);

        text.Heading("Strata, if Stratification ran now (tables 012 and 026)");
        text.Line(
            "Assets", stratified.Opening.Assets.Total, $"{stratified.Record.Unserviceable} of them unserviceable");
        foreach (var stratum in OpeningPosition.Strata.Where(stratum => stratified.Opening[stratum] > 0))
        {
            var retention = stratum == Stratum.EconomicRetention && item.IsStocked
                ? $"; {tables.StockedRetentionQuarters} quarters of demand"
                : "";
            text.Line(
                OpeningPosition.NameOf(stratum), stratified.Opening[stratum],
                $"required; {stratified.Opening.AppliedTo(stratum).Total} applied, "
                + $"{stratified.Opening.DeficitOf(stratum)} "
                    + $"short{retention}");
        }

        text.Say($"Buys in the next twelve quarters: {string.Join(' ', stratified.Commitments)}");
        if (stratified.Disposable > 0)
        {
            var study = DisposalStudy.Of(centre, stratified, tables);
            text.Say(
                study.Action == DisposalAction.Keep
                    ? $"Its excess is kept: {study.Why}."
                    : $"{study.Quantity} are for disposal.");
        }
    }
}
