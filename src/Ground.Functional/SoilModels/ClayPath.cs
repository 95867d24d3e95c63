namespace Ground.Functional;

/// <summary>
/// A <see cref="SekiguchiOhtaClay"/> in a laboratory test, through the same law that finite elements use. The steps are sized by step
/// doubling: each is checked against two of half its length.
/// </summary>
/// <remarks>A test's progress is the size of its axial strain, or in creep the time in days.</remarks>
internal sealed class ClayPath
{
    /// <summary>The error that one step may have. Backward Euler is of first order, so it takes many steps.</summary>
    private const double StepTolerance = 1e-7;

    /// <summary>An error in strain counts this many times a relative error in stress, because strains are well below 1.</summary>
    private const double StrainErrorWeight = 10;

    /// <summary>The first step, small enough for any clay. Each that is accepted lengthens the next by <see cref="StepGrowth"/>.</summary>
    private const double FirstStep = 1e-6;

    private const double StepGrowth = 1.5;

    /// <summary>A step this short, relative to the progress, is accepted whatever its error, so that a kink can be passed.</summary>
    private const double ShortestStep = 1e-10;

    /// <summary>The relative error in a stress that the test holds, far below that of a step.</summary>
    private const double HeldStressTolerance = 1e-11;

    /// <summary>Where the search for a strain starts in creep, which has no axial strain to give it a size.</summary>
    private const double FirstCreepStrain = 1e-6;

    /// <summary>No soil takes a strain this large, so the search for one gives up here.</summary>
    private const double ImpossibleStrain = 100;

    private readonly ElementTest test;
    private readonly Law law;
    private readonly bool isViscous;

    public ClayPath(SekiguchiOhtaClay clay, ElementTest test)
    {
        this.test = test;
        isViscous = clay.IsViscous;
        law = LawAtStart(clay, test.CellPressure);
    }

    private bool IsCreep => test.Kind == ElementTestKind.Creep;

    /// <summary>The state at each of some rising values of the progress.</summary>
    public IEnumerable<ElementState> Follow(IEnumerable<double> stops)
    {
        // A step of no length puts on the axial stress of a creep test.
        var now = StepTo(new(law.Start, Strain: default, Progress: 0), 0);
        var step = FirstStep;
        foreach (var stop in stops)
        {
            while (now.Progress < stop)
            {
                var end = Math.Min(stop, now.Progress + step);
                var inOneStep = StepTo(now, end);
                var halfway = StepTo(now, (now.Progress + end) / 2);
                var inTwoSteps = StepTo(halfway, end);

                var isAccepted = Error(inOneStep, inTwoSteps) <= StepTolerance || step < ShortestStep * (1 + now.Progress);
                if (isAccepted)
                {
                    // A step that was cut short by a stop says nothing of a longer one.
                    step = end < stop ? StepGrowth * step : step;
                    now = inTwoSteps;
                }
                else
                {
                    step = (end - now.Progress) / 2;
                }
            }

            yield return new()
            {
                AxialStrain = now.Strain[Tensor.ZZ],
                Time = isViscous ? Duration.FromDays(DaysAt(stop)) : null,
                VolumetricStrain = now.Strain.Trace,
                Axial = Pressure.FromKilopascals(now.State.Stress[Tensor.ZZ]),
                Radial = Pressure.FromKilopascals(now.State.Stress[Tensor.XX]),
            };
        }
    }

    /// <summary>The clay starts from its initial stress; or else from the cell pressure; or else from its yield stress.</summary>
    private static Law LawAtStart(SekiguchiOhtaClay clay, Pressure? cellPressure)
    {
        if (clay.InitialStress is null && cellPressure is { } cell)
        {
            return new ClayParameters(clay).IsotropicLawAt(cell.Kilopascals);
        }

        return clay.LawAt(clay.YieldStress?.Kilopascals ?? 0, k0: null);
    }

    private static double Error(SpecimenState coarse, SpecimenState fine)
    {
        var stressError = (fine.State.Stress - coarse.State.Stress).Norm / fine.State.Stress.Norm;
        var strainError = (fine.Strain - coarse.Strain).Norm;
        return stressError + (StrainErrorWeight * strainError);
    }

    /// <summary>
    /// The strain at which a stress, which rises with it, has no excess over its target. The tangent is singular at the yield surface's
    /// vertex, so the root is bracketed by doubling instead of being found by Newton's method.
    /// </summary>
    private static double FindStrain(Func<double, double> excessAt, double firstSize, double tolerance)
    {
        var atZero = (X: 0.0, Y: excessAt(0));
        if (!(Math.Abs(atZero.Y) > tolerance))
        {
            return 0;
        }

        for (var size = firstSize; size < ImpossibleStrain; size *= 2)
        {
            var strain = -Math.Sign(atZero.Y) * size;
            var far = (X: strain, Y: excessAt(strain));
            var isOnSameSide = far.Y * atZero.Y >= 0;
            if (!isOnSameSide)
            {
                return atZero.Y < 0 ? Roots.Between(excessAt, atZero, far, tolerance) : Roots.Between(excessAt, far, atZero, tolerance);
            }
        }

        throw new ArithmeticException("The clay cannot hold the stress of the test.");
    }

    private double DaysAt(double progress) => IsCreep ? progress : progress / test.StrainRate.PerDay;

    private SpecimenState StepTo(SpecimenState from, double progress)
    {
        var days = DaysAt(progress);
        var axial = progress - from.Progress;
        Tensor increment = test.Kind switch
        {
            ElementTestKind.DrainedCompression => DrainedIncrement(from.State, axial, days),
            ElementTestKind.UndrainedCompression => new(-axial / 2, -axial / 2, axial),
            ElementTestKind.UndrainedExtension => new(axial / 2, axial / 2, -axial),
            ElementTestKind.Oedometer => new(0, 0, axial),
            ElementTestKind.Creep => CreepIncrement(from.State, days),
        };
        return new(law.Step(from.State, increment, days, out _), from.Strain + increment, progress);
    }

    /// <summary>An axial strain, with the radial strain that keeps the radial stress as it was at the start.</summary>
    private Tensor DrainedIncrement(MaterialState from, double axial, double days)
    {
        var held = law.Start.Stress[Tensor.XX];
        double ExcessAt(double radial) => law.Step(from, new(radial, radial, axial), days, out _).Stress[Tensor.XX] - held;

        var found = FindStrain(ExcessAt, firstSize: axial, HeldStressTolerance * held);
        return new(found, found, axial);
    }

    /// <summary>The axial strain that holds the axial stress until a time.</summary>
    private Tensor CreepIncrement(MaterialState from, double days)
    {
        var held = test.AxialStress?.Kilopascals ?? law.Start.Stress[Tensor.ZZ];
        double ExcessAt(double axial) => law.Step(from, new(0, 0, axial), days, out _).Stress[Tensor.ZZ] - held;

        return new(0, 0, FindStrain(ExcessAt, FirstCreepStrain, HeldStressTolerance * held));
    }

    /// <summary>The specimen at some progress, with all its strain since the start.</summary>
    private readonly record struct SpecimenState(MaterialState State, Tensor Strain, double Progress);
}
