namespace Ground.Functional.Files;

/// <summary>Reads a fill that has side slopes, a strength or a pressure on its crest.</summary>
internal static class EmbankmentReader
{
    /// <summary>Any one of these makes a fill an embankment.</summary>
    public static readonly string[] Keys = ["slope", "friction", "cohesion", "crestPressure"];

    /// <summary>Null if it has a problem, or its toe could not be read.</summary>
    public static Embankment? Read(CaseMapping fields, FootingShape? shape, Footing? toe)
    {
        var height = fields["height"].Required("2 m").Length(Valid.EmbankmentHeight);
        var unitWeight = fields["unitWeight"].Required("18 kN/m3").Quantity(Dimension.UnitWeight, Valid.EmbankmentUnitWeight);
        var slope = fields["slope"].Number(Valid.SideSlope);
        var friction = fields["friction"].Angle(Valid.Friction);
        var cohesion = fields["cohesion"].Stress(Valid.Stress);
        var crestPressure = fields["crestPressure"].Stress(Valid.Stress);
        if (!IsStripOnSurface(fields, shape, toe) || height is null || unitWeight is null)
        {
            return null;
        }

        var embankment = new Embankment(toe!.Width, height.Value, slope ?? 0, SpecificWeight.FromKilonewtonsPerCubicMeter(unitWeight.Value))
        {
            Friction = friction,
            Cohesion = cohesion,
            CrestPressure = crestPressure ?? Pressure.Zero,
        };
        var faults = embankment.Faults().ToList();
        faults.ForEach(fault => fields[fault.Path].Problem(fault.Cause, fault.Remedy));
        return faults.Count == 0 ? embankment : null;
    }

    private static bool IsStripOnSurface(CaseMapping fields, FootingShape? shape, Footing? toe)
    {
        if (shape is { } known and not FootingShape.Strip)
        {
            foreach (var key in Keys.Where(key => fields[key].IsGiven))
            {
                fields[key].Problem(
                    $"Only a strip can be an embankment, and this is a {known.Key()}.",
                    "Make it a strip, or remove this key to load the whole outline evenly.");
            }

            return false;
        }

        if (toe?.Depth.Meters > 0)
        {
            fields["depth"].Problem("An embankment stands on the surface.", "Remove it.");
            return false;
        }

        return toe is not null;
    }
}
