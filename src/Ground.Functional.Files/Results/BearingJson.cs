namespace Ground.Functional.Files;

/// <summary>A footing's bearing capacities in the JSON results.</summary>
internal static class BearingJson
{
    public static void Capacities(Json json, Capacities bearing)
    {
        json.Map("ultimateKPa", () =>
        {
            json.Number("code", bearing[BearingMethod.Code]?.Ultimate.Value);
            json.Number("slices", bearing[BearingMethod.Slices]?.Ultimate.Value);
            json.Number("punching", bearing[BearingMethod.Punching]?.Ultimate.Value);
            json.Number("bishopCircle", bearing.BishopCircle?.Ultimate.Value);
            json.Number("ordinaryCircle", bearing.OrdinaryCircle?.Ultimate.Value);
        });
        foreach (var method in (BearingMethod[])[BearingMethod.Sounding, BearingMethod.PlateTest])
        {
            json.Map(Field.Word(method), bearing[method], test =>
            {
                json.Number("longTermKPa", test.LongTerm.Value);
                json.Number("shortTermKPa", test.ShortTerm.Value);
                if (test is SoundingCapacity sounding)
                {
                    json.Number("meanNsw", sounding.MeanNsw);
                    json.Flag("needsSettlementCheck", sounding.NeedsSettlementCheck);
                }
            });
        }
    }

    public static void Workings(Json json, Capacities bearing)
    {
        json.List("bearing", (bearing[BearingMethod.Code] as CodeCapacity)?.Layers ?? [], layer =>
        {
            json.Number("layer", layer.Layer);
            json.Number("spreadWidthM", layer.SpreadWidth.Value);
            json.Number("overburdenKPa", layer.Overburden.Value);
            json.Number("cohesionTermKPa", layer.CohesionTerm.Value);
            json.Number("weightTermKPa", layer.WeightTerm.Value);
            json.Number("surchargeTermKPa", layer.SurchargeTerm.Value);
            json.Number("ultimateKPa", layer.FootingPressure.Value);
        });
        json.List("slipLine", (bearing[BearingMethod.Slices] as SlipCapacity)?.Line ?? [], point =>
        {
            json.Number("xM", point.X.Value);
            json.Number("depthM", point.Depth.Value);
        });
    }
}
