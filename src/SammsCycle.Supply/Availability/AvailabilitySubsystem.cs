namespace SammsCycle.Supply.Availability;

internal static class AvailabilitySubsystem
{
    public static Subsystem Parts => new("Availability")
    {
        Steps =
        [
            Centre.Step(
                "supply-availability", "Counts the month's requisitions, and prints F-67 and its sections.", Report),
        ],
        Listings = () => [.. Section.All.Select(section => section.Listing)],
        Files = () => [Transfers.File],
        Settings = [Classifier.SpecialProjects],
    };

    private static void Report(Centre centre)
    {
        var period = TallyFile.PeriodTo(centre.Db, centre.Date);
        var tally = MonthCount.Take(centre, period);
        TallyFile.Save(centre.Db, period, tally);
        var figures = Figures.Of(tally);
        foreach (var section in Section.All)
        {
            foreach (var row in section.Rows(figures))
            {
                centre.Output.Print(section.Listing, row);
            }
        }

        centre.Output.Count("demands reported", (long)figures[Measure.Received]);
    }
}
