namespace Ground.Functional;

/// <summary>
/// A plate or a sounding tests only the ground just below the base. A footing loads it deeper, where the layers' own strengths may say
/// that it fails.
/// </summary>
internal static class FieldTestReach
{
    /// <summary>Why the field test in use cannot be relied on at a pressure in kPa; null if nothing known contradicts it.</summary>
    public static DesignWarning? Contradiction(SoilColumn column, Footing footing, double pressure, DesignOptions options)
    {
        if (options.BearingMethod.FindsUltimate())
        {
            return null;
        }

        // Ground with no strengths given is no reason for a warning, since the test stands in for them.
        var byStrength = new WarningLog().ResultOrWarning(() => CodeCapacity.Of(new BearingGround(column, footing), options.FormulaInUse));
        if (byStrength is null || pressure <= byStrength.Ultimate.Kilopascals)
        {
            return null;
        }

        var layer = byStrength.Governing.Layer;
        var message = Phrases.FieldTest.Contradicted(pressure, byStrength.Ultimate.Kilopascals, column.Ground.Layers[layer].Label(layer));
        return new(WarningCodes.NotApplicable, message);
    }
}
