namespace Ground.Functional.FiniteElements;

/// <summary>The <see cref="Cell.Region"/> of each part of a raft. VTU files hold these numbers.</summary>
internal enum BuiltRegion
{
    Slab = -1,
    Stone = -2,
    ImprovedSlab = -3,
    ImprovedGrid = -4,
}
