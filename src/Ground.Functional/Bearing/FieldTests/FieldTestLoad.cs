namespace Ground.Functional;

/// <summary>What the rules for field tests assume of a footing's load.</summary>
internal static class FieldTestLoad
{
    public static void RequireVerticalAndCentral(Footing footing)
    {
        ArgumentNullException.ThrowIfNull(footing);
        if (footing.Leans)
        {
            throw new NoResultException(WarningCodes.NotApplicable, Phrases.FieldTest.InclinedOrEccentric);
        }
    }
}
