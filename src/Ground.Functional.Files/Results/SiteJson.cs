namespace Ground.Functional.Files;

/// <summary>The JSON of a whole analysis.</summary>
internal static class SiteJson
{
    public static void Write(Json json, Analysis analysis)
    {
        var designCase = analysis.Case;
        json.Text("title", designCase.Title);
        json.Word<SettlementMethod>("method", designCase.Method);
        json.Word<BearingMethod>("bearingMethod", designCase.Options.BearingMethod);
        json.Flag("passes", analysis.Passes);
        json.Warnings(analysis.Warnings);
        json.List("footings", analysis.Footings, footing => FootingJson.Write(json, footing, designCase));
        json.Map("uneven", analysis.Uneven, uneven => Uneven(json, uneven));
        json.List("checks", analysis.Checks, check => Check(json, check));
        json.List("fills", designCase.Fills.Zip(analysis.Fills), each =>
        {
            json.Text("name", each.First.Footing.Name);
            Point(json, each.Second, designCase);
        });
        json.List("points", analysis.Points, point => Point(json, point, designCase));
        Surveys(json, designCase, analysis.Surveys, point => Point(json, point, designCase));
        json.List("forecasts", analysis.Forecasts, forecast =>
        {
            json.Word<ForecastMethod>("method", forecast.Method);
            json.Number("finalMm", forecast.Final.Value);
            json.Number("degree", forecast.Degree);
            json.Number("timeConstantDays", forecast.TimeConstant.Value);
            json.Number("cvM2PerDay", forecast.Cv?.SquareMetersPerDay);
            json.Number("fit", forecast.Fit);
            json.List("history", designCase.Times.Where(time => time.Value >= forecast.From.Value), time =>
            {
                json.Number("timeDays", time.Value);
                json.Number("settlementMm", forecast.At(time).Value);
            });
        });
    }

    public static void Surveys<T>(Json json, DesignCase designCase, ValueList<ValueList<T>> surveys, Action<T> point)
    {
        foreach (var (key, isLine) in (ReadOnlySpan<(string, bool)>)[("lines", true), ("grids", false)])
        {
            json.List(key, designCase.Surveys.Zip(surveys).Where(each => each.First.Rows == 1 == isLine), each =>
            {
                json.Text("name", each.First.Name);
                json.List("points", each.Second, point);
            });
        }
    }

    public static void Place(Json json, GroundPoint point)
    {
        json.Number("xM", point.X.Value);
        json.Number("yM", point.Y.Value);
        json.Number("depthM", point.Depth.Value);
    }

    public static void Degrees(Json json, DesignCase designCase, ValueList<Duration?> times) => json.List("degrees", designCase.Degrees.Index(), each =>
    {
        json.Number("degree", each.Item);
        json.Number("timeDays", times.ElementAtOrDefault(each.Index)?.Value);
    });

    private static void Uneven(Json json, UnevenSettlement uneven)
    {
        void Slope(string name, Distortion distortion) => json.Map(name, () =>
        {
            json.Number("slope", distortion.Slope);
            json.Numbers("footings", [distortion.Lower, distortion.Higher]);
        });

        json.Number("differentialMm", uneven.Differential.Value);
        Slope("distortion", uneven.Total);
        Slope("immediateDistortion", uneven.Immediate);
        Slope("consolidationDistortion", uneven.Consolidation);
        json.Number("tilt", uneven.Tilt);
        json.Number("tiltX", uneven.TiltX);
        json.Number("tiltY", uneven.TiltY);
    }

    private static void Check(Json json, DesignCheck check)
    {
        json.Word<CheckKind>("kind", check.Kind);
        json.Numbers("footings", check.Footings);
        json.Text("unit", (check.Limit ?? check.Demand) switch { Length => "mm", Ratio => null, _ => "kPa" });
        json.Number("demand", (double?)check.Demand?.Value);
        json.Number("limit", (double?)check.Limit?.Value);
        json.Flag("passes", check.Passes);
    }

    private static void Point(Json json, PointResult point, DesignCase designCase)
    {
        Place(json, point.Point);
        State(json, point.Final);
        json.List("history", designCase.Times.Zip(point.History), each =>
        {
            json.Number("timeDays", each.First.Value);
            State(json, each.Second);
            json.Number("secondaryMm", each.Second.Secondary?.Value);
        });
        Degrees(json, designCase, point.TimesToDegrees);
    }

    private static void State(Json json, PointState state)
    {
        json.Number("stressKPa", state.Stress?.Value);
        json.Number("displacementMm", state.Displacement?.Value);
        json.Number("consolidationMm", state.Consolidation?.Value);
    }
}
