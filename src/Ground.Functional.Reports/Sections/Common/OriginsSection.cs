namespace Ground.Functional.Reports;

/// <summary>Where the ground's values came from: the mark beside each value, and a table with a row for each source.</summary>
internal sealed class OriginsSection(ValueList<ValueOrigin> origins)
{
    /// <summary>The one <see cref="ValueOrigin.Field"/> that is not a property of a layer.</summary>
    private const string WaterTableField = "waterTable";

    /// <summary>Numbers and symbols are listed in the same way in every language.</summary>
    private static readonly Phrase SymbolSeparator = Phrase.Verbatim(", ");

    /// <summary>Of two origins for one value, the first counts.</summary>
    private readonly Dictionary<(int? Layer, string Field), ValueOrigin> byValue = origins
        .DistinctBy(origin => (origin.Layer, origin.Field))
        .ToDictionary(origin => (origin.Layer, origin.Field));

    /// <summary>The letter that marks a value as estimated or measured; null for one that was simply given.</summary>
    public Phrase? MarkOf(int layer, LayerProperty property)
    {
        if (!byValue.TryGetValue((layer, property.Key), out var origin))
        {
            return null;
        }

        return origin.IsEstimate ? Phrases.ReportGround.EstimatedMark : Phrases.ReportGround.MeasuredMark;
    }

    public void Write(ReportDocument document)
    {
        if (byValue.Count == 0)
        {
            return;
        }

        var sources = byValue.Values
            .GroupBy(origin => (origin.IsEstimate, origin.SourcePhrase))
            .Select(sameSource => sameSource.ToList());
        var table = new ReportTable<List<ValueOrigin>>(sources);
        table.AddValues(Phrases.ReportHeading.Layers, sameSource => ListCell(LayerNumbers(sameSource)));
        table.AddValues(Phrases.ReportHeading.Values, sameSource => ListCell(sameSource.Select(SymbolOf)));
        table.AddValues(Phrases.ReportHeading.Origin, sameSource => KindOf(sameSource[0]));
        table.AddText(Phrases.ReportHeading.Source, sameSource => sameSource[0].SourcePhrase);

        document.AddSection(Phrases.ReportGround.OriginsHeading);
        document.AddTable(table);
    }

    private static ReportCell ListCell(IEnumerable<Phrase> items) =>
        new(Phrase.Join(SymbolSeparator, items.Distinct())) { Style = CssClass.Wraps };

    private static IEnumerable<Phrase> LayerNumbers(List<ValueOrigin> origins) => origins
        .Select(origin => origin.Layer)
        .OfType<int>()
        .Select(layer => Phrase.Verbatim(ReportFormat.Ordinal(layer)));

    private static Phrase SymbolOf(ValueOrigin origin)
    {
        if (origin.Field == WaterTableField)
        {
            return Phrases.ReportTerm.WaterTable;
        }

        // A caller's own origin may name anything.
        return Phrase.Verbatim(LayerProperties.Find(origin.Field)?.Symbol ?? origin.Field);
    }

    private static Phrase KindOf(ValueOrigin origin) => origin.IsEstimate ? Phrases.ReportGround.Estimated : Phrases.ReportGround.Measured;
}
