using SammsCycle.Supply.Policy;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Desk;

/// <summary>The boxes that several tasks share.</summary>
internal static class Questions
{
    private const int MostCustomersListed = 500;
    private const int AddressLength = 6;

    /// <summary>The priority of an order that is not urgent.</summary>
    public const string Routine = "13";

    public static Box Quantity(TaskForm form, string label) => new("quantity", label) { Hint = $"in {form.Item.Unit}" };

    /// <summary>A depot, with the stock that each can issue. It opens on the one that has the most.</summary>
    public static Box Depot(TaskForm form, string label, string name = "location")
    {
        var depots = FieldWords.Depots(form.Db).DefaultIfEmpty(new Code(Activities.FirstDepot.Code)).ToList();
        return new Box(name, label)
        {
            Start = depots.MaxBy(depot => Issuable(form, depot.Value))!.Value,
            HidesCodes = true,
            Choices = depots.ConvertAll(depot => depot with { Meaning = Describe(depot) }),
        };

        string Describe(Code depot) =>
            $"{(depot.Meaning is "" ? depot.Value : depot.Meaning)}, {Issuable(form, depot.Value):N0} on hand";
    }

    /// <summary>Says that a depot has too few, without a full stop.</summary>
    public static string Shortage(TaskForm form, string depot, long there, long pending) =>
        $"{Stores.NameOf(form.Db, new Ric(depot))} has {(there == 0 ? "none" : $"only {there:N0}")}"
        + (pending == 0 ? "" : ", counting what is pending");

    public static Box Condition(string start = "A") =>
        new("condition", "Condition") { Start = start, Choices = Glossary.CodesOf("condition") };

    public static Box Customer(TaskForm form) => new("customer", "Customer")
    {
        IsOptional = true,
        Hint = "their address code (DoDAAC) of six characters; blank for your own use",
        Choices = [.. Customers(form).Take(MostCustomersListed).Select(each => new Code(each.Code, each.Name))],
        TakesOthers = true,
    };

    public static Box Document(string hint = "the customer's own, of 14 characters") =>
        new("document", "Document number") { IsOptional = true, Hint = $"{hint}; blank to have one made" };

    /// <summary>The document number that was typed, or else a new one for the customer.</summary>
    public static string DocumentOf(TaskForm form)
    {
        var customer = form["customer"].ToUpperInvariant();
        var typed = form["document"].ToUpperInvariant();
        if (customer.Length > 0 && (customer.Length != AddressLength || !customer.All(char.IsAsciiLetterOrDigit)))
        {
            form.Refuse("customer", "enter six letters or digits, or leave it blank");
            return form.NewDocument();
        }
        if (typed.Length > 0 && !typed.StartsWith(customer, StringComparison.Ordinal))
        {
            form.Refuse("document", $"a document number starts with its customer's address, {customer}");
        }
        else if (customer.Length > 0 && Activities.Find(form.Db, customer) is null && Customers(form).Count > 0)
        {
            form.Doubt("customer", $"{customer} is not among the customers on file.");
        }
        return typed.Length > 0 ? typed : form.NewDocument(customer);
    }

    public static Account AccountAt(TaskForm form, string depot) =>
        new(form.Item.Nsn, new Ric(depot), PurposeCode.GeneralIssue, ConditionCode.Serviceable);

    private static List<Activity> Customers(TaskForm form) => Activities.InRole(form.Db, "customer");

    private static long Issuable(TaskForm form, string depot) => NirBalances.OnHand(form.Db, AccountAt(form, depot));
}
