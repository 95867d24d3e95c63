namespace Ground.Functional;

/// <summary>What a borehole found, as logged. Depths are measured along the hole. <see cref="ToCase"/> turns it into ground to calculate with.</summary>
/// <param name="Id">The hole's name.</param>
public sealed record Borehole(string Id)
{
    /// <summary>The layers from the surface down, each starting where the one above ends.</summary>
    public ValueList<LoggedLayer> Layers { get; init => field = Valid.Items(value, 0, Valid.MostLayers); }

    /// <summary>Standard penetration tests, by depth.</summary>
    public ValueList<PenetrationTest> PenetrationTests { get; init => field = Valid.Items(value, 0, int.MaxValue); }

    /// <summary>Laboratory and pressuremeter results.</summary>
    public ValueList<SoilSample> Samples { get; init => field = Valid.Items(value, 0, int.MaxValue); }

    /// <summary>A screw-weight sounding at the same place.</summary>
    public Sounding? Sounding { get; init; }

    /// <summary>Settlement readings at the same place.</summary>
    public Monitoring? Monitoring { get; init; }

    /// <summary>The water level below the surface, negative above it; null if none was found.</summary>
    /// <value>From -10000 to 1E+07 m.</value>
    public Length? WaterDepth { get; init => field = value is { } given ? Valid.WaterTable.Check(given) : null; }

    /// <summary>Where the water level is recorded.</summary>
    public string? WaterSource
    {
        get => WaterSourcePhrase?.ToString();
        init => WaterSourcePhrase = value is null ? null : Phrase.Verbatim(value);
    }

    /// <summary>The hole's angle from the vertical.</summary>
    /// <value>From 0 to 89 deg.</value>
    public Angle Inclination { get; init => field = Valid.Inclination.Check(value); } = Angle.FromDegrees(0);

    /// <summary>What was odd in the log, and how it was read.</summary>
    public ValueList<DesignWarning> Warnings { get; init => field = Valid.Items(value, 0, int.MaxValue); }

    /// <summary>The water level's source as data, to be said in any language.</summary>
    internal Phrase? WaterSourcePhrase { get; init; }

    /// <summary>
    /// A case on this ground, with no footings yet. Measured values are used where there are any and the rest is
    /// estimated from N; <see cref="DesignCase.Origins"/> says which. The last layer continues as a half-space.
    /// Only results for the whole case warn of estimates; a function that is given its ground alone cannot.
    /// </summary>
    /// <exception cref="NoResultException">The log has no layers, and no sounding, readings or single sample to stand for them.</exception>
    public DesignCase ToCase(Correlations? correlations = null) => Interpretation.Of(this, correlations ?? new());
}

/// <summary>What a logged layer is mainly made of.</summary>
public enum Material
{
    /// <summary>The log does not say. It is treated as clay, which is the safer guess.</summary>
    Unknown,

    /// <summary>Gravel, cobbles, crushed stone or paving.</summary>
    Gravel,

    /// <summary>Sand.</summary>
    Sand,

    /// <summary>Silt.</summary>
    Silt,

    /// <summary>Clay or loam.</summary>
    Clay,

    /// <summary>Organic silt or clay.</summary>
    Organic,

    /// <summary>Peat.</summary>
    Peat,

    /// <summary>Rock, fresh or weathered.</summary>
    Rock,
}

/// <summary>One layer of a <see cref="Borehole"/>.</summary>
/// <param name="Top">The depth of its top.</param>
/// <param name="Bottom">The depth of its bottom.</param>
/// <param name="Name">Its description in the log.</param>
/// <param name="Material">What it is mainly made of.</param>
public sealed record LoggedLayer(Length Top, Length Bottom, string Name, Material Material)
{
    /// <summary>The depth of its top.</summary>
    /// <value>From 0 to 1E+07 m.</value>
    public Length Top { get; init => field = Valid.Depth.Check(value); } = Valid.Depth.Check(Top, nameof(Top));

    /// <summary>The depth of its bottom.</summary>
    /// <value>From 0 to 1E+07 m.</value>
    public Length Bottom { get; init => field = Valid.Depth.Check(value); } = Valid.Depth.Check(Bottom, nameof(Bottom));

    /// <summary>Whether it is fill or topsoil, which tests in natural ground say nothing about.</summary>
    public bool IsMadeGround { get; init; }

    /// <summary>Values that are given for the layer. They are used as they are, before measurements and estimates; its name, kind and thickness are not read.</summary>
    public Layer Values { get; init => field = value ?? throw new ArgumentNullException(nameof(Values)); } = new();

    /// <summary>An N that is given for the layer, in place of the mean of its tests.</summary>
    /// <value>From 0 to 1000.</value>
    public double? N { get; init => field = value is { } given ? PenetrationTest.ValidBlows.Check(given) : null; }

    /// <summary>Where the given values are recorded.</summary>
    public string? Source { get => SourcePhrase?.ToString(); init => SourcePhrase = value is null ? null : Phrase.Verbatim(value); }

    /// <summary>How the material behaves.</summary>
    public SoilKind Soil => Material switch
    {
        Material.Gravel or Material.Sand => SoilKind.Sand,
        Material.Rock => SoilKind.Rock,
        _ => SoilKind.Clay,
    };

    /// <summary>The source as data, to be said in any language.</summary>
    internal Phrase? SourcePhrase { get; init; }
}
