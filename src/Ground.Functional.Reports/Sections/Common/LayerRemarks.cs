namespace Ground.Functional.Reports;

/// <summary>What is said under a layer's name: whatever it has that is in neither table of values.</summary>
internal static class LayerRemarks
{
    /// <summary>Null if there is nothing to say.</summary>
    public static Phrase? Of(Layer layer, DisplayUnitSet units)
    {
        List<Phrase> remarks = [];
        if (layer.Improvement is { } improvement)
        {
            remarks.Add(Improved(improvement, units));
        }

        if (layer.Interface == LayerInterface.Smooth)
        {
            remarks.Add(Phrases.ReportGround.SmoothUnderside);
        }

        if (layer.Model is { } model)
        {
            remarks.Add(NameOf(model));
        }

        if (layer.IsUnderconsolidated)
        {
            remarks.Add(Phrases.ReportGround.Underconsolidated);
        }

        foreach (var property in LayerProperties.All.Where(property => property.Group == PropertyGroup.Other))
        {
            if (property.Get(layer) is { } value)
            {
                remarks.Add(ValueOf(property, value, units));
            }
        }

        return remarks.Count == 0 ? null : Phrase.Join(Phrases.ReportGround.RemarkSeparator, remarks);
    }

    private static Phrase Improved(Improvement improvement, DisplayUnitSet units)
    {
        var values = $"a = {ReportFormat.Number(improvement.Ratio)}, Ep = {units.Modulus.Quantity(improvement.Modulus.Kilopascals)}";
        if (improvement.Cohesion is { } cohesion)
        {
            values += $", c = {units.Stress.Quantity(cohesion.Kilopascals)}";
        }

        return Phrases.ReportGround.Improved(values);
    }

    private static Phrase NameOf(SoilModel model) => model switch
    {
        HyperbolicSoil => Phrases.ReportTerm.HyperbolicModel,
        SekiguchiOhtaClay => Phrases.ReportTerm.SekiguchiOhtaModel,
        _ => throw new NotSupportedException($"The report has no name for {model.GetType().Name}."),
    };

    private static Phrase ValueOf(LayerProperty property, double value, DisplayUnitSet units)
    {
        // Few readers would know this one by its symbol.
        if (property == LayerProperties.RetardationTime)
        {
            return Phrases.ReportGround.RetardationTime(value);
        }

        var quantity = units.For(property).Quantity(value).TrimEnd();
        return Phrase.Verbatim($"{property.Symbol} = {quantity}");
    }
}
