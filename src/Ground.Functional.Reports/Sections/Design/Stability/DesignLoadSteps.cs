using static Ground.Functional.Reports.ReportFormat;

namespace Ground.Functional.Reports;

/// <summary>The forces of one combination on a footing's base, and what follows from them alone.</summary>
internal sealed class DesignLoadSteps(ReportDocument document, FootingWorkings footing, DesignLoad load)
{
    private readonly Outline outline = footing.Footing.Outline;

    public DisplayUnit Force { get; } = document.Units.On(footing.Footing.Shape, document.Units.Force);

    public DisplayUnit Area { get; } = document.Units.On(footing.Footing.Shape, document.Units.Area);

    /// <summary>V', the symbol of the vertical load on the soil's skeleton; plain V above the water table.</summary>
    public string EffectiveSymbol => load.WaterForce > 0 ? "V'" : "V";

    private DisplayUnit Moment => document.Units.On(footing.Footing.Shape, document.Units.Moment);

    private DisplayUnit Length => document.Units.Length;

    /// <summary>A row for each load that acts, with its factor, and their sum.</summary>
    public void WriteForces()
    {
        List<(string Name, string Factor, Resultant Forces)> rows = [];
        if (load.Combination.Name is not null)
        {
            rows.AddRange(load.Combination.Acting.Select(term => (term.Load.Name!, Number(term.Factor), term.Factor * term.Load.Forces)));
        }

        var table = new ReportTable<(string Name, string Factor, Resultant Forces)>([.. rows, ("Σ", "", load.Forces)]);
        table.AddText(Phrases.ReportHeading.Load, row => row.Name);
        table.AddValues(Phrases.ReportHeading.Factor, row => row.Factor);
        LoadsByKind.AddForces(table, document.Units, outline.Shape, row => row.Forces);
        document.AddTable(table);
    }

    public void WriteWaterForce()
    {
        if (load.WaterForce == 0)
        {
            return;
        }

        var unitWeight = document.Units.UnitWeight.Number(Overburden.WaterUnitWeight);
        var head = Length.Number(DesignLoad.HeadOn(footing.Footing, footing.Case.Ground));
        document.AddStep(new("U = γ_{w} · h_{w} · A")
        {
            Numbers = $"{unitWeight} × {head} × {Area.Number(outline.LoadedArea)}",
            Result = Force.Quantity(load.WaterForce),
            Source = Phrases.ReportStability.WaterOnBase,
        });
    }

    public void WriteEffectiveVertical()
    {
        WriteWaterForce();
        if (load.WaterForce > 0)
        {
            document.AddStep(new("V' = V − U")
            {
                Numbers = $"{Force.Number(load.Forces.Vertical)} − {Force.Number(load.WaterForce)}",
                Result = Force.Quantity(load.Effective.Vertical),
            });
        }
    }

    /// <summary>Only a load that presses down has one.</summary>
    public void WriteEccentricity()
    {
        var effective = load.Effective;
        if (effective.Vertical <= 0)
        {
            return;
        }

        WriteEccentricity("e_{x} = |M_{y}|", effective.MomentY);
        WriteEccentricity("e_{y} = |M_{x}|", effective.MomentX);
    }

    public void WriteHorizontal()
    {
        var forces = load.Forces;
        if (forces.HorizontalX != 0 && forces.HorizontalY != 0)
        {
            document.AddStep(new("H = (H_{x}^{2} + H_{y}^{2})^{1/2}")
            {
                Numbers = $"({Term(Force.Number(forces.HorizontalX))}^{{2}} + {Term(Force.Number(forces.HorizontalY))}^{{2}})^{{1/2}}",
                Result = Force.Quantity(forces.Horizontal),
            });
        }
    }

    /// <summary>The effective base and the inclination of a load that the base can carry.</summary>
    public void WriteBaseLoad()
    {
        var baseLoad = BaseLoad.Of(outline, load.Effective);
        WriteEccentricity();

        // Limit analysis takes a strip whole, with its load where it acts.
        var takesWholeBase = outline.Shape == FootingShape.Strip && footing.Case.Options.BearingMethod == BearingMethod.LimitAnalysis;
        if (load.Forces.HasMoment && !takesWholeBase)
        {
            var effective = baseLoad.Base;
            var area = Area.Quantity(effective.Share * outline.LoadedArea);
            var length = double.IsFinite(effective.Length) ? Length.Quantity(effective.Length) : Number(effective.Length);
            var isCircle = outline.Shape == FootingShape.Circle;
            var rule = isCircle ? Phrases.ReportStability.EffectiveLens : Phrases.ReportStability.EffectiveSides;
            document.AddLead(Phrases.ReportStability.EffectiveBase(rule, Length.Quantity(effective.Width), length, area));
        }

        WriteHorizontal();
        if (load.Forces.Horizontal > 0)
        {
            document.AddStep(new($"tan θ = H / {EffectiveSymbol}")
            {
                Numbers = $"{Force.Number(load.Forces.Horizontal)} / {Force.Number(load.Effective.Vertical)}",
                Result = Number(load.Forces.Horizontal / load.Effective.Vertical, "0.000"),
                Source = Phrase.Verbatim($"θ = {Number(baseLoad.Inclination, "0.0#")}°"),
            });
        }
    }

    private void WriteEccentricity(string symbols, double moment)
    {
        if (moment != 0)
        {
            document.AddStep(new($"{symbols} / {EffectiveSymbol}")
            {
                Numbers = $"{Moment.Number(Math.Abs(moment))} / {Force.Number(load.Effective.Vertical)}",
                Result = Length.Quantity(Math.Abs(moment) / load.Effective.Vertical),
            });
        }
    }
}
