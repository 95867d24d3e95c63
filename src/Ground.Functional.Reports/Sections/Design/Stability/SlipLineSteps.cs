using static Ground.Functional.Reports.ReportFormat;

namespace Ground.Functional.Reports;

/// <summary>The critical slip line: its slices, the balance of their moments, and the step from the strip to the footing.</summary>
internal static class SlipLineSteps
{
    private const int MostDecimals = 10;

    public static void Write(ReportDocument document, SlipCapacity slip)
    {
        if (slip.WeakGround is not { } weak)
        {
            WriteLine(document, slip, "q_{u}", slip.Ultimate);
            return;
        }

        var stress = document.Units.Stress;
        var depth = document.Units.Length.Quantity(weak.Depth.Meters);
        var cohesion = stress.Quantity(weak.Cohesion.Kilopascals);
        document.AddLead(Phrases.ReportBearing.WeakGround(Ordinal(weak.Layer), depth, weak.Friction.Degrees, cohesion));
        WriteLine(document, slip, "q_{L}", weak.BySlipLine);
        WriteSqueezing(document, weak.Squeezing);
        document.AddStep(new("q_{S} = (i_{c} · q_{c} + 2i_{γ}β · q_{γ} + i_{q} · q_{q}) · A'/A")
        {
            Numbers = Corrected(weak.Squeezing.Factors, weak.Squeezing.Terms, slip.AreaShare, stress),
            Result = stress.Quantity(weak.BySqueezing.Kilopascals),
            Source = Phrases.ReportBearing.BySqueezing,
        });
        document.AddStep(new("q_{u} = max(q_{L}, q_{S})")
        {
            Numbers = $"max({stress.Number(weak.BySlipLine.Kilopascals)}, {stress.Number(weak.BySqueezing.Kilopascals)})",
            Result = stress.Quantity(slip.Ultimate.Kilopascals),
        });
    }

    /// <summary>The line's slices and moments, down to the footing's capacity on it, which has the given symbol.</summary>
    private static void WriteLine(ReportDocument document, SlipCapacity slip, string symbol, Pressure capacity)
    {
        var units = document.Units;
        var pressure = units.Stress.Quantity(slip.SectionPressure.Kilopascals);
        document.AddLead(Phrases.ReportBearing.Slices(pressure, units.Length.Quantity(slip.Radius.Meters)));
        WriteSlices(document, slip.Slices);

        document.AddStep(Moment("M_{D} = r · ΣD + M_{a}", slip, slice => slice.Driving, slip.ActiveThrust.Moment, units));
        document.AddStep(Moment("M_{R} = r · ΣT + M_{p}", slip, slice => slice.Resisting, slip.PassiveThrust.Moment, units));

        document.AddLead(Phrase.Sentences(Phrases.ReportBearing.StripToFooting, Phrases.ReportBearing.JapaneseFactors));
        document.AddStep(new($"{symbol} = (i_{{c}}α · q_{{c}} + 2i_{{γ}}β · q_{{γ}} + i_{{q}} · q_{{q}}) · A'/A")
        {
            Numbers = Corrected(slip.Factors, slip.SectionTerms, slip.AreaShare, units.Stress),
            Result = units.Stress.Quantity(capacity.Kilopascals),
            Source = BearingMethod.Slices.Name(),
        });
    }

    private static void WriteSqueezing(ReportDocument document, Squeezing squeezing)
    {
        var units = document.Units;
        document.AddLead(Phrases.ReportBearing.Squeezing(units.Length.Quantity(squeezing.Top), units.Length.Quantity(squeezing.Bottom)));

        var height = Significant(squeezing.Slab.ActiveHeight * units.Length.Factor);
        string LineLoad(ForceParts force) => Term(Significant(force.WithoutLoad * units.LineLoad.Factor));
        var thrusts = $"({LineLoad(squeezing.Slab.Passive)} − {LineLoad(squeezing.Slab.Active)})";
        var cover = LineLoad(squeezing.CoverShear);
        var faces = Term(Significant(squeezing.FaceShear.WithoutLoad * units.Stress.Factor));
        document.AddStep(new("p_{0} = (P_{p} − P_{a})/a + 2(S · C/a)^{1/2}")
        {
            Numbers = $"{thrusts} / {height} + 2 × ({cover} × {faces} / {height})^{{0.5}}",
            Result = units.Stress.Quantity(squeezing.EdgePressure.WithoutLoad),
        });

        var atEdge = Term(Significant(squeezing.EdgePressure.WithoutLoad * units.Stress.Factor));
        var rise = $"({faces} + {Term(Number(squeezing.FaceFriction))} × {atEdge}) × {Significant(squeezing.Rise)}";
        document.AddStep(new("q_{c} + q_{γ} + q_{q} = p_{0} + (C + M · p_{0}) · G + S · P/A")
        {
            Numbers = $"{atEdge} + {rise} + {cover} × {Number(squeezing.PerimeterOverArea / units.Length.Factor)}",
            Result = units.Stress.Quantity(squeezing.Terms.WithoutLoad),
        });
    }

    /// <summary>About five digits. The numbers of a thin slab are too small for a fixed count of decimals.</summary>
    private static string Significant(double value)
    {
        var decimals = value == 0 ? 0 : 4 - Math.Floor(Math.Log10(Math.Abs(value)));
        return Number(value, "0." + new string('#', (int)Math.Clamp(decimals, 1, MostDecimals)));
    }

    /// <summary>The three parts of a pressure, each times its factor, on the effective area.</summary>
    private static string Corrected(TermFactors factors, ForceParts terms, double areaShare, DisplayUnit stress)
    {
        string Product(double factor, double term) => $"{Number(factor)} × {Term(stress.Number(term))}";
        var cohesion = Product(factors.Cohesion, terms.Cohesion);
        var weight = Product(factors.Weight, terms.Weight);
        var surcharge = Product(factors.Surcharge, terms.Surcharge);
        return $"({cohesion} + {weight} + {surcharge}) × {Number(areaShare)}";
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
