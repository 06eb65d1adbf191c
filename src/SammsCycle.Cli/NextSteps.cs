using SammsCycle.Supply.Common;
using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Importing;
using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Simulation;

namespace SammsCycle.Cli;

/// <summary>The advice with which `import` ends.</summary>
internal static class NextSteps
{
    public static void Print(SheetReading reading, Invocation call, bool isNewHome)
    {
        if (!call.Settings.Get(Approval.Automatic))
        {
            call.Out.WriteLine(
                "\nEvery buy and disposal waits for a person. To let small ones through, set "
                + $"{Approval.Automatic.Name} to true "
                    + $"in {call.Home.SettingsFile}.");
        }

        if (reading.Giving(Target.Min) is not null && !MinMax.IsDefault(call.Settings))
        {
            call.Out.WriteLine(
                $"Your min and max are kept beside our levels. To buy by them, set {OptimisedLevels.Method.Name} to "
                + $"{MinMax.Name}."
            );
        }

        if (reading.Periods.Count > 0)
        {
            call.Read((_, centre) =>
            {
                Advice.ForNewHistory(centre).ForEach(call.Out.WriteLine);
                return ExitCode.Finished;
            });
        }

        if (isNewHome)
        {
            var home = call.NamedHome is { } named ? $" --home {(named.Contains(' ') ? $"\"{named}\"" : named)}" : "";
            call.Out.WriteLine($"Next, run a night: `samms cycle{DateAfter(reading, call.Today)}{home}`.");
        }
    }

    // History that is old, or runs past today, is best tried on the morning after it ends.
    private static string DateAfter(SheetReading reading, DateOnly today) =>
        reading.Periods is [.., { Period.Month: var last }]
        && (OldHistory.IsOld(last, today) || last >= YearMonth.Of(today))
            ? $" --date {(last + 1).FirstDay:O}"
            : "";
}
