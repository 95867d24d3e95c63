namespace Ground.Functional.Reports;

/// <summary>The footings, the fills and any surcharge, and how they are put on in time.</summary>
internal static class LoadsSection
{
    public static void Write(ReportDocument document, DesignCase designCase)
    {
        var footings = designCase.Footings.Select((load, index) => (designCase.NameOf(index), load));
        var fills = designCase.Fills.Select((load, index) => (load.Footing.Name ?? ReportFormat.Ordinal(index), load));

        document.AddSection(Phrases.ReportLoads.Heading);
        WriteTable(document, Phrases.ReportHeading.Footing, footings);
        LoadsByKind.Write(document, designCase);
        WriteTable(document, Phrases.ReportHeading.Fill, fills);
        WriteEmbankments(document, fills);
        if (designCase.Surcharge is { } surcharge)
        {
            document.AddParagraph(Phrases.ReportLoads.Surcharge(document.Units.Stress.Quantity(surcharge.Kilopascals)));
        }

        document.AddParagraph(Describe(designCase.Loading));
    }

    private static void WriteTable(ReportDocument document, Phrase kind, IEnumerable<(string Name, LoadedFooting Load)> loads)
    {
        var length = document.Units.Length;
        var table = new ReportTable<(string Name, LoadedFooting Load)>(loads);
        table.AddText(kind, row => row.Name);
        table.AddText(Phrases.ReportHeading.Size, row => SizeCell(row.Load.Footing, length));
        table.AddQuantities("x", length, row => row.Load.Footing.X.Meters);
        table.AddQuantities("y", length, row => row.Load.Footing.Y.Meters);
        table.AddQuantities(Phrases.ReportHeading.BaseDepth, length, row => row.Load.Footing.Depth.Meters);
        table.AddQuantities(Phrases.ReportHeading.Pressure, document.Units.Stress, row => row.Load.Pressure?.Kilopascals);
        document.AddTable(table);
    }

    private static void WriteEmbankments(ReportDocument document, IEnumerable<(string Name, LoadedFooting Load)> fills)
    {
        var units = document.Units;
        var embankments = fills.Where(fill => fill.Load.Embankment is not null).Select(fill => (fill.Name, fill.Load.Embankment!));
        var table = new ReportTable<(string Name, Embankment Section)>(embankments);
        if (table.IsEmpty)
        {
            return;
        }

        table.AddText(Phrases.ReportEmbankment.Embankment, row => row.Name);
        table.AddQuantities(Phrases.ReportEmbankment.Height, units.Length, row => row.Section.Height.Meters);
        table.AddNumbers(Phrases.ReportEmbankment.Slope, row => row.Section.Slope);
        table.AddQuantities("γ", units.UnitWeight, row => row.Section.UnitWeight.KilonewtonsPerCubicMeter);
        table.AddNumbers(new ColumnHeading(Phrase.Verbatim("φ")).WithUnit("°"), row => row.Section.Friction?.Degrees);
        table.AddQuantities("c", units.Stress, row => row.Section.Cohesion?.Kilopascals);
        table.AddQuantities(Phrases.ReportEmbankment.OnCrest, units.Stress, row => row.Section.CrestPressure.Kilopascals);
        document.AddParagraph(Phrases.ReportEmbankment.AsLoad, CssClass.Lead);
        document.AddTable(table);
    }

    /// <summary>The size, with the load's inclination and eccentricity under it unless the load is vertical and central.</summary>
    private static ReportCell SizeCell(Footing footing, DisplayUnit length)
    {
        var size = new ReportCell(FootingSizeText.Of(footing, length));
        var inclination = footing.Inclination.Degrees;
        var ex = footing.EccentricityX.Meters;
        var ey = footing.EccentricityY.Meters;
        if (inclination == 0 && ex == 0 && ey == 0)
        {
            return size;
        }

        var remark = $"θ = {ReportFormat.Number(inclination)}°, e = ({length.Number(ex)}, {length.Number(ey)}) {length.Symbol}";
        return size with { Remark = Phrase.Verbatim(remark) };
    }

    private static Phrase Describe(LoadHistory loading)
    {
        if (loading == LoadHistory.AtOnce)
        {
            return Phrases.ReportLoads.AtOnce;
        }

        var steps = loading.Steps.Select(step => $"({ReportFormat.Number(step.Time.Days)}, {ReportFormat.Number(step.Factor)})");
        return Phrases.ReportLoads.InSteps(string.Join(", ", steps));
    }
}
