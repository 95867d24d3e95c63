namespace Ground.Functional.Tests;

public class InteriorPointTests
{
    /// <summary>Forces, each limited to a disc, pull one load. The best that they can do is to all pull its way.</summary>
    [Fact]
    public void Discs_in_parallel_carry_the_sum_of_their_radii() => Gen.Select(Gen.Double[0.1, 10].Array[1, 30], Gen.Double[0, 6]).Always(
        each =>
        {
            var (radii, angle) = each;
            var programme = new ConeProgramme();
            var alongX = programme.AddEquation(load: Math.Cos(angle));
            var alongY = programme.AddEquation(load: Math.Sin(angle));
            var repeated = programme.AddEquation(load: 2 * Math.Cos(angle));
            foreach (var radius in radii)
            {
                var disc = new ConeConstraint(new(radius, 0, 0), new(default, new(1, 0), new(0, 1)));
                programme.AddBlock([new(alongX, new(1, 0)), new(alongY, new(0, 1)), new(repeated, new(2, 0))], [disc]);
            }

            var solution = InteriorPoint.Solve(programme, new(1, 1, 1e-3, 1e-8), new(1e-9, 1e-9), default);
            Expect.Close(radii.Sum(), solution.LoadFactor, 1e-7);
        },
        50);

    [Fact]
    public void A_chain_carries_what_its_weakest_link_does() => Gen.Double[0.1, 10].Array[2, 200].Always(
        strengths =>
        {
            // Each joint balances the link above it against the one below. The load hangs from the first.
            var programme = new ConeProgramme();
            var joints = strengths.Select((_, i) => programme.AddEquation(load: i == 0 ? 1 : 0)).ToArray();
            var force = new BlockVector(1, 0);
            foreach (var (i, strength) in strengths.Index())
            {
                var onNextJoint = joints.Skip(i + 1).Take(1).Select(next => new EquationTerm(next, -1 * force));
                programme.AddBlock([new(joints[i], force), .. onNextJoint], [ConeConstraint.Between(-1, force, strength)]);
            }

            var solution = InteriorPoint.Solve(programme, new(1, 1, 1e-3, 1e-8), new(1e-9, 1e-7), default);
            Expect.Close(strengths.Min(), solution.LoadFactor, 1e-6);
        },
        30);

    [Fact]
    public void The_scaling_takes_slack_and_multiplier_to_one_point()
    {
        var inside = Gen.Select(Gen.Double[0.01, 5], Gen.Double[-3, 3], Gen.Double[-3, 3])
            .Select((room, u, v) => new ConeVector(double.Hypot(u, v) + room, u, v));
        Gen.Select(inside, inside).Always(
            pair =>
            {
                var (slack, multiplier) = pair;
                var scaling = new ConeScaling(slack, multiplier);
                var difference = scaling.Times(multiplier) - scaling.InverseTimes(slack);
                Assert.InRange(difference.Dot(difference), 0, 1e-18);
            },
            100);
    }
}
