using System.Globalization;
using System.Runtime.CompilerServices;
using UnitsNet.Units;

namespace Ground.Functional;

/// <summary>
/// The values that one input may take, in the library's own units (m, kPa, kN, degrees, days). Checking a quantity also
/// converts it to those units, because UnitsNet holds 1 kPa and 1000 Pa to be unequal and converts slowly.
/// </summary>
internal sealed record ValidRange(double Minimum, double Maximum, string Unit = "")
{
    public string Description => Invariant($"from {Minimum:G6} to {Maximum:G6} {Unit}").TrimEnd();

    /// <summary>Rounds to 15 digits, so that 1 ft and 0.3048 m are the same double.</summary>
    public static double Tidy(double value) => Math.Abs(value) is > 1e-12 and < 1e18 ? (double)(decimal)value : value;

    /// <summary>To a few significant digits, so that a printed case is readable and gives exactly the same results.</summary>
    public static double Rounded(double value, int digits) => double.Parse(value.ToString(Invariant($"G{digits}"), CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    public bool Contains(double value) => value >= Minimum && value <= Maximum;

    public double Check(double value, [CallerMemberName] string name = "") => Contains(value)
        ? value + 0.0
        : throw new ArgumentOutOfRangeException(name, Invariant($"{name} is {value:G6}{(Unit == "" ? "" : " ")}{Unit}; it must be {Description}."));

    public Length Check(Length value, [CallerMemberName] string name = "") =>
        Length.FromMeters(Check(value.Unit == LengthUnit.Meter ? value.Value : Tidy(value.Meters), name));

    public Pressure Check(Pressure value, [CallerMemberName] string name = "") =>
        Pressure.FromKilopascals(Check(value.Unit == PressureUnit.Kilopascal ? value.Value : Tidy(value.Kilopascals), name));

    public SpecificWeight Check(SpecificWeight value, [CallerMemberName] string name = "") =>
        SpecificWeight.FromKilonewtonsPerCubicMeter(Check(Tidy(value.KilonewtonsPerCubicMeter), name));

    public Angle Check(Angle value, [CallerMemberName] string name = "") => Angle.FromDegrees(Check(Tidy(value.Degrees), name));

    public Compressibility Check(Compressibility value, [CallerMemberName] string name = "") =>
        Compressibility.FromInverseKilopascals(Check(Tidy(value.InverseKilopascals), name));

    public HydraulicConductivity Check(HydraulicConductivity value, [CallerMemberName] string name = "") => HydraulicConductivity.FromMetersPerDay(Check(value.MetersPerDay, name));

    public StrainRate Check(StrainRate value, [CallerMemberName] string name = "") => StrainRate.FromPerDay(Check(value.PerDay, name));

    public Duration Check(Duration value, [CallerMemberName] string name = "") => Duration.FromDays(Check(Tidy(value.Days), name));
}
