namespace Ground.Functional.FiniteElements;

/// <summary>A place within a cell.</summary>
/// <param name="Cell">The cell's index in its mesh.</param>
/// <param name="At">The natural coordinates. In a mesh of ground, ζ is −1 at the cell's top and 1 at its bottom.</param>
internal readonly record struct CellLocation(int Cell, Vec At)
{
    public double Zeta => At[2];

    public CellLocation WithZeta(double zeta) => this with { At = At.WithElement(2, zeta) };
}
