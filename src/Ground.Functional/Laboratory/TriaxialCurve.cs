namespace Ground.Functional;

/// <summary>One specimen's curve in triaxial compression.</summary>
/// <param name="CellPressure">The effective cell pressure of a drained test; an undrained test does not use it.</param>
/// <param name="Points">The axial strain, as a fraction, and the deviator stress, in the order of the test.</param>
public sealed record TriaxialCurve(Pressure CellPressure, ValueList<(double Strain, Pressure Deviator)> Points);
