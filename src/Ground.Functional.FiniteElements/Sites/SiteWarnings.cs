namespace Ground.Functional.FiniteElements;

/// <summary>What a user must know about a site's model and its result.</summary>
internal sealed class SiteWarnings
{
    /// <summary>Small-strain theory is doubtful beyond this share of <see cref="SiteDomain.CharacteristicLength"/>.</summary>
    private const double LargeMovementShare = 0.1;

    /// <summary>A Poisson's ratio above this is an undrained one.</summary>
    private const double MostDrainedPoisson = 0.45;

    /// <summary>More would make a warning hard to read.</summary>
    private const int MostLoadsNamed = 10;

    private readonly DesignCase designCase;
    private readonly SiteDomain domain;
    private readonly TimeStepper stepper;
    private readonly List<DesignWarning> warnings = [];

    private SiteWarnings(DesignCase designCase, SiteModel model)
    {
        this.designCase = designCase;
        domain = model.Grid.Domain;
        stepper = model.Stepper;
    }

    /// <summary>The warnings for a model that has been run as far as a last state.</summary>
    public static List<DesignWarning> Of(DesignCase designCase, SiteModel model, Snapshot last)
    {
        var site = new SiteWarnings(designCase, model);
        site.CheckResult(last);
        site.CheckDrainage();
        site.CheckGeometry();
        site.CheckInputs();
        return [.. site.warnings, .. MaterialWarnings.Of(site.domain.Materials)];
    }

    private static bool HasSteppedOutline(Footprint load) =>
        !load.IsRectilinear && (load.IsRigid || load.Raft is not null || load.Base > 0);

    private static bool HasUnusedInclinationOrEccentricity(Footprint load)
    {
        var footing = load.Footing;
        var isEccentric = footing.EccentricityX.Meters != 0 || footing.EccentricityY.Meters != 0;
        return footing.Inclination.Degrees > 0 || (isEccentric && !load.IsRigid);
    }

    private void CheckResult(Snapshot last)
    {
        if (!stepper.IsComplete)
        {
            var percent = 100 * last.Factor;
            var reached = last.Days > 0 ? Phrases.FemSite.ShareOfLoadAndTime(percent, last.Days) : Phrases.FemSite.ShareOfLoad(percent);
            Add(WarningCodes.NotConverged, Phrases.FemSite.StoppedEarly(reached));
        }

        var movement = last.Nodal.Max(value => Math.Abs(value[Mesh.Z]));
        if (movement > LargeMovementShare * domain.CharacteristicLength)
        {
            Add(WarningCodes.LargeStrain, Phrases.FemSite.LargeMovement(movement));
        }
    }

    private void CheckDrainage()
    {
        if (stepper.IsSealed)
        {
            Add(WarningCodes.MissingInput, Phrases.FemSite.Sealed);
        }

        var matters = stepper.Model.IsCoupled || designCase.Times.Count > 0;
        if (matters && LayersWhere(layer => layer is { Permeability: null, ImpliedSoil: SoilKind.Clay }) is { } clay)
        {
            var message = stepper.Model.IsCoupled ? Phrases.FemSite.ClaySeals(clay) : Phrases.FemSite.ClayDrainsAtOnce(clay);
            Add(WarningCodes.MissingInput, message);
        }
    }

    private void CheckGeometry()
    {
        if (domain.Materials.Column.IsHalfSpace && designCase.Fem?.Domain is not null)
        {
            Add(WarningCodes.MeshLimit, Phrases.FemSite.HalfSpaceCutOff(domain.Depth));
        }

        if (LoadsWhere(HasSteppedOutline) is { } stepped)
        {
            Add(WarningCodes.MeshLimit, Phrases.FemSite.SteppedOutline(stepped));
        }

        if (LoadsWhere(load => load.IsRigid && load.IsLoadedOutsideKern) is { } lifting)
        {
            Add(WarningCodes.LargeEccentricity, Phrases.FemSite.OutsideKern(lifting));
        }

        if (LoadsWhere(MayTouchAnotherPlate) is { } touching)
        {
            Add(WarningCodes.MeshLimit, Phrases.FemSite.PlatesMayTouch(touching));
        }

        if (LoadsWhere(StandsOverPit) is { } overPit)
        {
            Add(WarningCodes.MeshLimit, Phrases.FemSite.OverPit(overPit));
        }
    }

    private void CheckInputs()
    {
        if (LayersWhere(layer => layer is { Permeability: not null, Model: null, Poisson: > MostDrainedPoisson }) is { } undrained)
        {
            Add(WarningCodes.EstimatedParameter, Phrases.FemSite.UndrainedPoisson(undrained));
        }

        if (LoadsWhere(HasUnusedInclinationOrEccentricity) is { } simplified)
        {
            Add(WarningCodes.NotRead, Phrases.FemSite.LoadTakenAsVertical(simplified));
        }

        if (designCase.Uncertainty is not null || designCase.Degrees.Count > 0 || designCase.Monitoring is not null)
        {
            Add(WarningCodes.NotRead, Phrases.FemSite.QuestionsUnused);
        }
    }

    private bool MayTouchAnotherPlate(Footprint load) =>
        load.IsRigid && domain.Loads.Exists(other => other.IsRigid && other.MayTouch(load));

    private bool StandsOverPit(Footprint load)
    {
        var (x, y) = load.Footing.Centre;
        return domain.Loads.Exists(other => other.Base > load.Base && other.Contains(x, y));
    }

    private void Add(string code, Phrase message) => warnings.Add(new(code, message));

    /// <summary>Names some loads; null if there are none.</summary>
    private Phrase? LoadsWhere(Predicate<Footprint> applies)
    {
        var labels = domain.Loads.FindAll(applies).ConvertAll(load => load.Label);
        return labels.Count == 0 ? null : Phrase.List(labels.Take(MostLoadsNamed)).About(Phrase.List(labels));
    }

    /// <summary>Names some layers; null if there are none.</summary>
    private Phrase? LayersWhere(Func<Layer, bool> applies)
    {
        var layers = domain.Materials.LayersWhere(applies);
        return layers.Count == 0 ? null : domain.Materials.Column.Labels(layers);
    }
}
