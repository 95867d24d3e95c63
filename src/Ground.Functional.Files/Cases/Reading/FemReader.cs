namespace Ground.Functional.Files;

/// <summary>Reads the <c>fem</c> block of a case file.</summary>
internal static class FemReader
{
    public static FemSettings Read(CaseMapping fields, CaseDocument document)
    {
        var domain = ReadDomain(fields["domain"]);
        var gauges = fields["gauges"].ListOfMaps(gauge => ReadGauge(gauge, document));
        var rafts = fields["rafts"].ListOfMaps(ReadRaft);
        return new()
        {
            Domain = domain,
            Refine = fields["refine"].Number(Valid.Refine) ?? 1,
            IsImproved = fields["improved"].Flag() ?? true,
            Rafts = [.. fields["rafts"].AtMost(Valid.MostFootings, rafts)],
            Gauges = [.. fields["gauges"].AtMost(FemSettings.MostGauges, gauges)],
        };
    }

    /// <summary>A course of concrete, stone or improved soil; null if a value is missing or wrong.</summary>
    /// <param name="fields">Its mapping.</param>
    /// <param name="thicknessKey">The key of its thickness. Improved soil has a <c>depth</c> instead.</param>
    /// <param name="defaults">The values of keys that are left out. If null, every key is required.</param>
    public static Slab? ReadSlab(CaseMapping fields, string thicknessKey, Slab? defaults = null)
    {
        var isRequired = defaults is null;
        var thickness = fields[thicknessKey].RequiredIf(isRequired, "0.3 m").Length(Slab.ValidThickness) ?? defaults?.Thickness;
        var modulus = fields["modulus"].RequiredIf(isRequired, "200 MPa").Stress(Valid.Modulus) ?? defaults?.Modulus;
        var poisson = fields["poisson"].RequiredIf(isRequired, "0.3").Number(Valid.Poisson) ?? defaults?.Poisson;
        return thickness is null || modulus is null || poisson is null ? null : new(thickness.Value, modulus.Value, poisson.Value);
    }

    private static (Length X, Length Y)? ReadDomain(CaseField list)
    {
        var sides = list.List(side => side.Length(Valid.Size));
        if (list.IsList && sides.Count != 2)
        {
            list.Problem("It needs two sizes.", "Give those along x and y, as in '[80 m, 60 m]'. The layers set the depth.");
        }

        return sides is [{ } x, { } y] ? (x, y) : null;
    }

    private static Gauge ReadGauge(CaseMapping fields, CaseDocument document)
    {
        var name = fields["name"].Required("A").Text();
        var place = PlaceReader.ReadPlace(fields, fields["depth"]);
        return new(name ?? "", place)
        {
            Monitoring = MonitoringReader.ReadReadings(fields["readings"], document),
            Start = fields["start"].Time(Valid.Time) ?? Duration.Zero,
        };
    }

    private static Raft ReadRaft(CaseMapping fields)
    {
        var improvement = fields["improvement"].Map(ReadImprovement);
        var under = fields["under"].Required("F1").Text();
        return new(under ?? "")
        {
            Slab = fields["slab"].Map(slab => ReadSlab(slab, "thickness")),
            Stone = fields["stone"].Map(stone => ReadSlab(stone, "thickness")),
            ImprovedSlab = improvement.Slab,
            ImprovedGrid = improvement.Grid,
        };
    }

    private static (Slab? Slab, WallGrid? Grid) ReadImprovement(CaseMapping fields)
    {
        var slab = fields["slab"].Map(each => ReadSlab(each, "depth"));
        var grid = fields["grid"].Map(ReadWallGrid);
        return (slab, grid);
    }

    private static WallGrid? ReadWallGrid(CaseMapping fields)
    {
        var walls = ReadSlab(fields, "depth");
        var spacing = fields["spacing"].Required("10 m").Length(Slab.ValidThickness);
        var width = fields["width"].Required("2 m").Length(Slab.ValidThickness);
        return walls is null || spacing is null || width is null ? null : new(walls, spacing.Value, width.Value);
    }
}
