namespace Ground.Functional;

/// <summary>The parameters of a <see cref="SekiguchiOhtaClay"/>, by the chart in Huang, Yamamoto and Takeuchi's figure 7. A value that the clay gives replaces the chart's, and those after it follow.</summary>
public sealed record ClayParameters
{
    private const double LogToNatural = 0.434, PaperRate = 1.2e-6, LeastPlasticity = 10, MostPlasticity = 80, LeastStress = 1;

    private readonly SekiguchiOhtaClay clay;

    internal ClayParameters(SekiguchiOhtaClay clay)
    {
        this.clay = clay;
        Lambda = LogToNatural * clay.CompressionIndex ?? 0.015 + (0.007 * clay.PlasticityIndex.GetValueOrDefault());
        PlasticityIndex = clay.PlasticityIndex ?? (Lambda - 0.015) / 0.007;
        var sine = 0.81 - (0.233 * Math.Log10(PlasticityIndex));
        M = clay.M ?? 6 * sine / (3 - sine);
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
    public StrainRate? InitialStrainRate => clay.IsViscous ? clay.InitialStrainRate ?? StrainRate.FromPerDay(PaperRate) : null;

    /// <summary>The overconsolidation ratio; null if it changes with the overburden.</summary>
    public double? Ocr => clay.Ocr ?? (clay.InitialStress is { } initial ? OcrAt(initial.Value) : null);

    /// <summary>The ratio of horizontal to vertical stress before loading; null if it changes with the overburden.</summary>
    public double? Ki => clay.Ki ?? (Ocr is { } ocr ? KiAt(ocr) : null);

    /// <summary>Where the chart is stretched, or a value is assumed.</summary>
    public ValueList<DesignWarning> Warnings => [.. Doubts()];

    /// <summary>Follows the chart.</summary>
    /// <exception cref="ArgumentException">A value is missing, or the chart gives an impossible one.</exception>
    public static ClayParameters Of(SekiguchiOhtaClay clay)
    {
        ArgumentNullException.ThrowIfNull(clay);
        Fault.ThrowIfAny(clay.Faults(), nameof(clay));
        return new(clay);
    }

    /// <summary>The clay has no stiffness without stress, so the vertical stress counts as at least 1 kPa.</summary>
    internal SekiguchiOhtaLaw LawAt(double vertical, double? k0)
    {
        vertical = Math.Max(LeastStress, vertical);
        var ratio = k0 ?? clay.Ki ?? KiAt(OcrAt(vertical));
        return new(this, vertical * new Tensor(ratio, ratio, 1), vertical * OcrAt(vertical) * new Tensor(K0, K0, 1));
    }

    /// <summary>A specimen that has only ever been under a cell pressure, which makes it original Cam clay.</summary>
    internal SekiguchiOhtaLaw Isotropic(double pressure) => new(this, pressure * Tensor.One, pressure * OcrAt(pressure) * Tensor.One);

    internal static DesignWarning Enlarged(double factor) => new(WarningCodes.EstimatedParameter, Invariant(
        $"The given horizontal stress lies outside the clay's yield surface, so its yield stress is raised {factor:0.00} times, which makes it stiffer. Leave out ki and the layer's k0, or set k0 within sekiguchiOhta."));

    private double OcrAt(double vertical) => clay.Ocr ?? Math.Max(1, clay.YieldStress.GetValueOrDefault().Value / vertical);

    /// <summary>The chart's value, kept short of passive failure.</summary>
    private double KiAt(double ocr) => Math.Min(K0 * Math.Pow(ocr, 0.54 * Math.Exp(-PlasticityIndex / 122)), Math.Max(K0, (3 + (0.9 * Math.Min(M, 1.4))) / (3 - (1.8 * Math.Min(M, 1.4)))));

    private IEnumerable<DesignWarning> Doubts()
    {
        if (PlasticityIndex is < LeastPlasticity or > MostPlasticity && (clay.M is null || clay.K0 is null))
        {
            yield return new(WarningCodes.EstimatedParameter, Invariant(
                $"The plasticity index, {PlasticityIndex:0.#}, is outside {LeastPlasticity} to {MostPlasticity}, where the chart's correlations are trusted. Give m, irreversibility and k0 from tests."));
        }

        if (clay is { IsViscous: true, InitialStrainRate: null })
        {
            yield return new(WarningCodes.EstimatedParameter, "The clay's initial strain rate is taken as 1.2e-6 a day, from Huang, Yamamoto and Takeuchi's site. Give initialStrainRate: α over the time to the end of primary consolidation.");
        }

        if (clay.Ki is not null && Ocr is not null && LawAt(clay.InitialStress?.Value ?? 100, null).Enlargement is > 1.01 and var factor)
        {
            yield return Enlarged(factor);
        }

        if (clay.YieldStress?.Value < clay.InitialStress?.Value)
        {
            yield return new(WarningCodes.YieldBelowOverburden, "The clay's yieldStress is below its initialStress, so it is taken as normally consolidated.");
        }
    }
}
