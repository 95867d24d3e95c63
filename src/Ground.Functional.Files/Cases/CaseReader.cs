namespace Ground.Functional.Files;

/// <summary>Reads the top level of a case file, and checks the rules that span its parts.</summary>
internal sealed class CaseReader(Node root, Problems problems)
{
    /// <summary>The case; null or incomplete if there are problems.</summary>
    public DesignCase? Read() => new Field(root, "", "", root.Line, problems).Map(fields =>
    {
        if (fields["format"].Integer(new(1, int.MaxValue)) is > CaseFile.Format and var format)
        {
            throw problems.Fatal(root.LineOf("format"), "format", $"Format {format} is newer than this release, which reads format {CaseFile.Format}.", "Update Ground.Functional.");
        }

        // An editor may add this key to find the file's schema.
        _ = fields["$schema"];
        var title = fields["title"].Text();
        var site = fields["ground"].Required("{ layers: [...] }").Map(ground => GroundReader.Read(ground, faults => Report(faults, "ground.")));
        var limits = FootingReader.Limits(fields["limits"]);
        var footings = fields["footings"].List(footing => footing.Map(each => FootingReader.Read(each, limits)));
        var surcharge = fields["surcharge"].Stress(Valid.Stress);
        var points = fields["points"].List(point => point.Map(Point));
        var loading = Loading(fields["loading"]);
        var times = fields["times"].List(time => time.Time() ?? Duration.Zero);
        var method = fields["method"].Member<SettlementMethod>();
        var options = (fields["bearing"].Map(Bearing) ?? new()) with
        {
            Term = fields["term"].Choice(("long", LoadTerm.LongTerm), ("short", LoadTerm.ShortTerm)) ?? default,
            UseThinLayerRule = fields["thinLayerRule"].Flag() ?? false,
            Sublayers = fields["sublayers"].Integer(Valid.Sublayers),
        };
        if (site is null || footings.Contains(null))
        {
            return null;
        }

        var designCase = site with
        {
            Title = title,
            Footings = [.. footings.OfType<LoadedFooting>()],
            Limits = limits?.Invoke(SettlementLimits.Pad),
            Surcharge = surcharge,
            Points = [.. points],
            Loading = loading ?? site.Loading,
            Times = [.. times],
            Method = method ?? site.Method,
            Options = options,
        };
        Report(designCase.Faults(), "");
        return designCase;
    });

    private static DesignOptions Bearing(Fields fields) => new()
    {
        BearingMethod = fields["method"].Member<BearingMethod>() ?? default,
        BearingFormula = fields["formula"].Member<BearingFormula>() ?? default,
        SlicesPerWidth = fields["slices"].Integer(Valid.SlicesPerWidth),
        CompareCircles = fields["circles"].Flag() ?? false,
    };

    private static GroundPoint Point(Fields fields) => new(
        fields["x"].Length(Valid.Position) ?? Length.Zero, fields["y"].Length(Valid.Position) ?? Length.Zero, fields["depth"].Required("0 m").Length(Valid.Depth) ?? Length.Zero);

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
