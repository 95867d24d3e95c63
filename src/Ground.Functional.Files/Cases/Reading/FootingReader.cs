namespace Ground.Functional.Files;

/// <summary>Reads the footings and fills of a case file.</summary>
internal static class FootingReader
{
    /// <summary>Wide, because it is the pressure that a load makes that is checked.</summary>
    private static readonly ValidRange AnyLoad = new(0, 1e15, "kN");

    private static readonly ValidRange FillHeight = new(0, 1e4, "m");

    /// <summary>Null if its outline could not be read, or its load acts outside it.</summary>
    public static LoadedFooting? ReadFooting(CaseMapping fields, GivenLimits? caseLimits)
    {
        var name = fields["name"].Text();
        var shape = fields["shape"].Required("rectangle").Member<FootingShape>();
        var depth = fields["depth"].Required("1 m").Length(Valid.Depth);
        var footing = ReadPosition(fields, OutlineReader.Read(fields, shape, depth));

        var inclination = fields["inclination"].Angle(Valid.Inclination) ?? Angle.Zero;
        var eccentricityX = fields["eccentricityX"].Length(Valid.Position) ?? Length.Zero;
        var eccentricityY = fields["eccentricityY"].Length(Valid.Position) ?? Length.Zero;
        var pressure = ReadMeanPressure(fields, shape, footing);
        var loads = LoadsReader.ReadLoads(fields["loads"], shape);
        var loadHeight = fields["loadHeight"].Length(Valid.LoadHeight) ?? Length.Zero;
        var ownWeight = LoadsReader.ReadOwnWeight(fields["ownWeight"]);
        if (fields["loads"].IsGiven)
        {
            fields.Forbid(["pressure", "load", "inclination", "eccentricityX", "eccentricityY"], "The footing's loads replace it.");
        }

        var isRigid = fields["rigid"].Flag() ?? false;
        var ownLimits = fields["limits"].Map(LimitsReader.ReadOfFooting);
        if (footing is null)
        {
            return null;
        }

        if (footing.Outline.EccentricityFault(eccentricityX.Meters, eccentricityY.Meters) is { } fault)
        {
            var failsAlongXAlone = footing.Outline.EccentricityFault(eccentricityX.Meters, 0) is not null;
            fields[failsAlongXAlone ? "eccentricityX" : "eccentricityY"].Problem(fault, "Reduce it, or enlarge the footing.");
            return null;
        }

        footing = footing with { Name = name, Inclination = inclination, EccentricityX = eccentricityX, EccentricityY = eccentricityY };
        return new(footing, pressure)
        {
            Loads = loads,
            LoadHeight = loadHeight,
            OwnWeight = ownWeight,
            IsRigid = isRigid,
            Limits = LimitsOfItsOwn(footing.Shape, ownLimits, caseLimits),
        };
    }

    /// <summary>A load that is not checked, at the surface unless it says otherwise. Null if its outline could not be read.</summary>
    public static LoadedFooting? ReadFill(CaseMapping fields)
    {
        var name = fields["name"].Text();
        var shape = fields["shape"].Required("rectangle").Member<FootingShape>();
        var depth = fields["depth"].Length(Valid.Depth) ?? Length.Zero;
        var fill = ReadPosition(fields, OutlineReader.Read(fields, shape, depth));

        var pressure = ReadMeanPressure(fields, shape, fill);
        if (fields["pressure"].IsGiven || fields["load"].IsGiven)
        {
            fields.Forbid(["height", "unitWeight", .. EmbankmentReader.Keys], "The pressure or load is given too.");
        }
        else if (EmbankmentReader.Keys.Any(key => fields[key].IsGiven))
        {
            var embankment = EmbankmentReader.Read(fields, shape, fill);
            return embankment is null ? null : LoadedFooting.Of(embankment) with { Footing = fill! with { Name = name } };
        }
        else
        {
            pressure = ReadWeightOfFill(fields);
        }

        return fill is null ? null : new(fill with { Name = name }, pressure);
    }

    /// <summary>The footing, moved to its <c>x</c> and <c>y</c>.</summary>
    private static Footing? ReadPosition(CaseMapping fields, Footing? footing)
    {
        var x = fields["x"].Length(Valid.Position);
        var y = fields["y"].Length(Valid.Position);
        return footing is null ? null : footing with { X = x ?? footing.X, Y = y ?? footing.Y };
    }

    /// <summary>The <c>pressure</c>, or the <c>load</c> spread over the base.</summary>
    private static Pressure? ReadMeanPressure(CaseMapping fields, FootingShape? shape, Footing? footing)
    {
        var load = fields["load"];
        var pressure = fields["pressure"];
        if (pressure.IsGiven)
        {
            load.Forbid("Both pressure and load are given.");
            return pressure.Stress(Valid.Stress);
        }

        // Without the shape, the load's dimension is not known.
        if (shape is not { } known)
        {
            return null;
        }

        var force = load.Quantity(LoadDimensions.OfForce(known), AnyLoad);
        if (force is null || footing is null)
        {
            return null;
        }

        var kilopascals = force.Value / footing.Outline.LoadedArea;
        if (kilopascals > Valid.Stress.Maximum)
        {
            load.Problem(
                Invariant($"It makes a pressure of {kilopascals:G3} kPa."),
                $"Check its unit; the pressure must be {Valid.Stress.Description}.");
            return null;
        }

        return Pressure.FromKilopascals(Rounding.To15Digits(kilopascals));
    }

    private static Pressure? ReadWeightOfFill(CaseMapping fields)
    {
        var height = fields["height"].Required("2 m").Length(FillHeight);
        var unitWeight = fields["unitWeight"].Required("18 kN/m3").Quantity(Dimension.UnitWeight, Valid.UnitWeight);
        var kilopascals = height?.Meters * unitWeight;
        return kilopascals is null ? null : Pressure.FromKilopascals(Rounding.To15Digits(kilopascals.Value));
    }

    /// <summary>The limits of a footing; null if it would have the same without any of its own.</summary>
    private static SettlementLimits? LimitsOfItsOwn(FootingShape shape, GivenLimits? ownLimits, GivenLimits? caseLimits)
    {
        var ofShape = SettlementLimits.For(shape);
        var ofCase = caseLimits?.Over(ofShape) ?? ofShape;
        var limits = ownLimits?.Over(ofCase) ?? ofCase;

        // The case holds its limits completed as for a pad, so a strip that completes them differently keeps its own.
        var inherited = caseLimits?.Over(SettlementLimits.Pad) ?? ofShape;
        return limits == inherited ? null : limits;
    }
}
