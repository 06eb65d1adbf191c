using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Importing;
using SammsCycle.Supply.Requirements;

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

        var home = call.NamedHome is { } named ? $" --home {(named.Contains(' ') ? $"\"{named}\"" : named)}" : "";
        if (isNewHome)
        {
            call.Out.WriteLine($"To run a night: `samms cycle{DateAfter(reading, call.Today)}{home}`.");
        }

        call.Out.WriteLine(reading.Periods.Count > 0
            ? $"Next, see what the coming year will cost, and what would cost less: `samms outlook{home}`."
            : $"With some demand history, `samms outlook{home}` shows what the coming year will cost.");
    }

    private static string DateAfter(SheetReading reading, DateOnly today) =>
        reading.Periods.LastOrDefault(column => column.Cells.Sample.Count > 0) is { Period.Month: var last }
        && OldHistory.MorningAfter(last, today) is { } morning
            ? $" --date {morning:O}"
            : "";
}
