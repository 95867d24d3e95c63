namespace Ground.Functional.Tests;

/// <summary>The two fields on the first mesh of random sections, and the checks that stand between them and a result.</summary>
public class BoundProofTests
{
    private static readonly Gen<(double Thickness, double Friction, double Cohesion)> Soils =
        Gen.Select(Gen.Double[0.2, 3], Gen.OneOf(Gen.Const(0.0), Gen.Double[10, 38]), Gen.Double[2, 80]);

    private static readonly Gen<LoadedSection> Sections =
        Gen.Select(Soils.Array[1, 4], Gen.Double[0, 30], Gen.Bool, Gen.Int[0, 2], SectionOf);

    [Fact]
    public void The_lower_bound_is_under_the_upper_and_their_gap_is_the_sum_of_the_triangles() => Sections.Always(
        section =>
        {
            var (stresses, mechanism) = Solve(section);
            Assert.True(stresses.IsAdmissible());
            Assert.True(mechanism.IsAdmissible);
            Assert.InRange(stresses.LoadFactor, 0, mechanism.LoadFactor);

            // This is virtual work, which ties the equations of equilibrium to those of strain. Its quadrature is not exact.
            var gap = mechanism.LoadFactor - stresses.LoadFactor;
            Expect.Close(gap, BoundGap.ByTriangle(stresses, mechanism).Sum(), 0.5);
        },
        16);

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void A_field_that_is_tampered_with_fails_its_check(int kind)
    {
        var (stresses, mechanism) = Solve(SectionOf([(1, 30, 5), (1, 0, 20)], surcharge: 10, hasRigidBase: false, kind));
        Assert.True(stresses.IsAdmissible());

        // It claims more load than its stresses carry.
        Assert.False((stresses with { LoadFactor = 1.001 * stresses.LoadFactor }).IsAdmissible());

        // One stress is out of equilibrium.
        var unbalanced = Array.ConvertAll(stresses.Stresses, controls => controls.ToArray());
        unbalanced[^1][3] = unbalanced[^1][3] with { Excess = unbalanced[^1][3].Excess + (0.1 * Component.Vertical) };
        Assert.False((stresses with { Stresses = unbalanced }).IsAdmissible());

        // The soil is a little weaker than the fields were found for, and then has a little more friction.
        Assert.False((stresses with { Meshed = Weakened(stresses.Meshed, 1.01) }).IsAdmissible());
        var velocities = InteriorPoint.Solve(mechanism.Programme.Programme, stresses.Meshed.Scale, new(1e-6, 1e-6), default);
        Assert.True(new VelocityField(mechanism.Programme, velocities.EquationMultipliers).IsAdmissible);
        Assert.False(new VelocityField(new(Weakened(stresses.Meshed, 0.99)), velocities.EquationMultipliers).IsAdmissible);
    }

    [Fact]
    public void Refinement_keeps_the_mesh_whole() => Gen.Select(Sections, Gen.Int[2, 7]).Always(
        each =>
        {
            var (section, stride) = each;
            var mesh = FirstMesh.Of(section, extent: 20);
            var area = AreaOf(mesh);
            var boundary = BoundaryOf(mesh);
            for (var pass = 0; pass < 3; pass++)
            {
                mesh = MeshRefinement.Of(mesh, section, Enumerable.Range(0, mesh.Triangles.Length).Where(index => index % stride == 0));
            }

            // A vertex that hung on an edge would lengthen the boundary.
            Expect.Close(area, AreaOf(mesh), 1e-12);
            Expect.Close(boundary, BoundaryOf(mesh), 1e-12);
            Assert.All(Enumerable.Range(0, mesh.Triangles.Length), index =>
            {
                var stratum = section.Strata[mesh.Triangles[index].Stratum];
                Assert.InRange(mesh.ShapeOf(index).At(AreaCoordinates.Centroid).Z, stratum.Top, stratum.Bottom);
                Assert.True(mesh.ShapeOf(index).Area > 0);
            });
        },
        10);

    private static double AreaOf(TriangleMesh mesh) => Enumerable.Range(0, mesh.Triangles.Length).Sum(index => mesh.ShapeOf(index).Area);

    private static double BoundaryOf(TriangleMesh mesh) => mesh.Edges.Where(edge => edge.Far is null).Sum(edge => edge.Length);

    private static MeshedSection Weakened(MeshedSection meshed, double factor) =>
        meshed with { Section = meshed.Section with { Strata = [.. meshed.Section.Strata.Select(each => each.WeakenedBy(factor))] } };

    private static (StressField Stresses, VelocityField Mechanism) Solve(LoadedSection section)
    {
        var meshed = new MeshedSection(section, FirstMesh.Of(section, extent: 50), new(300, 300, 1, 1e-3));
        return (new StressProgramme(meshed).Solve(default), new MechanismProgramme(meshed).Solve(default));
    }

    /// <summary>The kind is 0 for a strip, 1 for a circle, and 2 for a strip under a leaning load.</summary>
    private static LoadedSection SectionOf(
        (double Thickness, double Friction, double Cohesion)[] soils, double surcharge, bool hasRigidBase, int kind)
    {
        const double UnitWeight = 15;
        List<Stratum> strata = [];
        var top = 0.0;
        foreach (var (i, (thickness, friction, cohesion)) in soils.Index())
        {
            var bottom = hasRigidBase || i < soils.Length - 1 ? top + thickness : double.PositiveInfinity;
            strata.Add(new(top, bottom, cohesion, double.DegreesToRadians(friction), UnitWeight)
            {
                OverburdenAtTop = surcharge + (UnitWeight * top),
                CohesionGradient = i % 2,
            });
            top = bottom;
        }

        var section = new LoadedSection([.. strata], HalfWidth: 1) { IsAxisymmetric = kind == 1 };
        return kind == 2 ? section with { HorizontalShare = 0.05, Eccentricity = 0.2 } : section;
    }
}
