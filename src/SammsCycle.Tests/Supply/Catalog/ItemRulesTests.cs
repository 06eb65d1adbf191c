using SammsCycle.Supply.Catalog;

namespace SammsCycle.Tests.Supply.Catalog;

public class ItemRulesTests
{
    [Theory]
    [InlineData(true, 12, true)]
    [InlineData(true, 0, false)]
    [InlineData(false, 12, false)]
    public void WhatPerishesIsNotStockedToANumericObjective(bool isNso, int shelfLife, bool isRefused) =>
        Assert.Equal(isRefused, ItemRules.OfNsoShelfLife(isNso, shelfLife) is not null);

    [Theory]
    [InlineData(true, 0L, true)]
    [InlineData(true, null, false)]
    [InlineData(false, 0L, false)]
    public void AFixedSafetyLevelIsNotZero(bool isFixed, long? quantity, bool isRefused) =>
        Assert.Equal(isRefused, ItemRules.OfFixedSafetyLevel(isFixed, quantity) is not null);

    [Theory]
    [InlineData("DX", true)]
    [InlineData("DZ", true)]
    [InlineData("", false)]
    public void AnItemThatHasGoneToAnotherManagerTakesNothingIn(string keyCode, bool isRefused) =>
        Assert.Equal(isRefused, ItemRules.OfTakingIn(SampleItem.Pump with { KeyCode = keyCode }) is not null);
}
