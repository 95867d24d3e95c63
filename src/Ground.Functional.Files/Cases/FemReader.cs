namespace Ground.Functional.Files;

/// <summary>Reads the <c>fem</c> block of a case file.</summary>
internal static class FemReader
{
    public static FemSettings Read(Fields fields, Func<Field, Monitoring?> readings)
    {
        var sides = fields["domain"].List(side => side.Length(Valid.Size));
        if (fields["domain"].IsList && sides.Count != 2)
        {
            fields["domain"].Problem("It needs two sizes.", "Give those along x and y, as in '[80 m, 60 m]'. The layers set the depth.");
        }

        var gauges = fields["gauges"].List(gauge => gauge.Map(each => new Gauge(each["name"].Required("A").Text() ?? "", PlaceReader.At(each, each["depth"]))
        {
            Monitoring = readings(each["readings"]),
            Start = each["start"].Time() ?? Duration.Zero,
        }));
        var rafts = fields["rafts"].List(raft => raft.Map(Raft));
        return new()
        {
            Domain = sides is [{ } x, { } y] ? (x, y) : null,
            Refine = fields["refine"].Number(Valid.Refine) ?? 1,
            IsImproved = fields["improved"].Flag() ?? true,
            Rafts = [.. fields["rafts"].AtMost(rafts, Valid.MostFootings)],
            Gauges = [.. fields["gauges"].AtMost(gauges, FemSettings.MostGauges)],
        };
    }

    /// <summary>A course whose values are required, unless there is a usual one.</summary>
    public static Slab? Slab(Fields fields, string thickness = "thickness", Slab? usual = null)
    {
        Field Needed(string key, string example) => usual is null ? fields[key].Required(example) : fields[key];

        return (Needed(thickness, "0.3 m").Length(Functional.Slab.ValidThickness) ?? usual?.Thickness, Needed("modulus", "200 MPa").Stress(Valid.Modulus) ?? usual?.Modulus, Needed("poisson", "0.3").Number(Valid.Poisson) ?? usual?.Poisson)
            is ({ } length, { } modulus, { } poisson) ? new(length, modulus, poisson) : null;
    }

    private static Raft Raft(Fields fields)
    {
        var (slab, grid) = fields["improvement"].Map(each => (each["slab"].Map(course => Slab(course, "depth")), each["grid"].Map(Grid)));
        return new(fields["under"].Required("F1").Text() ?? "") { Slab = fields["slab"].Map(each => Slab(each)), Stone = fields["stone"].Map(each => Slab(each)), ImprovedSlab = slab, ImprovedGrid = grid };
    }

    private static WallGrid? Grid(Fields fields) =>
        (Slab(fields, "depth"), fields["spacing"].Required("10 m").Length(Functional.Slab.ValidThickness), fields["width"].Required("2 m").Length(Functional.Slab.ValidThickness)) is ({ } walls, { } spacing, { } width)
            ? new(walls, spacing, width) : null;
}
