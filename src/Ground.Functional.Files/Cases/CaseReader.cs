namespace Ground.Functional.Files;

/// <summary>Reads the top level of a case file, and checks the rules that span its parts.</summary>
internal sealed class CaseReader(Node root, Problems problems, string? folder = null)
{
    private readonly Links links = new(folder);

    /// <summary>The case; null or incomplete if there are problems.</summary>
    public DesignCase? Read() => new Field(root, "", "", root.Line, problems).Map(fields =>
    {
        var title = Heading(fields);
        Expect(null);
        var monitoring = fields["monitoring"].Map(Monitoring);

        // Readings need no ground.
        var site = fields["monitoring"].IsGiven && !Array.Exists(["ground", "footings", "fills", "surcharge"], key => fields[key].IsGiven)
            ? new(new([new()]))
            : fields["ground"].Required("{ layers: [...] }").Map(ground => GroundReader.Read(ground, links, faults => Report(faults, "ground.")));
        var drainage = fields["drainage"].Member<Drainage>();
        var limits = FootingReader.Limits(fields["limits"], ofCase: true);
        var footings = fields["footings"].List(footing => footing.Map(each => FootingReader.Read(each, limits)));
        var fills = fields["fills"].List(fill => fill.Map(FootingReader.Fill));
        var surcharge = fields["surcharge"].Stress(Valid.Stress);
        var points = fields["points"].List(point => point.Map(PlaceReader.Point));
        List<Survey?> surveys = [.. fields["lines"].List(line => line.Map(PlaceReader.Line)), .. fields["grids"].List(grid => grid.Map(PlaceReader.Grid))];
        var loading = Loading(fields["loading"]);
        var times = fields["times"].List(time => time.Time() ?? Duration.Zero);
        var degrees = fields["degrees"].List(degree => degree.Fraction(Valid.Degree) ?? 0.5);
        var (uncertainty, sizes) = (Uncertainty(fields["uncertainty"], site), fields["size"].Map(Sizes));
        var method = fields["method"].Member<SettlementMethod>();
        var options = (fields["bearing"].Map(Bearing) ?? new()) with
        {
            Term = fields["term"].Choice(("long", LoadTerm.LongTerm), ("short", LoadTerm.ShortTerm)) ?? default,
            UseThinLayerRule = fields["thinLayerRule"].Flag() ?? false,
            Compare = fields["compare"].Member<Comparisons>() ?? default,
            Sublayers = fields["sublayers"].Integer(Valid.Sublayers),
        };
        var fem = fields["fem"].Map(each => FemReader.Read(each, Readings));
        if (site is null || footings.Contains(null) || fills.Contains(null) || surveys.Contains(null))
        {
            return null;
        }

        var designCase = site with
        {
            Title = title ?? site.Title,
            Warnings = [.. links.Warnings, .. site.Warnings],
            Ground = drainage is { } drains ? site.Ground with { Drainage = drains } : site.Ground,
            Fills = [.. fills.OfType<LoadedFooting>()],
            Surveys = [.. surveys.OfType<Survey>()],
            Degrees = [.. degrees],
            Monitoring = monitoring ?? site.Monitoring,
            Uncertainty = uncertainty,
            Sizes = sizes ?? site.Sizes,
            Footings = [.. footings.OfType<LoadedFooting>()],
            Limits = limits?.Invoke(SettlementLimits.Pad),
            Surcharge = surcharge,
            Points = [.. points],
            Loading = loading ?? site.Loading,
            Times = [.. times],
            Method = method ?? site.Method,
            Options = options,
            Fem = fem,
        };
        Report(designCase.Faults(), "");
        return designCase;
    });

    /// <summary>The test; null if there are problems.</summary>
    public ElementTest? ReadElementTest() => new Field(root, "", "", root.Line, problems).Map(fields =>
    {
        Heading(fields);
        Expect("element");
        var test = fields["element"].Map(each => ElementReader.Read(each, links));
        Report(test?.Faults() ?? [], "element.");
        return test;
    });

    /// <summary>The test; null if there are problems.</summary>
    public ShaftTest? ReadShaftTest() => new Field(root, "", "", root.Line, problems).Map(fields =>
    {
        var title = Heading(fields);
        Expect("shaft");
        var site = fields["ground"].Required("{ layers: [...] }").Map(ground => GroundReader.Read(ground, links, faults => Report(faults, "ground.")));
        var test = fields["shaft"].Map(each => ShaftReader.Read(each, site?.Ground));
        Report(test?.Faults() ?? [], "");
        return test is null ? null : test with { Title = title, Warnings = [.. links.Warnings, .. site!.Warnings, .. GroundWarnings.Of(site)] };
    });

    private static DesignOptions Bearing(Fields fields) => new()
    {
        BearingMethod = fields["method"].Member<BearingMethod>() ?? default,
        BearingFormula = fields["formula"].Member<BearingFormula>() ?? default,
        SlicesPerWidth = fields["slices"].Integer(Valid.SlicesPerWidth),
    };

    private static SizeRange Sizes(Fields fields)
    {
        var usual = new SizeRange();
        return new() { Step = fields["step"].Length(Valid.Size) ?? usual.Step, Minimum = fields["minimum"].Length(Valid.Size) ?? usual.Minimum, Maximum = fields["maximum"].Length(Valid.Size) ?? usual.Maximum };
    }

    /// <summary>Refuses a file that is meant for another command. A site has neither of their keys.</summary>
    private void Expect(string? kind)
    {
        var found = Array.Find(["element", "shaft"], key => ((MapNode)root).Find(key) is not (null or TextNode { Text: null }));
        if (found != kind)
        {
            throw found is null
                ? problems.Fatal(root.Line, kind!, "It is missing.", kind == "shaft" ? "Add it, as in 'shaft: { plates: [{ width: 1 m, depth: 10 m }] }'." : "Add it, as in 'element: { hyperbolic: { preset: ogata-gravel }, test: drainedCompression, cellPressure: 98 kPa }'.")
                : problems.Fatal(root.LineOf(found), found, $"The file describes {(found == "shaft" ? "load tests in a shaft" : "a test on one soil element")}.", $"Run it with 'ground {found}'.");
        }
    }

    /// <summary>Checks the format, and gives the title.</summary>
    private string? Heading(Fields fields)
    {
        if (fields["format"].Integer(new(1, int.MaxValue)) is > CaseFile.Format and var format)
        {
            throw problems.Fatal(root.LineOf("format"), "format", $"Format {format} is newer than this release, which reads format {CaseFile.Format}.", "Update Ground.Functional.");
        }

        // An editor may add this key to find the file's schema.
        _ = fields["$schema"];
        return fields["title"].Text();
    }

    private Uncertainty? Uncertainty(Field field, DesignCase? site)
    {
        var (samples, seed) = field.Map(fields => (fields["samples"].Integer(Valid.Samples), fields["seed"].Integer(new(int.MinValue, int.MaxValue))));
        if (field.IsGiven && site is { Uncertainty: null } && problems.Count == 0)
        {
            field.Problem("No layer has a scatter.", "Give one, as in 'scatter: { modulus: 30% }'.");
        }

        return site?.Uncertainty is { } usual ? usual with { Samples = samples ?? usual.Samples, Seed = seed ?? usual.Seed } : null;
    }

    private Monitoring? Monitoring(Fields fields)
    {
        var readings = Readings(fields["readings"].Required("[{ time: 30 d, settlement: 12 mm }, ...]"));
        var (from, interval, path) = (fields["from"].Time(), fields["interval"].Time(Valid.Interval), fields["drainagePath"].Length(Valid.Thickness));
        return readings is null ? null : readings with { From = from, Interval = interval, DrainagePath = path };
    }

    /// <summary>A list of readings, or a pointer to a table of them.</summary>
    private Monitoring? Readings(Field list)
    {
        var before = problems.Count;
        var readings = !list.IsList ? [.. links.Hole(list, "settlement readings", hole => hole.Monitoring is not null)?.Monitoring!.Readings ?? []] : list.List(item => item.Map(each =>
            new SettlementReading(each["time"].Required("30 d").Time() ?? Duration.Zero, each["settlement"].Required("12 mm").Length(Valid.Reading) ?? Length.Zero)));
        if (list.IsList && readings.Count == 0)
        {
            list.Problem("The list is empty.", "Give at least four readings.");
        }

        Report(Functional.Monitoring.Faults(readings), list.Path[..^"readings".Length]);
        return problems.Count == before && readings.Count > 0 ? new([.. readings]) : null;
    }

    private LoadHistory? Loading(Field field)
    {
        var before = problems.Count;
        var steps = field.List(step => step.Map(fields =>
            new LoadStep(fields["time"].Required("30 d").Time() ?? Duration.Zero, fields["factor"].Required("1").Number(Valid.LoadFactor) ?? 0)));
        Report(LoadHistory.Faults(steps), "");
        return steps.Count > 0 && problems.Count == before ? new([.. steps]) : null;
    }

    /// <summary>A value that could not be read looks missing to the rules; it is reported only once.</summary>
    private void Report(IEnumerable<Fault> faults, string prefix)
    {
        foreach (var fault in faults)
        {
            var path = prefix + fault.Path;
            if (!problems.Concerns(path) && !problems.Concerns(path[..Math.Max(0, path.LastIndexOf('.'))]))
            {
                problems.Add(root.LineOf(path), path, fault.Cause, fault.Remedy);
            }
        }
    }
}
