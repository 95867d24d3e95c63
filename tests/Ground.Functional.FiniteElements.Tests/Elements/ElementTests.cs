namespace Ground.Functional.FiniteElements.Tests;

public class ElementTests
{
    [Theory]
    [InlineData(false, 0.3)]
    [InlineData(true, 0.3)]
    [InlineData(false, 0.499)]
    [InlineData(true, 0.499)]
    public void A_distorted_patch_takes_any_constant_strain(bool wedges, double poisson)
    {
        static Vec Distorted(Vec at) => Vectors.Create(
            at[0] + (0.3 * at[1]),
            at[1] - (0.2 * at[0]),
            (at[2] * (1 + (0.4 * at[0]) - (0.3 * at[1]))) + (0.1 * at[0]));

        Gen.Double[-1, 1].Array[9].Always(Check, count: 5);

        void Check(double[] gradient)
        {
            var law = new ElasticLaw(1000, poisson);
            var brick = new Brick(wedges, (3, 2, 2), Distorted, law);
            var plate = brick.AddLoadedNode(1);

            // Every face follows a linear field of displacement, which the loaded node scales.
            Vec[] columns = [.. gradient.Chunk(3).Select(each => Vectors.Create(each[0], each[1], each[2]))];
            foreach (var node in Enumerable.Range(0, 6).SelectMany(face => brick.Face(face / 2, face % 2)))
            {
                var at = brick.Mesh.Positions[node];
                var displacement = (columns[0] * at[0]) + (columns[1] * at[1]) + (columns[2] * at[2]);
                for (var axis = Mesh.X; axis <= Mesh.Z; axis++)
                {
                    brick.Mesh.Tie(node, axis, (Mesh.Dof(plate, Mesh.X), displacement[axis]));
                }
            }

            var state = brick.Solve()[0];
            var strain = -state.Nodal[plate][Mesh.X] * Vectors.SymmetricPart(columns[0], columns[1], columns[2]);
            var stress = law.Step(default, strain, 0, out _).Stress;
            Assert.All(state.Stresses, each => Assert.InRange((each - stress).Norm, 0, 1e-7 * stress.Norm));
        }
    }

    [Theory]
    [InlineData(false, 0.3)]
    [InlineData(true, 0.3)]
    [InlineData(false, 0.5)]
    [InlineData(true, 0.5)]
    [Validates("Finite elements", "Lamé's thick cylinder, and the fourth order of convergence")]
    public void The_thick_cylinder_converges_to_Lame_at_the_fourth_order(bool wedges, double poisson)
    {
        // A quarter of a ring with radii 1 and 3, in plane strain, under a unit pressure.
        static Vec OnRing(Vec at)
        {
            var radius = 1 + (2 * at[0]);
            return Vectors.Create(radius * double.CosPi(at[1] / 2), radius * double.SinPi(at[1] / 2), at[2]);
        }

        double Error(int cells)
        {
            var brick = new Brick(wedges, (cells, cells, 1), OnRing, new ElasticLaw(1, poisson));
            var plate = brick.AddLoadedNode(Math.PI / 2);
            brick.FixFace(axis: 2, side: 0, Mesh.Z);
            brick.FixFace(axis: 2, side: 1, Mesh.Z);
            brick.FixFace(axis: 1, side: 0, Mesh.Y);
            brick.FixFace(axis: 1, side: 1, Mesh.X);

            // The bore widens evenly, by the loaded node's movement.
            var widening = Mesh.Dof(plate, Mesh.X);
            foreach (var node in brick.Face(axis: 0, side: 0))
            {
                var outwards = brick.Mesh.Positions[node];
                brick.Mesh.Tie(node, Mesh.X, (widening, outwards[Mesh.X]));
                brick.Mesh.Tie(node, Mesh.Y, (widening, outwards[Mesh.Y]));
            }

            var nu = Math.Min(poisson, ElasticLaw.MostPoisson);
            var exact = (1 + nu) / 8 * (1 - (2 * nu) + 9);
            return Math.Abs((brick.Solve()[0].Nodal[plate][Mesh.X] / exact) - 1);
        }

        var coarse = Error(8);
        var fine = Error(16);
        Expect.Close(0, fine, 0, 1e-5);
        Expect.Close(4, Math.Log2(coarse / fine), 0, 0.3);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    [Validates("Finite elements", "A cantilever 200 times as long as it is thick")]
    public void A_slab_200_times_as_long_as_it_is_thick_bends_freely(bool wedges)
    {
        var brick = new Brick(wedges, (8, 2, 1), at => at * Vectors.Create(20, 4, 0.1), new ElasticLaw(1e7, 0));
        var plate = brick.AddLoadedNode(1);
        brick.FixFace(axis: 0, side: 0, Mesh.X, Mesh.Y, Mesh.Z);
        foreach (var node in brick.Face(axis: 0, side: 1))
        {
            brick.Mesh.Tie(node, Mesh.Z, (Mesh.Dof(plate, Mesh.X), 1));
        }

        // P·L³/(3·E·I).
        Expect.Close(8000 / (3e7 * 4 * 0.001 / 12), brick.Solve()[0].Nodal[plate][Mesh.X], 0.005);
    }

    [Fact]
    [Validates("Finite elements", "Mandel's pore pressure, over the load")]
    public void Mandels_slab_shows_his_rise_of_pressure()
    {
        // A quarter of the slab: plates press along x with a mean stress of 1, and it drains at z = 1. Its cv is 1.
        const double Nu = 0.2;
        var law = new ElasticLaw((1 + Nu) * (1 - (2 * Nu)) / (1 - Nu), Nu);
        var brick = new Brick(wedges: false, (1, 1, 60), at => at, law, permeability: 9.81);
        var plate = brick.AddLoadedNode(-1);
        brick.FixFace(axis: 0, side: 0, Mesh.X);
        brick.FixFace(axis: 1, side: 0, Mesh.Y);
        brick.FixFace(axis: 1, side: 1, Mesh.Y);
        brick.FixFace(axis: 2, side: 0, Mesh.Z);
        brick.FixFace(axis: 2, side: 1, Mesh.Water);
        foreach (var node in brick.Face(axis: 0, side: 1))
        {
            brick.Mesh.TieToNode(node, plate, Mesh.X);
        }

        // The roots of tan x = x·(1 − ν)/(0.5 − ν), by fixed-point iteration.
        static double Root(int n)
        {
            var x = (n + 0.4) * Math.PI;
            for (var iteration = 0; iteration < 200; iteration++)
            {
                x = (n * Math.PI) + Math.Atan((1 - Nu) / (0.5 - Nu) * x);
            }

            return x;
        }

        static double Amplitude(double x) => Math.Sin(x) * (1 - Math.Cos(x)) / (x - (Math.Sin(x) * Math.Cos(x)));
        static double AtCentre(double time) => Enumerable.Range(0, 60).Select(Root).Sum(x => Amplitude(x) * Math.Exp(-x * x * time));

        var centre = brick.Mesh.FindNode(new(0, 0, 0)).Value;
        var states = brick.Solve(0.01, 0.08, 0.3, 1)[1..];
        Assert.All(states, state => Expect.Close(AtCentre(state.Days), state.Nodal[centre][Mesh.Water], 0, 0.0005));
        Assert.True(AtCentre(0.08) > 0.54);
    }

    [Fact]
    public void An_interface_shears_up_to_its_friction_and_opens_with_no_tension()
    {
        var normal = Vectors.Create(0.6, 0.8, 0);
        var along = Vectors.Axis(Mesh.Z);
        var axes = new InterfaceAxes(normal, along, Vectors.Cross(normal, along));
        var law = new InterfaceLaw(axes, initialPressure: 100, normalStiffness: 1e6, shearStiffness: 1e4, friction: 0.5);
        (double Normal, double Shear) After(double closing, double slip)
        {
            var strain = Vectors.SymmetricProduct((closing * normal) + (slip * along), normal);
            var stress = law.Step(law.Start, strain, 0, out _).Stress;
            double Traction(Vec direction) => Math.Round(stress.Dot(Vectors.SymmetricProduct(normal, direction)), 9);
            return (Traction(normal), Traction(along));
        }

        Assert.Equal((200, 10), After(closing: 1e-4, slip: 1e-3));
        Assert.Equal((100, -50), After(closing: 0, slip: -1));
        Assert.Equal((0, 0), After(closing: -1e-3, slip: 0));
    }
}
