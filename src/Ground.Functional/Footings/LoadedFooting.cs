namespace Ground.Functional;

/// <summary>A footing in a <see cref="DesignCase"/>, with its load and its limits.</summary>
public sealed record LoadedFooting
{
    private readonly Pressure? givenPressure;

    /// <summary>A footing under a mean pressure. With no pressure, only what it may carry is found.</summary>
    public LoadedFooting(Footing footing, Pressure? pressure)
    {
        Footing = footing;
        Pressure = pressure;
    }

    private LoadedFooting(Embankment embankment, Footing toe)
    {
        Embankment = embankment;
        Footing = toe;
    }

    /// <summary>An embankment as a fill. Its <see cref="Footing"/> is the strip between its toes.</summary>
    /// <param name="embankment">The cross-section.</param>
    /// <param name="x">Where its centre line is.</param>
    /// <param name="name">A name for results and messages.</param>
    /// <exception cref="ArgumentException">Its slopes cross.</exception>
    public static LoadedFooting Of(Embankment embankment, Length x = default, string? name = null)
    {
        ArgumentNullException.ThrowIfNull(embankment);
        Fault.ThrowIfAny(embankment.Faults(), nameof(embankment));
        return new(embankment, Footing.Strip(embankment.Width, depth: Length.Zero) with { X = x, Name = name });
    }

    /// <summary>A footing under loads by kind, which the checks combine.</summary>
    public static LoadedFooting Under(Footing footing, ValueList<FootingLoad> loads) => new(footing, pressure: null) { Loads = loads };

    /// <summary>The footing.</summary>
    public Footing Footing
    {
        get;
        init
        {
            field = value ?? throw new ArgumentNullException(nameof(Footing));
            if (Embankment is { } embankment)
            {
                var isItsToe = value.Outline == Outline.Strip(embankment.Width.Meters) && value.Depth.Meters == 0 && !value.Leans;
                RefuseOnEmbankment(!isItsToe, nameof(Footing));
                LoadsOfEmbankment = embankment.LoadsOn(value);
            }
        }
    }

    /// <summary>The embankment that this fill is; null if its pressure is uniform. It fixes the outline and the load.</summary>
    public Embankment? Embankment { get; }

    /// <summary>
    /// The gross vertical load over the area of the base. If there are <see cref="Loads"/>, do not set it: it is then that of the
    /// service load, which is the permanent loads and the sustained share of those that press down, and zero if that lifts.
    /// For an <see cref="Embankment"/>, it is the pressure under the crest.
    /// </summary>
    /// <value>From 0 to 1E+07 kPa.</value>
    public Pressure? Pressure
    {
        get => Embankment?.GreatestPressure ?? (Loads.Count == 0 ? givenPressure : ServicePressure());
        init
        {
            RefuseOnEmbankment(isChange: true, nameof(Pressure));
            givenPressure = value is { } given ? Valid.Stress.Check(given) : null;
        }
    }

    /// <summary>Up to 100 loads by kind, in place of a pressure and of the footing's inclination and eccentricity.</summary>
    public ValueList<FootingLoad> Loads
    {
        get;
        init
        {
            RefuseOnEmbankment(value.Count > 0, nameof(Loads));
            field = Valid.Items(value, 0, Valid.MostLoads);
        }
    }

    /// <summary>How far above the base the <see cref="Loads"/> act, as at the foot of a column; by default zero.</summary>
    /// <value>From 0 to 1000 m.</value>
    public Length LoadHeight { get; init => field = Valid.LoadHeight.Check(value); } = Length.FromMeters(0);

    /// <summary>The footing's own weight, to add to its <see cref="Loads"/>; null if they include it.</summary>
    public FootingWeight? OwnWeight { get; init; }

    /// <summary>
    /// Whether to find its settlement, tilt and contact pressure as a <see cref="RigidFooting"/> too. Its other results stay those of a
    /// flexible one.
    /// </summary>
    public bool IsRigid { get; init; }

    /// <summary>Its own settlement limits; null for those of the case.</summary>
    public SettlementLimits? Limits { get; init; }

    internal bool HasLoads => Loads.Count > 0;

    /// <summary>The areas and pressures, in kPa, that add up to its <see cref="Embankment"/>; empty if it is none.</summary>
    internal ValueList<(Footing Footing, double Pressure)> LoadsOfEmbankment { get; private init; }

    /// <summary>The load under which it settles.</summary>
    internal Resultant ServiceLoad => Sources().Aggregate(default(Resultant), (sum, load) => sum + (load.ServiceFactor * load.Forces));

    /// <summary>Its loads and its own weight; or its pressure, as one permanent load; or nothing.</summary>
    internal ValueList<LoadSource> Sources()
    {
        var area = Footing.Outline.LoadedArea;
        if (!HasLoads)
        {
            return givenPressure is { } pressure ? [new(Name: null, LoadKind.Permanent, Leaning(pressure.Kilopascals * area))] : [];
        }

        var loads = LoadSource.Of(Loads, LoadHeight.Meters);
        if (OwnWeight is null)
        {
            return [.. loads];
        }

        var weight = new Resultant(Vertical: OwnWeight.PressureAt(Footing.Depth.Meters) * area);
        return [new(LoadSource.OwnWeightName, LoadKind.Permanent, weight), .. loads];
    }

    /// <summary>The service load, and then each other choice of the lasting loads that turns the footing furthest to one side.</summary>
    internal IEnumerable<Resultant> ServiceLoadsThatTilt()
    {
        var sources = Sources();
        Resultant Greatest(Func<Resultant, double> moment) =>
            sources.Aggregate(default(Resultant), (sum, load) => sum + (FactorFor(load, moment(load.Forces)) * load.Forces));
        static double FactorFor(LoadSource load, double moment) => moment == 0 ? load.ServiceFactor : load.WorstServiceFactor(moment);

        Resultant[] loads =
        [
            ServiceLoad,
            Greatest(load => load.MomentY),
            Greatest(load => -load.MomentY),
            Greatest(load => load.MomentX),
            Greatest(load => -load.MomentX),
        ];
        return loads.Distinct();
    }

    /// <summary>This footing with its service load as a pressure, an inclination and an eccentricity.</summary>
    /// <exception cref="NoResultException">The service load lifts it, or acts outside it.</exception>
    internal LoadedFooting InService()
    {
        if (!HasLoads)
        {
            return this;
        }

        var load = ServiceLoad;
        if (Footing.WhyCannotCarry(load) is { } cause)
        {
            throw new NoResultException(WarningCodes.BadLoad, Phrases.BadLoad.InService(cause));
        }

        return new(Footing.Under(load), Pressure) { IsRigid = IsRigid, Limits = Limits };
    }

    /// <summary>The broken rules between its parts. Paths start at the footing.</summary>
    internal IEnumerable<Fault> Faults() => HasLoads ? FaultsWithLoads() : FaultsWithoutLoads();

    private void RefuseOnEmbankment(bool isChange, string name)
    {
        if (isChange && Embankment is not null)
        {
            throw new ArgumentException("An embankment fixes its own outline and load. Change it, and call LoadedFooting.Of again.", name);
        }
    }

    private IEnumerable<Fault> FaultsWithoutLoads()
    {
        const string Remedy = "Give the loads by kind, as in 'loads: [{ kind: permanent, vertical: 500 kN }]', or remove it.";
        if (OwnWeight is not null)
        {
            yield return new("ownWeight", "The own weight is added to loads, and the footing has none.", Remedy);
        }

        if (LoadHeight.Meters != 0)
        {
            yield return new("loadHeight", "It is the height of the loads, and the footing has none.", Remedy);
        }
    }

    private IEnumerable<Fault> FaultsWithLoads()
    {
        if (givenPressure is not null)
        {
            yield return new("loads", "A pressure or a load is given too.", "Keep one.");
        }

        if (Footing.Leans)
        {
            const string Remedy = "Give horizontal forces and moments in the loads instead.";
            yield return new("loads", "An inclination or an eccentricity is given too.", Remedy);
        }

        if (OwnWeight is { Thickness: null } && Footing.Depth.Meters == 0)
        {
            yield return new("ownWeight", "The base is at the surface, so the depth gives the footing no weight.", "Give its thickness.");
        }

        foreach (var (index, load) in Loads.Index())
        {
            var path = Invariant($"loads[{index}]");
            foreach (var fault in load.Faults())
            {
                yield return fault with { Path = $"{path}.{fault.Path}" };
            }

            if (Footing.Shape == FootingShape.Strip && load.Forces.MovedDown(LoadHeight.Meters).MomentX != 0)
            {
                const string Remedy = "Remove momentX, and any horizontalY that acts above the base.";
                yield return new(path, "A strip is endless along y, so it has no moment about x.", Remedy);
            }
        }
    }

    private Pressure ServicePressure()
    {
        var kilopascals = ServiceLoad.Vertical / Footing.Outline.LoadedArea;
        return UnitsNet.Pressure.FromKilopascals(Math.Clamp(Rounding.To15Digits(kilopascals), 0, Valid.MostStress));
    }

    /// <summary>A vertical force with the footing's eccentricity and inclination. That has no direction, so it is taken along x.</summary>
    private Resultant Leaning(double vertical) => new(
        vertical,
        HorizontalX: vertical * Math.Tan(Footing.Inclination.Radians),
        MomentX: -vertical * Footing.Eccentricity.Y,
        MomentY: vertical * Footing.Eccentricity.X);
}
