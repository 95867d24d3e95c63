namespace Ground.Functional.Tests;

public class SubgradeTests
{
    [Theory]
    [InlineData(ModulusTest.Penetration, 19_600, LoadTerm.LongTerm)]
    [InlineData(ModulusTest.Plate, 9_800, LoadTerm.ShortTerm)]
    [InlineData(ModulusTest.Borehole, 4_900, LoadTerm.LongTerm)]
    [InlineData(ModulusTest.Laboratory, 2_450, LoadTerm.ShortTerm)]
    [Validates("Springs and uncertainty", "The road-bridge rule, by hand")]
    public void The_rule_gives_the_reference_value(ModulusTest test, double modulus, LoadTerm term)
    {
        var reaction = SubgradeReaction.ByRoadBridgeRule(KPa(modulus), test, Area.FromSquareMeters(60), term);
        Expect.Close(5703.862, reaction.Coefficient.KilonewtonsPerCubicMeter, 1e-7);
    }

    [Fact]
    [Validates("Springs and uncertainty", "Boussinesq's spring of a rigid circle")]
    public void A_circle_on_uniform_ground_has_Boussinesqs_stiffness()
    {
        var halfSpace = Dry(Elastic(null, 20_000, 0.3));
        var reaction = SubgradeReaction.Of(halfSpace, Circle(3) with { EccentricityX = M(0.2) });

        // E·D/(1 − ν²), whatever the eccentricity.
        Expect.Close(20_000 * 3 / 0.91, reaction.Spring.Value.KilonewtonsPerMeter, 1e-3);
    }
}
