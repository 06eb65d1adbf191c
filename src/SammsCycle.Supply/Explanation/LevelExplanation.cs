using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Policy.Tables;
using SammsCycle.Supply.Requirements;

namespace SammsCycle.Supply.Explanation;

/// <summary>From a family's QFD to its reorder point.</summary>
internal sealed class LevelExplanation(DatabaseReader db, Levels levels, Narrative text)
{
    private readonly Item item = levels.Item;
    private readonly SupplyRequirements table = levels.Policy.Supply;
    private readonly RequirementsSchedule schedule = levels.Position.Schedule;

    private string NewItemTable => NewItemPolicy.Records.SourceFor(db, item.Nsn.Fsc);

    public void Write()
    {
        text.Heading("Levels");
        text.Figure("Lead time, months", levels.LeadTimeMonths, item.AltDays + item.PltDays > 0
            ? $"(ALT {item.AltDays} + PLT {item.PltDays} days) / 30.4"
            : $"{levels.LeadTimeDays} days / 30.4, from {NewItemTable}, since the item has none");
        text.Line("Demand value code", levels.DemandValue.Code(), item.DemandValueCode.Length > 0
            ? "a manager's code"
            : $"${4 * schedule.QuarterlyRate * item.Cost:N2} a year");
        if (!item.IsNso)
        {
            text.Line("Procurement cycle, months", levels.CycleMonths, CycleBasis());
            WriteSafetyLevel();
        }

        WriteReorderPoint();
    }

    private string CycleBasis()
    {
        if (levels.Optimised is not null && !StockingTerms.HasFixedCycle(item))
        {
            return "about how long an order lasts";
        }

        var value = schedule.QuarterlyRate * item.Cost;
        var unlimited = item.HasFixedCycle ? item.CycleMonths : LevelRules.EconomicMonths(value, table);
        var how = value switch
        {
            _ when item.HasFixedCycle => "code F: the item's own months",
            _ when value > table.M1 && value <= table.M2 =>
                $"3 x {table.TFactor} / sqrt({value:0.00} a quarter), table 018",
            _ => $"${value:0.00} a quarter, against table 018's breakpoints {table.M1}, {table.M2} and {table.M3}",
        };
        var limit = levels.CycleMonths == item.ShelfLifeMonths ? "the shelf life" : "table 018's limit";
        return unlimited <= levels.CycleMonths ? how : $"{how}; cut from {unlimited} by {limit}";
    }

    private void WriteSafetyLevel()
    {
        if (levels.Optimised is { } choice)
        {
            OptimisedExplanation.Write(levels, choice, text);
        }
        else if (SafetyLevels.Variable(levels) is { } variable)
        {
            var goal = levels.Policy.Goal;
            text.Figure(
                "Deviation, s",
                (decimal)variable.Deviation,
                "1.25 x MAD x sqrt(lead time in forecast periods)");
            text.Line("Safety factor, k", double.IsFinite(variable.Factor) ? $"{variable.Factor:0.000}" : "unlimited",
                $"from a goal of {goal.Backorders:#,0.##} backordered lines (B, table 007), all items' deviations at "
                + $"cost, ${goal.DeviationValue:N2} (K), a usual order of "
                + $"{levels.Position.Forecast!.Profile.RequisitionSize:0.##} (R) and a buy of "
                + $"{variable.CycleQuantity:0.##} (Q)"
                + (item.Criticality.Weight == 1 ? "" : $"; cost / {item.Criticality.Weight}, for its criticality"));
            if (levels.Policy.WeaponSystemPercent > 0)
            {
                text.Line(
                    "Weapon system's k",
                    $"{variable.WeaponSystemFactor:0.000}",
                    $"for {levels.Policy.WeaponSystemPercent}%, table 005; the higher level stands");
            }

            text.Line(
                "Safety level",
                levels.SafetyLevel,
                "k x s, from zero up to the lesser of 3s and lead time demand");
        }
        else
        {
            text.Line("Safety level", levels.SafetyLevel, item switch
            {
                { HasFixedSafetyLevel: true, SafetyLevel: > 0 } => "code F: the item's own quantity",
                { HasFixedSafetyLevel: true } => $"code F: {item.SafetyLevelMonths:0.##} months of demand",
                { IsNew: true } => $"a new item's months of demand, {NewItemTable}",
                _ => item.IsStocked
                    ? "variable, and there is no demand or no error to allow for"
                    : "the item is not stocked",
            });
        }
    }

    private void WriteReorderPoint()
    {
        text.Heading(item.IsNso ? "Reorder point" : "Reorder point (213902b)");
        text.Figure(
            "OWRMRP",
            item.Owrmrp * table.OwrmrpFactor,
            $"{item.Owrmrp} x funding factor {table.OwrmrpFactor:0.0}, table 018");
        text.Figure("Backorders", levels.Position.Backorders);
        if (item.IsNso)
        {
            text.Figure("Half the NSO quantity", item.NsoQuantity / 2m, $"of {item.NsoQuantity}");
            if (levels.DatedRequirement > 0)
            {
                text.Figure("Dated requirements", levels.DatedRequirement, "those that must be ordered by now");
            }
        }
        else
        {
            var forecast = (schedule with { Program = [] }).OverLeadTime(levels.LeadTimeMonths);
            text.Figure("Safety level", levels.FundedMargin, levels.FundedMargin < 0
                ? "the optimised point is under forecast demand"
                : $"after funding factor {table.SafetyLevelFactor:0.0}, table 018");
            text.Figure(
                "Lead time demand",
                forecast,
                $"QFD / 3 x {levels.LeadTimeMonths:0.00}"
                    + (schedule.ProgramFactors is null ? "" : ", by table 010's factors")
            );
            text.Figure(
                "Lead time program",
                levels.LeadTimeRequirement - forecast,
                $"program requirements from {schedule.Open}");
            if (levels.EmergencyIncrement > 0)
            {
                text.Figure(
                    "Emergency increment",
                    levels.EmergencyIncrement,
                    $"QFD x {levels.Policy.EmergencyFactor:0.00}, table 022");
            }
        }

        text.Line("Reorder point", levels.ReorderPoint, "their sum, rounded");
    }
}
