namespace SammsCycle.Supply.Requisitions;

/// <summary>The columns of a ZDR that its research and the register read.</summary>
internal static class DiscrepancyFields
{
    public static readonly Field<string> ControlNumber = Field.Text("control_number", 45, 50);
    public static readonly Field<string?> Reported = Field.Alphanumeric("reported_dic", 55, 57)
        .Called("DIC of the depot's transaction")
        .Optional();
    public static readonly Field<string?> Letter = ContractFields.Date("letter_date", 58);
    public static readonly Field<YearMonth?> Month = Field.Month("month_of_activity", 71).Optional();

    public static readonly Field<string?> Reason = Field
        .Code("reason", 51, 54, [.. Enumerable.Range(1, 10).Select(number => $"A-{number}")]).Optional();
}
