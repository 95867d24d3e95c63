namespace Ground.Functional;

/// <summary>
/// The parameters of a <see cref="SekiguchiOhtaClay"/>, by the chart in Huang, Yamamoto and Takeuchi's figure 7. A value that the clay
/// gives replaces the chart's, and those after it follow.
/// </summary>
public sealed record ClayParameters
{
    /// <summary>A yield surface that is enlarged by more than this draws a warning; less is the rounding of given values.</summary>
    internal const double NotableEnlargement = 1.01;

    /// <summary>log10(e), to the paper's three digits.</summary>
    private const double LambdaPerCompressionIndex = 0.434;

    // The chart's λ = 0.015 + 0.007·PI, which is used in both directions.
    private const double LambdaIntercept = 0.015;
    private const double LambdaPerPlasticity = 0.007;

    /// <summary>The initial volumetric strain rate at the paper's site, per day.</summary>
    private const double PaperStrainRate = 1.2e-6;

    // The plasticity indices, in percent, between which the chart's correlations are trusted.
    private const double LeastPlasticity = 10;
    private const double MostPlasticity = 80;

    /// <summary>The clay has no stiffness without stress, so the vertical stress counts as at least this, in kPa.</summary>
    private const double LeastStress = 1;

    /// <summary>With a given overconsolidation ratio the enlargement is the same at any stress. It is found at this one, in kPa.</summary>
    private const double AnyStress = 100;

    private readonly SekiguchiOhtaClay clay;

    /// <summary>The numbers here are those of the chart's correlations.</summary>
    internal ClayParameters(SekiguchiOhtaClay clay)
    {
        this.clay = clay;
        Lambda = clay.CompressionIndex is { } compressionIndex
            ? LambdaPerCompressionIndex * compressionIndex
            : LambdaIntercept + (LambdaPerPlasticity * clay.PlasticityIndex.GetValueOrDefault());
        PlasticityIndex = clay.PlasticityIndex ?? (Lambda - LambdaIntercept) / LambdaPerPlasticity;

        var sineOfFriction = 0.81 - (0.233 * Math.Log10(PlasticityIndex));
        M = clay.M ?? 6 * sineOfFriction / (3 - sineOfFriction);
        Irreversibility = clay.Irreversibility ?? M / 1.75;

        K0 = clay.K0 ?? 0.44 + (0.0042 * PlasticityIndex);
        Poisson = clay.Poisson ?? K0 / (1 + K0);
        Alpha = clay.Alpha ?? 0.05 * Lambda / (1 + VoidRatio);
    }

    /// <summary>λ, the slope of e against ln p' in first loading.</summary>
    public double Lambda { get; }

    /// <summary>κ = (1 − Λ)·λ, that slope in swelling.</summary>
    public double Kappa => (1 - Irreversibility) * Lambda;

    /// <summary>e0.</summary>
    public double VoidRatio => clay.VoidRatio;

    /// <summary>The plasticity index, in percent.</summary>
    public double PlasticityIndex { get; }

    /// <summary>φ', the friction angle that M stands for in compression.</summary>
    public Angle Friction => Angle.FromDegrees(double.RadiansToDegrees(Math.Asin(3 * M / (6 + M))));

    /// <summary>The critical stress ratio.</summary>
    public double M { get; }

    /// <summary>Λ = 1 − κ/λ.</summary>
    public double Irreversibility { get; }

    /// <summary>D = (λ − κ)/(M·(1 + e0)), eq. 3.</summary>
    public double Dilatancy => (Lambda - Kappa) / (M * (1 + VoidRatio));

    /// <summary>K0 in normal consolidation.</summary>
    public double K0 { get; }

    /// <summary>The effective Poisson's ratio.</summary>
    public double Poisson { get; }

    /// <summary>α, the volumetric strain of creep for a unit of ln t.</summary>
    public double Alpha { get; }

    /// <summary>The initial volumetric strain rate; null if the clay is not viscous.</summary>
    public StrainRate? InitialStrainRate => clay.IsViscous ? clay.InitialStrainRate ?? StrainRate.FromPerDay(PaperStrainRate) : null;

    /// <summary>The overconsolidation ratio; null if it changes with the overburden.</summary>
    public double? Ocr => clay.Ocr ?? (clay.InitialStress is { } initial ? OcrAt(initial.Kilopascals) : null);

    /// <summary>The ratio of horizontal to vertical stress before loading; null if it changes with the overburden.</summary>
    public double? Ki => clay.Ki ?? (Ocr is { } ocr ? KiAt(ocr) : null);

    /// <summary>Where the chart is stretched, or a value is assumed.</summary>
    public ValueList<DesignWarning> Warnings => [.. FindWarnings()];

    /// <summary>Follows the chart.</summary>
    /// <exception cref="ArgumentException">A value is missing, or the chart gives an impossible one.</exception>
    public static ClayParameters Of(SekiguchiOhtaClay clay)
    {
        ArgumentNullException.ThrowIfNull(clay);
        Fault.ThrowIfAny(clay.Faults(), nameof(clay));
        return new(clay);
    }

    /// <summary>The warning that the yield stress was multiplied by a factor, to reach the initial stress.</summary>
    internal static DesignWarning EnlargementWarning(double factor) =>
        new(WarningCodes.EstimatedParameter, Phrases.ClayModel.YieldSurfaceEnlarged(yieldStressRatio: factor));

    /// <summary>The law after K0 consolidation and unloading.</summary>
    /// <param name="vertical">The vertical effective stress before loading, in kPa.</param>
    /// <param name="k0">The ratio of horizontal stress to that; if null, the clay's Ki.</param>
    internal SekiguchiOhtaLaw LawAt(double vertical, double? k0)
    {
        vertical = Math.Max(LeastStress, vertical);
        var ocr = OcrAt(vertical);
        var ki = k0 ?? clay.Ki ?? KiAt(ocr);

        var initial = vertical * new Tensor(ki, ki, 1);
        var consolidated = vertical * ocr * new Tensor(K0, K0, 1);
        return new(this, initial, consolidated);
    }

    /// <summary>The law of a specimen that has only ever been under a cell pressure, in kPa. It is original Cam clay.</summary>
    internal SekiguchiOhtaLaw IsotropicLawAt(double pressure)
    {
        var initial = pressure * Tensor.One;
        var consolidated = pressure * OcrAt(pressure) * Tensor.One;
        return new(this, initial, consolidated);
    }

    private double OcrAt(double vertical) => clay.Ocr ?? Math.Max(1, (clay.YieldStress?.Kilopascals ?? 0) / vertical);

    /// <summary>The chart's value, kept short of passive failure.</summary>
    private double KiAt(double ocr)
    {
        var exponent = 0.54 * Math.Exp(-PlasticityIndex / 122);
        var byChart = K0 * Math.Pow(ocr, exponent);

        // In extension a stress ratio η has K = (3 + η)/(3 − 2η). Here η is 0.9·M, with M capped to keep clear of the pole at η = 1.5.
        var cappedM = Math.Min(M, 1.4);
        var nearPassive = (3 + (0.9 * cappedM)) / (3 - (1.8 * cappedM));
        return Math.Min(byChart, Math.Max(K0, nearPassive));
    }

    private IEnumerable<DesignWarning> FindWarnings()
    {
        var usesCorrelations = clay.M is null || clay.K0 is null;
        if (usesCorrelations && PlasticityIndex is < LeastPlasticity or > MostPlasticity)
        {
            var outside = Phrases.ClayModel.PlasticityOutsideChart(PlasticityIndex, LeastPlasticity, MostPlasticity);
            yield return new(WarningCodes.EstimatedParameter, outside);
        }

        if (clay is { IsViscous: true, InitialStrainRate: null })
        {
            yield return new(WarningCodes.EstimatedParameter, Phrases.ClayModel.StrainRateAssumed);
        }

        if (clay.Ki is not null && Ocr is not null)
        {
            var enlargement = LawAt(clay.InitialStress?.Kilopascals ?? AnyStress, k0: null).Enlargement;
            if (enlargement > NotableEnlargement)
            {
                yield return EnlargementWarning(enlargement);
            }
        }

        if (clay.YieldStress?.Kilopascals < clay.InitialStress?.Kilopascals)
        {
            yield return new(WarningCodes.YieldBelowOverburden, Phrases.ClayModel.YieldBelowInitialStress);
        }
    }
}
