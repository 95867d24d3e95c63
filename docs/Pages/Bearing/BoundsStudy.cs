namespace Ground.Functional.Pages;

/// <summary>Bounds the capacity of random footings, and of sand over beads, for the map of the hand methods.</summary>
internal static class BoundsStudy
{
    public const string TablePath = "docs/theory/bearing-bounds.csv";

    public const string SandOverBeads = "sand over beads";

    private static readonly double[] SandThicknessesOverWidth = [0, 0.25, 0.5, 0.75, 1, 1.5, 2];

    public static void Write()
    {
        var draws = new RandomProfiles(seed: 1);
        StudyProfile[] profiles =
        [
            .. draws.Draw(ofEachFamily: 22, isCircle: false),
            .. draws.Draw(ofEachFamily: 10, isCircle: true),
            .. SandThicknessesOverWidth.Select(OverBeads),
        ];

        var rows = profiles.Select(WithBounds).Select(profile => profile.ToRow());
        Manual.Save(TablePath, string.Join('\n', [StudyProfile.Headings, .. rows, ""]));
    }

    /// <summary>Imaizumi and Uchimura's ground. With B = 2 and γ = 1, the capacity is in units of γB/2.</summary>
    public static StudyProfile OverBeads(double thicknessOverWidth)
    {
        const double Width = 2;
        var sand = new StudyLayer(thicknessOverWidth * Width, UnitWeight: 1, Friction: 46, Cohesion: 0);
        var beads = new StudyLayer(Thickness: 0, UnitWeight: 1, Friction: 35, Cohesion: 0);
        return new(SandOverBeads, IsCircle: false, Width, Depth: 0, WaterTable: null, thicknessOverWidth > 0 ? [sand, beads] : [beads]);
    }

    private static StudyProfile WithBounds(StudyProfile profile)
    {
        var bounds = LimitCapacity.Of(profile.Ground, profile.Footing);
        return profile with { Lower = bounds.LowerBound.Kilopascals, Upper = bounds.UpperBound.Kilopascals };
    }
}
