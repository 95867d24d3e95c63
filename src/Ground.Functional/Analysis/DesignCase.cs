namespace Ground.Functional;

/// <summary>A site and the questions asked of it: what a case file holds. <see cref="Analysis.Of"/> answers them.</summary>
public sealed record DesignCase
{
    /// <summary>A case on this ground, with no footings yet.</summary>
    public DesignCase(SoilProfile ground) => Ground = ground;

    /// <summary>A heading for results.</summary>
    public string? Title { get; init; }

    /// <summary>The ground.</summary>
    public SoilProfile Ground { get; init => field = value ?? throw new ArgumentNullException(nameof(Ground)); }

    /// <summary>Up to 10,000 footings.</summary>
    public ValueList<LoadedFooting> Footings { get; init => field = Valid.Items(value, 0, Valid.MostFootings); }

    /// <summary>The settlement limits of footings that have none of their own. If null, they are <see cref="SettlementLimits.Strip"/> for a strip and <see cref="SettlementLimits.Pad"/> for other shapes.</summary>
    public SettlementLimits? Limits { get; init; }

    /// <summary>A pressure on the whole surface. It adds to the settlement under all loads, and is not counted on in bearing.</summary>
    public Pressure? Surcharge { get; init => field = value is { } given ? Valid.Stress.Check(given) : null; }

    /// <summary>Up to 1,000,000 places at which to find the stress and the movement under all loads.</summary>
    public ValueList<GroundPoint> Points { get; init => field = Valid.Items(value, 0, Valid.MostPoints); }

    /// <summary>How every load comes and goes in time.</summary>
    public LoadHistory Loading { get; init => field = value ?? throw new ArgumentNullException(nameof(Loading)); } = LoadHistory.AtOnce;

    /// <summary>Up to 10,000 times at which to report the points.</summary>
    public ValueList<Duration> Times { get; init => field = [.. Valid.Items(value, 0, Valid.MostTimes).Select(time => Valid.Time.Check(time, nameof(Times)))]; }

    /// <summary>The method that feeds the allowable stress. The others are reported beside it.</summary>
    public SettlementMethod Method { get; init => field = Valid.Defined(value); }

    /// <summary>Choices of formula and load term.</summary>
    public DesignOptions Options { get; init => field = value ?? throw new ArgumentNullException(nameof(Options)); } = DesignOptions.Default;

    /// <summary>How deep the ground is known. Results then state what is assumed below.</summary>
    public Length? ExploredDepth { get; init => field = value is { } given ? Valid.Depth.Check(given) : null; }

    /// <summary>Where layers' values came from. A value that is not listed was given by the user.</summary>
    public ValueList<ValueOrigin> Origins { get; init => field = Valid.Items(value, 0, int.MaxValue); }

    /// <summary>Warnings that arose while the case was made from site data. They are passed on to its results.</summary>
    public ValueList<DesignWarning> Warnings { get; init => field = Valid.Items(value, 0, int.MaxValue); }

    internal SettlementLimits LimitsOf(LoadedFooting footing) => footing.Limits ?? Limits ?? SettlementLimits.For(footing.Footing.Shape);

    internal IEnumerable<Fault> Faults()
    {
        const int MostWorkings = 2_000_000;
        if ((long)Footings.Count * Ground.Layers.Count * (Options.Sublayers ?? 1) > MostWorkings)
        {
            yield return new("footings", "The number of footings times the number of layers or sublayers exceeds 2,000,000.", "Merge similar layers, or split the case.");
        }

        if ((long)Points.Count * Times.Count > MostWorkings)
        {
            yield return new("times", "The number of points times the number of times exceeds 2,000,000.", "Ask for fewer, or split the case.");
        }

        var rigidBase = Ground.RigidBaseDepth?.Value ?? double.PositiveInfinity;
        for (var i = 0; i < Footings.Count; i++)
        {
            var depth = Footings[i].Footing.Depth.Value;
            if (depth + (2 * Column.Slack(depth)) >= rigidBase)
            {
                yield return new($"footings[{i}].depth", Invariant($"The footing is at or below the rigid base, which is at {rigidBase:G6} m."),
                    "Make it shallower, or leave out the last layer's thickness to make that layer a half-space.");
            }
        }

        for (var i = 0; i < Points.Count; i++)
        {
            if (Points[i].Depth.Value - (Column.Slack(rigidBase) / 2) > rigidBase)
            {
                yield return new($"points[{i}].depth", Invariant($"The point is inside the rigid base, which starts at {rigidBase:G6} m."), "Make it shallower.");
            }
        }
    }
}

/// <summary>A footing in a <see cref="DesignCase"/>, with its load and its limits.</summary>
public sealed record LoadedFooting
{
    /// <summary>A footing under a mean pressure. With no pressure, only what it may carry is found.</summary>
    public LoadedFooting(Footing footing, Pressure? pressure) => (Footing, Pressure) = (footing, pressure);

    /// <summary>The footing.</summary>
    public Footing Footing { get; init => field = value ?? throw new ArgumentNullException(nameof(Footing)); }

    /// <summary>The vertical load over the area of the base.</summary>
    public Pressure? Pressure { get; init => field = value is { } given ? Valid.Stress.Check(given) : null; }

    /// <summary>Whether to find its settlement, tilt and contact pressure as a <see cref="RigidFooting"/> too. Its other results stay those of a flexible one.</summary>
    public bool IsRigid { get; init; }

    /// <summary>Its own settlement limits; null for those of the case.</summary>
    public SettlementLimits? Limits { get; init; }
}

/// <summary>Where one value of one layer came from.</summary>
/// <param name="Layer">The layer's index in <see cref="SoilProfile.Layers"/>.</param>
/// <param name="Field">The value, as a case file names it, such as <c>modulus</c>.</param>
/// <param name="IsEstimate">True for a correlation or an assumption, false for a measurement.</param>
/// <param name="Source">The correlation and its inputs, or the test.</param>
public sealed record ValueOrigin(int Layer, string Field, bool IsEstimate, string Source);
