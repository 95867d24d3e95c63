namespace Ground.Functional.Files;

/// <summary>Reads the footings and limits of a case file.</summary>
internal static class FootingReader
{
    private static readonly ValidRange AnyLoad = new(0, 1e15, "kN");
    private static readonly ValidRange FillHeight = new(0, 1e4, "m");

    /// <summary>A <c>limits</c> block, as a change to the limits that would hold without it; null if it is absent.</summary>
    public static Func<SettlementLimits, SettlementLimits>? Limits(Field field, bool ofCase) => field.Map<Func<SettlementLimits, SettlementLimits>>(fields =>
    {
        SettlementLimits[] presets = [SettlementLimits.Pad, SettlementLimits.Strip, SettlementLimits.Raft];
        var preset = fields["preset"].Choice(("pad", 0), ("strip", 1), ("raft", 2)) is { } index ? presets[index] : null;
        var (immediate, consolidation) = (fields["immediate"].Length(Valid.SettlementLimit), fields["consolidation"].Length(Valid.SettlementLimit));
        var between = ofCase ? BetweenFootings(fields) : null;
        return otherwise => (between ?? otherwise) with { Immediate = immediate ?? (preset ?? otherwise).Immediate, Consolidation = consolidation ?? (preset ?? otherwise).Consolidation };
    });

    /// <summary>A load that is not checked, at the surface unless it says otherwise. Null if it could not be read.</summary>
    public static LoadedFooting? Fill(Fields fields)
    {
        var (name, shape) = (fields["name"].Text(), fields["shape"].Required("rectangle").Member<FootingShape>());
        var outline = Outline(fields, shape, fields["depth"].Length(Valid.Depth) ?? Length.Zero);
        var (x, y) = (fields["x"].Length(Valid.Position), fields["y"].Length(Valid.Position));
        var pressure = MeanPressure(fields, shape, outline);
        if (fields["pressure"].IsGiven || fields["load"].IsGiven)
        {
            Array.ForEach(["height", "unitWeight"], key => fields[key].Forbid("The pressure or load is given too."));
        }
        else
        {
            var weight = fields["height"].Required("2 m").Length(FillHeight)?.Value * fields["unitWeight"].Required("18 kN/m3").Quantity(Dimension.UnitWeight, Valid.UnitWeight);
            pressure = weight is { } kilopascals ? Pressure.FromKilopascals(Rounding.To15Digits(kilopascals)) : null;
        }

        return outline is null ? null : new(outline with { Name = name, X = x ?? outline.X, Y = y ?? outline.Y }, pressure);
    }

    /// <summary>Null if its outline could not be read.</summary>
    public static LoadedFooting? Read(Fields fields, Func<SettlementLimits, SettlementLimits>? caseLimits)
    {
        var zero = Length.FromMeters(0);
        var name = fields["name"].Text();
        var shape = fields["shape"].Required("rectangle").Member<FootingShape>();
        var outline = Outline(fields, shape, fields["depth"].Required("1 m").Length(Valid.Depth));
        var (x, y) = (fields["x"].Length(Valid.Position), fields["y"].Length(Valid.Position));
        var inclination = fields["inclination"].Angle(Valid.Inclination) ?? Angle.FromDegrees(0);
        var (ex, ey) = (fields["eccentricityX"].Length(Valid.Position) ?? zero, fields["eccentricityY"].Length(Valid.Position) ?? zero);
        var pressure = MeanPressure(fields, shape, outline);
        var isRigid = fields["rigid"].Flag() ?? false;
        var ownLimits = Limits(fields["limits"], ofCase: false);
        if (outline is null)
        {
            return null;
        }

        if (outline.Outline.EccentricityFault(ex.Value, ey.Value) is { } fault)
        {
            fields[outline.Outline.EccentricityFault(ex.Value, 0) is null ? "eccentricityY" : "eccentricityX"].Problem(fault, "Reduce it, or enlarge the footing.");
            return null;
        }

        var footing = outline with { Name = name, X = x ?? outline.X, Y = y ?? outline.Y, Inclination = inclination, EccentricityX = ex, EccentricityY = ey };

        // The case's limits are completed as for a pad, so a strip that completes them differently keeps its own.
        var usual = SettlementLimits.For(footing.Shape);
        var limits = (ownLimits ?? (same => same))(caseLimits?.Invoke(usual) ?? usual);
        return new(footing, pressure) { IsRigid = isRigid, Limits = limits == (caseLimits?.Invoke(SettlementLimits.Pad) ?? usual) ? null : limits };
    }

    private static SettlementLimits BetweenFootings(Fields fields)
    {
        if (fields["distortion"].IsGiven)
        {
            Array.ForEach(["immediateDistortion", "consolidationDistortion"], key => fields[key].Forbid("The limit on total distortion replaces it."));
        }

        var usual = SettlementLimits.Pad;
        return usual with
        {
            ImmediateDistortion = fields["immediateDistortion"].Fraction(Valid.Slope) ?? usual.ImmediateDistortion,
            ConsolidationDistortion = fields["consolidationDistortion"].Fraction(Valid.Slope) ?? usual.ConsolidationDistortion,
            Distortion = fields["distortion"].Fraction(Valid.Slope),
            Tilt = fields["tilt"].Fraction(Valid.Slope) ?? usual.Tilt,
            Differential = fields["differential"].Length(Valid.SettlementLimit),
        };
    }

    private static Footing? Outline(Fields fields, FootingShape? shape, Length? depth)
    {
        if (shape == FootingShape.Polygon)
        {
            fields["width"].Forbid("A polygon takes its size from its vertices.");
            fields["length"].Forbid("A polygon takes its size from its vertices.");
            return Vertices(fields["vertices"].Required("[[0 m, 0 m], [4 m, 0 m], [0 m, 3 m]]")) is { } vertices && depth is { } level ? Footing.Polygon(vertices, level) : null;
        }

        var width = (shape is null ? fields["width"] : fields["width"].Required("2 m")).Length(Valid.Size);
        var length = (shape == FootingShape.Rectangle ? fields["length"].Required("3 m") : fields["length"]).Length(Valid.Size);
        if (fields["vertices"] is var unused && shape is not null)
        {
            unused.Forbid("Only a polygon has vertices.");
        }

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

    private static ValueList<(Length X, Length Y)>? Vertices(Field field)
    {
        var read = field.List<(Length X, Length Y)?>(vertex =>
        {
            var pair = vertex.List(coordinate => coordinate.Length(Valid.Position));
            if (vertex.IsList && pair.Count != 2)
            {
                vertex.Problem("A vertex has two coordinates.", "Write it as [x, y], such as [4 m, 0 m].");
            }

            return pair is [{ } x, { } y] ? (x, y) : null;
        });
        if (!field.IsList || read.Contains(null))
        {
            return null;
        }

        if (PolygonGeometry.Fault(PolygonGeometry.Normalise(read.ConvertAll(vertex => (vertex!.Value.X.Value, vertex.Value.Y.Value)))) is { } fault)
        {
            field.Problem(fault, "List the vertices in order round the outline.");
            return null;
        }

        return ValueList.Create([.. read.Select(vertex => vertex!.Value)]);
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
        if (mean > Valid.Stress.Maximum)
        {
            load.Problem(Invariant($"It makes a pressure of {mean:G3} kPa."), $"Check its unit; the pressure must be {Valid.Stress.Description}.");
            return null;
        }

        return mean is { } kilopascals ? Pressure.FromKilopascals(Rounding.To15Digits(kilopascals)) : null;
    }
}
