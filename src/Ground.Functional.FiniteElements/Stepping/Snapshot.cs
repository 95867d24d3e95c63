namespace Ground.Functional.FiniteElements;

/// <summary>The whole state of a model at one time.</summary>
/// <param name="Days">The time.</param>
/// <param name="Factor">The load factor.</param>
/// <param name="Nodal">Each node's displacement in metres, and its pore pressure in kPa.</param>
/// <param name="Stresses">Each integration point's change of effective stress, in kPa.</param>
internal sealed record Snapshot(double Days, double Factor, Vec[] Nodal, Tensor[] Stresses);
