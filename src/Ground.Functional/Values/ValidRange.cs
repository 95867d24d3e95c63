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

    public bool Contains(double value) => value >= Minimum && value <= Maximum;

    public double Check(double value, [CallerMemberName] string name = "")
    {
        if (!Contains(value))
        {
            throw OutOfRange(value, name);
        }

        // Adding zero turns -0 into 0, which prints and hashes as users expect.
        return value + 0.0;
    }

    public Length Check(Length value, [CallerMemberName] string name = "")
    {
        var metres = value.Unit == LengthUnit.Meter ? value.Meters : Rounding.To15Digits(value.Meters);
        return Length.FromMeters(Check(metres, name));
    }

    public Pressure Check(Pressure value, [CallerMemberName] string name = "")
    {
        var kilopascals = value.Unit == PressureUnit.Kilopascal ? value.Kilopascals : Rounding.To15Digits(value.Kilopascals);
        return Pressure.FromKilopascals(Check(kilopascals, name));
    }

    public SpecificWeight Check(SpecificWeight value, [CallerMemberName] string name = "") =>
        SpecificWeight.FromKilonewtonsPerCubicMeter(Check(Rounding.To15Digits(value.KilonewtonsPerCubicMeter), name));

    public Force Check(Force value, [CallerMemberName] string name = "") =>
        Force.FromKilonewtons(Check(Rounding.To15Digits(value.Kilonewtons), name));

    public Torque Check(Torque value, [CallerMemberName] string name = "") =>
        Torque.FromKilonewtonMeters(Check(Rounding.To15Digits(value.KilonewtonMeters), name));

    public Angle Check(Angle value, [CallerMemberName] string name = "") =>
        Angle.FromDegrees(Check(Rounding.To15Digits(value.Degrees), name));

    public Compressibility Check(Compressibility value, [CallerMemberName] string name = "") =>
        Compressibility.FromInverseKilopascals(Check(Rounding.To15Digits(value.InverseKilopascals), name));

    public Duration Check(Duration value, [CallerMemberName] string name = "") =>
        Duration.FromDays(Check(Rounding.To15Digits(value.Days), name));

    public ConsolidationCoefficient Check(ConsolidationCoefficient value, [CallerMemberName] string name = "") =>
        ConsolidationCoefficient.FromSquareMetersPerDay(Check(value.SquareMetersPerDay, name));

    public HydraulicConductivity Check(HydraulicConductivity value, [CallerMemberName] string name = "") =>
        HydraulicConductivity.FromMetersPerDay(Check(value.MetersPerDay, name));

    public StrainRate Check(StrainRate value, [CallerMemberName] string name = "") => StrainRate.FromPerDay(Check(value.PerDay, name));

    private ArgumentOutOfRangeException OutOfRange(double value, string name)
    {
        var given = Invariant($"{value:G6} {Unit}").TrimEnd();
        return new(name, $"{name} is {given}; it must be {Description}.");
    }
}
