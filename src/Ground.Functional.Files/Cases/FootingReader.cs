namespace Ground.Functional.Files;

/// <summary>Reads the footings and limits of a case file.</summary>
internal static class FootingReader
{
    private static readonly ValidRange AnyLoad = new(0, 1e15, "kN");

    /// <summary>A <c>limits</c> block, as a change to the limits that would hold without it.</summary>
    public static Func<SettlementLimits, SettlementLimits> Limits(Field field) => field.Map<Func<SettlementLimits, SettlementLimits>>(fields =>
    {
        SettlementLimits[] presets = [SettlementLimits.Pad, SettlementLimits.Strip, SettlementLimits.Raft];
        var preset = fields["preset"].Choice(("pad", 0), ("strip", 1), ("raft", 2)) is { } index ? presets[index] : null;
        var (immediate, consolidation) = (fields["immediate"].Length(Valid.SettlementLimit), fields["consolidation"].Length(Valid.SettlementLimit));
        return otherwise => new(immediate ?? (preset ?? otherwise).Immediate, consolidation ?? (preset ?? otherwise).Consolidation);
    }) ?? (otherwise => otherwise);

    /// <summary>Null if its outline could not be read.</summary>
    public static LoadedFooting? Read(Fields fields, Func<SettlementLimits, SettlementLimits> caseLimits)
    {
        var zero = Length.FromMeters(0);
        var name = fields["name"].Text();
        var shape = fields["shape"].Required("rectangle").Member<FootingShape>();
        var outline = Outline(fields, shape);
        var (x, y) = (fields["x"].Length(Valid.Position), fields["y"].Length(Valid.Position));
        var inclination = fields["inclination"].Angle(Valid.Inclination) ?? Angle.FromDegrees(0);
        var (ex, ey) = (fields["eccentricityX"].Length(Valid.Position) ?? zero, fields["eccentricityY"].Length(Valid.Position) ?? zero);
        var pressure = MeanPressure(fields, shape, outline);
        var ownLimits = Limits(fields["limits"]);
        if (outline is null)
        {
            return null;
        }

        if (outline.EccentricityFault(ex.Value, ey.Value) is { } fault)
        {
            fields[outline.EccentricityFault(ex.Value, 0) is null ? "eccentricityY" : "eccentricityX"].Problem(fault, "Reduce it, or enlarge the footing.");
            return null;
        }

        var footing = outline with { Name = name, X = x ?? outline.X, Y = y ?? outline.Y, Inclination = inclination, EccentricityX = ex, EccentricityY = ey };
        return new(footing, pressure) { Limits = ownLimits(caseLimits(SettlementLimits.For(footing.Shape))) };
    }

    private static Footing? Outline(Fields fields, FootingShape? shape)
    {
        var width = fields["width"].Required("2 m").Length(Valid.Size);
        var length = (shape == FootingShape.Rectangle ? fields["length"].Required("3 m") : fields["length"]).Length(Valid.Size);
        var depth = fields["depth"].Required("1 m").Length(Valid.Depth);
        if (shape is not (null or FootingShape.Rectangle))
        {
            fields["length"].Forbid($"A {Field.Word(shape.Value)} has no length.");
        }

        return (shape, width, length, depth) switch
        {
            (FootingShape.Rectangle, { } b, { } l, { } d) => Footing.Rectangle(b, l, d),
            (FootingShape.Circle, { } b, _, { } d) => Footing.Circle(b, d),
            (FootingShape.Strip, { } b, _, { } d) => Footing.Strip(b, d),
            _ => null,
        };
    }

    private static Pressure? MeanPressure(Fields fields, FootingShape? shape, Footing? outline)
    {
        var load = fields["load"];
        if (fields["pressure"].IsGiven || shape is null)
        {
            if (fields["pressure"].IsGiven)
            {
                load.Forbid("Both pressure and load are given.");
            }

            return fields["pressure"].Stress(Valid.Stress);
        }

        var mean = load.Quantity(shape == FootingShape.Strip ? Dimension.LineLoad : Dimension.Force, AnyLoad) / (outline?.Area?.Value ?? outline?.Width.Value);
        if (mean > Valid.Stress.Most)
        {
            load.Problem(Invariant($"It makes a pressure of {mean:G3} kPa."), $"Check its unit; the pressure must be {Valid.Stress.Description}.");
            return null;
        }

        return mean is { } kilopascals ? Pressure.FromKilopascals(ValidRange.Tidy(kilopascals)) : null;
    }
}
