namespace Ground.Functional.Files;

/// <summary>Reads a footing's loads by kind, and its own weight.</summary>
internal static class LoadsReader
{
    /// <summary>Those that could be read.</summary>
    public static ValueList<FootingLoad> ReadLoads(CaseField list, FootingShape? shape)
    {
        list.ForbidEmptyList("Give at least one load, as in '{ kind: permanent, vertical: 500 kN }'.");
        return [.. list.AtMost(Valid.MostLoads, list.List(item => ReadLoad(item, shape)))];
    }

    /// <summary>A flag for the usual values, or a mapping with others.</summary>
    public static FootingWeight? ReadOwnWeight(CaseField field)
    {
        if (field.IsMap)
        {
            return field.Map(ReadWeight);
        }

        return field.Flag() is true ? new() : null;
    }

    /// <summary>The keys of a load that are not forces.</summary>
    public static FootingLoad WithSettings(FootingLoad load, CaseMapping fields) => load with
    {
        CombinationFactor = fields["psi0"].Fraction(Valid.Share),
        SustainedShare = fields["sustained"].Fraction(Valid.Share),
        IsReversible = fields["reversible"].Flag(),
    };

    private static FootingLoad? ReadLoad(CaseField item, FootingShape? shape) => item.Map(fields =>
    {
        var name = fields["name"].Text();
        var kind = fields["kind"].Required("permanent").Choice(Vocabulary.LoadKinds)?.Meaning;
        var load = new FootingLoad(kind ?? LoadKind.Variable) { Name = name };
        foreach (var component in LoadComponent.All)
        {
            // Without the shape, a component's dimension is not known.
            var field = fields[component.Key];
            if (shape is { } known && field.Quantity(component.DimensionOn(known), component.Range) is { } value)
            {
                load = component.Set(load, value);
            }
        }

        if (!LoadComponent.All.Any(component => fields[component.Key].IsGiven))
        {
            item.Problem("The load has no force and no moment.", "Give one, as in 'vertical: 500 kN'.");
        }

        return WithSettings(load, fields);
    });

    private static FootingWeight ReadWeight(CaseMapping fields)
    {
        SpecificWeight? UnitWeight(string key) => fields[key].Quantity(Dimension.UnitWeight, Valid.UnitWeight) is { } value
            ? SpecificWeight.FromKilonewtonsPerCubicMeter(value)
            : null;

        var usual = new FootingWeight();
        var weight = new FootingWeight
        {
            Thickness = fields["thickness"].Length(Valid.Thickness),
            Concrete = UnitWeight("concrete") ?? usual.Concrete,
            Backfill = UnitWeight("backfill") ?? usual.Backfill,
        };
        fields["thickness"].RequiredIf(fields["concrete"].IsGiven, "0.6 m");
        return weight;
    }
}
