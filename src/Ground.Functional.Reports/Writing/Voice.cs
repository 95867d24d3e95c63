using System.Globalization;

namespace Ground.Functional.Reports;

/// <summary>A display unit: how many of it make the library's own, and how it is rounded.</summary>
internal sealed record Unit(string Name, double Scale, string Format)
{
    public string this[double? value] => Voice.Number(value * Scale, Format);

    /// <summary>The value followed by the unit.</summary>
    public string Full(double? value) => value is null ? this[value] : $"{this[value]} {Name}";

    /// <summary>What is allowed is never rounded up.</summary>
    public double? Floored(double? value) => value is { } given ? Math.Floor((10 * given * Scale) + 1e-6) / 10 / Scale : null;
}

/// <summary>A report's language and units.</summary>
internal sealed class Voice(ReportOptions options)
{
    private static readonly double Feet = Length.FromMeters(1).Feet;
    private static readonly double Pounds = Force.FromKilonewtons(1).PoundsForce;

    private readonly bool isSi = options.Units == DisplayUnits.Si;

    public bool IsJapanese => options.Language == ReportLanguage.Japanese;

    public Unit Depth => isSi ? new("m", 1, "0.00#") : new("ft", Feet, "0.00#");

    /// <summary>From mm.</summary>
    public Unit Settlement => isSi ? new("mm", 1, "0.0") : new("in", 1 / 25.4, "0.000");

    public Unit Stress => isSi ? new("kPa", 1, "0.0") : new("psf", Pounds / Feet / Feet, "0.0");

    public Unit Modulus => Stress with { Format = "0.#" };

    public Unit Weight => isSi ? new("kN/m³", 1, "0.0#") : new("pcf", Pounds / Feet / Feet / Feet, "0.0#");

    public Unit Compressibility => new(isSi ? "m²/kN" : "ft²/lb", 1 / Stress.Scale, "0.000#######");

    public Unit Diffusivity => new($"{Depth.Name}²/d", Depth.Scale * Depth.Scale, "0.0####");

    public Unit Permeability => new($"{Depth.Name}/d", Depth.Scale, "0.0##E+0");

    /// <summary>From kN/m³.</summary>
    public Unit Subgrade => isSi ? new("MN/m³", 1e-3, "0.0") : new("pci", Weight.Scale / 1728, "0.0");

    /// <summary>What turns a depth into a settlement.</summary>
    public string SettlementPerDepth => isSi ? "1000" : "12";

    public string this[string english, string japanese] => IsJapanese ? japanese : english;

    public static string Number(double? value, string format = "0.####") => value switch
    {
        null => "–",
        double.PositiveInfinity => "∞",
        { } number => number.ToString(format, CultureInfo.InvariantCulture) is var text && text.Trim('-', '0', '.') == "" ? text.TrimStart('-') : text,
    };

    public static string Slope(double? slope) => slope is null ? "–" : Math.Abs(slope.Value) < 1e-9 ? "0" : $"1/{Number(1 / slope, "0")}";

    public static string Percent(double? share, string format = "0.0") => share is null ? "–" : Number(100 * share, format) + "%";

    /// <summary>Users' text on one line, with nothing that XML forbids.</summary>
    public static string Clean(string? text) => string.Concat((text ?? "").EnumerateRunes().Select(rune => System.Text.Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF or (>= 0x202A and <= 0x202E) ? " " : rune.ToString()));
}
