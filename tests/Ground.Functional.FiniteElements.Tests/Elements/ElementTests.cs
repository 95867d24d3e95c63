namespace Ground.Functional.FiniteElements.Tests;

public class ElementTests
{
    [Theory]
    [InlineData(false, 0.3)]
    [InlineData(true, 0.3)]
    [InlineData(false, 0.499)]
    [InlineData(true, 0.499)]
    public void A_distorted_patch_takes_any_constant_strain(bool wedges, double poisson) => Gen.Double[-1, 1].Array[9].Always(gradient =>
    {
        var law = new ElasticLaw(1000, poisson);
        var brick = new Brick(wedges, (3, 2, 2), at => Space.At(at[0] + (0.3 * at[1]), at[1] - (0.2 * at[0]), (at[2] * (1 + (0.4 * at[0]) - (0.3 * at[1]))) + (0.1 * at[0])), law);
        Vec[] columns = [.. gradient.Chunk(3).Select(each => Space.At(each[0], each[1], each[2]))];
        Vec Field(Vec at) => (columns[0] * at[0]) + (columns[1] * at[1]) + (columns[2] * at[2]);
        var (mesh, plate) = (brick.Mesh, brick.Loaded(1));
        foreach (var (node, lane) in from face in Enumerable.Range(0, 6) from node in brick.Face(face / 2, face % 2) from lane in Enumerable.Range(0, 3) select (node, lane))
        {
            mesh.Tie(node, lane, (Mesh.Slot(plate, Mesh.X), Field(mesh.Positions[node])[lane]));
        }

        var state = brick.Solve().Kept[0];
        var stress = law.Step(default, -state.Nodal[plate][0] * Space.Symmetric(columns[0], columns[1], columns[2]), 0, out _).Stress;
        Assert.All(state.Stresses, each => Assert.InRange((each - stress).Norm, 0, 1e-7 * stress.Norm));
    }, 5);

    [Theory]
    [InlineData(false, 0.3)]
    [InlineData(true, 0.3)]
    [InlineData(false, 0.5)]
    [InlineData(true, 0.5)]
    [Validates("Finite elements", "Lamé's thick cylinder, and the fourth order of convergence")]
    public void The_thick_cylinder_converges_to_Lame_at_the_fourth_order(bool wedges, double poisson)
    {
        double Error(int cells)
        {
            // A quarter of a ring with radii 1 and 3, in plane strain, under a unit pressure.
            var brick = new Brick(wedges, (cells, cells, 1), at => Space.At((1 + (2 * at[0])) * double.CosPi(at[1] / 2), (1 + (2 * at[0])) * double.SinPi(at[1] / 2), at[2]), new ElasticLaw(1, poisson));
            var (mesh, plate) = (brick.Mesh, brick.Loaded(Math.PI / 2));
            brick.Face(2, 0).Concat(brick.Face(2, 1)).ToList().ForEach(node => mesh.Fix(node, Mesh.Z));
            brick.Face(1, 0).ForEach(node => mesh.Fix(node, Mesh.Y));
            brick.Face(1, 1).ForEach(node => mesh.Fix(node, Mesh.X));
            brick.Face(0, 0).ForEach(node => Array.ForEach([Mesh.X, Mesh.Y], lane => mesh.Tie(node, lane, (Mesh.Slot(plate, Mesh.X), mesh.Positions[node][lane]))));
            var nu = Math.Min(poisson, ElasticLaw.MostPoisson);
            return Math.Abs((brick.Solve().Kept[0].Nodal[plate][0] / ((1 + nu) / 8 * (1 - (2 * nu) + 9))) - 1);
        }

        var (coarse, fine) = (Error(8), Error(16));
        Expect.Close(0, fine, 0, 1e-5);
        Expect.Close(4, Math.Log2(coarse / fine), 0, 0.3);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    [Validates("Finite elements", "A cantilever 200 times as long as it is thick")]
    public void A_slab_200_times_as_long_as_it_is_thick_bends_freely(bool wedges)
    {
        var brick = new Brick(wedges, (8, 2, 1), at => at * Space.At(20, 4, 0.1), new ElasticLaw(1e7, 0));
        var plate = brick.Loaded(1);
        brick.Face(0, 0).ForEach(node => brick.Mesh.Fix(node, Mesh.X, Mesh.Y, Mesh.Z));
        brick.Face(0, 1).ForEach(node => brick.Mesh.Tie(node, Mesh.Z, (Mesh.Slot(plate, Mesh.X), 1)));
        Expect.Close(8000 / (3e7 * 4 * 0.001 / 12), brick.Solve().Kept[0].Nodal[plate][0], 0.005);
    }

    [Fact]
    [Validates("Finite elements", "Mandel's pore pressure, over the load")]
    public void Mandels_slab_shows_his_rise_of_pressure()
    {
        // A quarter of the slab: plates press along x with a mean stress of 1, and it drains at z = 1. Its cv is 1.
        const double Nu = 0.2;
        var brick = new Brick(false, (1, 1, 60), at => at, new ElasticLaw((1 + Nu) * (1 - (2 * Nu)) / (1 - Nu), Nu), 9.81);
        var (mesh, plate) = (brick.Mesh, brick.Loaded(-1));
        Array.ForEach([Mesh.X, Mesh.Y, Mesh.Z], axis => brick.Face(axis, 0).ForEach(node => mesh.Fix(node, axis)));
        brick.Face(1, 1).ForEach(node => mesh.Fix(node, Mesh.Y));
        brick.Face(2, 1).ForEach(node => mesh.Fix(node, Mesh.Water));
        brick.Face(0, 1).ForEach(node => mesh.Tie(node, Mesh.X, (Mesh.Slot(plate, Mesh.X), 1)));

        var roots = Enumerable.Range(0, 60).Select(n => Enumerable.Range(0, 200).Aggregate((n + 0.4) * Math.PI, (x, _) => (n * Math.PI) + Math.Atan((1 - Nu) / (0.5 - Nu) * x))).ToList();
        double Centre(double time) => roots.Sum(x => Math.Sin(x) * (1 - Math.Cos(x)) / (x - (Math.Sin(x) * Math.Cos(x))) * Math.Exp(-x * x * time));
        var states = brick.Solve(0.01, 0.08, 0.3, 1).Kept[1..];
        Assert.All(states, state => Expect.Close(Centre(state.Days), state.Nodal[mesh.Find(default).Value][Mesh.Water], 0, 0.0005));
        Assert.True(Centre(0.08) > 0.54);
    }

    [Fact]
    public void An_interface_shears_up_to_its_friction_and_opens_with_no_tension()
    {
        var (normal, along) = (Space.At(0.6, 0.8, 0), Space.Axis(2));
        var law = new JointLaw(new(normal, along, Space.Cross(normal, along)), 100, 1e6, 1e4, 0.5);
        (double Normal, double Shear) After(double closing, double slip)
        {
            var stress = law.Step(law.Start, Space.Outer((closing * normal) + (slip * along), normal), 0, out _).Stress;
            return (Math.Round(stress.Dot(Space.Outer(normal, normal)), 9), Math.Round(stress.Dot(Space.Outer(normal, along)), 9));
        }

        Assert.Equal([(200, 10), (100, -50), (0, 0)], [After(1e-4, 1e-3), After(0, -1), After(-1e-3, 0)]);
    }
}
