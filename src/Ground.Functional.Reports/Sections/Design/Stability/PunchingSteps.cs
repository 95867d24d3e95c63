namespace Ground.Functional.Reports;

/// <summary>Punching: the capacity of the layer that fails, and the shear on the sides of the plug above it.</summary>
internal static class PunchingSteps
{
    public static void Write(ReportDocument document, PunchingCapacity capacity)
    {
        if (capacity.Plug.Count == 0)
        {
            document.AddLead(Phrases.ReportBearing.DoesNotPunch);
            CodeFormulaSteps.WriteLayer(document, capacity.Governing, capacity.Formula, "q_{u}");
            return;
        }

        document.AddLead(Phrases.ReportBearing.Punches);
        CodeFormulaSteps.WriteLayer(document, capacity.Governing, capacity.Formula, "q_{w}");
        document.AddLead(Phrases.ReportBearing.PlugShear);
        WritePlug(document, capacity.Plug);

        var units = document.Units;
        var weakLayer = units.Stress.Number(capacity.Governing.FootingPressure.Kilopascals);
        var perShear = ReportFormat.Number(capacity.PressurePerShear / units.Length.Factor);
        document.AddStep(new("q_{u} = q_{w} + (i_{q}P/A) · ΣT")
        {
            Numbers = $"{weakLayer} + {perShear} × {units.LineLoad.Number(capacity.Plug.Sum(part => part.Shear))}",
            Result = units.Stress.Quantity(capacity.Ultimate.Kilopascals),
            Source = BearingMethod.Punching.Name(),
        });
    }

    private static void WritePlug(ReportDocument document, ValueList<PlugPart> plug)
    {
        var units = document.Units;
        var table = new ReportTable<PlugPart>(plug);
        table.AddValues(Phrases.ReportHeading.Layer, part => ReportFormat.Ordinal(part.Layer));
        table.AddQuantities("H", units.Length, part => part.Thickness);
        table.AddNumbers("q_{2}/q_{1}", part => part.CapacityRatio, "0.000");
        table.AddQuantities("c_{a}", units.Stress, part => part.Adhesion);
        table.AddNumbers("K_{s}", part => part.ShearCoefficient, "0.00");
        table.AddNumbers("φ", part => part.Friction, "0.#");
        table.AddQuantities("∫σ' dz", units.LineLoad, part => part.OverburdenIntegral);
        table.AddQuantities("T", units.LineLoad, part => part.Shear);
        table.EndWithSum(units.LineLoad.Number(plug.Sum(part => part.Shear)));
        document.AddTable(table);
    }
}
