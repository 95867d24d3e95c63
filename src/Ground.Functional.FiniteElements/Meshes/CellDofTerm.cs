namespace Ground.Functional.FiniteElements;

/// <summary>One unknown's part in one of a cell's dofs.</summary>
/// <param name="Unknown">The unknown.</param>
/// <param name="LocalDof">The dof, counted through the cell's own nodes.</param>
/// <param name="Factor">What the unknown is multiplied by.</param>
internal readonly record struct CellDofTerm(int Unknown, int LocalDof, double Factor);
