namespace Ground.Functional;

/// <summary>A <see cref="SekiguchiOhtaClay"/> in a laboratory test, through the same law that finite elements use. Each step is checked against two of half its length.</summary>
internal sealed class ClayPath
{
    private const double Tolerance = 1e-7;

    private readonly ElementTest test;
    private readonly Law law;
    private readonly bool isViscous;

    public ClayPath(ElementTest test)
    {
        var clay = (SekiguchiOhtaClay)test.Model;
        (this.test, isViscous) = (test, clay.IsViscous);
        law = clay.InitialStress is null && test.CellPressure is { } cell ? new ClayParameters(clay).Isotropic(cell.Value) : clay.LawAt(clay.YieldStress.GetValueOrDefault().Value, null);
    }

    private bool IsCreep => test.Kind == ElementTestKind.Creep;

    /// <summary>The state at each of some rising sizes of strain, or times in days.</summary>
    public IEnumerable<ElementState> Follow(IEnumerable<double> stops)
    {
        var (now, step) = (Step(new(law.Start, default, 0), 0), 1e-6);
        foreach (var stop in stops)
        {
            while (now.Along < stop)
            {
                var end = Math.Min(stop, now.Along + step);
                var (coarse, fine) = (Step(now, end), Step(Step(now, (now.Along + end) / 2), end));
                var error = ((fine.State.Stress - coarse.State.Stress).Norm / fine.State.Stress.Norm) + (10 * (fine.Strain - coarse.Strain).Norm);
                var isGood = error <= Tolerance || step < 1e-10 * (1 + now.Along);
                (now, step) = isGood ? (fine, end < stop ? 1.5 * step : step) : (now, (end - now.Along) / 2);
            }

            yield return new()
            {
                AxialStrain = now.Strain[2],
                Time = isViscous ? Duration.FromDays(Days(stop)) : null,
                VolumetricStrain = now.Strain.Trace,
                Axial = Pressure.FromKilopascals(now.State.Stress[2]),
                Radial = Pressure.FromKilopascals(now.State.Stress[0]),
            };
        }
    }

    private double Days(double along) => IsCreep ? along : along / test.StrainRate.PerDay;

    private Point Step(Point from, double to)
    {
        var axial = to - from.Along;
        Point After(Tensor strain) => new(law.Step(from.State, strain, Days(to), out _), from.Strain + strain, to);

        // The tangent is singular at the vertex, so the strain that holds a stress is bracketed instead.
        Point Holding(int part, double stress, Func<double, Tensor> strain)
        {
            double Excess(double free) => After(strain(free)).State.Stress[part] - stress;
            var (near, far) = ((X: 0.0, Y: Excess(0)), (X: 0.0, Y: 0.0));
            for (var reach = IsCreep ? 1e-6 : axial; Math.Abs(near.Y) > 1e-11 * stress && far.Y * near.Y >= 0; reach *= 2)
            {
                far = reach < 100 ? (-Math.Sign(near.Y) * reach, Excess(-Math.Sign(near.Y) * reach)) : throw new ArithmeticException("The clay cannot hold the stress of the test.");
            }

            return After(strain(far.X == 0 ? 0 : near.Y < 0 ? Roots.Between(Excess, near, far, 1e-11 * stress) : Roots.Between(Excess, far, near, 1e-11 * stress)));
        }

        return test.Kind switch
        {
            ElementTestKind.DrainedCompression => Holding(0, law.Start.Stress[0], radial => new(radial, radial, axial)),
            ElementTestKind.UndrainedCompression => After(new(-axial / 2, -axial / 2, axial)),
            ElementTestKind.UndrainedExtension => After(new(axial / 2, axial / 2, -axial)),
            ElementTestKind.Oedometer => After(new(0, 0, axial)),
            _ => Holding(2, test.AxialStress?.Value ?? law.Start.Stress[2], free => new(0, 0, free)),
        };
    }

    private readonly record struct Point(LawState State, Tensor Strain, double Along);
}
