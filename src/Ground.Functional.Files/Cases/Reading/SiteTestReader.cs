namespace Ground.Functional.Files;

/// <summary>Reads the field tests of a <c>ground</c> block: a sounding, standard penetration tests and a plate load test.</summary>
internal static class SiteTestReader
{
    /// <summary>The drive of a standard penetration test, in metres. A file gives the penetration only where it differs.</summary>
    public const double StandardPenetration = 0.3;

    /// <summary>A list of steps, or a pointer to a table of them; null if it is absent, empty or has problems.</summary>
    public static Sounding? ReadSounding(CaseField source, CaseDocument document, string faultPrefix)
    {
        if (!source.IsList)
        {
            return document.Links.ReadHole(source, "sounding", hole => hole.Sounding is not null)?.Sounding;
        }

        var read = source.ListOfMaps(ReadSoundingStep);
        if (read.Count == 0 || read.Contains(null))
        {
            return null;
        }

        var readings = read.ConvertAll(reading => reading!.Value);
        var faults = Sounding.Faults(readings).ToList();
        document.Report(faults, faultPrefix);
        return faults.Count == 0 ? new([.. readings]) : null;
    }

    public static PenetrationTest? ReadPenetrationTest(CaseMapping fields)
    {
        var depth = fields["depth"].Required("1.15 m").Length(Valid.Depth);
        var blows = fields["blows"].Required("12").Integer(PenetrationTest.ValidBlows);
        var penetration = fields["penetration"].Length(PenetrationTest.ValidPenetration);
        if (depth is null || blows is null)
        {
            return null;
        }

        // No blows over no penetration would make N undefined, and is taken as N = 0.
        if (penetration is null || (blows == 0 && penetration.Value.Meters == 0))
        {
            penetration = Length.FromMeters(StandardPenetration);
        }

        return new(depth.Value, blows.Value, penetration.Value);
    }

    public static PlateTest ReadPlateTest(CaseMapping fields)
    {
        var soil = fields["soil"].Required("sand").Member<PlateSoil>();
        return new(soil ?? default)
        {
            YieldPressure = fields["yieldPressure"].Stress(Valid.YieldStress),
            UltimatePressure = fields["ultimatePressure"].Stress(Valid.YieldStress),
            EmbedmentFactor = fields["embedmentFactor"].Number(Valid.EmbedmentFactor),
        };
    }

    private static SoundingReading? ReadSoundingStep(CaseMapping fields)
    {
        var depth = fields["depth"].Required("0.25 m").Length(Valid.Thickness);
        var kilonewtons = fields["load"].Required("1 kN").Quantity(Dimension.Force, Valid.SoundingLoad);
        var halfTurns = fields["halfTurns"].Required("0").Number(Valid.HalfTurns);
        if (depth is null || kilonewtons is null || halfTurns is null)
        {
            return null;
        }

        return new(depth.Value, Force.FromKilonewtons(kilonewtons.Value), halfTurns.Value);
    }
}
