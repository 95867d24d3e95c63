using static Ground.Functional.Tests.Elasticity.ExactFixtures;

namespace Ground.Functional.Tests.Elasticity;

/// <summary>Rigid footings against closed forms, in ground with E = 1000 kPa and 1 − ν² = 0.91.</summary>
public class RigidFootingTests
{
    private static readonly SoilProfile HalfSpace = Dry(Elastic(null, 1000, 0.3));

    [Fact]
    [Validates("Elastic layers", "Boussinesq's and Borowicka's rigid circle")]
    public void The_circular_punch_settles_tilts_and_presses_as_Boussinesq_and_Borowicka_found()
    {
        var result = RigidFooting.Of(HalfSpace, Circle(4) with { EccentricityY = M(-0.4) }, KPa(10));
        const double Load = 10 * Math.PI * 4;
        Expect.Close(Load * 0.91 / (2 * 2 * 1000), result.Settlement.Meters, 2e-5);
        Expect.Close(-3 * Load * 0.4 * 0.91 / (4 * 8 * 1000), result.TiltY, 1e-4);
        Assert.Equal(0, result.TiltX);
        Assert.Empty(result.Warnings);
        Expect.Close(10, result.Contact.Sum(patch => patch.Pressure.Kilopascals * patch.AreaShare), 1e-12);

        // The pressure is infinite at the rim, so the patches near it are left out.
        var inner = result.Contact.Where(patch => double.Hypot(patch.X.Meters, patch.Y.Meters) < 1.8);
        Assert.All(inner, patch =>
        {
            var radiusSquared = Math.Pow(patch.X.Meters, 2) + Math.Pow(patch.Y.Meters, 2);
            var expected = 5 * (1 - (3 * 0.4 * patch.Y.Meters / 4)) / Math.Sqrt(1 - (radiusSquared / 4));
            Expect.Close(expected, patch.Pressure.Kilopascals, 5e-3);
        });
    }

    [Fact]
    [Validates("Elastic layers", "A rigid square, from the capacitance of a plate")]
    public void A_square_has_the_known_capacitance_however_it_is_given()
    {
        // A punch's stiffness is π·E/(1 − ν²) times the capacitance of its plate, which is 0.3667874 of the side for a square.
        const double Expected = 10 * 4 * 0.91 / (Math.PI * 1000 * 0.3667874 * 2);
        var square = RigidFooting.Of(HalfSpace, Rectangle(2, 2) with { EccentricityX = M(0.1) }, KPa(10));
        var turned = PolygonThrough((5, 0), (5 + Math.Sqrt(2), Math.Sqrt(2)), (5, Math.Sqrt(8)), (5 - Math.Sqrt(2), Math.Sqrt(2)));
        var diamond = RigidFooting.Of(HalfSpace, turned with { EccentricityX = M(0.1) }, KPa(10));
        Expect.Close(Expected, square.Settlement.Meters, 1e-4);
        Expect.Close(Expected, diamond.Settlement.Meters, 5e-4);
        Expect.Close(square.TiltX, diamond.TiltX, 2e-3);
    }

    [Fact]
    [Validates("Elastic layers", "A rigid strip's tilt")]
    public void A_strip_on_a_deep_layer_tilts_as_on_a_half_plane()
    {
        var result = RigidFooting.Of(Dry(Elastic(1e4, 1000, 0.3)), Strip(2) with { EccentricityX = M(0.6) }, KPa(10));
        Expect.Close(4 * 20 * 0.6 * 0.91 / (Math.PI * 1000), result.TiltX, 1e-5);
        Assert.Equal(WarningCodes.LargeEccentricity, Assert.Single(result.Warnings).Code);
        Expect.NoResult(WarningCodes.UnboundedSettlement, "strip", () => RigidFooting.Of(HalfSpace, Strip(2), KPa(10)));
    }

    [Fact]
    public void A_thin_layer_acts_as_springs_unless_it_is_incompressible()
    {
        Expect.Close(10 * 0.002 / 1000, RigidFooting.Of(Dry(Elastic(0.002, 1000, 0)), Circle(2), KPa(10)).Settlement.Meters, 3e-3);
        Expect.NoResult(WarningCodes.NotConverged, "thin", () => RigidFooting.Of(Dry(Elastic(0.002, 1000, 0.5)), Circle(2), KPa(10)));
    }
}
