namespace Ground.Functional.Files;

/// <summary>Reads the <c>shaft</c> block of a file.</summary>
internal static class ShaftReader
{
    /// <summary>Null if there is no ground, or there are problems.</summary>
    public static ShaftTest? Read(Fields fields, SoilProfile? ground)
    {
        var list = fields["plates"].Required("[{ width: 1 m, depth: 10 m }]");
        var plates = list.List(plate => plate.Map(Plate));
        if (list.IsList && plates.Count == 0)
        {
            list.Problem("The list is empty.", "Give at least one plate.");
        }

        var usual = new ShaftTest(ground ?? new([new()]), [new(Length.FromMeters(1), Length.FromMeters(1))]);
        var (lining, shear, friction) = fields["lining"].Map(each => (FemReader.Slab(each, usual: usual.Lining), Shear(each), each["friction"].Angle(Valid.Friction)));
        var test = usual with
        {
            Diameter = fields["diameter"].Length(ShaftTest.ValidSize),
            Lining = lining ?? usual.Lining,
            ShearStiffness = shear ?? usual.ShearStiffness,
            Friction = friction ?? usual.Friction,
            Limit = fields["limit"].Fraction(ShaftTest.ValidLimit) ?? usual.Limit,
            Refine = fields["refine"].Number(Valid.Refine) ?? usual.Refine,
        };
        return list.AtMost(plates, ShaftTest.MostPlates) is [_, ..] all && all.Count == plates.Count && ground is not null ? test with { Plates = [.. all] } : null;
    }

    private static SpecificWeight? Shear(Fields fields) =>
        fields["shearStiffness"].Quantity(Dimension.SubgradeModulus, ShaftTest.ValidStiffness) is { } value ? SpecificWeight.FromKilonewtonsPerCubicMeter(value) : null;

    private static ShaftPlate? Plate(Fields fields)
    {
        var (width, depth, any) = (fields["width"].Required("1 m").Length(ShaftTest.ValidSize), fields["depth"].Required("10 m").Length(ShaftTest.ValidSize), Length.FromMeters(1));
        var plate = new ShaftPlate(width ?? any, depth ?? any)
        {
            Name = fields["name"].Text(),
            Height = fields["height"].Length(ShaftTest.ValidSize),
            Floor = fields["floor"].Length(ShaftTest.ValidSize),
            K0 = fields["k0"].Number(Valid.K0),
            Poisson = fields["poisson"].Number(HyperbolicSoil.ValidPoisson),
            ShearStiffness = Shear(fields),
            Moduli = fields["moduli"].Map(ValueList<(ModulusTest, Pressure)> (each) =>
                [.. Enum.GetValues<ModulusTest>().SelectMany(test => each[Field.Word(test)].Stress(Valid.Modulus) is { } modulus ? new[] { (test, modulus) } : [])]),
        };
        return width is null || depth is null ? null : plate;
    }
}
