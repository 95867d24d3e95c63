namespace Ground.Functional.Reports;

/// <summary>
/// A footing's bearing: the steps of the method in use, in the worst combination of each situation, and the other methods beside it.
/// </summary>
internal static class BearingSection
{
    public static void Write(ReportDocument document, FootingWorkings footing)
    {
        var result = footing.Result;
        var inService = result.Bearing[footing.Case.Options.BearingMethod];
        if (!result.Input.HasLoads)
        {
            document.AddSection(Phrases.ReportBearing.Heading);
            WriteSteps(document, footing, inService);
            BearingComparison.Write(document, footing);
        }

        if (result.Stability.Checks.Any(check => check.Kind == CheckKind.Bearing))
        {
            foreach (var situation in result.Stability.Situations)
            {
                WriteSituation(document, footing, situation, alreadyShown: result.Input.HasLoads ? null : inService);
            }
        }

        if (result is { Input.HasLoads: true, InService: not null } && footing.Case.Options.Eurocode is null)
        {
            document.AddSection(Phrases.ReportBearing.InServiceHeading);
            BearingComparison.Write(document, footing);
        }
    }

    private static void WriteSituation(
        ReportDocument document, FootingWorkings footing, SituationChecks situation, BearingCapacity? alreadyShown)
    {
        var check = situation.Bearing;
        var load = (DesignLoad)check.Workings!;
        var steps = new DesignLoadSteps(document, footing, load);
        document.AddSection(Phrases.ReportBearing.SituationHeading(load.Situation.Name));
        steps.WriteForces();
        steps.WriteEffectiveVertical();
        if (check.LimitValue is { } resistance && situation.Capacity is { } found)
        {
            steps.WriteBaseLoad();
            if (found.IsOfDryGround)
            {
                document.AddParagraph(Phrases.ReportBearing.OfDryGround);
            }

            if (found.Capacity != alreadyShown)
            {
                WriteSteps(document, footing, found.Capacity);
            }

            var area = steps.Area.Number(footing.Footing.Outline.LoadedArea);
            var step = ResistanceStep(found, load.Situation, footing.Case.Options, document.Units.Stress, area);
            document.AddStep(step with { Result = steps.Force.Quantity(resistance) });
        }

        CheckSteps.WriteVerdict(document, check, "V / R");
    }

    private static CalculationStep ResistanceStep(
        DesignCapacity found, DesignSituation situation, DesignOptions options, DisplayUnit stress, string area)
    {
        if (!options.BearingMethod.FindsUltimate())
        {
            return new("R = q_{a} · A") { Numbers = $"{stress.Number(found.Allowed)} × {area}" };
        }

        // The thin-layer rule takes the factor of safety away.
        var ultimate = found.Capacity.Ultimate.Kilopascals;
        var factor = found.Allowed == ultimate ? 1 : situation.BearingFactor;
        return new($"R = q_{{u}} · A / {(options.Eurocode is null ? "F" : "γ_{Rv}")}")
        {
            Numbers = $"{stress.Number(ultimate)} × {area} / {ReportFormat.Number(factor)}",
        };
    }

    private static void WriteSteps(ReportDocument document, FootingWorkings footing, BearingCapacity? capacity)
    {
        switch (capacity)
        {
            case CodeCapacity code:
                CodeFormulaSteps.Write(document, code);
                break;
            case SlipCapacity slip:
                SlipLineSteps.Write(document, slip);
                break;
            case PunchingCapacity punching:
                PunchingSteps.Write(document, punching);
                break;
            case LimitCapacity bounds:
                LimitAnalysisSteps.Write(document, footing, bounds);
                break;
            case SoundingCapacity sounding:
                WriteSoundingStep(document, sounding);
                break;
            case PlateCapacity plate:
                WritePlateStep(document, plate);
                break;
            case null:
                document.AddParagraph(Phrases.ReportBearing.NotFound);
                break;
            default:
                throw new NotSupportedException($"A report has no steps for a {capacity.GetType().Name}.");
        }
    }

    /// <summary>The notification's constants are in kPa, so the formula says so whatever the report's units.</summary>
    private static void WriteSoundingStep(ReportDocument document, SoundingCapacity sounding)
    {
        document.AddStep(new("q_{a} = (30 + 0.6 · N_{sw}) kPa")
        {
            Numbers = $"(30 + 0.6 × {ReportFormat.Number(sounding.MeanNsw, "0.##")}) kPa",
            Result = document.Units.AllowableStress.Quantity(sounding.LongTerm.Kilopascals),
            Source = BearingFormula.Notification1113.Name(),
        });
    }

    private static void WritePlateStep(ReportDocument document, PlateCapacity plate)
    {
        var stress = document.Units.Stress;
        document.AddStep(new("q_{a} = q_{t} + N'γ_{2}D_{f}/3")
        {
            Numbers = $"{stress.Number(plate.Tested.Kilopascals)} + {stress.Number(plate.EmbedmentTerm.Kilopascals)}",
            Result = document.Units.AllowableStress.Quantity(plate.LongTerm.Kilopascals),
            Source = BearingFormula.Notification1113.Name(),
        });
    }
}
