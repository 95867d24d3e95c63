namespace Ground.Functional.FiniteElements;

/// <summary>The rules between the values of a shaft test, which no one of them can check.</summary>
internal static class ShaftRules
{
    /// <summary>A shaft that is more than this many plates wide is more likely a slip of units than a test.</summary>
    private const double MostWidthsInDiameter = 50;

    /// <summary>A lining that is this share of the diameter thick leaves less than half of that open.</summary>
    private const double MostLiningShare = 0.3;

    public static IEnumerable<Fault> FaultsOf(ShaftTest test)
    {
        var faults = test.Plates.SelectMany((plate, index) => FaultsOf(test, plate, $"shaft.plates[{index}]")).ToList();
        if (test.Ground.Layers.Any(layer => layer.Model is SekiguchiOhtaClay { IsViscous: true }))
        {
            faults.Add(new("ground.layers", "A shaft test takes no time, so its clay cannot be viscous.", "Set 'viscous: false'."));
        }

        return faults;
    }

    private static IEnumerable<Fault> FaultsOf(ShaftTest test, ShaftPlate plate, string path)
    {
        var width = plate.Width.Meters;
        var diameter = test.Diameter?.Meters ?? width;
        if (width > diameter)
        {
            yield return new($"{path}.width", "The plate is wider than the shaft.", "Make it narrower, or leave out the diameter.");
        }

        if (width < diameter / MostWidthsInDiameter)
        {
            yield return new($"{path}.width", "The plate is under a fiftieth of the shaft's diameter.", "Check the units of both.");
        }

        if (test.Lining.Thickness.Meters > MostLiningShare * diameter)
        {
            yield return new($"{path}.width", "The lining would fill most of the shaft.", "Give a thinner lining.");
        }

        if (plate.Depth.Meters < plate.HalfHeight)
        {
            yield return new($"{path}.depth", "The plate reaches above the surface.", "Give the depth of its centre.");
        }

        var deepest = plate.Depth.Meters + plate.HalfHeight + (plate.Floor?.Meters ?? 0);
        if (deepest >= test.Ground.RigidBaseDepth?.Meters)
        {
            yield return new($"{path}.depth", "The plate or the floor reaches the rigid base.", "Make it shallower.");
        }

        if (plate.Poisson is not null && test.Ground.Layers.Any(layer => layer.Model is SekiguchiOhtaClay))
        {
            yield return new($"{path}.poisson", "A clay's ν is not tried in this way.", "Set it in the clay.");
        }
    }
}
