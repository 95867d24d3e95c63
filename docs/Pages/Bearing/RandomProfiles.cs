namespace Ground.Functional.Pages;

/// <summary>Draws footings on ten kinds of ground. Sizes and strengths are uniform in their logarithms, and angles in themselves.</summary>
internal sealed class RandomProfiles(int seed)
{
    private readonly Random random = new(seed);

    /// <summary>The width of the footing that is being drawn.</summary>
    private double width;

    /// <summary>Each kind's layers below the base.</summary>
    private (string Family, Func<StudyLayer[]> Layers)[] Families =>
    [
        ("one soil", () => [AnySoil()]),
        ("clay that strengthens with depth", () => [Clay(5, 40) with { CohesionGradient = Between(0.5, 8) }]),
        ("soft clay on sand", () => [Thick(Clay(8, 40), 0.08, 1), Sand(30, 40)]),
        ("loose sand on dense", () => [Thick(Sand(26, 32), 0.15, 1.5), Sand(36, 42)]),
        ("dense sand on loose", () => [Thick(Sand(36, 44), 0.2, 2.5), Sand(25, 32)]),
        ("sand on soft clay", () => [Thick(Sand(28, 42), 0.2, 4), Clay(8, 50)]),
        ("stiff clay on soft", () => [Thick(Clay(50, 200), 0.15, 3), Clay(8, 40)]),
        ("clay between sands", () => [Thick(Sand(30, 40), 0.2, 2), Thick(Clay(10, 50), 0.2, 1), Sand(30, 40)]),
        ("a thin weak seam", () => Seam(Stiff())),
        ("three to six of any soil", () => [.. Enumerable.Range(0, random.Next(2, 6)).Select(_ => Thick(AnySoil(), 0.15, 1.5)), AnySoil()]),
    ];

    public IEnumerable<StudyProfile> Draw(int ofEachFamily, bool isCircle) =>
        Families.SelectMany(family => Enumerable.Range(0, ofEachFamily).Select(_ => Draw(family.Family, family.Layers, isCircle)));

    private StudyProfile Draw(string family, Func<StudyLayer[]> drawLayers, bool isCircle)
    {
        width = Between(0.8, 10);
        var depth = random.Next(4) == 0 ? 0 : Between(0.3, 2);
        double? waterTable = random.Next(2) == 0 ? null : Between(0.5, 6);

        var layers = drawLayers();
        if (layers.Length > 1)
        {
            layers[0] = layers[0] with { Thickness = Math.Round(layers[0].Thickness + depth, 2) };
        }

        return new(family, isCircle, width, depth, waterTable, layers);
    }

    private double Between(double least, double greatest) => Math.Round(least * Math.Pow(greatest / least, random.NextDouble()), 2);

    private StudyLayer Sand(int least, int greatest) => new(0, random.Next(17, 21), random.Next(least, greatest + 1), Cohesion: 0);

    private StudyLayer Clay(double least, double greatest) => new(0, random.Next(15, 20), Friction: 0, Between(least, greatest));

    private StudyLayer Stiff() => random.Next(2) == 0 ? Sand(32, 40) : Clay(60, 200);

    private StudyLayer AnySoil() => random.Next(3) switch
    {
        0 => Sand(26, 42),
        1 => Clay(10, 200),
        _ => Sand(10, 32) with { Cohesion = Between(3, 40) },
    };

    private StudyLayer Thick(StudyLayer soil, double leastInWidths, double greatestInWidths) =>
        soil with { Thickness = Between(leastInWidths * width, greatestInWidths * width) };

    private StudyLayer[] Seam(StudyLayer around) => [Thick(around, 0.2, 1.5), Thick(Clay(8, 25), 0.02, 0.15), around];
}
