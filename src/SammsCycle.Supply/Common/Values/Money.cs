namespace SammsCycle.Supply.Common;

/// <summary>Dollars to four decimals. It is stored as a whole number of ten-thousandths.</summary>
internal readonly record struct Money(decimal Dollars) : IStoredNumber<Money>
{
    private const decimal Scale = 10_000;

    public bool IsZero => Dollars == 0;

    public long Stored => (Dollars * Scale).Rounded();

    public static implicit operator SqlValue(Money money) => money.Stored;

    /// <summary>The value of a quantity at this price, in dollars.</summary>
    public static decimal operator *(decimal quantity, Money price) => quantity * price.Dollars;

    public static Money FromStored(long stored) => new(stored.WithDecimals(4));

    public override string ToString() => Dollars.ToString("F4");
}
