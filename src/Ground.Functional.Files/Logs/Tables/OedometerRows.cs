namespace Ground.Functional.Files;

/// <summary>Reads one hole's rows of oedometer curves.</summary>
internal static class OedometerRows
{
    /// <summary>As a fraction, from strong swelling to the compression of a peat.</summary>
    private static readonly ValidRange Strain = new(-0.5, 0.95);

    public static void Read(SiteTable table, List<SiteTableRow> rows)
    {
        foreach (var specimen in SpecimenRows.Split(rows, "sample"))
        {
            var curve = Curve(specimen, table.Has("strain"));
            var values = new Layer { Cv = GeometricMeanOfCv(specimen) };
            specimen.First.Hole.AddOedometer(specimen.Depth, specimen.First.Line, values, [.. curve]);
        }
    }

    private static List<(Pressure Stress, double VoidRatio)> Curve(SpecimenRows specimen, bool hasStrains)
    {
        var initialVoidRatio = specimen.First.Needed("voidRatio", dimension: null, Valid.VoidRatio);

        double? VoidRatio(SiteTableRow row)
        {
            if (row.IsFilled("voidRatio"))
            {
                return row.Optional("voidRatio", dimension: null, Valid.VoidRatio);
            }

            // Strains give the void ratios once the first row has one: e = e0 − (1 + e0)·ε.
            if (hasStrains && row != specimen.First)
            {
                var strain = row.Needed("strain", dimension: null, Strain);
                return initialVoidRatio - ((1 + initialVoidRatio) * strain);
            }

            return row.Needed("voidRatio", dimension: null, Valid.VoidRatio);
        }

        List<(Pressure Stress, double VoidRatio)> curve = [];
        foreach (var row in specimen.Rows)
        {
            var stress = row.Needed("stress", Dimension.Stress, Valid.Stress);
            var voidRatio = VoidRatio(row);
            if (stress is not null && voidRatio is not null)
            {
                curve.Add((Pressure.FromKilopascals(stress.Value), voidRatio.Value));
            }
        }

        return curve;
    }

    private static ConsolidationCoefficient? GeometricMeanOfCv(SpecimenRows specimen)
    {
        List<double> logarithms = [];
        foreach (var row in specimen.Rows)
        {
            if (row.Optional("cv", Dimension.Diffusivity, Valid.Cv) is { } cv)
            {
                logarithms.Add(Math.Log(cv));
            }
        }

        if (logarithms.Count == 0)
        {
            return null;
        }

        // Rounding could take a mean at the end of the range just outside it.
        var mean = Math.Clamp(Math.Exp(logarithms.Average()), Valid.Cv.Minimum, Valid.Cv.Maximum);
        return ConsolidationCoefficient.FromSquareMetersPerDay(mean);
    }
}
