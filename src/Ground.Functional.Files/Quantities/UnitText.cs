using System.Text.RegularExpressions;

namespace Ground.Functional.Files;

/// <summary>Reads a unit, such as kN/m³ or cm2/day, as a size in kN, m, days and degrees, and a dimension.</summary>
internal static partial class UnitText
{
    // Letter case is ignored: nobody in this field means millinewtons or megametres. A mass stands for its weight.
    private static readonly Dictionary<string, (double Size, Powers Powers)> Symbols = new (string Names, double Size, Dimension Dimension)[]
    {
        ("m meter meters metre metres メートル", 1, Dimension.Length),
        ("cm", 0.01, Dimension.Length),
        ("mm", 0.001, Dimension.Length),
        ("km", 1000, Dimension.Length),
        ("ft foot feet ' ′", Length.FromFeet(1).Meters, Dimension.Length),
        ("in inch inches \" ″", Length.FromInches(1).Meters, Dimension.Length),
        ("yd", Length.FromYards(1).Meters, Dimension.Length),
        ("N", 0.001, Dimension.Force),
        ("kN", 1, Dimension.Force),
        ("MN", 1000, Dimension.Force),
        ("tf t Mg tonne tonnes", Force.FromTonnesForce(1).Kilonewtons, Dimension.Force),
        ("kgf kg", Force.FromKilogramsForce(1).Kilonewtons, Dimension.Force),
        ("gf g", Force.FromKilogramsForce(0.001).Kilonewtons, Dimension.Force),
        ("lbf lb lbs", Force.FromPoundsForce(1).Kilonewtons, Dimension.Force),
        ("kip kips", Force.FromPoundsForce(1000).Kilonewtons, Dimension.Force),
        ("Pa", 0.001, Dimension.Stress),
        ("kPa", 1, Dimension.Stress),
        ("MPa", 1e3, Dimension.Stress),
        ("GPa", 1e6, Dimension.Stress),
        ("bar", 100, Dimension.Stress),
        ("psf", PoundsPer(Length.FromFeet(1), 2), Dimension.Stress),
        ("ksf", 1000 * PoundsPer(Length.FromFeet(1), 2), Dimension.Stress),
        ("tsf", 2000 * PoundsPer(Length.FromFeet(1), 2), Dimension.Stress),
        ("psi", PoundsPer(Length.FromInches(1), 2), Dimension.Stress),
        ("ksi", 1000 * PoundsPer(Length.FromInches(1), 2), Dimension.Stress),
        ("pcf", PoundsPer(Length.FromFeet(1), 3), Dimension.UnitWeight),
        ("kcf", 1000 * PoundsPer(Length.FromFeet(1), 3), Dimension.UnitWeight),
        ("plf", PoundsPer(Length.FromFeet(1), 1), Dimension.LineLoad),
        ("klf", 1000 * PoundsPer(Length.FromFeet(1), 1), Dimension.LineLoad),
        ("deg degree degrees ° º ˚ 度", 1, Dimension.Angle),
        ("rad", 180 / Math.PI, Dimension.Angle),
        ("s sec second seconds 秒", 1.0 / 86400, Dimension.Time),
        ("min minute minutes 分", 1.0 / 1440, Dimension.Time),
        ("h hr hour hours 時間", 1.0 / 24, Dimension.Time),
        ("d day days 日", 1, Dimension.Time),
        ("wk week weeks", 7, Dimension.Time),
        ("mo month months", 365.25 / 12, Dimension.Time),
        ("yr yrs y year years 年", 365.25, Dimension.Time),
    }
    .SelectMany(row => row.Names.Split(' ').Select(name => (name, Unit: (row.Size, row.Dimension.Powers))))
    .ToDictionary(row => row.name, row => row.Unit, StringComparer.OrdinalIgnoreCase);

    private static readonly Dictionary<char, string> Ligatures = new()
    {
        ['¹'] = "1",
        ['²'] = "2",
        ['³'] = "3",
        ['⁻'] = "-",
        ['㎜'] = "mm",
        ['㎝'] = "cm",
        ['㎞'] = "km",
        ['㎟'] = "mm2",
        ['㎠'] = "cm2",
        ['㎡'] = "m2",
        ['㎤'] = "cm3",
        ['㎥'] = "m3",
        ['㎏'] = "kg",
        ['㎩'] = "Pa",
        ['㎪'] = "kPa",
        ['㎫'] = "MPa",
    };

    /// <summary>Null if the text is not a unit.</summary>
    public static (double Size, Powers Powers)? Parse(string text)
    {
        if (Symbols.TryGetValue(text, out var simple))
        {
            return simple;
        }

        var parts = string.Concat(text.Select(letter => Ligatures.GetValueOrDefault(letter) ?? letter.ToString())).Split('/', StringSplitOptions.TrimEntries);
        var (size, powers) = (1.0, default(Powers));
        foreach (var (index, part) in parts.Index().Where(each => each is not (0, "" or "1")))
        {
            foreach (var factor in part.Split([' ', '*', '·', '・'], StringSplitOptions.RemoveEmptyEntries).DefaultIfEmpty(""))
            {
                var match = Factor().Match(factor);
                if (!Symbols.TryGetValue(match.Groups["symbol"].Value, out var symbol))
                {
                    return null;
                }

                var power = (index == 0 ? 1 : -1) * (match.Groups["minus"].Success ? -1 : 1) * (match.Groups["power"].Value is [var digit] ? digit - '0' : 1);
                (size, powers) = (size * Math.Pow(symbol.Size, power), powers.Plus(symbol.Powers, power));
            }
        }

        return (size, powers);
    }

    private static double PoundsPer(Length side, int power) => Force.FromPoundsForce(1).Kilonewtons / Math.Pow(side.Meters, power);

    [GeneratedRegex(@"^(?<symbol>[^0-9^-]+)(\^?(?<minus>-)?(?<power>[1-3]))?$")]
    private static partial Regex Factor();
}
