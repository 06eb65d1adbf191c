namespace SammsCycle.Supply.Work;

internal static class WorkSubsystem
{
    public const string Decisions = "work-decisions";

    public static Subsystem Parts => new("Work")
    {
        PostingSteps = [new(Decisions, "Turns answers to the work list into the cards that decide its rows.")],
        Cards = () => [new WorkDecision()],
        Files = () => [BackorderExport.File, DecisionFile.File],
    };
}
