namespace Ground.Functional.Reports;

/// <summary>The parameters of the layers' soil models, with a table for each model and the symbols of its paper.</summary>
internal static class SoilModelsSection
{
    private const string GivenFormat = "0.#####";
    private const string DerivedFormat = "0.000";

    /// <summary>The K0 of a hyperbolic layer that gives none.</summary>
    private const double IsotropicK0 = 1;

    public static void Write(ReportDocument document, SoilProfile ground)
    {
        List<HyperbolicRow> hyperbolic = [];
        List<SekiguchiOhtaRow> clays = [];
        foreach (var (index, layer) in ground.Layers.Index())
        {
            if (layer.Model is HyperbolicSoil soil)
            {
                hyperbolic.Add(new(index, soil, layer.K0));
            }
            else if (layer.Model is SekiguchiOhtaClay clay)
            {
                clays.Add(new(index, clay, ClayParameters.Of(clay), layer.K0));
            }
        }

        if (hyperbolic.Count + clays.Count == 0)
        {
            return;
        }

        document.AddSection(Phrases.ReportFem.SoilModelsHeading);
        WriteHyperbolic(document, hyperbolic);
        WriteSekiguchiOhta(document, clays);
    }

    private static void WriteHyperbolic(ReportDocument document, List<HyperbolicRow> layers)
    {
        var units = document.Units;
        var table = new ReportTable<HyperbolicRow>(layers);
        table.AddValues(Phrases.ReportHeading.Layer, row => ReportFormat.Ordinal(row.Layer));
        table.AddQuantities("E_{100}", units.Modulus, row => row.Soil.Modulus.Kilopascals);
        table.AddNumbers("m", row => row.Soil.ModulusExponent, GivenFormat);
        table.AddNumbers("ν", row => row.Soil.Poisson, GivenFormat);
        table.AddQuantities("q_{0}", units.Stress, row => row.Soil.UnconfinedStrength.Kilopascals);
        table.AddNumbers("s", row => row.Soil.StrengthSlope, GivenFormat);
        table.AddQuantities("σ_{k}", units.Stress, row => row.Soil.Knee?.Kilopascals);
        table.AddQuantities("r", units.Stress, row => row.Soil.KneeRise.Kilopascals);
        table.AddNumbers("k", row => row.Soil.KneeExponent, GivenFormat);
        table.AddNumbers("a", row => row.Soil.A, GivenFormat);
        table.AddNumbers("b", row => row.Soil.B, GivenFormat);
        table.AddNumbers("c", row => row.Soil.C, GivenFormat);
        table.AddNumbers("K_{0}", row => row.LayerK0 ?? IsotropicK0, GivenFormat);
        document.AddTable(table);
    }

    private static void WriteSekiguchiOhta(ReportDocument document, List<SekiguchiOhtaRow> layers)
    {
        var stress = document.Units.Stress;
        ColumnHeading strainRate = "α/t_{c}";

        var table = new ReportTable<SekiguchiOhtaRow>(layers);
        table.AddValues(Phrases.ReportHeading.Layer, row => ReportFormat.Ordinal(row.Layer));
        table.AddNumbers("λ", row => row.Parameters.Lambda, DerivedFormat);
        table.AddNumbers("e_{0}", row => row.Parameters.VoidRatio, DerivedFormat);
        table.AddNumbers("Λ", row => row.Parameters.Irreversibility, DerivedFormat);
        table.AddNumbers("M", row => row.Parameters.M, DerivedFormat);
        table.AddNumbers("D", row => row.Parameters.Dilatancy, DerivedFormat);
        table.AddNumbers("ν", row => row.Parameters.Poisson, DerivedFormat);
        table.AddNumbers("K_{0}", row => row.Parameters.K0, DerivedFormat);
        table.AddNumbers("K_{i}", row => row.LayerK0 ?? row.Parameters.Ki, DerivedFormat);
        table.AddQuantities("σ'_{v0}", stress, row => row.Clay.YieldStress?.Kilopascals);
        table.AddQuantities("σ'_{vi}", stress, row => row.Clay.InitialStress?.Kilopascals);
        table.AddNumbers("OCR", row => row.Parameters.Ocr, "0.00");
        table.AddNumbers("α", row => row.Clay.IsViscous ? row.Parameters.Alpha : null, GivenFormat);
        table.AddNumbers(strainRate.WithUnit(Dimension.StrainRate.Unit), row => row.Parameters.InitialStrainRate?.PerDay, "0.0#E+0");
        document.AddTable(table);
    }

    /// <summary>A layer, by its index, with the hyperbolic model.</summary>
    private sealed record HyperbolicRow(int Layer, HyperbolicSoil Soil, double? LayerK0);

    /// <summary>A layer, by its index, with the Sekiguchi–Ohta model: what was given, and what follows from it.</summary>
    private sealed record SekiguchiOhtaRow(int Layer, SekiguchiOhtaClay Clay, ClayParameters Parameters, double? LayerK0);
}
