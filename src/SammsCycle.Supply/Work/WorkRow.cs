using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Work;

/// <summary>How soon a row needs its manager. The list is in this order, then by criticality and value.</summary>
internal enum Urgency
{
    /// <summary>A customer waits at priority 01 to 03, or a card is held after a program fault.</summary>
    Now = 1,

    /// <summary>Some other customer waits.</summary>
    Customer,

    /// <summary>Supply or a record is at risk.</summary>
    Supply,

    /// <summary>There is something to be gained, or to be looked into.</summary>
    Routine,

    Excess,
}

/// <summary>One thing that needs a person. Its kind, item and reference tell it from all others.</summary>
internal sealed record WorkRow
{
    /// <summary>The place of its source in <see cref="WorkList.Sources"/>.</summary>
    public int Place { get; init; }

    public Nsn? Nsn { get; init; }

    /// <summary>Null unless the item is in the catalogue.</summary>
    public Nsn? Head { get; init; }

    public string Name { get; init; } = "";

    public string PartNumber { get; init; } = "";

    /// <summary>Whom the item is bought from; empty if it names nobody.</summary>
    public string Supplier { get; init; } = "";

    public string Reference { get; init; } = "";

    public string Orc { get; init; } = "";

    public DateOnly? Since { get; init; }

    public long Quantity { get; init; }

    public Money Cost { get; init; }

    public Urgency Urgency { get; init; }

    public Criticality Criticality { get; init; } = Criticality.NotGiven;

    /// <summary>Whatever else its source needs to give the reason.</summary>
    public string Detail { get; init; } = "";

    /// <summary>It has been dismissed or put off.</summary>
    public bool IsSetAside { get; init; }

    public WorkSource Source => WorkList.Sources[Place];

    public WorkKind Kind => Source.Kind;

    public ItemLabel Label => ItemLabel.Of(Name, PartNumber, Nsn);

    public decimal Value => Quantity * Cost;
}
