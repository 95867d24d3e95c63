using static Ground.Functional.Reports.ReportFormat;

namespace Ground.Functional.Reports;

/// <summary>The critical slip line: its slices, the balance of their moments, and the step from the strip to the footing.</summary>
internal static class SlipLineSteps
{
    public static void Write(ReportDocument document, SlipCapacity slip)
    {
        var units = document.Units;
        var pressure = units.Stress.Quantity(slip.SectionPressure.Kilopascals);
        document.AddLead(Phrases.ReportBearing.Slices(pressure, units.Length.Quantity(slip.Radius.Meters)));
        WriteSlices(document, slip.Slices);

        document.AddStep(Moment("M_{D} = r · ΣD + M_{a}", slip, slice => slice.Driving, slip.ActiveThrust.Moment, units));
        document.AddStep(Moment("M_{R} = r · ΣT + M_{p}", slip, slice => slice.Resisting, slip.PassiveThrust.Moment, units));

        string Corrected(double factor, double term) => $"{Number(factor)} × {Term(units.Stress.Number(term))}";
        var cohesion = Corrected(slip.Factors.Cohesion, slip.SectionTerms.Cohesion);
        var weight = Corrected(slip.Factors.Weight, slip.SectionTerms.Weight);
        var surcharge = Corrected(slip.Factors.Surcharge, slip.SectionTerms.Surcharge);
        document.AddLead(Phrase.Sentences(Phrases.ReportBearing.StripToFooting, Phrases.ReportBearing.JapaneseFactors));
        document.AddStep(new("q_{u} = (i_{c}α · q_{c} + 2i_{γ}β · q_{γ} + i_{q} · q_{q}) · A'/A")
        {
            Numbers = $"({cohesion} + {weight} + {surcharge}) × {Number(slip.AreaShare)}",
            Result = units.Stress.Quantity(slip.Ultimate.Kilopascals),
            Source = BearingMethod.Slices.Name(),
        });
    }

    private static CalculationStep Moment(
        string symbols, SlipCapacity slip, Func<Slice, ForcePerLength> forceOf, Force ofThrust, DisplayUnitSet units)
    {
        var moment = units.On(FootingShape.Strip, units.Moment);
        var sum = slip.Slices.Sum(slice => forceOf(slice).KilonewtonsPerMeter);
        var radius = units.Length.Number(slip.Radius.Meters);
        return new(symbols)
        {
            Numbers = $"{radius} × {Term(units.LineLoad.Number(sum))} + {Term(moment.Number(ofThrust.Kilonewtons))}",
            Result = moment.Quantity((slip.Radius.Meters * sum) + ofThrust.Kilonewtons),
        };
    }

    private static void WriteSlices(ReportDocument document, ValueList<Slice> slices)
    {
        var units = document.Units;
        var table = new ReportTable<Slice>(slices);
        table.AddQuantities("x", units.Length, slice => slice.Left.Meters);
        table.AddQuantities("b", units.Length, slice => slice.Right.Meters - slice.Left.Meters);
        table.AddValues(Phrases.ReportHeading.Layer, slice => Ordinal(slice.Layer));
        table.AddNumbers(new ColumnHeading(Phrases.ReportHeading.Slope).WithUnit("°"), slice => slice.Slope.Degrees, "0.0");
        table.AddQuantities("W", units.LineLoad, slice => slice.Weight.KilonewtonsPerMeter);
        table.AddQuantities("Q", units.LineLoad, slice => slice.Load.KilonewtonsPerMeter);
        table.AddQuantities("D", units.LineLoad, slice => slice.Driving.KilonewtonsPerMeter);
        table.AddQuantities("T", units.LineLoad, slice => slice.Resisting.KilonewtonsPerMeter);
        document.AddTable(table);
    }
}
