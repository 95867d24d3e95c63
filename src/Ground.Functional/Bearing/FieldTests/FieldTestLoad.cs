namespace Ground.Functional;

/// <summary>What the rules for field tests assume of a footing's load.</summary>
internal static class FieldTestLoad
{
    public static void RequireVerticalAndCentral(Footing footing)
    {
        ArgumentNullException.ThrowIfNull(footing);
        if (footing.Inclination.Degrees != 0 || footing.EccentricityX.Meters != 0 || footing.EccentricityY.Meters != 0)
        {
            throw new NoResultException(WarningCodes.NotApplicable, Phrases.FieldTest.InclinedOrEccentric);
        }
    }
}
