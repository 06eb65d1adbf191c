using Dapper;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Gfm;

/// <summary>Material that is set aside for a suspense record or a contract, which is its owner.</summary>
[method: ExplicitConstructor]
internal sealed record Reservation(string Owner, int Number, Nsn Standard, Nsn Nsn, ReservationType Type)
{
    public string Location { get; init; } = "";

    public ConditionCode Condition { get; init; } = ConditionCode.None;

    /// <summary>The document of the due-in that it is made against.</summary>
    public string Due { get; init; } = "";

    public string DueLine { get; init; } = "";

    /// <summary>What its due-in has brought in for it, which waits in purpose A for the manager's DAD.</summary>
    public long Arrived { get; init; }

    /// <summary>The price when it was made, which is the contract's.</summary>
    public Money Cost { get; init; }

    /// <summary>What is still to be issued.</summary>
    public long Open { get; init; }

    public long Issued { get; init; }

    public DateOnly Date { get; init; }

    public Account Account => new(Nsn, new Ric(Location), PurposeCode.Gfm, Condition);

    public string Source => (Type == ReservationType.DueIn ? $"{Due} {DueLine}" : $"{Location} {Condition}").Trim();

    /// <summary>The same reservation against stock on hand.</summary>
    public Reservation At(Account account) =>
        this with
        {
            Type = ReservationType.OnHand,
            Location = account.Location.Code,
            Condition = account.Condition,
            Due = "",
            DueLine = "",
            Arrived = 0,
        };
}
