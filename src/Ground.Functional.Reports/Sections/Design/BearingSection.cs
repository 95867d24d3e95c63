namespace Ground.Functional.Reports;

/// <summary>A footing's bearing capacity: the steps of each method that can be worked by hand, then all methods side by side.</summary>
internal static class BearingSection
{
    public static void Write(ReportDocument document, FootingWorkings footing)
    {
        document.AddSection(Phrases.ReportBearing.Heading);

        var capacities = footing.Result.Bearing;
        var found = Array.FindAll(Enum.GetValues<BearingMethod>(), method => capacities[method] is not null);
        if (found.Length == 0)
        {
            document.AddParagraph(Phrases.ReportBearing.NotFound);
            return;
        }

        foreach (var method in found)
        {
            WriteSteps(document, footing, method);
        }

        WriteComparison(document, footing, found);
    }

    /// <summary>Whether a method finds an ultimate capacity. A field test gives the allowable stress directly.</summary>
    public static bool FindsUltimate(BearingMethod method) => method switch
    {
        BearingMethod.Code or BearingMethod.Slices or BearingMethod.Punching => true,
        BearingMethod.Sounding or BearingMethod.PlateTest => false,
    };

    private static void WriteSteps(ReportDocument document, FootingWorkings footing, BearingMethod method)
    {
        var capacity = footing.Result.Bearing[method]!;
        Action? write = method switch
        {
            BearingMethod.Code => () => CodeFormulaSteps.Write(document, footing, (CodeCapacity)capacity),
            BearingMethod.Sounding => () => WriteSoundingStep(document, (SoundingCapacity)capacity),
            BearingMethod.PlateTest => () => WritePlateStep(document, (PlateCapacity)capacity),

            // These are given as results, without steps.
            BearingMethod.Slices or BearingMethod.Punching => null,
        };
        write?.Invoke();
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

    private static void WriteComparison(ReportDocument document, FootingWorkings footing, BearingMethod[] methods)
    {
        var units = document.Units;
        var used = footing.Case.Options.BearingMethod;

        BearingCapacity CapacityBy(BearingMethod method) => footing.Result.Bearing[method]!;
        double? UltimateBy(BearingMethod method) => FindsUltimate(method) ? CapacityBy(method).Ultimate.Kilopascals : null;

        var table = new ReportTable<BearingMethod>(methods);
        table.AddText(Phrases.ReportHeading.Method, method => method == used ? Phrases.ReportTerm.Used(method.Name()) : method.Name());
        table.AddQuantities(Phrases.ReportHeading.Ultimate, units.Stress, UltimateBy);
        table.AddQuantities(Phrases.ReportHeading.LongTerm, units.AllowableStress, method => CapacityBy(method).LongTerm.Kilopascals);
        table.AddQuantities(Phrases.ReportHeading.ShortTerm, units.AllowableStress, method => CapacityBy(method).ShortTerm.Kilopascals);
        document.AddTable(table);
    }
}
