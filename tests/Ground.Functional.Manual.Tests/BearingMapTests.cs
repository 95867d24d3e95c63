using Ground.Functional.Pages;

namespace Ground.Functional.Manual.Tests;

/// <summary>Holds the hand methods and their warning to the bounds that the manual's study has stored.</summary>
public class BearingMapTests
{
    private static readonly StudyProfile[] Profiles = StudyProfile.ReadAll(Path.Combine(Repository.Root, "docs/theory/bearing-bounds.csv"));

    [Fact]
    public void Every_capacity_that_is_too_high_is_warned_of_and_none_is_too_high_by_more_than_the_warning_allows_for()
    {
        Assert.True(Profiles.Length > 300);
        Assert.All(Profiles, profile => Assert.All(HandMethod.All.Select(method => method.On(profile)).OfType<HandResult>(), result =>
        {
            Assert.True(result.IsWarnedOf || !result.IsTooHigh);
            Assert.InRange(result.Multiple, 0, CapacityDoubt.MostTooHigh);
        }));
    }

    [Fact]
    public void The_stored_bounds_agree_with_fresh_ones() => Assert.All(Profiles.Where((_, i) => i % 32 == 0), profile =>
    {
        var fresh = LimitCapacity.Of(profile.Ground, profile.Footing, new() { Gap = 0.25 });
        Assert.True(fresh.LowerBound.Kilopascals <= profile.Upper && profile.Lower <= fresh.UpperBound.Kilopascals);
    });
}
